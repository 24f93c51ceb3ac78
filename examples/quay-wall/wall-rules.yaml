# Shows an ordered list, sums over the layers above, and a named formula. The figure is in wall-rules.chapter.yaml.
format: 1
id: example-quay-wall
title: {en: Stability of a gravity quay wall, ko: 중력식 안벽의 안정}
source:
  document: {en: Example method, ko: 예시 방법}
  edition: "2026"
  standing: {en: "An example of a rule file, and no design code. Its factors are assumed", ko: "규칙 파일의 예시이며 설계기준이 아니다. 계수는 가정한 값이다"}
description:
  en: A rectangular wall with a smooth back holds level ground without cohesion, under Rankine's active pressure. The water stands at one level on both sides.
  ko: 배면이 매끄러운 직사각형 벽체에 점착력이 없는 수평 지반의 Rankine 주동토압이 작용한다. 수위는 벽체의 앞뒤가 같다.
words:
  layer: {en: layer, ko: 지층}

lists:
  soil:
    axis: layer
    ordered: true
    title: {en: Ground behind the wall, ko: 배면 지반}
    columns:
      t: {unit: m, above: 0, title: {en: Thickness, ko: 두께}}
      gamma: {unit: kN/m3, above: 0, title: {en: Unit weight above the water, ko: 습윤 단위중량}}
      gamma_sat: {unit: kN/m3, min: 12 kN/m3, title: {en: Saturated unit weight, ko: 포화 단위중량}}
      phi: {unit: deg, above: 0, max: 50 deg, title: {en: Angle of friction, ko: 내부마찰각}}

formulas:
  rankine: {arguments: [angle], formula: "tan(45[deg] - angle / 2)**2"}
  trapezoid: {arguments: [top, foot, height], formula: (top + foot) / 2 * height}
  trapezoid_moment: {arguments: [top, foot, height], formula: (2 * top + foot) / 6 * height**2}

inputs:
  t: {from: lists.soil.t}
  gamma: {from: lists.soil.gamma}
  gamma_sat: {from: lists.soil.gamma_sat}
  phi: {from: lists.soil.phi}
  B: {from: parameters.width, unit: m, title: {en: Width of the wall, ko: 벽체 폭}}
  gamma_c: {from: parameters.concrete, unit: kN/m3, title: {en: Unit weight of the wall, ko: 벽체의 단위중량}}
  z_w:
    from: parameters.water_below_top
    unit: m
    title: {en: Depth of the water's surface, ko: 마루에서 수면까지의 깊이}
    valid: [{that: z_w >= 0, otherwise: {en: the wall is under water, ko: 벽체가 물에 잠김}}]
  q: {from: parameters.surcharge, unit: kPa, title: {en: Surcharge behind the wall, ko: 배면 상재하중}}
  mu: {from: parameters.friction, unit: "", title: {en: Friction coefficient of the base, ko: 저면의 마찰계수}}

values:
  gamma_w: {title: {en: Unit weight of sea water, ko: 해수의 단위중량}, clause: "1", basis: derived, unit: kN/m3, formula: "10.1[kN/m3]"}
  H: {title: {en: Height of the wall, ko: 벽체 높이}, clause: "1", basis: derived, unit: m, formula: "sum(t, over=layer)"}
  z_top: {title: {en: Depth of the layer's top, ko: 지층 상단의 깊이}, clause: "1", basis: derived, unit: m, formula: "sum(t, before=layer)"}
  t_dry: {title: {en: Thickness above the water, ko: 수면 위의 두께}, clause: "1", basis: derived, unit: m, formula: "min(max(z_w - z_top, 0), t)"}
  t_wet: {title: {en: Thickness under the water, ko: 수면 아래의 두께}, clause: "1", basis: derived, unit: m, formula: t - t_dry}
  w: {title: {en: Effective weight of the layer, ko: 지층의 유효중량}, clause: "2", basis: derived, unit: kPa, formula: gamma * t_dry + (gamma_sat - gamma_w) * t_wet}
  sigma_v: {title: {en: Vertical stress at the layer's top, ko: 지층 상단의 연직응력}, clause: "2", basis: derived, unit: kPa, formula: "q + sum(w, before=layer)"}
  K_a: {title: {en: Active pressure coefficient, ko: 주동토압계수}, clause: "2", basis: derived, formula: rankine(phi)}
  p_1: {title: {en: Pressure at the layer's top, ko: 지층 상단의 토압}, clause: "2", basis: derived, unit: kPa, formula: K_a * sigma_v}
  p_2: {title: {en: Pressure at the foot of its dry part, ko: 수면 위 부분 하단의 토압}, clause: "2", basis: derived, unit: kPa, formula: p_1 + K_a * gamma * t_dry}
  p_3: {title: {en: Pressure at the layer's foot, ko: 지층 하단의 토압}, clause: "2", basis: derived, unit: kPa, formula: K_a * (sigma_v + w)}
  y: {title: {en: Height of the layer's foot, ko: 지층 하단의 높이}, clause: "2", basis: derived, unit: m, formula: H - z_top - t}
  P_dry: {title: {en: Thrust above the water, ko: 수면 위의 토압 합력}, clause: "2", basis: derived, unit: kN/m, formula: "trapezoid(p_1, p_2, t_dry)"}
  P_wet: {title: {en: Thrust under the water, ko: 수면 아래의 토압 합력}, clause: "2", basis: derived, unit: kN/m, formula: "trapezoid(p_2, p_3, t_wet)"}
  M_layer:
    title: {en: Moment of the layer's thrust about the toe, ko: 앞굽에 대한 지층별 토압 모멘트}
    clause: "2"
    basis: derived
    unit: kN*m/m
    formula: trapezoid_moment(p_1, p_2, t_dry) + P_dry * (y + t_wet) + trapezoid_moment(p_2, p_3, t_wet) + P_wet * y
  P_a: {title: {en: Thrust on the wall, ko: 토압 합력}, clause: "2", basis: derived, unit: kN/m, headline: true, formula: "sum(P_dry + P_wet, over=layer)"}
  M_a: {title: {en: Overturning moment, ko: 전도모멘트}, clause: "2", basis: derived, unit: kN*m/m, formula: "sum(M_layer, over=layer)"}
  W: {title: {en: Weight less buoyancy, ko: 부력을 뺀 벽체 중량}, clause: "3", basis: derived, unit: kN/m, formula: "B * (gamma_c * H - gamma_w * max(H - z_w, 0))"}

checks:
  sliding: {title: {en: Sliding, ko: 활동}, clause: "3", basis: derived, demand: 1.5 * P_a, capacity: mu * W}
  overturning: {title: {en: Overturning, ko: 전도}, clause: "4", basis: derived, demand: 2.0 * M_a, capacity: W * B / 2}

not_covered:
  residual_water: {title: {en: Water that lags behind the tide, ko: 잔류수압}, clause: "-"}
  ground: {title: {en: "Bearing, overall slip and settlement", ko: "지지력, 원호활동 및 침하"}, clause: "-"}
  other_loads: {title: {en: Mooring forces and earthquakes, ko: 선박 견인력과 지진}, clause: "-"}

tests:
  - name: {en: One dry layer, ko: 수면 위의 단일 지층}
    source: {en: "K γ H² / 2 and K γ H³ / 6, with K = 1/3", ko: "K = 1/3일 때의 K γ H² / 2 및 K γ H³ / 6"}
    given: {z_w: 9 m, q: 0 kPa}
    model: {lists: {soil: [{t: 6 m, gamma: 18 kN/m3, gamma_sat: 20 kN/m3, phi: 30 deg}]}}
    expect: {P_a: 108 kN/m, M_a: 216 kN*m/m}
