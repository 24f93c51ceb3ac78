format: 1
id: kds-pile-group
extends: [kds-concrete-section, kds-foundation-forces, pile-bending]
title: {en: "Pile group, KDS 24 14 51", ko: "무리말뚝 기초, KDS 24 14 51"}
source:
  document: {en: "KDS 24 14 51, Bridge substructure design (limit state design)", ko: KDS 24 14 51 교량 하부구조 설계기준(한계상태설계법)}
  edition: "2021"
description:
  en: >-
    Equal vertical piles are fixed into a rigid cap and solved by the displacement method, with the springs of a long
    pile in elastic ground. The most and the least compressed pile are checked.
  ko: 같은 연직말뚝이 강체 말뚝캡에 고정된 것으로 보고, 탄성지반 위 반무한장 말뚝의 스프링을 써서 변위법으로 해석한다. 축력이 최대 및 최소인 말뚝을 검토한다.

references:
  general:
    document: {en: "KDS 24 10 11, General bridge design (limit state design)", ko: KDS 24 10 11 교량설계 일반사항(한계상태설계법)}
    edition: "2021"

words:
  corner: {en: pile, ko: 말뚝}
  most: {en: greatest axial force, ko: 축력 최대}
  least: {en: least axial force, ko: 축력 최소}
  stratum: {en: layer, ko: 지층}
  rock: {en: rock, ko: 암반}
  sand: {en: sand, ko: 사질토}
  clay: {en: clay, ko: 점성토}
  intermediate: {en: intermediate geomaterial, ko: 중간지반(IGM)}
  loose_sand: {en: loose sand, ko: 느슨한 사질토}
  medium_sand: {en: medium sand, ko: 보통 사질토}
  dense_sand: {en: dense sand, ko: 조밀한 사질토}
  nordlund: {en: Nordlund's method, ko: Nordlund 방법}
  spt: {en: "SPT, after Meyerhof", ko: SPT 방법(Meyerhof)}
  cpt: {en: CPT, ko: CPT 방법}

keys:
  bridge.piers.foundation.piles.bars.size: {options: bar_sizes.size}
  bridge.piers.foundation.piles.ties.size: {options: bar_sizes.size}
  bridge.piers.foundation.piles.exposure: {options: durability.exposure}
  bridge.piers.column.exposure: {options: durability.exposure}
  bridge.piers.foundation.piles.layers.method: {options: pile_factors.method}
  bridge.piers.foundation.piles.tip_method: {options: pile_factors.method}
  bridge.piers.design_forces.service_combination: [I, II, III, IV, V]
  bridge.piers.foundation.design_forces.service_combination: [I, II, III, IV, V]

inputs:
  s_y: {from: bridge.piers.foundation.piles.spacing_y, title: {en: Spacing along the bridge, ko: 교축방향 말뚝 간격}}
  s_z: {from: bridge.piers.foundation.piles.spacing_z, title: {en: Spacing across the bridge, ko: 교축직각방향 말뚝 간격}}
  K_v: {from: bridge.piers.foundation.piles.axial_stiffness, title: {en: Axial spring of a pile, ko: 말뚝의 축방향 스프링정수}}
  W_p: {from: bridge.piers.foundation.piles.weight, title: {en: Effective weight of a pile, ko: 말뚝 1본의 유효중량}}
  l_s: {from: bridge.piers.foundation.piles.layers.thickness, title: {en: Length in the layer, ko: 지층별 근입길이}}
  method: {from: bridge.piers.foundation.piles.layers.method, title: {en: Ground or method, ko: 지반 또는 산정 방법}}
  q_s: {from: bridge.piers.foundation.piles.layers.side_resistance, title: {en: Nominal unit side resistance, ko: 공칭 단위 주면마찰력}}
  tip_method: {from: bridge.piers.foundation.piles.tip_method, title: {en: Ground or method at the tip, ko: 선단의 지반 또는 산정 방법}}
  q_p: {from: bridge.piers.foundation.piles.tip_resistance, title: {en: Nominal unit tip resistance, ko: 공칭 단위 선단지지력}}
  f_ck: {from: bridge.piers.foundation.piles.concrete_strength, applies: is_shaft, title: {en: Strength of the concrete, ko: 콘크리트의 기준압축강도}}
  m_c:
    from: bridge.piers.foundation.piles.concrete_density
    applies: is_shaft
    default: 2300 kg/m^3
    assumption: {en: "The piles' concrete is of normal weight, 2,300 kg/m³.", ko: "말뚝 콘크리트는 단위질량 2,300 kg/m³의 보통 콘크리트로 본다."}
    title: {en: Density of the concrete, ko: 콘크리트의 단위질량}
  f_y: {from: bridge.piers.foundation.piles.bars.yield_strength, applies: is_shaft, title: {en: Yield strength of the bars, ko: 축방향철근의 항복강도}}
  n_1: {from: bridge.piers.foundation.piles.bars.count, title: {en: Number of bars, ko: 철근 개수}}
  size_1: {from: bridge.piers.foundation.piles.bars.size, title: {en: Size of the bars, ko: 철근의 호칭}}
  e_b: {from: bridge.piers.foundation.piles.bars.edge_distance, unit: mm, title: {en: From the face to the bars' centres, ko: 표면에서 철근 중심까지의 거리}}
  size_v: {from: bridge.piers.foundation.piles.ties.size, title: {en: Size of the hoops, ko: 횡방향철근의 호칭}}
  s_v: {from: bridge.piers.foundation.piles.ties.spacing, unit: mm, title: {en: Spacing of the hoops, ko: 횡방향철근의 간격}}
  f_vy: {from: bridge.piers.foundation.piles.ties.yield_strength, title: {en: Yield strength of the hoops, ko: 횡방향철근의 항복강도}}
  phi_steel: {from: bridge.piers.foundation.piles.steel_factor, title: {en: Resistance factor of the pipe, ko: 강관의 저항계수}}
  service_number:
    from: [bridge.piers.foundation.design_forces.service_combination, bridge.piers.design_forces.service_combination, rules.kds-load-combinations.service_number]
    unit: text
    axes: [pier, combination]
    tabulate: false
    title: {en: Number of the service combination, ko: 사용하중조합 번호}
  gamma_given: {from: bridge.piers.foundation.design_forces.dead_load_factor, tabulate: false, title: {en: "Factor on self-weight, as entered", ko: 입력한 자중의 하중계수}}
  tie_form: {from: bridge.piers.foundation.piles.ties.form, tabulate: false, title: {en: Form of the hoops, ko: 횡방향철근의 형식}}
  s_head: {from: bridge.piers.foundation.piles.head_tie_spacing, unit: mm, title: {en: Spacing of the hoops below the cap, ko: 말뚝머리부 횡방향철근의 간격}}
  exposure_given: {from: bridge.piers.foundation.piles.exposure, tabulate: false, title: {en: "Exposure class of the shafts, as entered", ko: 입력한 말뚝의 노출등급}}
  exposure_col: {from: bridge.piers.column.exposure, tabulate: false, title: {en: Exposure class of the column, ko: 기둥의 노출등급}}
  D_col: {from: bridge.piers.column.diameter, tabulate: false, title: {en: Diameter of the column, ko: 기둥의 지름}}
  col_braced: {from: bridge.piers.column.braced, tabulate: false, title: {en: The column is braced against sway, ko: 기둥의 횡구속 여부}}
  bed_soil: {from: bridge.piers.foundation.piles.bed_soil, title: {en: Ground at the bed, ko: 해저면 부근의 지반}}
  beta_given: {from: bridge.piers.foundation.piles.sustained_share, title: {en: "Sustained share of the axial force, as entered", ko: 입력한 축력 중 지속하중의 비}}
  beta_N:
    from: rules.kds-load-combinations.beta_N
    unit: ""
    axes: [pier, combination]
    tabulate: false
    title: {en: Sustained share of the column's axial force, ko: 기둥 축력 중 지속하중의 비}
  other_checked:
    from: rules.kds-spread-footing.here
    unit: truth
    axes: pier
    tabulate: false
    title: {en: The footing is checked, ko: 확대기초의 검토 여부}

tables:
  corners:
    title: {en: Piles checked, ko: 검토 대상 말뚝}
    source: derived
    clause: "-"
    basis: derived
    axes: [corner]
    columns: {corner: text, sign: ""}
    rows: [[most, 1], [least, -1]]
  pile_factors:
    title: {en: Resistance factors of a pile, ko: 외말뚝의 저항계수}
    clause: "3.1.5"
    basis: primary
    note:
      en: >-
        Rock takes the lowest of its methods. The code lists no factor for uplift in intermediate geomaterial or for the
        side of a driven pile in rock, so they resist nothing. The SPT factors are for Meyerhof's method.
      ko: 암반은 산정 방법별 값 중 가장 작은 값을 쓴다. 중간지반의 인발과 암반 속 타입말뚝의 주면에 대한 저항계수는 기준에 없으므로 그 저항을 무시한다. SPT의 계수는 Meyerhof 방법에 대한 값이다.
    columns: {type: text, method: text, side: "", tip: "", uplift: ""}
    rows:
      - [drilled, clay, 0.45, 0.40, 0.35]
      - [drilled, sand, 0.55, 0.50, 0.45]
      - [drilled, intermediate, 0.60, 0.55, 0]
      - [drilled, rock, 0.50, 0.50, 0.40]
      - [steel_pipe, alpha, 0.35, 0.35, 0.25]
      - [steel_pipe, beta, 0.25, 0.25, 0.20]
      - [steel_pipe, lambda, 0.40, 0.40, 0.30]
      - [steel_pipe, nordlund, 0.45, 0.45, 0.35]
      - [steel_pipe, spt, 0.30, 0.30, 0.25]
      - [steel_pipe, cpt, 0.50, 0.50, 0.40]
      - [steel_pipe, rock, 0, 0.45, 0]
  sand_moduli:
    title: {en: Growth of submerged sand's modulus with depth, ko: 수침 사질토의 깊이에 따른 탄성계수 증가비}
    clause: {en: Table 3.3-1, ko: 표 3.3-1}
    basis: primary
    columns: {soil: text, n_h: MPa/mm}
    rows: [[loose_sand, 0.0047], [medium_sand, 0.013], [dense_sand, 0.031]]

values:
  m:
    title: {en: Rows in the direction of sway, ko: 검토 방향의 말뚝 열 수}
    source: derived
    clause: "-"
    basis: derived
    formula: n_y if label(sway) == "longitudinal" else n_z
    tabulate: false
  s_min:
    title: {en: Least spacing, ko: 말뚝의 최소 중심간격}
    clause: "3.3.1.5"
    basis: primary
    unit: m
    cases:
      - {when: pile_type == "drilled", formula: 3 * D_p, clause: 3.4.1.6}
      - {formula: "max(2.5 * D_p, 750[mm])"}
  service_I:
    title: {en: A Service I combination, ko: 사용하중조합 I 여부}
    clause: "3.3.2.1"
    basis: primary
    unit: truth
    formula: limit_state == "service" and service_number == "I"
    tabulate: false
  here:
    title: {en: The pier has no spread footing, ko: 확대기초가 아닌 교각 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: not given(ground)
    tabulate: false
  checks_I:
    title: {en: Checked as Service I, ko: 사용하중조합 I 검토 대상}
    clause: "3.3.2.1"
    basis: primary
    unit: truth
    formula: here and (service_I or not any(service_I, over=combination))
    tabulate: false
    valid:
      - that: not checks_I or service_number == "I"
        otherwise: {en: no forces of Service I are given, ko: 사용하중조합 I의 단면력이 없음}
  Q_side:
    title: {en: Nominal side resistance, ko: 공칭 주면마찰력}
    clause: "3.3.3.2"
    basis: primary
    unit: kN
    formula: q_s * pi * D_p * l_s
  Q_tip:
    title: {en: Nominal tip resistance, ko: 공칭 선단지지력}
    clause: "3.3.3.2"
    basis: primary
    unit: kN
    cases:
      - {when: is_shaft, formula: q_p * pi * D_p**2 / 4}
      - formula: q_p * pi * D_p**2 / 4
        assumption:
          en: A pipe's tip resistance acts on its whole circle, so that of an open end must already allow for partial plugging.
          ko: 강관말뚝의 단위 선단지지력은 폐합 단면적 전체에 작용하는 것으로 보므로, 개단말뚝은 폐색효과를 반영한 값이어야 한다.
  Q_s:
    title: {en: Side resistance that is counted, ko: 유효 주면마찰력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    tabulate: false
    cases:
      - {when: 'is_shaft and method == "clay" and Q_side > 0', formula: 'Q_side * (1 - Q_idle / sum(Q_side, over=stratum, where=method == "clay", empty=0))'}
      - {formula: Q_side}
  Q_n:
    title: {en: Nominal resistance in compression, ko: 공칭 압축지지력}
    clause: "3.3.3.2"
    basis: primary
    unit: kN
    formula: Q_tip + sum(Q_s, over=stratum, where=lookup(pile_factors.side, pile_type, method) > 0, empty=0)
    applies: here
    tabulate: false
  Q_R:
    title: {en: Design resistance in compression, ko: 설계 압축지지력}
    clause: "3.3.3.2"
    basis: primary
    unit: kN
    applies: ultimate
    tabulate: false
    cases:
      - {when: limit_state == "extreme", formula: Q_n, clause: 3.1.6}
      - {formula: "lookup(pile_factors.tip, pile_type, tip_method) * Q_tip + sum(lookup(pile_factors.side, pile_type, method) * Q_s, over=stratum)"}
  Q_nup:
    title: {en: Nominal resistance to uplift, ko: 공칭 인발저항력}
    clause: "3.3.3.7, 3.4.3.7"
    basis: primary
    unit: kN
    formula: sum(Q_s, over=stratum, where=lookup(pile_factors.uplift, pile_type, method) > 0, empty=0)
    applies: here
    tabulate: false
  Q_up:
    title: {en: Design resistance to uplift, ko: 설계 인발저항력}
    clause: "3.3.3.7, 3.4.3.7"
    basis: primary
    unit: kN
    applies: ultimate
    tabulate: false
    cases:
      - {when: limit_state == "extreme", formula: Q_nup, clause: 3.1.6}
      - {formula: "sum(lookup(pile_factors.uplift, pile_type, method) * Q_s, over=stratum)"}
  standing:
    title: {en: Shafts stand above the bed, ko: 현장타설말뚝의 돌출 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: here and pile_type == "drilled" and h_p > 0
    tabulate: false
  soil:
    title: {en: Ground that fixes the shafts, ko: 말뚝을 고정하는 지반}
    source: derived
    clause: "-"
    basis: derived
    unit: text
    formula: first(bed_soil, "clay")
    applies: standing
    tabulate: false
  l_e:
    title: {en: Equivalent length of a free-standing shaft, ko: 돌출 말뚝의 등가길이}
    clause: "3.3.4.2"
    basis: primary
    unit: m
    cases:
      - {when: soil == "clay", formula: l_f}
      - {formula: "max(l_f, h_p + 1.8 * (E_p * I_p / lookup(sand_moduli.n_h, soil))**0.2)"}
    note:
      en: >-
        With the subgrade modulus times the diameter as the clay's modulus, the clause's depth of fixity is 1/β within 1
        %. No less is taken in sand.
      ko: 지반반력계수와 지름의 곱을 점성토의 탄성계수로 보면 고정점 깊이는 1 % 이내에서 1/β과 같다. 사질토에서도 이보다 작게 보지 않는다.
    applies: standing
    tabulate: false
  q_p_max:
    title: {en: Ceiling on a shaft's unit tip resistance, ko: 현장타설말뚝 단위 선단지지력의 상한}
    clause: "3.4.3"
    basis: primary
    unit: kPa
    cases:
      - {when: tip_method == "sand", formula: "3.0[MPa]", clause: 3.4.3.4(3)}
      - {when: tip_method == "clay", formula: "4.0[MPa]", clause: 3.4.3.3(2)}
      - {formula: "0.59 * (100 * 0.101[MPa] / (22[kN/m^3] * L_p))**0.8 * 22[kN/m^3] * L_p", clause: 3.4.3.4(3), basis: derived}
    note:
      en: >-
        In intermediate geomaterial it is equation 3.4-6 at its greatest blow count, under dry ground of 22 kN/m³.
      ko: 중간지반에서는 최대 N값과 단위중량 22 kN/m³의 상재압에 대한 식 (3.4-6)의 값이다.
    applies: is_shaft and tip_method != "rock"
  q_s_max:
    title: {en: Ceiling on a shaft's unit side resistance, ko: 현장타설말뚝 단위 주면마찰력의 상한}
    clause: "3.4.3"
    basis: primary
    unit: kPa
    cases:
      - {when: method == "sand", formula: "0.19[MPa]", clause: 3.4.3.4(2)}
      - {when: method == "clay", formula: "0.45 * 2.5 * 0.101[MPa]", clause: 3.4.3.3(1), basis: derived}
      - {formula: "7.8 * sqrt(0.101[MPa] * f_ck)", clause: 3.4.3.5(2)}
    note:
      en: >-
        In clay it is equation 3.4-1 at the end of its range. Intermediate geomaterial has no formula, and is held to
        the ceiling for rock.
      ko: 점성토에서는 식 (3.4-1)의 적용 범위 끝에서의 값이다. 중간지반은 산정식이 없으므로 암반의 상한을 적용한다.
    applies: is_shaft
  Q_idle:
    title: {en: Side resistance in clay that is not counted, ko: 점성토에서 제외하는 주면마찰력}
    clause: "3.4.3.3(1)"
    basis: primary
    unit: kN
    note:
      en: The top 1.5 m is left out, and the last diameter if the tip is in clay. Both are taken from the strongest clay, wherever it lies.
      ko: 상부 1.5 m와, 선단이 점성토이면 하부 1D를 제외한다. 지층의 위치와 관계없이 주면마찰력이 가장 큰 점성토층의 값으로 공제한다.
    formula: >-
      min(max(q_s, over=stratum, where=method == "clay", empty=0) * pi * D_p * (1.5[m] + (D_p if tip_method == "clay" else 0)),
      sum(Q_side, over=stratum, where=method == "clay", empty=0))
    applies: is_shaft and any(method == "clay", over=stratum)
  l_k:
    title: {en: Buckling length of a shaft in sway, ko: 횡변위에 대한 말뚝의 좌굴길이}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    cases:
      - {when: n_y > 1 and n_z > 1, formula: l_e}
      - {when: given(col_braced) and col_braced, formula: 2 * l_e}
      - {formula: "2 * (l_e + first(t_f, 0) + first(l_col, 0))"}
    note:
      en: The cap holds the heads against turning. A single row sways with its column, as one cantilever.
      ko: 말뚝머리의 회전은 말뚝캡이 구속한다. 1열 말뚝은 기둥과 함께 하나의 캔틸레버로 본다.
    applies: standing
    tabulate: false
  slender:
    title: {en: Slenderness must be allowed for, ko: 장주효과 고려 여부}
    source: concrete
    clause: "1.5.6.1(1)"
    basis: primary
    unit: truth
    formula: standing and ultimate and l_k / (D_p / 4) > 22
    tabulate: false
  beta_made:
    title: {en: Sustained share of the piles' load in a generated combination, ko: 전개한 하중조합에서 말뚝 축력 중 지속하중의 비}
    source: derived
    clause: "-"
    basis: derived
    formula: min(abs(beta_N * N_c + N_f) / abs(N_c + N_f), 1) if N_c + N_f != 0 else 1
    applies: standing
    tabulate: false
  beta_d:
    title: {en: Sustained share of the piles' load, ko: 말뚝 축력 중 지속하중의 비}
    source: concrete
    clause: "1.5.6.2(3)"
    basis: primary
    cases:
      - {when: given(beta_given), formula: beta_given}
      - {formula: "first(beta_made, 1 + 0 * N_base / 1[kN])"}
    note:
      en: Design forces are taken as wholly sustained unless the share is given.
      ko: 설계작용력은 비를 입력하지 않으면 모두 지속하중으로 본다.
    applies: slender
    tabulate: false
  A_b:
    title: {en: Area of a bar, ko: 철근 1개의 단면적}
    source: bars
    clause: "-"
    basis: secondary
    unit: mm^2
    formula: lookup(bar_sizes.area, size_1)
  A_s:
    title: {en: Area of all the bars, ko: 축방향철근의 총단면적}
    source: derived
    clause: "-"
    basis: derived
    unit: mm^2
    formula: n_1 * A_b
  EI_shaft:
    title: {en: Stiffness of a shaft under short-term load, ko: 단기하중에 대한 말뚝의 휨강성}
    source: concrete
    clause: "1.5.6.2(8)"
    basis: primary
    unit: MN*m^2
    formula: max(0.2 * E_c * I_p + E_s * A_s * (D_p / 2 - e_b)**2 / 2, 0.4 * E_c * I_p)
    applies: standing
  E_concrete:
    title: {en: Elastic modulus of the pile's concrete, ko: 말뚝 콘크리트의 탄성계수}
    source: concrete
    clause: "3.1.2.2"
    basis: primary
    unit: MPa
    formula: E_c
    tabulate: false
  cot_theta:
    title: {en: Cotangent of the strut angle, ko: 스트럿 경사각의 코탄젠트}
    source: concrete
    clause: "4.1.2.3(1)"
    basis: primary
    formula: min(sqrt(max(alpha_cw * nu * phi_c * f_ck * b_w / q_v - 1, 1)), 2.5)
  d_b:
    title: {en: Diameter of a bar, ko: 철근의 지름}
    source: bars
    clause: "-"
    basis: secondary
    unit: mm
    formula: lookup(bar_sizes.diameter, size_1)
  d_v:
    title: {en: Diameter of the hoops, ko: 횡방향철근의 지름}
    source: bars
    clause: "-"
    basis: secondary
    unit: mm
    formula: lookup(bar_sizes.diameter, size_v)
    tabulate: false
  t_c:
    title: {en: Cover to the hoops, ko: 횡방향철근의 피복두께}
    source: concrete
    clause: "4.4.4.1"
    basis: primary
    unit: mm
    formula: e_b - d_b / 2 - d_v
  salt:
    title: {en: The column is exposed to chlorides, ko: 기둥의 염화물 노출 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: given(exposure_col) and exposure_col in ("ED1", "ED2", "ED3", "ES1", "ES2", "ES3")
    tabulate: false
  exposure:
    title: {en: Exposure class of the shafts, ko: 말뚝의 노출등급}
    source: derived
    clause: "-"
    basis: derived
    unit: text
    cases:
      - {when: given(exposure_given), formula: exposure_given}
      - {when: 'salt and exposure_col in ("ES2", "ES3") and h_p > 0', formula: '"ES2"'}
      - {formula: '"EC2"'}
    note:
      en: >-
        Where it is not given, the mildest class that the shafts can have is shown, and they must pass in the severest
        too.
      ko: 입력하지 않으면 가능한 가장 완만한 등급을 표시하며, 가장 가혹한 등급에서도 만족하여야 한다.
    applies: is_shaft
  t_nom:
    title: {en: Cover required, ko: 공칭피복두께}
    source: concrete
    clause: "4.4.4.2, 4.4.4.3"
    basis: primary
    unit: mm
    formula: max(lookup(durability.t_dur, exposure) + lookup(durability.t_chloride, exposure), 50[mm]) + 10[mm]
    note:
      en: Concrete cast against the ground needs 50 mm, which exceeds what bond needs. A casing is not counted.
      ko: 토양에 직접 타설하는 콘크리트의 최소피복두께 50 mm는 부착에 필요한 값보다 크다. 케이싱은 고려하지 않는다.
  A_g:
    title: {en: Area of the pile, ko: 말뚝의 단면적}
    source: derived
    clause: "-"
    basis: derived
    unit: m^2
    cases:
      - {when: pile_type == "drilled", formula: pi * D_p**2 / 4}
      - {formula: pi * t_p * (D_p - t_p)}
  A_smin:
    title: {en: Least area of the bars, ko: 최소 축방향철근량}
    source: concrete
    clause: {en: Table 4.6-2, ko: 표 4.6-2}
    basis: primary
    unit: mm^2
    note:
      en: The code sets this for shafts up to 600 mm across. It is applied to all.
      ko: 기준은 지름 600 mm 이하의 말뚝에 대하여 규정하나, 모든 지름에 적용한다.
    applies: is_shaft
    cases:
      - {when: "A_g <= 0.5[m^2]", formula: 0.005 * A_g}
      - {formula: "max(2500[mm^2], 0.0025 * A_g)"}
  s_column:
    title: {en: Greatest spacing of the hoops above the bed, ko: 돌출부 횡방향철근의 최대 간격}
    source: concrete
    clause: "4.6.6.5(3)"
    basis: primary
    unit: mm
    cases:
      - {when: given(tie_form) and tie_form == "spiral", formula: "min(6 * d_b, 150[mm])", clause: 4.6.6.4(3)}
      - {formula: "min(20 * d_b, D_p, 400[mm])"}
    applies: standing
  b_w:
    title: {en: Web width, ko: 복부 폭}
    source: manual
    clause: "509.2"
    basis: secondary
    unit: m
    formula: D_p
    tabulate: false
  d:
    title: {en: Effective depth, ko: 유효깊이}
    source: manual
    clause: "509.2"
    basis: secondary
    unit: m
    formula: D_p / 2 + (D_p - 2 * e_b) / pi
  alpha_H:
    title: {en: Factor on the ground's modulus, ko: 지반 변형계수의 보정계수}
    source: manual
    clause: "509.2.5"
    basis: secondary
    formula: 2 if quake else 1
  gamma_own:
    title: {en: "Factor on a pile's weight, with the foundation's design forces", ko: 기초 설계작용력에 더하는 말뚝 자중의 하중계수}
    source: combinations
    clause: "4.1"
    basis: primary
    formula: first(gamma_given, 1.5)
    applies: given(state_given)
    tabulate: false
  P_e:
    title: {en: "Buckling load of a shaft, with creep", ko: 크리프를 고려한 말뚝의 좌굴하중}
    source: general
    clause: "4.5.3.3(2)"
    basis: primary
    unit: kN
    formula: pi**2 * EI_shaft / ((1 + beta_d) * l_k**2)
    tabulate: false
  delta_s:
    title: {en: Moment magnifier of the shafts, ko: 말뚝의 모멘트 확대계수}
    source: general
    clause: "4.5.3.3(2)"
    basis: primary
    formula: 1 / (1 - max(N_base, 0) / (0.75 * n_p * P_e))
    applies: slender
    tabulate: false
    valid:
      - that: delta_s > 0
        otherwise: {en: the piles buckle, ko: 말뚝이 좌굴함}
  K_1:
    title: {en: "Spring: force for displacement", ko: 축직각방향 스프링정수(수평력/변위)}
    source: derived
    clause: "-"
    basis: derived
    unit: kN/m
    formula: 12 * E_p * I_p * beta**3 / ((beta * l_f)**3 + 2)
    tabulate: false
  K_2:
    title: {en: "Spring: force for rotation", ko: 축직각방향 스프링정수(수평력/회전각)}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: K_1 * l_f / 2
    tabulate: false
  K_4:
    title: {en: "Spring: moment for rotation", ko: 축직각방향 스프링정수(모멘트/회전각)}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: 4 * E_p * I_p / l_f * ((beta * l_f)**3 + 0.5) / ((beta * l_f)**3 + 2)
    tabulate: false
  s_p:
    title: {en: Spacing in the direction of sway, ko: 검토 방향의 말뚝 간격}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    tabulate: false
    cases:
      - {when: m == 1, formula: 0}
      - {formula: s_y if label(sway) == "longitudinal" else s_z}
  x_max:
    title: {en: From the centre to the outer row, ko: 도심에서 최외측 말뚝 열까지의 거리}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: (m - 1) * s_p / 2
  K_theta:
    title: {en: Rocking stiffness of the group, ko: 무리말뚝의 회전강성}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: n_p * (K_v * s_p**2 * (m**2 - 1) / 12 + K_4)
    tabulate: false
  alpha:
    title: {en: "Rotation of the cap, in radians", ko: 말뚝캡의 회전각(rad)}
    source: derived
    clause: "-"
    basis: derived
    formula: (M_base + V_base * K_2 / K_1) / (K_theta - n_p * K_2**2 / K_1)
    tabulate: false
  delta_x:
    title: {en: Displacement of the cap, ko: 말뚝캡의 수평변위}
    source: derived
    clause: "-"
    basis: derived
    unit: mm
    formula: (V_base / n_p + K_2 * alpha) / K_1
    tabulate: false
  V_T:
    title: {en: Shear in a corner pile from torsion, ko: 비틀림에 의한 모서리 말뚝의 수평력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    cases:
      - {when: T_base > 0 and n_p > 1, formula: "T_base * sqrt(sum(x_max**2, over=sway)) / (n_p * sum(s_p**2 * (m**2 - 1) / 12, over=sway))"}
      - {formula: 0}
    note:
      en: >-
        The piles resist the cap's twist by their shears alone. Its effects are added to the peaks of the other forces.
      ko: 말뚝캡의 비틀림에는 말뚝의 수평력만으로 저항하는 것으로 보며, 그 효과를 다른 작용력에 의한 최댓값에 더한다.
    tabulate: false
  delta:
    title: {en: Resultant displacement, ko: 합성 수평변위}
    source: derived
    clause: "-"
    basis: derived
    unit: mm
    formula: sqrt(sum(delta_x**2, over=sway)) + V_T / K_1
  N_u:
    title: {en: Axial force in the pile, ko: 말뚝의 축력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: N_base / n_p + corners.sign * K_v * sum(abs(alpha) * x_max, over=sway)
    tabulate: false
  N_max:
    title: {en: Greatest axial force, ko: 말뚝의 최대 축력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: max(N_u, over=corner)
  N_min:
    title: {en: Least axial force, ko: 말뚝의 최소 축력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: min(N_u, over=corner)
  V_p:
    title: {en: Shear in a pile, ko: 말뚝 1본의 수평력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: V_base / n_p
    tabulate: false
  M_t:
    title: {en: Moment at the head, ko: 말뚝머리 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: K_2 * delta_x - K_4 * alpha
    tabulate: false
  M_g:
    title: {en: Moment at the bed, ko: 해저면의 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: V_p * h_p - M_t
    tabulate: false
  M_m:
    title: {en: Peak moment below the bed, ko: 지중부 최대 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: sqrt((V_p + 2 * beta * M_g)**2 + V_p**2) / (2 * beta) * exp(-atan2(abs(V_p), sign(V_p) * (V_p + 2 * beta * M_g)) / 1[rad])
    tabulate: false
  N_cr:
    title: {en: Elastic buckling load of a pile in sway, ko: 횡변위에 대한 말뚝의 탄성 좌굴하중}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: min(pi**2 * E_p * I_p / ((1 if m > 1 else 2) * l_f)**2, over=sway)
    note:
      en: The pile is fixed at the virtual fixed point. The cap holds its head against turning, unless there is one row.
      ko: 말뚝은 가상고정점에 고정된 것으로 본다. 말뚝머리의 회전은 말뚝캡이 구속하며, 1열이면 자유로 본다.
    applies: h_p > 0
    tabulate: false
  k_delta:
    title: {en: Growth of the displacement under axial force, ko: 축력에 의한 변위 확대계수}
    source: derived
    clause: "-"
    basis: derived
    tabulate: false
    cases:
      - {when: h_p > 0, formula: "N_cr / (N_cr - max(N_base, 0) / n_p)"}
      - {formula: 1}
    valid:
      - that: k_delta > 0
        otherwise: {en: the piles buckle, ko: 말뚝이 좌굴함}
  M_first:
    title: {en: First-order moment of the pile, ko: 말뚝의 1차 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: sqrt(sum(max(abs(M_t), abs(M_g), M_m)**2, over=sway)) + (V_T * l_f / 2 if V_T > 0 else 0)
    tabulate: false
  M_u:
    title: {en: Design moment of the pile, ko: 말뚝의 설계모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: M_first + max(N_max, 0) * k_delta * delta
    note:
      en: The peaks of the two directions are combined wherever they lie, and the axial force acts through the cap's displacement.
      ko: 두 방향의 최대 모멘트를 발생 위치와 관계없이 합성하고, 말뚝캡의 변위에 의한 2차 모멘트를 더한다.
  V_m:
    title: {en: Peak shear below the bed, ko: 지중부 최대 전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: sqrt((V_p + beta * M_g)**2 + (beta * M_g)**2) * exp(-atan2(abs(V_p + beta * M_g), (1 if (V_p + beta * M_g) * M_g >= 0 else -1) * abs(beta * M_g)) / 1[rad])
    tabulate: false
  V_u:
    title: {en: Design shear of the pile, ko: 말뚝의 설계전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: sqrt(sum(max(abs(V_p), V_m)**2, over=sway)) + V_T
    tabulate: false
  Q_u:
    title: {en: "Load on the ground, with the pile's weight", ko: 말뚝 자중을 포함한 압축력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: N_max + first(gamma_own, gamma_W, gamma_DC) * W_p
    note:
      en: With the foundation's design forces, the weight takes the greatest factor on DC unless the row states its own.
      ko: 기초 설계작용력에 하중계수를 입력하지 않은 경우 말뚝 자중에는 DC의 최대 하중계수를 적용한다.
    applies: ultimate
    tabulate: false
  b_y:
    title: {en: Size along y, ko: y방향 단면 치수}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: D_p
    tabulate: false
  b_z:
    title: {en: Size along z, ko: z방향 단면 치수}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: D_p
    tabulate: false
  r_c:
    title: {en: Radius, ko: 반지름}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: D_p / 2
    tabulate: false
  t_w:
    title: {en: "Wall thickness, or 0 if solid", ko: 벽체 두께(충실 단면은 0)}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: 0
    tabulate: false
  theta_M:
    title: {en: Direction of the moment, ko: 휨 방향}
    source: derived
    clause: "-"
    basis: derived
    unit: deg
    formula: 0
    tabulate: false
  n_b:
    title: {en: Number of bars, ko: 철근 개수}
    source: derived
    clause: "-"
    basis: derived
    formula: n_1
    applies: is_shaft and rings.key == "bars"
    tabulate: false
  A_v:
    title: {en: Effective area of a hoop, ko: 횡방향철근의 유효 단면적}
    source: derived
    clause: "-"
    basis: derived
    unit: mm^2
    formula: pi / 2 * lookup(bar_sizes.area, size_v)
  hinge:
    title: {en: A plastic hinge may form, ko: 소성힌지 발생 가능 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: False
    tabulate: false
  exposure_worst:
    title: {en: Severest exposure class that the shafts may have, ko: 말뚝에 가능한 가장 가혹한 노출등급}
    source: derived
    clause: "-"
    basis: derived
    unit: text
    cases:
      - {when: given(exposure_col) and not salt and not (given(h_water) and h_water > 0), formula: '"EC4"'}
      - {formula: '"ES3"'}
    applies: is_shaft
    tabulate: false
  s_clear:
    title: {en: Clear gap between the bars, ko: 철근의 순간격}
    source: derived
    clause: "-"
    basis: derived
    unit: mm
    formula: (D_p - 2 * e_b) * sin(180[deg] / n_1) - d_b
  f_pipe:
    title: {en: Stress at the pipe's surface, ko: 강관의 연단 응력}
    source: derived
    clause: "-"
    basis: derived
    unit: MPa
    formula: abs(N_u) / A_g + M_u * D_p / (2 * I_p)
    applies: ultimate and pile_type == "steel_pipe"
    tabulate: false

checks:
  pile_spacing:
    title: {en: Spacing of the piles, ko: 말뚝의 중심간격}
    clause: "3.3.1.5, 3.4.1.6"
    basis: primary
    demand: s_min
    capacity: s_p
    applies: here and m > 1
  pile_edge:
    title: {en: From a pile's face to the cap's edge, ko: 말뚝 주면에서 말뚝캡 가장자리까지의 거리}
    clause: "3.3.1.5"
    basis: primary
    demand: 225[mm]
    capacity: B / 2 - x_max - D_p / 2
    unit: mm
    note:
      en: The clause is for driven piles. It is applied to shafts too.
      ko: 타입말뚝에 대한 규정이며 현장타설말뚝에도 준용한다.
    applies: here
  pile_displacement:
    title: {en: "Lateral displacement, Service I", ko: 수평변위(사용 I)}
    clause: "3.3.2.2"
    basis: primary
    demand: delta
    capacity: 38[mm]
    applies: checks_I
    requires:
      - that: delta > 38[mm] or k_delta * delta <= 38[mm]
        otherwise: {en: the axial force sways the free-standing piles past the limit, ko: 축력에 의해 확대된 돌출 말뚝의 변위가 한계를 초과함}
  pile_compression:
    title: {en: Axial resistance of a pile, ko: 말뚝의 압축지지력}
    clause: "3.3.3, 3.4.3"
    basis: primary
    demand: Q_u
    capacity: Q_R
    applies: here and ultimate
  pile_uplift:
    title: {en: Uplift resistance of a pile, ko: 말뚝의 인발저항력}
    clause: "3.3.3.7, 3.4.3.7"
    basis: primary
    demand: "-N_min"
    capacity: Q_up
    applies: here and ultimate and N_min < 0
  shaft_under_column:
    title: {en: A column no wider than its single shaft, ko: 단일 현장타설말뚝과 기둥의 지름}
    clause: "3.4.5.1"
    basis: primary
    demand: D_col
    capacity: D_p
    applies: is_shaft and given(D_col) and n_p == 1
  pile_slenderness:
    title: {en: Limit on the moment magnifier of free-standing shafts, ko: 돌출 현장타설말뚝의 모멘트 확대계수 한계}
    source: concrete
    clause: "1.5.6.1(4)"
    basis: primary
    demand: delta_s
    capacity: 1.4
    note:
      en: A free-standing shaft is a compression member, by KDS 24 14 51, 3.3.4.2 and 3.4.4.2.
      ko: 돌출 말뚝은 KDS 24 14 51의 3.3.4.2와 3.4.4.2에 따라 압축부재로 검토한다.
    applies: slender
    requires:
      - that: N_base < 0.75 * n_p * P_e
        otherwise: {en: the piles buckle, ko: 말뚝이 좌굴함}
  pile_magnified_flexure:
    title: {en: Magnified moment of a free-standing shaft, ko: 돌출 현장타설말뚝의 확대모멘트}
    source: concrete
    clause: "1.5.6.2(1)"
    basis: primary
    demand: delta_s * max(M_first, max(D_p / 30, 20[mm]) * N_u)
    capacity: M_d
    applies: slender
  pile_flexure:
    title: {en: Axial force and bending of a shaft, ko: 현장타설말뚝의 축력과 휨}
    source: concrete
    clause: "4.1.1.2"
    basis: primary
    demand: max(M_u, max(D_p / 30, 20[mm]) * N_u)
    capacity: M_d
    applies: here and pile_type == "drilled" and ultimate
  pile_shear:
    title: {en: Shear of a shaft, ko: 현장타설말뚝의 전단}
    source: concrete
    clause: "4.1.2.1"
    basis: primary
    demand: V_u
    capacity: V_d
    applies: here and pile_type == "drilled" and ultimate
  pile_concrete_grade:
    title: {en: Least strength of a shaft for its exposure, ko: 노출등급에 따른 말뚝 콘크리트의 최소 강도}
    source: concrete
    clause: "4.4.1"
    basis: primary
    demand: lookup(durability.f_ck, exposure)
    capacity: f_ck
    applies: here and pile_type == "drilled"
  pile_cover:
    title: {en: Cover of a shaft, ko: 현장타설말뚝의 피복두께}
    source: concrete
    clause: "4.4.4"
    basis: primary
    demand: t_nom
    capacity: t_c
    applies: here and pile_type == "drilled"
    requires:
      - that: given(d_v) or e_b - d_b / 2 >= t_nom
        otherwise: {en: the cover is too thin even without hoops, ko: 횡방향철근을 제외하여도 피복두께가 부족함}
  pile_bar_gap:
    title: {en: Clear gap between a shaft's bars, ko: 현장타설말뚝 철근의 순간격}
    source: concrete
    clause: "4.5.3.1(1)"
    basis: primary
    demand: max(1.5 * d_b, 40[mm])
    capacity: s_clear
    applies: here and pile_type == "drilled"
  exposed_steel:
    title: {en: Least reinforcement of a shaft above the bed, ko: 현장타설말뚝 돌출부의 최소 철근량}
    source: concrete
    clause: "4.6.6.2(2)"
    basis: primary
    demand: 0.135 * f_ck / f_y * A_g
    capacity: A_s
    unit: mm^2
    note:
      en: The unsupported length is designed as a column, by KDS 24 14 51, 3.4.5.2(1). A steel casing is not counted.
      ko: 횡방향으로 지지되지 않은 부분은 KDS 24 14 51의 3.4.5.2(1)에 따라 기둥으로 설계한다. 강재 케이싱은 고려하지 않는다.
    applies: here and pile_type == "drilled" and h_p > 0
  pile_tie_size:
    title: {en: Size of the hoops above the bed, ko: 돌출부 횡방향철근의 지름}
    source: concrete
    clause: "4.6.6.3(2), 4.6.6.5(2)"
    basis: primary
    demand: max(d_b / 4, lookup(bar_sizes.diameter, "D13" if d_b > lookup(bar_sizes.diameter, "D32") else "D10"))
    capacity: d_v
    applies: standing
  pile_tie_spacing:
    title: {en: Spacing of the hoops above the bed, ko: 돌출부 횡방향철근의 간격}
    source: concrete
    clause: "4.6.6.3(4)"
    basis: primary
    demand: s_v
    capacity: s_column
    applies: standing
  pile_head_ties:
    title: {en: Spacing of the hoops below the cap, ko: 말뚝머리부 횡방향철근의 간격}
    source: concrete
    clause: "4.6.6.3(5)"
    basis: primary
    demand: s_head if given(s_head) else s_v
    capacity: 0.6 * s_column
    applies: standing
  pile_steel:
    title: {en: Least reinforcement of a shaft, ko: 현장타설말뚝의 최소 철근량}
    source: concrete
    clause: "4.6.10.5"
    basis: primary
    demand: A_smin
    capacity: A_s
    applies: here and pile_type == "drilled"
    requires:
      - that: n_1 >= 6 and d_b >= lookup(bar_sizes.diameter, "D16")
        otherwise: {en: a shaft needs at least six bars of D16, ko: D16 이상의 철근을 6개 이상 배치하여야 함}
  pile_bar_spacing:
    title: {en: Greatest gap between a shaft's bars, ko: 현장타설말뚝 철근의 최대 순간격}
    source: concrete
    clause: "4.6.10.5"
    basis: primary
    demand: pi * (D_p - 2 * e_b) / n_1 - d_b
    capacity: 200[mm]
    unit: mm
    applies: here and pile_type == "drilled"
  pipe_stress:
    title: {en: First yield of a steel pipe, ko: 강관말뚝의 초기 항복}
    source: derived
    clause: "-"
    basis: derived
    demand: f_pipe
    capacity: phi_steel * f_yp
    note:
      en: An elastic check with the project's resistance factor. Local buckling is not checked.
      ko: 공사별 저항계수를 적용한 탄성 검토이며, 국부좌굴은 검토하지 않는다.
    applies: here and pile_type == "steel_pipe" and ultimate

guesses:
  shaft_exposure:
    key: bridge.piers.foundation.piles.exposure
    when: is_shaft and not given(exposure_given)
    with: {exposure: exposure_worst}
    reading: {en: the shafts have the severest exposure that the site allows, ko: 말뚝이 현장에서 가능한 가장 가혹한 환경에 노출되는 경우}
  loose_bed:
    key: bridge.piers.foundation.piles.bed_soil
    when: >-
      is_shaft and given(h_p) and h_p > 0 and not given(bed_soil) and any(given(method) and method == "sand",
      over=stratum)
    with: {soil: '"loose_sand"'}
    reading: {en: the ground at the bed is loose sand, ko: 해저면 부근의 지반이 느슨한 사질토인 경우}

comparisons:
  tip_resistance:
    title: {en: Unit tip resistance without a load test, ko: 재하시험이 없을 때의 단위 선단지지력}
    clause: "3.4.3.3(2), 3.4.3.4(3)"
    basis: primary
    given: q_p
    limit: q_p_max
    unsafe: above
  side_resistance:
    title: {en: Unit side resistance without a load test, ko: 재하시험이 없을 때의 단위 주면마찰력}
    clause: "3.4.3.3(1), 3.4.3.4(2), 3.4.3.5(2)"
    basis: primary
    given: q_s
    limit: q_s_max
    unsafe: above
  pile_modulus:
    title: {en: Elastic modulus of the pile, ko: 말뚝의 탄성계수}
    source: concrete
    clause: "3.1.2.2, 3.2.3"
    basis: primary
    given: E_given
    formula: E_concrete if is_shaft else E_s
    unsafe: above
  axial_stiffness:
    title: {en: "Axial spring, against the pile's own shortening to the middle of its embedment", ko: 근입부 중앙까지의 탄성 수축과 비교한 축방향 스프링정수}
    source: derived
    clause: "-"
    basis: derived
    given: K_v
    formula: E_p * A_g / (h_p + L_p / 2)
    unsafe: above
  pile_sustained_share:
    title: {en: Sustained share of the piles' load, ko: 말뚝 축력 중 지속하중의 비}
    source: concrete
    clause: "1.5.6.2(3)"
    basis: primary
    given: beta_d
    key: bridge.piers.foundation.piles.sustained_share
    when: given(beta_given)
    formula: beta_made
    unsafe: below
  pile_weight:
    title: {en: "Weight of a shaft, against concrete of 24.5 kN/m³ under sea water", ko: 해수 중 단위중량 24.5 kN/m³의 콘크리트와 비교한 말뚝의 유효중량}
    source: derived
    clause: "-"
    basis: derived
    given: W_p
    when: is_shaft
    formula: (24.5[kN/m^3] - 10.1[kN/m^3]) * A_g * (h_p + L_p)
    unsafe: below
  pipe_weight:
    title: {en: "Weight of a pipe, against its steel of 77 kN/m³ under sea water", ko: "해수 중 단위중량 77 kN/m³의 강재와 비교한 강관말뚝의 유효중량"}
    source: derived
    clause: "-"
    basis: derived
    given: W_p
    when: here and pile_type == "steel_pipe"
    formula: (77[kN/m^3] - 10.1[kN/m^3]) * A_g * (h_p + L_p)
    unsafe: below
  cap_weight:
    title: {en: "Weight of the cap, against a solid block at 24.5 kN/m³", ko: 단위중량 24.5 kN/m³의 충실 블록과 비교한 말뚝캡의 자중}
    source: derived
    clause: "-"
    basis: derived
    given: W_base
    formula: 24.5[kN/m^3] * B_y * B_z * t_f
    unsafe: below

not_covered:
  column_foundation:
    title: {en: "The foundation, to KDS 24 14 51", ko: KDS 24 14 51에 따른 기초의 검토}
    clause: "-"
    applies: given(ground) and not given(other_checked)
    needed: given(ground) and not combined
    note:
      en: The model describes a foundation that no rule set checks. Add kds-spread-footing or kds-pile-group to its rules.
      ko: 입력한 기초를 검토하는 규칙이 없다. rules에 kds-spread-footing 또는 kds-pile-group을 추가하여야 한다.
  cap_strength: {title: {en: "Flexure, shear and punching of the cap, and its bars", ko: "말뚝캡의 휨, 전단, 뚫림전단 및 배근"}, clause: "4.6.10", source: concrete, applies: here}
  pile_unit_resistances: {title: {en: Unit side and tip resistances from the ground's tests, ko: 지반조사 결과에 의한 단위 주면마찰력과 선단지지력의 산정}, clause: "3.3.3, 3.4.3", applies: here}
  pile_head: {title: {en: Connection of the piles to the cap, ko: 말뚝머리와 말뚝캡의 연결}, clause: "3.3.1.5, 3.4.5.5", applies: here}
  pile_group_resistance: {title: {en: "Group efficiency, block failure and weak ground below the tips", ko: "무리효율, 블록파괴 및 선단 아래의 연약층"}, clause: "3.3.3.10, 3.4.3.9", applies: here}
  pile_group_uplift: {title: {en: Uplift of the group as a block, ko: 무리말뚝의 블록 인발}, clause: "3.3.3.7(3)", applies: here}
  pile_lateral_resistance: {title: {en: "Lateral resistance of the ground, and the group's effect on its modulus", ko: 지반의 수평지지력 및 지반반력계수의 무리효과}, clause: "3.3.3.8, 3.3.3.11", applies: here}
  pile_settlement: {title: {en: Settlement of the piles, ko: 말뚝기초의 침하}, clause: "3.3.2.3, 3.4.2.3", applies: here}
  pile_downdrag: {title: {en: "Downdrag, beyond a load case of type DD", ko: DD 하중경우 이외의 부마찰력}, clause: "3.3.1.4, 3.4.1.5", applies: here}
  pile_seismic_details: {title: {en: "Seismic details of the piles, and their strength over the column's", ko: 말뚝의 내진상세 및 기둥보다 먼저 파괴되지 않을 조건}, clause: "4.4.2.3", source: earthquake, applies: here}
  rock_socket: {title: {en: "Residual side resistance of a socket, and the effect of a casing", ko: 암반 근입부의 잔류 주면마찰력 및 케이싱의 영향}, clause: "3.4.3.3(1), 3.4.3.5(1)", applies: is_shaft}
  shaft_cracking: {title: {en: Service stresses and crack width of the shafts, ko: 현장타설말뚝의 사용 응력과 균열폭}, clause: "4.2.2, 4.2.3", source: concrete, applies: is_shaft}
  shaft_detailing: {title: {en: "Anchorage and laps of the shafts' bars, and the aggregate's size", ko: 말뚝 철근의 정착과 이음 및 골재 최대치수}, clause: "3.4.5", applies: is_shaft}
  pipe_driving: {title: {en: "Driving stresses, and protection from corrosion", ko: 항타 응력 및 부식 방지}, clause: "3.3.1.8, 3.3.1.16", applies: here and not is_shaft}
  pipe_design:
    title: {en: "Shear, local buckling and column strength of a steel pipe", ko: "강관말뚝의 전단, 국부좌굴 및 압축부재 강도"}
    clause: "3.3.4"
    applies: here and not is_shaft
    needed: >-
      given(pile_type) and pile_type == "steel_pipe" and given(h_p) and h_p > 0 and any(given(N_max) and ultimate and
      N_max > N_cr / 10, over=combination)
    note:
      en: >-
        The free-standing pipes carry over a tenth of their elastic buckling load. Check them as compression members to
        KDS 24 14 31, and name that calculation under elsewhere.
      ko: 돌출 강관말뚝의 축력이 탄성 좌굴하중의 1/10을 넘는다. KDS 24 14 31에 따라 압축부재로 검토하고 그 계산서를 elsewhere에 입력하여야 한다.
  single_pile_torsion:
    title: {en: Torsion of a single pile, ko: 외말뚝의 비틀림}
    source: concrete
    clause: "4.1.3"
    applies: given(n_p) and n_p == 1
    needed: given(n_p) and n_p == 1 and any(given(T_base) and T_base > 0, over=combination)
    note:
      en: One pile takes the whole torsion. Check it, and name that calculation under elsewhere.
      ko: 말뚝 1본이 비틀림 전부를 부담한다. 이를 검토하고 그 계산서를 elsewhere에 입력하여야 한다.
