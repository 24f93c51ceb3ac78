# Weights, buoyancy and the balance of forces on a caisson: the part that every stability rule set shares.
# A rule set that extends this adds its factors and checks, and says what it requires as F_sliding and F_overturning.
format: 1
id: caisson-loads
abstract: true
extends: water-levels
title: {en: Loads on a caisson, ko: 케이슨에 작용하는 하중}

references:
  kds-conditions:
    document: {en: "KDS 64 10 10, Design conditions", ko: KDS 64 10 10 설계조건}
    edition: "2024"
  kim:
    document:
      en: Kim, Load and Resistance Factors Calibration for Sliding and Overturning Limit State Design of Perforated Caisson Breakwater
      ko: 김동현, 유공케이슨 방파제 활동 및 전도 한계상태설계를 위한 하중저항계수 보정
    edition: "2020"

words:
  section: {en: section, ko: 단면}
  condition: {en: condition, ko: 설계조건}
  phase: {en: phase, ko: 위상}
  part: {en: part, ko: 부재}
  corner: {en: corner, ko: 꼭짓점}
  solid: {en: solid, ko: 무공 케이슨}
  block_covered: {en: block-covered, ko: 소파블록 피복}
  perforated: {en: perforated, ko: 유공 케이슨}
  plain_concrete: {en: plain concrete, ko: 무근콘크리트}
  reinforced_concrete: {en: reinforced concrete, ko: 철근콘크리트}
  fill: {en: fill, ko: 속채움재}
  other: {en: other, ko: 기타}
  crest: {en: crest, ko: 파봉}
  trough: {en: trough, ko: 파곡}
  crest_I: {en: crest I, ko: 압파 I}
  crest_IIa: {en: crest IIa, ko: 압파 IIa}
  crest_IIb: {en: crest IIb, ko: 압파 IIb}

inputs:
  B: {from: breakwater.sections.width, title: {en: Width between the wall faces, ko: 케이슨 폭(앞뒷굽 제외)}}
  t_h:
    from: breakwater.sections.harbour_toe
    title: {en: Length of the harbour-side toe, ko: 항내측 굽의 길이}
    default: 0 m
    assumption: {en: The base ends at the harbour-side wall., ko: 저면은 항내측 벽면에서 끝난다.}
  t_s:
    from: breakwater.sections.sea_toe
    title: {en: Length of the seaward toe, ko: 항외측 굽의 길이}
    default: 0 m
    assumption: {en: The base ends at the seaward wall., ko: 저면은 항외측 벽면에서 끝난다.}
  L_c: {from: breakwater.sections.caisson_length, title: {en: Length of one caisson, ko: 케이슨 1함의 길이}}
  z_crest: {from: breakwater.sections.crest_level, title: {en: Level of the crest, ko: 마루 표고}}
  z_base: {from: breakwater.sections.base_level, title: {en: Level of the base, ko: 저면 표고}}
  z_armour: {from: breakwater.sections.armour_level, title: {en: Level of the top of the mound's armour, ko: 마운드 피복재 상단 표고}}
  z_seabed: {from: breakwater.sections.seabed_level, title: {en: Level of the seabed, ko: 해저면 표고}}
  m: {from: breakwater.sections.seabed_slope, title: {en: Slope of the seabed, ko: 해저경사}}
  f: {from: breakwater.sections.friction, title: {en: Friction coefficient of the base, ko: 저면의 마찰계수}}
  d_s: {from: breakwater.sections.chamber_depth, title: {en: Depth of the chamber's floor below datum, ko: 유수실 수심(기준면 아래)}}
  l: {from: breakwater.sections.chamber_width, title: {en: Width of the chamber with its slit wall, ko: 유수실 폭(유공벽 포함)}}
  z_slit: {from: breakwater.sections.slit_bottom_level, title: {en: Level of the bottom of the slits, ko: 유공부 하단 표고}}
  d_0_given: {from: breakwater.sections.solid_height, title: {en: "Height of the solid part, as given", ko: 무공부 높이(입력값)}}
  b_e_given: {from: breakwater.sections.effective_width, title: {en: "Effective width, as given", ko: 유공부 유효폭(입력값)}}
  v_f_given: {from: breakwater.sections.footing_volume, title: {en: "Volume of the toes, as given", ko: 앞뒷굽 부피(입력값)}}
  x_B_given: {from: breakwater.sections.buoyancy_arm, title: {en: "Arm of the buoyancy, as given", ko: 부력의 팔길이(입력값)}}

  material:
    from: [breakwater.sections.weights.material, breakwater.sections.parts.material]
    title: {en: Material, ko: 재료}
  w_given: {from: breakwater.sections.weights.weight, tabulate: false, title: {en: "Weight per metre, as given", ko: 단위길이당 중량(입력값)}}
  w_caisson: {from: breakwater.sections.weights.weight_per_caisson, title: {en: Weight per caisson, ko: 케이슨 1함당 중량}}
  x_given: {from: breakwater.sections.weights.arm, tabulate: false, title: {en: "Arm, as given", ko: 팔길이(입력값)}}
  shaped: {from: breakwater.sections.parts.material, symbol: material, tabulate: false, title: {en: Material of a drawn part, ko: 형상으로 입력한 부재의 재료}}
  gamma_given: {from: breakwater.sections.parts.unit_weight, tabulate: false, title: {en: "Unit weight, as given", ko: 단위중량(입력값)}}
  s_given: {from: breakwater.sections.parts.share, unit: "%", tabulate: false, title: {en: "Share of the length, as given", ko: 길이방향 점유율(입력값)}}
  x_0: {from: breakwater.sections.parts.x, tabulate: false, title: {en: Harbour-side edge of a rectangle, ko: 직사각형의 항내측 위치}}
  b: {from: breakwater.sections.parts.width, tabulate: false, title: {en: Width of a rectangle, ko: 직사각형의 폭}}
  z_0: {from: breakwater.sections.parts.bottom, tabulate: false, title: {en: Bottom of a rectangle, ko: 직사각형의 하단 표고}}
  z_1: {from: breakwater.sections.parts.top, tabulate: false, title: {en: Top of a rectangle, ko: 직사각형의 상단 표고}}
  x_polygon: {from: breakwater.sections.parts.corners.x, tabulate: false, title: {en: Position of a polygon's corner, ko: 다각형 꼭짓점의 위치}}
  z_polygon: {from: breakwater.sections.parts.corners.level, tabulate: false, title: {en: Level of a polygon's corner, ko: 다각형 꼭짓점의 표고}}

  rho_w: {from: sea.water_density, title: {en: Density of seawater, ko: 해수의 밀도}}
  gamma_w_given: {from: sea.water_unit_weight, title: {en: "Unit weight of seawater, as given", ko: 해수의 단위중량(입력값)}}
  P:
    from: [sea.conditions.wave_forces.horizontal, rules.goda-wave-pressure.P_j]
    unit: kN/m
    axes: [section, condition, phase]
    tabulate: true
    title: {en: "Horizontal wave force, towards the harbour", ko: 수평파력(항내 방향이 양)}
  y_P:
    from: [sea.conditions.wave_forces.height, rules.goda-wave-pressure.y_j]
    unit: m
    axes: [section, condition, phase]
    tabulate: true
    title: {en: Height of the wave force above the base, ko: 저면에서 수평파력 작용점까지의 높이}
  U:
    from: [sea.conditions.wave_forces.uplift, rules.goda-wave-pressure.U_j]
    unit: kN/m
    axes: [section, condition, phase]
    tabulate: true
    title: {en: Wave uplift, ko: 양압력}
  x_U:
    from: [sea.conditions.wave_forces.uplift_arm, rules.goda-wave-pressure.x_L]
    unit: m
    axes: [section, condition, phase]
    tabulate: true
    title: {en: Arm of the uplift, ko: 양압력의 팔길이}
  P_given: {from: sea.conditions.wave_forces.horizontal, tabulate: false, title: {en: "Wave force, as given", ko: 수평파력(입력값)}}
  in_range:
    from: rules.goda-wave-pressure.in_range
    unit: truth
    axes: [section, condition]
    title: {en: The section is within the range of Goda's formula, ko: Goda식의 적용 범위 내 여부}
  P_formula:
    from: rules.goda-wave-pressure.P_j
    unit: kN/m
    axes: [section, condition, phase]
    title: {en: Horizontal wave force by formula, ko: 산정식에 의한 수평파력}
  U_formula:
    from: rules.goda-wave-pressure.U_j
    unit: kN/m
    axes: [section, condition, phase]
    title: {en: Wave uplift by formula, ko: 산정식에 의한 양압력}
  y_formula:
    from: rules.goda-wave-pressure.y_j
    unit: m
    axes: [section, condition, phase]
    title: {en: Height of the wave force by formula, ko: 산정식에 의한 수평파력의 작용 높이}
  x_formula:
    from: rules.goda-wave-pressure.x_L
    unit: m
    axes: [section, condition, phase]
    title: {en: Arm of the uplift by formula, ko: 산정식에 의한 양압력의 팔길이}

tables:
  concrete:
    title: {en: Unit weight of concrete, ko: 콘크리트의 단위중량}
    source: kds-conditions
    clause: {en: "4.8.2, Table 4.8-1", ko: "4.8.2, 표 4.8-1"}
    tier: commentary
    basis: primary
    columns: {material: text, gamma: kN/m^3}
    rows: [[reinforced_concrete, 24.0], [plain_concrete, 22.6]]
  rectangle:
    title: {en: Corners of a unit rectangle, ko: 단위 직사각형의 꼭짓점}
    source: statics
    clause: "-"
    basis: derived
    axes: corner
    columns: {corner: text, u: "", v: ""}
    rows: [[A, 0, 0], [B, 1, 0], [C, 1, 1], [D, 0, 1]]

values:
  gamma_w:
    title: {en: Unit weight of seawater, ko: 해수의 단위중량}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: given(gamma_w_given), formula: gamma_w_given}
      - {formula: "rho_w * 9.81[m/s^2]"}
    unit: kN/m^3
  B_base:
    title: {en: Width of the base, ko: 저면 폭}
    source: statics
    clause: "-"
    basis: derived
    formula: t_h + B + t_s
    unit: m
  drawn:
    title: {en: The section is given by its parts, ko: 단면을 부재 형상으로 입력함}
    source: statics
    clause: "-"
    basis: derived
    formula: any(given(shaped), over=part)
    tabulate: false

  computed:
    title: {en: The phase's forces come from a formula, ko: 위상별 파력을 산정식으로 구하는지 여부}
    source: statics
    clause: "-"
    basis: derived
    note:
      en: A given force is known at its own water level only. At other levels it is tried as an open question, and not as a check.
      ko: 입력한 파력은 해당 조위에서만 알려진 값이다. 다른 조위에서는 검토 항목이 아닌 미확정 사항으로 계산해 본다.
    formula: first(not given(P_given), given(P) or not given(P))
    tabulate: false
  has_formula:
    title: {en: A rule set computes the wave forces, ko: 파력을 산정하는 규칙집이 있는지 여부}
    source: derived
    clause: "-"
    basis: derived
    formula: first(in_range, False) and any(given(P_formula), over=phase)
    tabulate: false
  above_low_water:
    title: {en: The wave may come at lower water than is listed for it, ko: 해당 파랑이 입력한 조위보다 낮은 조위에서 작용할 수 있는지 여부}
    source: derived
    clause: "-"
    basis: derived
    formula: WL_reach < WL or (not given(WL_reach_given) and last_of_storm and min(WL_least, first(WL_least_given, WL_tide)) < WL)
    tabulate: false
  P_in:
    title: {en: Greatest force by formula towards the harbour, ko: 산정식에 의한 항내 방향의 최대 파력}
    source: derived
    clause: "-"
    basis: derived
    applies: has_formula and any(given(P_given), over=phase)
    formula: max(P_formula, over=phase, where=given(P_formula))
    unit: kN/m
    tabulate: false
  P_out:
    title: {en: Greatest seaward force by formula, ko: 산정식에 의한 항외 방향의 최대 파력}
    source: derived
    clause: "-"
    basis: derived
    applies: has_formula and any(given(P_given), over=phase)
    formula: min(P_formula, over=phase, where=given(P_formula))
    unit: kN/m
    tabulate: false
  P_like:
    title: {en: Force by formula that the given one stands beside, ko: 입력한 파력에 대응하는 산정 파력}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: That of the same phase. A phase that the formulas lack takes the greatest in its direction, and follows it in a study.
      ko: 같은 위상의 값이다. 산정식에 없는 위상은 같은 방향의 최대 파력에 대응시키며, 신뢰성해석에서는 이를 따라 변동시켜 본다.
    formula: first(P_formula, P_in if P_given > 0 else P_out)
    unit: kN/m
    tabulate: false
  y_like:
    title: {en: Height of that force, ko: 대응하는 산정 파력의 작용 높이}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      first(y_formula, at_max(y_formula, P_formula, over=phase, where=given(P_formula)) if P_given > 0
      else at_max(y_formula, -P_formula, over=phase, where=given(P_formula)))
    unit: m
    tabulate: false
  U_like:
    title: {en: Uplift by formula that the given one stands beside, ko: 입력한 양압력에 대응하는 산정 양압력}
    source: derived
    clause: "-"
    basis: derived
    formula: first(U_formula, max(U_formula, over=phase, where=given(U_formula)) if P_given > 0 else 0)
    unit: kN/m
    tabulate: false
  P_in_listed:
    title: {en: Force by formula towards the harbour at the listed level, ko: 설계조건의 조위에서 산정한 항내 방향의 파력}
    source: derived
    clause: "-"
    basis: derived
    formula: P_in
    unit: kN/m
    tabulate: false
  P_out_listed:
    title: {en: Seaward force by formula at the listed level, ko: 설계조건의 조위에서 산정한 항외 방향의 파력}
    source: derived
    clause: "-"
    basis: derived
    formula: P_out
    unit: kN/m
    tabulate: false

  x_box:
    title: {en: Position of a rectangle's corner, ko: 직사각형 꼭짓점의 위치}
    source: statics
    clause: "-"
    basis: derived
    applies: given(b)
    formula: x_0 + rectangle.u * b
    tabulate: false
  z_box:
    title: {en: Level of a rectangle's corner, ko: 직사각형 꼭짓점의 표고}
    source: statics
    clause: "-"
    basis: derived
    applies: given(b)
    formula: z_0 + rectangle.v * (z_1 - z_0)
    tabulate: false
  x:
    title: {en: Position of a part's corner, ko: 부재 꼭짓점의 위치}
    source: statics
    clause: "-"
    basis: derived
    applies: given(shaped)
    formula: first(x_polygon, x_box)
    tabulate: false
  z:
    title: {en: Level of a part's corner, ko: 부재 꼭짓점의 표고}
    source: statics
    clause: "-"
    basis: derived
    applies: given(shaped)
    formula: first(z_polygon, z_box)
    tabulate: false
  A:
    title: {en: Area of the part, ko: 부재의 단면적}
    source: statics
    clause: "-"
    basis: derived
    applies: given(shaped)
    cases:
      - {when: given(b), formula: b * (z_1 - z_0)}
      - {formula: "polygon_area(x_polygon, z_polygon, over=corner)"}
    unit: m^2
  x_A:
    title: {en: Position of the part's centroid, ko: 부재의 도심 위치}
    source: statics
    clause: "-"
    basis: derived
    applies: given(shaped)
    cases:
      - {when: given(b), formula: x_0 + b / 2}
      - {formula: "polygon_centroid(x_polygon, z_polygon, over=corner)"}
    unit: m
    tabulate: false
  s:
    title: {en: Share of the caisson's length that the part occupies, ko: 부재의 길이방향 점유율}
    source: statics
    clause: "-"
    basis: derived
    applies: given(shaped)
    cases:
      - {when: given(s_given), formula: s_given}
      - formula: 1
        assumption: {en: A part with no share runs the whole length of the caisson., ko: 점유율을 지정하지 않은 부재는 케이슨 전 길이에 연속한다.}
    unit: "%"
  gamma:
    title: {en: Unit weight of the part, ko: 부재의 단위중량}
    source: kds-conditions
    clause: {en: "4.8.2, Table 4.8-1", ko: "4.8.2, 표 4.8-1"}
    tier: commentary
    basis: primary
    applies: given(shaped)
    cases:
      - {when: given(gamma_given), formula: gamma_given}
      - formula: lookup(concrete.gamma, shaped)
        assumption: {en: Concrete has the standard unit weight of KDS 64 10 10., ko: 콘크리트의 단위중량은 KDS 64 10 10의 표준값을 따른다.}
    unit: kN/m^3
  w_A:
    title: {en: Weight of the drawn part, ko: 형상으로 구한 부재 중량}
    source: statics
    clause: "-"
    basis: derived
    formula: gamma * A * s
    unit: kN/m
    tabulate: false
  w_L:
    title: {en: Weight per caisson spread over its length, ko: 케이슨 1함당 중량의 단위길이 환산값}
    source: statics
    clause: "-"
    basis: derived
    applies: given(w_caisson)
    formula: w_caisson / L_c
    unit: kN/m
    tabulate: false
  w:
    title: {en: Weight in air, ko: 공기 중 중량}
    source: statics
    clause: "-"
    basis: derived
    formula: first(w_given, w_L, w_A)
    unit: kN/m
  x_w:
    title: {en: Arm from the harbour-side heel, ko: 항내측 저면 끝에서의 팔길이}
    source: statics
    clause: "-"
    basis: derived
    formula: first(x_given, x_A)
    unit: m
  m_w:
    title: {en: Moment about the heel, ko: 항내측 저면 끝에 대한 모멘트}
    source: statics
    clause: "-"
    basis: derived
    formula: w * x_w
    unit: kN*m/m

  # An arm never comes from the total that it belongs to, so that a study or a departure may change the total and keep its arm.
  w_c:
    title: {en: Sum of the parts of plain concrete, ko: 무근콘크리트 부재의 중량 합}
    source: statics
    clause: "-"
    basis: derived
    formula: sum(w, over=part, where=material == "plain_concrete", empty=0)
    unit: kN/m
    tabulate: false
  m_c:
    title: {en: Moment of the parts of plain concrete, ko: 무근콘크리트 부재의 모멘트 합}
    source: statics
    clause: "-"
    basis: derived
    formula: sum(m_w, over=part, where=material == "plain_concrete", empty=0)
    unit: kN*m/m
    tabulate: false
  W_c:
    title: {en: Weight of plain concrete, ko: 무근콘크리트 중량}
    source: statics
    clause: "-"
    basis: derived
    formula: w_c
    unit: kN/m
  x_c:
    title: {en: Arm of the plain concrete, ko: 무근콘크리트의 팔길이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: w_c > 0, formula: 'm_c / sum(w, over=part, where=material == "plain_concrete")'}
      - {formula: t_h + B / 2}
    unit: m
  w_r:
    title: {en: Sum of the parts of reinforced concrete, ko: 철근콘크리트 부재의 중량 합}
    source: statics
    clause: "-"
    basis: derived
    formula: sum(w, over=part, where=material == "reinforced_concrete", empty=0)
    unit: kN/m
    tabulate: false
  m_r:
    title: {en: Moment of the parts of reinforced concrete, ko: 철근콘크리트 부재의 모멘트 합}
    source: statics
    clause: "-"
    basis: derived
    formula: sum(m_w, over=part, where=material == "reinforced_concrete", empty=0)
    unit: kN*m/m
    tabulate: false
  W_r:
    title: {en: Weight of reinforced concrete, ko: 철근콘크리트 중량}
    source: statics
    clause: "-"
    basis: derived
    formula: w_r
    unit: kN/m
  x_r:
    title: {en: Arm of the reinforced concrete, ko: 철근콘크리트의 팔길이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: w_r > 0, formula: 'm_r / sum(w, over=part, where=material == "reinforced_concrete")'}
      - {formula: t_h + B / 2}
    unit: m
  w_f:
    title: {en: Sum of the parts of fill, ko: 속채움재 부재의 중량 합}
    source: statics
    clause: "-"
    basis: derived
    formula: sum(w, over=part, where=material == "fill", empty=0)
    unit: kN/m
    tabulate: false
  m_f:
    title: {en: Moment of the parts of fill, ko: 속채움재 부재의 모멘트 합}
    source: statics
    clause: "-"
    basis: derived
    formula: sum(m_w, over=part, where=material == "fill", empty=0)
    unit: kN*m/m
    tabulate: false
  W_f:
    title: {en: Weight of fill, ko: 속채움재 중량}
    source: statics
    clause: "-"
    basis: derived
    formula: w_f
    unit: kN/m
  x_f:
    title: {en: Arm of the fill, ko: 속채움재의 팔길이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: w_f > 0, formula: 'm_f / sum(w, over=part, where=material == "fill")'}
      - {formula: t_h + B / 2}
    unit: m
  w_o:
    title: {en: Sum of the parts of other materials, ko: 기타 재료 부재의 중량 합}
    source: statics
    clause: "-"
    basis: derived
    formula: sum(w, over=part, where=material == "other", empty=0)
    unit: kN/m
    tabulate: false
  m_o:
    title: {en: Moment of the parts of other materials, ko: 기타 재료 부재의 모멘트 합}
    source: statics
    clause: "-"
    basis: derived
    formula: sum(m_w, over=part, where=material == "other", empty=0)
    unit: kN*m/m
    tabulate: false
  W_o:
    title: {en: Weight of other materials, ko: 기타 재료 중량}
    source: statics
    clause: "-"
    basis: derived
    formula: w_o
    unit: kN/m
  x_o:
    title: {en: Arm of the other materials, ko: 기타 재료의 팔길이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: w_o > 0, formula: 'm_o / sum(w, over=part, where=material == "other")'}
      - {formula: t_h + B / 2}
    unit: m
  W:
    title: {en: Weight of the caisson in air, ko: 제체의 공기 중 중량}
    source: statics
    clause: "-"
    basis: derived
    formula: W_c + W_r + W_f + W_o
    unit: kN/m
  W_most:
    title: {en: Weight of a solid block of the section's outline, ko: 단면 외곽을 모두 채운 블록의 중량}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: A bound that reveals a slip of units or a weight counted twice. The block is a little heavier than reinforced concrete, and a crest that is not given is taken far above the water.
      ko: 단위 착오나 중량의 중복 입력을 찾기 위한 상한이다. 블록은 철근콘크리트보다 조금 무겁게 보며, 마루 표고가 없으면 수면보다 충분히 높게 본다.
    formula: >-
      25[kN/m^3] * (B * (first(z_crest, max(WL, over=condition) + 15[m]) - first(z_base, -d_s - d_0_given))
      + first(v_f_given, (t_h + t_s) * 2[m]))
    unit: kN/m
    tabulate: false
  x_W:
    title: {en: Arm of the weight, ko: 제체 중량의 팔길이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: W_c + W_r + W_f + W_o != 0, formula: (W_c * x_c + W_r * x_r + W_f * x_f + W_o * x_o) / (W_c + W_r + W_f + W_o)}
      - {formula: t_h + B / 2}
    unit: m
  M_W:
    title: {en: Moment of the weight about the heel, ko: 제체 중량의 모멘트}
    source: statics
    clause: "-"
    basis: derived
    formula: W * x_W
    unit: kN*m/m

  v_A:
    title: {en: Submerged volume of the drawn toes, ko: 형상으로 구한 앞뒷굽의 수중 부피}
    source: statics
    clause: "-"
    basis: derived
    applies: drawn
    formula: sum(s * (area_within(x, z, 0, t_h, z_base, WL, over=corner) + area_within(x, z, t_h + B, B_base, z_base, WL, over=corner)), over=part)
    unit: m^3/m
    tabulate: false
  v_f:
    title: {en: Submerged volume of the toes, ko: 앞뒷굽의 수중 부피}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: drawn, formula: v_A}
      - {when: given(v_f_given) or t_h + t_s > 0, formula: v_f_given}
      - {formula: 0}
    unit: m^3/m
  d_0:
    title: {en: Height of the solid part under the chamber, ko: 무공부 높이}
    source: kim
    clause: {en: Fig. 2, ko: 그림 2}
    basis: primary
    applies: kind == "perforated"
    cases:
      - {when: given(d_0_given) or not given(z_base), formula: d_0_given}
      - {formula: -d_s - z_base}
    unit: m
  flooded:
    title: {en: The water is above the chamber's floor, ko: 수면이 유수실 바닥보다 높은지 여부}
    source: statics
    clause: "-"
    basis: derived
    formula: kind == "perforated" and d_s + WL > 0
    tabulate: false
  b_A:
    title: {en: Effective width of the drawn parts, ko: 형상으로 구한 유공부 유효폭}
    source: statics
    clause: "-"
    basis: derived
    applies: flooded and drawn
    formula: B - l + sum(s * area_within(x, z, t_h + B - l, t_h + B, -d_s, WL, over=corner), over=part) / (d_s + WL)
    unit: m
    tabulate: false
  b_e:
    title: {en: Effective width beside the chamber, ko: 유공부 유효폭}
    source: statics
    clause: "-"
    basis: derived
    note:
      en: The width that displaces water above the chamber's floor. The body behind the chamber counts as closed.
      ko: 유수실 바닥 위에서 물을 배제하는 폭이다. 유수실 뒤의 본체는 밀폐된 것으로 본다.
    applies: flooded
    cases:
      - {when: drawn, formula: b_A}
      - {formula: b_e_given}
    unit: m
  F_B:
    title: {en: Buoyancy in still water, ko: 정수 중의 부력}
    source: kim
    clause: {en: "Eqs. 5, 6 and 9", ko: "식 5, 6, 9"}
    basis: primary
    cases:
      - {when: flooded, formula: gamma_w * (d_0 * B + v_f + (d_s + WL) * b_e)}
      - {formula: "gamma_w * (max(WL - z_base, 0) * B + v_f)"}
    unit: kN/m
  Q_f:
    title: {en: First moment of the toes' submerged volume, ko: 앞뒷굽 수중 부피의 1차 모멘트}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - when: drawn and v_A > 0
        formula: v_f / v_A * sum(s * (moment_within(x, z, 0, t_h, z_base, WL, over=corner) + moment_within(x, z, t_h + B, B_base, z_base, WL, over=corner)), over=part)
      - {when: t_h + t_s > 0, formula: v_f * (t_h ** 2 / 2 + t_s * (B_base - t_s / 2)) / (t_h + t_s)}
      - {formula: v_f * B / 2}
    applies: not given(x_B_given)
    unit: m^3
    tabulate: false
  Q_e:
    title: {en: First moment of the displaced volume above the chamber's floor, ko: 유수실 바닥 위 배수체적의 1차 모멘트}
    source: statics
    clause: "-"
    basis: derived
    applies: flooded and drawn
    formula: b_e / b_A * ((d_s + WL) * (B - l) * (t_h + (B - l) / 2) + sum(s * moment_within(x, z, t_h + B - l, t_h + B, -d_s, WL, over=corner), over=part))
    unit: m^3
    tabulate: false
  x_B:
    title: {en: Arm of the buoyancy, ko: 부력의 팔길이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: given(x_B_given) or (flooded and not drawn), formula: x_B_given}
      - {when: flooded, formula: (d_0 * B * (t_h + B / 2) + Q_f + Q_e) / (d_0 * B + v_f + (d_s + WL) * b_e)}
      - {when: WL > z_base, formula: ((WL - z_base) * B * (t_h + B / 2) + Q_f) / ((WL - z_base) * B + v_f)}
      - {formula: t_h + B / 2}
    unit: m
  by_standard:
    title: {en: The standard's method for a perforated caisson is used, ko: 기준의 직립 소파케이슨 산정법 적용 여부}
    source: statics
    clause: "-"
    basis: derived
    formula: flooded and WL >= first(z_slit, WL) and label(phase) == "crest" and given(P) and not any(given(P_given) and label(phase) == "crest", over=phase)
    tabulate: false
  F_D:
    title: {en: Buoyancy of the dissipating part above still water, ko: 정수면 위 소파부의 부력}
    source: kds-conditions
    clause: 4.3.9.2.9
    tier: reference
    basis: primary
    note:
      en: The standard's method for a perforated caisson takes the whole dissipating part as submerged under the crest. This share acts at the seaward face, which is on the safe side.
      ko: 기준의 직립 소파케이슨 산정법은 파봉 시 소파부 전체에 부력을 고려한다. 이 부력은 안전측으로 항외측 벽면에 작용시킨다.
    cases:
      - {when: not by_standard, formula: 0}
      - when: drawn
        formula: gamma_w * sum(s * area_within(x, z, t_h + B - l, t_h + B, WL, z_crest, over=corner), over=part)
      - {formula: "gamma_w * max(b_e - (B - l), 0) * (z_crest - WL)"}
    unit: kN/m

  V:
    title: {en: Net vertical force on the mound, ko: 마운드에 작용하는 연직합력}
    source: statics
    clause: "-"
    basis: derived
    formula: W - F_B - F_D - U
    unit: kN/m
  M_B:
    title: {en: Moment of the buoyancy, ko: 부력의 모멘트}
    source: statics
    clause: "-"
    basis: derived
    formula: F_B * x_B + F_D * (t_h + B)
    unit: kN*m/m
  M_U:
    title: {en: Moment of the uplift, ko: 양압력의 모멘트}
    source: statics
    clause: "-"
    basis: derived
    formula: U * x_U
    unit: kN*m/m
  M_P:
    title: {en: Moment of the horizontal wave force, ko: 수평파력의 모멘트}
    source: statics
    clause: "-"
    basis: derived
    formula: P * y_P
    unit: kN*m/m
  R_sliding:
    title: {en: Resistance to sliding, ko: 활동 저항력}
    source: kim
    clause: {en: Eq. 1, ko: 식 1}
    basis: primary
    formula: f * V
    unit: kN/m
  S_sliding:
    title: {en: Sliding force, ko: 활동력}
    source: kim
    clause: {en: Eq. 1, ko: 식 1}
    basis: primary
    formula: abs(P)
    unit: kN/m
  R_overturning:
    title: {en: Resisting moment, ko: 전도 저항모멘트}
    source: kim
    clause: {en: Eq. 2, ko: 식 2}
    basis: primary
    note:
      en: About the harbour-side heel; about the seaward end of the base when the wave force is seaward.
      ko: 항내측 저면 끝에 대한 값이며, 파력이 항외 방향이면 항외측 저면 끝에 대한 값이다.
    cases:
      - {when: P >= 0, formula: M_W - M_B - M_U}
      # V has no arm of its own, so it enters neither case, and a study that varies it is told so.
      - {formula: (W - F_B - F_D - U) * B_base - (M_W - M_B - M_U)}
    unit: kN*m/m
  S_overturning:
    title: {en: Overturning moment, ko: 전도모멘트}
    source: kim
    clause: {en: Eq. 2, ko: 식 2}
    basis: primary
    formula: abs(M_P)
    unit: kN*m/m
  FS_sliding:
    title: {en: Safety factor against sliding, ko: 활동 안전율}
    source: statics
    clause: "-"
    basis: derived
    formula: R_sliding / S_sliding
  FS_overturning:
    title: {en: Safety factor against overturning, ko: 전도 안전율}
    source: statics
    clause: "-"
    basis: derived
    formula: R_overturning / S_overturning
  t_e:
    title: {en: Distance of the resultant from the edge that the caisson would tip about, ko: 전도 회전점에서 합력 작용점까지의 거리}
    source: statics
    clause: "-"
    basis: derived
    applies: V > 0
    formula: (R_overturning - S_overturning) / V
    unit: m

  W_f_sliding:
    title: {en: Fill needed against sliding, ko: 활동에 대한 소요 속채움 중량}
    source: kim
    clause: {en: Eq. 13, ko: 식 13}
    basis: primary
    formula: F_sliding * S_sliding / f + F_B + F_D + U - W_c - W_r - W_o
    unit: kN/m
  W_f_overturning:
    title: {en: Fill needed against overturning, ko: 전도에 대한 소요 속채움 중량}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: P >= 0, formula: W_f + (F_overturning * S_overturning - R_overturning) / x_f}
      - {formula: W_f + (F_overturning * S_overturning - R_overturning) / (B_base - x_f)}
    unit: kN/m
  W_f_tide:
    title: {en: Fill needed, ko: 소요 속채움 중량}
    source: statics
    clause: "-"
    basis: derived
    formula: max(W_f_sliding, W_f_overturning)
    search: {range: tide, applies: computed}
    unit: kN/m
  W_f_required:
    title: {en: Least fill weight for sliding and overturning, ko: 활동·전도를 만족하는 최소 속채움 중량}
    source: kim
    clause: {en: Eq. 14, ko: 식 14}
    basis: primary
    note:
      en: The paper sizes the fill for sliding; overturning is added here. The fill keeps its arm.
      ko: 논문은 활동에 대해서만 속채움 중량을 정하며, 여기서는 전도를 함께 고려한다. 속채움재의 팔길이는 그대로 둔다.
    formula: max(max(W_f_sliding, W_f_overturning, first(W_f_tide, 0), 0), over=(condition, phase))
    unit: kN/m
    replaces: W_f
    headline: true
  B_j:
    title: {en: Width needed in the phase, ko: 위상별 소요 폭}
    source: statics
    clause: "-"
    basis: derived
    note:
      en: The section is stretched evenly across its width, so vertical forces and their arms grow in proportion and the horizontal force stays. Draw the section at the new width and check it again.
      ko: 단면을 폭 방향으로 균일하게 늘려 연직력과 그 팔길이는 폭에 비례하고 수평파력은 일정하다고 본다. 새 폭으로 단면을 작성하여 다시 검토하여야 한다.
    formula: B * max(F_sliding / FS_sliding, sqrt(F_overturning / FS_overturning))
    valid:
      - that: R_sliding > 0 and R_overturning > 0
        otherwise: {en: no width is enough for so light a section, ko: 단면이 너무 가벼워 폭을 늘려도 만족할 수 없음}
    unit: m
  B_tide:
    title: {en: Width needed, ko: 소요 폭}
    source: statics
    clause: "-"
    basis: derived
    formula: B_j
    search: {range: tide, applies: computed}
    unit: m
  B_required:
    title: {en: Least width for sliding and overturning, ko: 활동·전도를 만족하는 최소 폭}
    source: statics
    clause: "-"
    basis: derived
    formula: max(max(B_j, first(B_tide, 0)), over=(condition, phase))
    unit: m
    headline: true

  near_shore:
    title: {en: The depth is under half the offshore height, ko: 수심이 환산심해파고의 1/2 미만인지 여부}
    source: kds-conditions
    clause: 4.3.9.2.7
    basis: primary
    formula: not given(in_range) and given(H_0) and given(z_seabed) and WL - z_seabed < H_0 / 2
    tabulate: false
  near_shore_tide:
    title: {en: The depth is under half the offshore height (1 if so), ko: 수심이 환산심해파고의 1/2 미만(해당하면 1)}
    source: derived
    clause: "-"
    basis: derived
    formula: 1 if near_shore else 0
    search: {range: tide, applies: not given(in_range)}
    tabulate: false
  facing:
    title: {en: A wall with no blocks meets the waves nearly head on, ko: 소파블록이 없는 벽체에 파랑이 직각에 가깝게 입사하는지 여부}
    source: derived
    clause: "-"
    basis: derived
    formula: not given(in_range) and kind != "block_covered" and first(abs(theta), 0) <= 35[deg]
    tabulate: false
  impact_possible:
    title: {en: The seabed and the mound do not rule impulsive load out, ko: 해저경사와 마운드 높이로 충격쇄파력을 배제할 수 없는지 여부}
    source: derived
    clause: "-"
    basis: derived
    applies: not given(in_range)
    formula: facing and (first(m, 0) >= 1 / 50 or first((WL - first(z_armour, z_base)) / (WL - z_seabed) <= 0.6, False))
    tabulate: false
  impact_tide:
    title: {en: Impulsive load is not ruled out (1 if so), ko: 충격쇄파력을 배제할 수 없음(해당하면 1)}
    source: derived
    clause: "-"
    basis: derived
    formula: 1 if impact_possible else 0
    search: {range: tide, applies: not given(in_range)}
    tabulate: false

ranges:
  tide:
    # This replaces the "with" of water-levels whole, so it repeats those entries and holds two more.
    with:
      WL: z_tide
      H_s_given: H_s_given * wave_factor(stretch, z_tide, "significant")
      H_max_given: H_max_given * wave_factor(stretch, z_tide, "highest")
      H_0: H_0 * wave_factor(stretch, z_tide, "offshore")
      K_s_given: K_s_given * wave_factor(stretch, z_tide, "shoaling")
      T: T * wave_factor(stretch, z_tide, "period")
      theta: wave_direction(stretch, z_tide)
      P_in_listed: P_in_listed
      P_out_listed: P_out_listed

checks:
  sliding:
    title: {en: Sliding, ko: 활동}
    requires:
      - {that: V > 0, otherwise: {en: the caisson floats, ko: 케이슨이 부상함}}
    remedies: W_f_required
    search: {range: tide, applies: computed}
  overturning:
    title: {en: Overturning, ko: 전도}
    requires:
      - {that: V > 0, otherwise: {en: the caisson floats, ko: 케이슨이 부상함}}
      - {that: t_e > 0 and t_e < B_base, otherwise: {en: the resultant lies outside the base, ko: 합력이 저면을 벗어남}}
    remedies: W_f_required
    search: {range: tide, applies: computed}

not_covered:
  weights:
    title: {en: Confirming a weight that the section cannot hold, ko: 단면에 비해 과대한 중량의 확인}
    source: derived
    clause: "-"
    applies: given(W) and given(W_most) and W > W_most
    needed: W > W_most
    note:
      en: The weights add up to more than a solid concrete block of the section's outline. Look for a slip of units, a weight per caisson given per metre, or a row counted twice.
      ko: 중량의 합이 단면 외곽을 모두 채운 콘크리트 블록보다 크다. 단위 착오, 1함당 중량을 단위길이당 값으로 입력한 행, 중복된 행이 없는지 확인하여야 한다.
  # A wave rule set asks for these two tests itself, and can tell more closely where they are needed.
  impulsive_test:
    title: {en: Hydraulic model test for impulsive breaking load, ko: 충격쇄파력에 대한 수리모형실험}
    source: kds-conditions
    clause: 4.3.9.2.3
    applies: facing or first(impact_tide, 0) > 0
    needed: impact_possible or first(impact_tide, 0) > 0
    note:
      en: The seabed's slope or the mound's height does not rule impulsive load out. Listing goda-wave-pressure tells whether it is to be expected.
      ko: 해저경사 또는 마운드 높이로 보아 충격쇄파력을 배제할 수 없다. goda-wave-pressure를 규칙집에 추가하면 발생 예상 여부를 판정한다.
  shoreline_test:
    title: {en: Hydraulic model test near the shoreline, ko: 정선 부근의 파력에 대한 수리모형실험}
    source: kds-conditions
    clause: 4.3.9.2.7
    applies: near_shore or first(near_shore_tide, 0) > 0
    needed: near_shore or first(near_shore_tide, 0) > 0
    note: {en: It is required in less water than half the offshore height., ko: 수심이 환산심해파고의 1/2보다 얕으면 필요하다.}

guesses:
  given_forces:
    key: sea.conditions.wave_forces
    # With no formula to follow, the forces between two listed levels are taken to lie between theirs.
    # Below them, the same forces on a less buoyant caisson are safer for sliding and overturning.
    when: given(P_given) and has_formula and (WL_high > WL_low or above_low_water)
    with:
      computed: "True"
      P: P * first(P_in / P_in_listed if P_given > 0 else P_out / P_out_listed, 1)
    reading:
      en: the given wave forces also act at water levels for which none are given, changing with the level as any formula's do
      ko: 입력한 파력이 파력을 입력하지 않은 조위에서도 작용(산정식이 있으면 조위에 따라 그에 비례)

comparisons:
  friction:
    title: {en: Friction coefficient of the base, ko: 저면의 마찰계수}
    source: kds-conditions
    clause: {en: Table 4.9-1, ko: 표 4.9-1}
    basis: primary
    given: f
    limit: 0.8
    unsafe: above
  concrete_weight:
    title: {en: Unit weight of concrete, ko: 콘크리트의 단위중량}
    source: kds-conditions
    clause: {en: Table 4.8-1, ko: 표 4.8-1}
    basis: primary
    given: gamma
    key: breakwater.sections.parts.unit_weight
    when: given(gamma_given) and shaped in ("plain_concrete", "reinforced_concrete")
    formula: lookup(concrete.gamma, shaped)
    unsafe: above
  fill_weight:
    title: {en: Unit weight of the fill, ko: 속채움재의 단위중량}
    source: kds-conditions
    clause: {en: Table 4.8-1, ko: 표 4.8-1}
    basis: primary
    note: {en: The table's value for saturated sand or stone., ko: 표의 포화 모래·자갈·쇄석에 대한 값이다.}
    given: gamma
    key: breakwater.sections.parts.unit_weight
    when: shaped == "fill"
    formula: 20[kN/m^3]
    unsafe: above
  crest_force:
    title: {en: Wave force towards the harbour, ko: 항내 방향의 수평파력}
    source: kds-conditions
    clause: 4.3.9.2.2
    basis: secondary
    given: P
    when: P_given > 0 and given(P_formula)
    formula: P_like
    unsafe: below
  trough_force:
    title: {en: Seaward wave force, ko: 항외 방향의 수평파력}
    source: kds-conditions
    clause: 4.3.9.2.2
    basis: primary
    given: P
    when: P_given < 0 and given(P_formula)
    formula: P_like
    unsafe: above
  force_height:
    title: {en: Height of the wave force, ko: 수평파력의 작용 높이}
    source: kds-conditions
    clause: 4.3.9.2.2
    basis: secondary
    given: y_P
    when: given(P_given) and given(y_formula)
    formula: y_like
    unsafe: below
  uplift:
    title: {en: Wave uplift, ko: 양압력}
    source: kds-conditions
    clause: 4.3.9.2.2
    basis: secondary
    given: U
    when: P_given > 0 and given(U_formula)
    formula: U_like
    unsafe: below
  uplift_arm:
    title: {en: Arm of the uplift, ko: 양압력의 팔길이}
    source: statics
    clause: "-"
    basis: derived
    given: x_U
    when: P_given > 0 and U_formula > 0
    formula: x_formula
    unsafe: below
  uplift_sign:
    title: {en: "Wave uplift under a crest, positive upward", ko: 파봉 시 양압력(상향이 양)}
    source: statics
    clause: "-"
    basis: derived
    note:
      en: A crest lifts a caisson, unless the water in a chamber presses it down. A downward force is also tried upward, as forces from another program may have the opposite sign.
      ko: 유수실의 물이 누르는 경우가 아니면 파봉은 케이슨을 들어 올린다. 다른 프로그램의 파력은 부호가 반대일 수 있으므로 하향력은 상향으로도 계산해 본다.
    given: U
    when: P_given > 0 and U < 0 and not (given(U_formula) and U_formula > 0)
    formula: abs(U)
    unsafe: below
