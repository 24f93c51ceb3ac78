# The forces at the underside of a footing or cap. A rule set that extends this defines the condition "here".
# Its rows come by three routes: generated combinations, the column's design forces, and the foundation's own.
# A formula has the rows of the lists that it reads, so each route is worked out alone and `first` joins them.
format: 1
id: kds-foundation-forces
abstract: true
extends: pier-axes
title: {en: Forces on a foundation, ko: 기초의 작용력}

references:
  earthquake:
    document: {en: "KDS 24 17 11, Seismic design of bridges (limit state design)", ko: KDS 24 17 11 교량 내진설계기준(한계상태설계법)}
    edition: "2022"
  combinations:
    document: {en: "KDS 24 12 11, Bridge design load combinations (limit state design)", ko: KDS 24 12 11 교량 설계하중조합(한계상태설계법)}
    edition: "2021"
  concrete:
    document: {en: "KDS 24 14 21, Concrete bridge design (limit state design)", ko: KDS 24 14 21 콘크리트교 설계기준(한계상태설계법)}
    edition: "2021"

words:
  single_column: {en: single column, ko: 단일 기둥}
  multi_column: {en: multi-column bent, ko: 다주 가구}
  wall: {en: wall pier, ko: 벽식 교각}

inputs:
  B_y: {from: bridge.piers.foundation.width_y, applies: here, title: {en: Width along the bridge, ko: 기초의 교축방향 폭}}
  B_z: {from: bridge.piers.foundation.width_z, applies: here, title: {en: Width across the bridge, ko: 기초의 교축직각방향 폭}}
  t_f: {from: bridge.piers.foundation.thickness, applies: here, title: {en: Thickness, ko: 기초의 두께}}
  ground: {from: bridge.piers.foundation.footing.ground, title: {en: Ground under the footing, ko: 지지층의 종류}}
  pile_type: {from: bridge.piers.foundation.piles.type, title: {en: Type of pile, ko: 말뚝의 종류}}
  limit_state:
    from: [bridge.piers.foundation.design_forces.limit_state, bridge.piers.design_forces.limit_state, rules.kds-load-combinations.limit_state]
    unit: text
    axes: [pier, combination]
    tabulate: false
    title: {en: Limit state, ko: 한계상태}
  seismic:
    from: [bridge.piers.foundation.design_forces.earthquake, bridge.piers.design_forces.earthquake, rules.kds-load-combinations.seismic]
    unit: truth
    axes: [pier, combination]
    tabulate: false
    title: {en: Includes earthquake, ko: 지진하중 포함 여부}
  N_given: {from: bridge.piers.foundation.design_forces.axial, tabulate: false, title: {en: "Axial force, as entered", ko: 입력 축력}}
  V_y_given: {from: bridge.piers.foundation.design_forces.shear_y, tabulate: false, title: {en: "Shear along y, as entered", ko: 입력 y방향 전단력}}
  V_z_given: {from: bridge.piers.foundation.design_forces.shear_z, tabulate: false, title: {en: "Shear along z, as entered", ko: 입력 z방향 전단력}}
  M_y_given: {from: bridge.piers.foundation.design_forces.moment_y, tabulate: false, title: {en: "Moment about y, as entered", ko: 입력 y축 모멘트}}
  M_z_given: {from: bridge.piers.foundation.design_forces.moment_z, tabulate: false, title: {en: "Moment about z, as entered", ko: 입력 z축 모멘트}}
  T_given: {from: bridge.piers.foundation.design_forces.torsion, tabulate: false, title: {en: "Torsion, as entered", ko: 입력 비틀림모멘트}}
  state_given: {from: bridge.piers.foundation.design_forces.limit_state, tabulate: false, title: {en: Limit state of the foundation's design forces, ko: 기초 설계작용력의 한계상태}}
  seismic_given: {from: bridge.piers.foundation.design_forces.earthquake, tabulate: false, title: {en: Those forces include earthquake, ko: 기초 설계작용력의 지진하중 포함 여부}}
  number_given: {from: bridge.piers.foundation.design_forces.service_combination, tabulate: false, title: {en: Number of the foundation's service combination, ko: 기초 설계작용력의 사용하중조합 번호}}
  state_col: {from: bridge.piers.design_forces.limit_state, tabulate: false, title: {en: Limit state of the column's design forces, ko: 기둥 설계단면력의 한계상태}}
  seismic_col: {from: bridge.piers.design_forces.earthquake, tabulate: false, title: {en: The column's design forces include earthquake, ko: 기둥 설계단면력의 지진하중 포함 여부}}
  gamma_col: {from: bridge.piers.design_forces.dead_load_factor, tabulate: false, title: {en: Their factor on self-weight, ko: 기둥 설계단면력의 자중 하중계수}}
  N_col: {from: bridge.piers.design_forces.axial, tabulate: false, title: {en: Design axial force of the column, ko: 기둥의 설계축력}}
  V_y_col: {from: bridge.piers.design_forces.shear_y, tabulate: false, title: {en: Design shear of the column along y, ko: 기둥의 y방향 설계전단력}}
  V_z_col: {from: bridge.piers.design_forces.shear_z, tabulate: false, title: {en: Design shear of the column along z, ko: 기둥의 z방향 설계전단력}}
  M_y_col: {from: bridge.piers.design_forces.moment_y, tabulate: false, title: {en: Design moment of the column about y, ko: 기둥의 y축 설계모멘트}}
  M_z_col: {from: bridge.piers.design_forces.moment_z, tabulate: false, title: {en: Design moment of the column about z, ko: 기둥의 z축 설계모멘트}}
  T_col: {from: bridge.piers.design_forces.torsion, tabulate: false, title: {en: Design torsion of the column, ko: 기둥의 설계비틀림모멘트}}
  W_base: {from: bridge.piers.foundation.weight, applies: here, title: {en: Weight of the footing or cap, ko: 확대기초 또는 말뚝캡의 자중}}
  signs_col: {from: bridge.piers.foundation.shear_signs.design_forces, title: {en: Signs of the column's design shears, ko: 기둥 설계전단력의 부호 규약}}
  signs_given: {from: bridge.piers.foundation.shear_signs.foundation, title: {en: Signs of the foundation's design shears, ko: 기초 설계수평력의 부호 규약}}
  n_columns: {from: bridge.piers.foundation.columns, title: {en: Columns on the foundation, ko: 기초 위의 기둥 수}}
  pier_form: {from: bridge.piers.seismic.form, tabulate: false, title: {en: Form of the substructure, ko: 하부구조의 형식}}
  l_col: {from: bridge.piers.column.height, tabulate: false, title: {en: Clear height of the column, ko: 기둥의 순높이}}
  col_second_order: {from: bridge.piers.column.second_order, tabulate: false, title: {en: The column's forces include second-order effects, ko: 기둥 단면력의 2차 효과 포함 여부}}
  h_ship: {from: bridge.piers.ship_impact.height, tabulate: false, title: {en: "Height of the ship's impact above the column's foot", ko: "기둥 하단에서 선박 충돌점까지의 높이"}}
  h_free: {from: bridge.piers.foundation.piles.free_length, tabulate: false, title: {en: "Free length of the piles above the bed", ko: "말뚝의 돌출길이"}}
  net_tension: {from: bridge.piers.net_tension, tabulate: false, title: {en: Permanent load pulls on the column, ko: 지속하중에 의한 인장 여부}}
  zone: {from: earthquake.zone, tabulate: false, title: {en: Seismic zone, ko: 지진구역}}
  h_water: {from: bridge.piers.water_depth, tabulate: false, title: {en: Depth of water, ko: 수심}}
  case_type: {from: bridge.piers.load_cases.type, tabulate: false, title: {en: Type of load, ko: 하중 종류}}
  case_direction: {from: bridge.piers.load_cases.direction, tabulate: false, title: {en: Direction of the ground motion, ko: 지반운동의 방향}}
  case_member: {from: bridge.piers.load_cases.acts_on, tabulate: false, title: {en: Member loaded, ko: 재하 부재}}
  N_case: {from: bridge.piers.load_cases.axial, tabulate: false, title: {en: "Axial force of the case", ko: "하중경우의 축력"}}
  V_y_case: {from: bridge.piers.load_cases.shear_y, tabulate: false, title: {en: Shear of the case along y, ko: 하중경우의 y방향 전단력}}
  V_z_case: {from: bridge.piers.load_cases.shear_z, tabulate: false, title: {en: Shear of the case along z, ko: 하중경우의 z방향 전단력}}
  T_case: {from: bridge.piers.load_cases.torsion, tabulate: false, title: {en: Torsion of the case, ko: 하중경우의 비틀림모멘트}}
  W_mode: {from: bridge.piers.seismic.single_mode.weight_y, tabulate: false, title: {en: Weight that sways along the bridge, ko: 교축방향 유효중량}}
  state_made:
    from: rules.kds-load-combinations.limit_state
    unit: text
    axes: [pier, combination]
    tabulate: false
    title: {en: Limit state of a generated combination, ko: 전개한 하중조합의 한계상태}
  number_made:
    from: rules.kds-load-combinations.service_number
    unit: text
    axes: [pier, combination]
    tabulate: false
    title: {en: Number of the generated service combination, ko: 전개한 사용하중조합의 번호}
  seismic_made:
    from: rules.kds-load-combinations.seismic
    unit: truth
    axes: [pier, combination]
    tabulate: false
    title: {en: The generated combination includes earthquake, ko: 전개한 하중조합의 지진하중 포함 여부}
  k_i:
    from: rules.kds-load-combinations.k_i
    unit: ""
    axes: [pier, combination, load_case]
    tabulate: false
    title: {en: Multiplier of the case, ko: 하중경우별 적용 계수}
  s_E:
    from: rules.kds-load-combinations.s_E
    unit: ""
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Sign of the seismic sway, ko: 지진력의 부호}
  gamma_DC:
    from: rules.kds-load-combinations.gamma_DC
    unit: ""
    axes: [pier, combination]
    tabulate: false
    title: {en: Multiplier of the foundation's weight, ko: 기초 자중의 적용 계수}
  F_base:
    from: rules.kds-pier-earthquake.F_base
    unit: kN
    axes: [pier, sway]
    tabulate: false
    title: {en: Inertia force of the foundation, ko: 기초의 관성력}
  R_col:
    from: rules.kds-pier-earthquake.R
    unit: ""
    axes: pier
    tabulate: false
    title: {en: Response modification factor, ko: 응답수정계수}
  k_back:
    from: rules.kds-pier-earthquake.k_back
    unit: ""
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: "From an entered row to the lesser of its elastic force and the hinge's", ko: "입력한 조합을 탄성지진력과 소성힌지력 중 작은 값으로 환산하는 계수"}
  V_back:
    from: rules.kds-pier-earthquake.V_back
    unit: kN
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: "Least shear of an entered earthquake row", ko: "입력한 지진 조합의 최소 전단력"}
  P_along:
    from: rules.vessel-collision-exposure.P_along
    unit: MN
    axes: pier
    tabulate: false
    title: {en: Design collision force along the channel, ko: 항로 평행방향 설계충돌하중}
  N_c:
    from: rules.kds-load-combinations.N_u
    unit: kN
    axes: [pier, combination]
    tabulate: false
    title: {en: Axial force of the column, ko: 기둥의 축력}
  N_f:
    from: rules.kds-load-combinations.N_f
    unit: kN
    axes: [pier, combination]
    tabulate: false
    title: {en: Axial force applied to the foundation itself, ko: 기초에 직접 작용하는 축력}
  V_0:
    from: rules.kds-load-combinations.V_0
    unit: kN
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Shear without earthquake, ko: 지진 이외 하중의 전단력}
  M_0:
    from: rules.kds-load-combinations.M_0
    unit: kN*m
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Moment without earthquake, ko: 지진 이외 하중의 모멘트}
  V_E:
    from: rules.kds-load-combinations.V_E
    unit: kN
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Elastic seismic shear, ko: 탄성지진 전단력}
  M_E:
    from: rules.kds-load-combinations.M_E
    unit: kN*m
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Elastic seismic moment, ko: 탄성지진 모멘트}
  V_f:
    from: rules.kds-load-combinations.V_f
    unit: kN
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Shear applied to the foundation itself, ko: 기초에 직접 작용하는 전단력}
  M_f:
    from: rules.kds-load-combinations.M_f
    unit: kN*m
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Moment applied to the foundation itself, ko: 기초에 직접 작용하는 모멘트}
  k_p:
    from: rules.kds-pier-earthquake.k_p
    unit: ""
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Share of the elastic force that the hinge passes on, ko: 탄성지진력 중 소성힌지가 전달하는 비율}
  M_Delta:
    from: rules.kds-pier-earthquake.M_Delta
    unit: kN*m
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Second-order moment in an earthquake, ko: 지진 시 2차 모멘트}
  M_second:
    from: rules.kds-concrete-pier.M_second
    unit: kN*m
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Second-order moment of the column, ko: 기둥의 2차 모멘트}

values:
  carried:
    title: {en: A row of the column's design forces, ko: 기둥 설계단면력의 행 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: here and given(state_col)
    tabulate: false
  light:
    title: {en: Unstated weights take their least factor, ko: 하중계수 미입력 자중에 최소 계수 적용}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: False
    tabulate: false
  heavy:
    title: {en: Unstated weights take their greatest factor, ko: 하중계수 미입력 자중에 최대 계수 적용}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: False
    tabulate: false
  combined:
    title: {en: The pier has generated combinations, ko: 전개한 하중조합의 유무}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: any(given(state_made), over=combination)
    tabulate: false
  gamma_least:
    title: {en: Least factor on self-weight in the generated combinations, ko: 전개한 하중조합의 최소 자중 계수}
    source: derived
    clause: "-"
    basis: derived
    formula: min(gamma_DC, over=combination, where=state_made == "strength") if combined else 1
    tabulate: false
  gamma_most:
    title: {en: Greatest factor on self-weight in the generated combinations, ko: 전개한 하중조합의 최대 자중 계수}
    source: derived
    clause: "-"
    basis: derived
    formula: max(gamma_DC, over=combination, where=state_made == "strength") if combined else 1
    tabulate: false
  gamma_W:
    title: {en: "Factor on the foundation's weight, with the column's design forces", ko: 기둥 설계단면력에 더하는 기초 자중의 하중계수}
    source: combinations
    clause: "4.1"
    basis: primary
    cases:
      - {when: given(gamma_col), formula: gamma_col}
      - {when: state_col == "service", formula: 1}
      - {when: light, formula: "min(0.90, gamma_least)"}
      - {when: heavy and state_col == "strength", formula: "max(1.50, gamma_most)"}
      - {formula: 1.25}
    note:
      en: A row that does not state its factor on self-weight is tried with each of the code's.
      ko: 자중의 하중계수를 입력하지 않은 행은 기준의 각 계수에 대하여 검토한다.
    applies: carried
    tabulate: false
  F_typed:
    title: {en: "Inertia force of the foundation, from its EQ cases", ko: EQ 하중경우로 입력한 기초의 관성력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: >-
      sum(abs(V_y_case if label(sway) == "longitudinal" else V_z_case), over=load_case, where=given(case_member) and
      case_member == "foundation" and case_type == "EQ" and case_direction == ("y" if label(sway) ==
      "longitudinal" else "z"), empty=0)
    tabulate: false
  inertia_typed:
    title: {en: An EQ case acts on the foundation, ko: 기초에 작용하는 EQ 하중경우의 유무}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: >-
      any(given(case_member) and case_member == "foundation" and case_type == "EQ" and case_direction == ("y" if
      label(sway) == "longitudinal" else "z"), over=load_case)
    tabulate: false
  F_inertia:
    title: {en: Inertia force that the foundation takes, ko: 기초에 재하하는 관성력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: F_typed if inertia_typed else first(F_base, 0)
    applies: here
    tabulate: false
  quake_col:
    title: {en: The row is an earthquake, ko: 지진 조합 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: state_col == "extreme" and given(seismic_col) and seismic_col
    applies: carried
    tabulate: false
  V_col:
    title: {en: "Design shear of the column, as entered", ko: 기둥의 입력 설계전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: V_y_col if label(sway) == "longitudinal" else V_z_col
    applies: carried
    tabulate: false
  F_col:
    title: {en: "Inertia force of the foundation, with the column's design forces", ko: 기둥 설계단면력에 더하는 기초의 관성력}
    source: earthquake
    clause: "4.2.4"
    basis: primary
    unit: kN
    cases:
      - {when: not quake_col, formula: 0}
      - {when: "abs(V_col) >= max(abs(V_col), over=sway)", formula: F_inertia}
      - {formula: 0.3 * F_inertia}
    note:
      en: The direction of the greater shear is taken as the main one.
      ko: 전단력이 큰 방향을 주방향으로 본다.
    applies: carried
    tabulate: false
  unreduced:
    title: {en: The response factor is taken out of the column's earthquake rows, ko: 기둥 지진 단면력의 응답수정계수 환원}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    axes: [pier, combination]
    formula: False
    tabulate: false
  k_R:
    title: {en: Multiplier that restores the elastic earthquake force, ko: 탄성지진력으로 환원하는 계수}
    source: earthquake
    clause: "4.2.7.2(1)"
    basis: primary
    formula: first(R_col, 5) if unreduced and quake_col else 1
    note:
      en: >-
        A foundation's force is not divided by the response factor. Where the pier's factor is not known, the greatest
        of Table 4.1-4 bounds it.
      ko: 기초의 설계지진력에는 응답수정계수를 적용하지 않는다. 교각의 계수를 알 수 없으면 표 4.1-4의 최댓값을 상한으로 본다.
    applies: carried
    tabulate: false
  V_least:
    title: {en: "Least horizontal force, if the column's row is an earthquake", ko: "기둥 설계단면력이 지진 조합일 때 기초의 최소 수평력"}
    source: earthquake
    clause: "4.2.7.2(1)"
    basis: derived
    unit: kN
    formula: first(V_back, first(R_col, 5) * abs(V_col)) + F_col
    applies: carried and state_col == "extreme"
    tabulate: false
  M_col:
    title: {en: "Design moment of the column, as entered", ko: 기둥의 입력 설계모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: M_z_col if label(sway) == "longitudinal" else M_y_col
    applies: carried
    tabulate: false
  with_col:
    title: {en: "Sum of shear times moment, where they agree", ko: 부호가 같은 전단력과 모멘트의 곱의 합}
    source: derived
    clause: "-"
    basis: derived
    unit: kN^2*m
    formula: sum(max(V_col * M_col, 0), over=combination, where=given(V_col * M_col), empty=0)
    tabulate: false
  against_col:
    title: {en: "Sum of shear times moment, where they are opposed", ko: 부호가 다른 전단력과 모멘트의 곱의 합}
    source: derived
    clause: "-"
    basis: derived
    unit: kN^2*m
    formula: sum(max(-V_col * M_col, 0), over=combination, where=given(V_col * M_col), empty=0)
    tabulate: false
  doubt_col:
    title: {en: The sign of the column's design shears is in doubt, ko: 기둥 설계전단력 부호의 불확실 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: here and not given(signs_col) and against_col > with_col / 10
    tabulate: false
  turned_y:
    title: {en: Doubtful shears along y are reversed, ko: 부호가 불확실한 y방향 전단력의 반전}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: False
    tabulate: false
  turned_z:
    title: {en: Doubtful shears along z are reversed, ko: 부호가 불확실한 z방향 전단력의 반전}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: False
    tabulate: false
  # It has a value only where the forces contradict the statement. Its comparison then tries 1, which turns the shears back.
  agreement_col:
    title: {en: "Agreement of the stated signs with the column's design forces", ko: "입력한 부호 규약과 기둥 설계단면력의 일치도"}
    source: derived
    clause: "-"
    basis: derived
    formula: "-1"
    applies: here and given(signs_col) and (with_col > 10 * against_col if stated_sign(signs_col) < 0 else against_col > 10 * with_col)
    tabulate: false
  s_col:
    title: {en: Sign applied to the column's design shears, ko: 기둥 설계전단력에 곱하는 부호}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - {when: given(signs_col), formula: "stated_sign(signs_col) * first(-agreement_col, 1)"}
      - {formula: '(-1 if against_col > with_col else 1) * (-1 if doubt_col and (turned_y if label(sway) == "longitudinal" else turned_z) else 1)'}
    tabulate: false
  M_least:
    title: {en: "Least moment, if the column's row is an earthquake", ko: "기둥 설계단면력이 지진 조합일 때 기초의 최소 모멘트"}
    source: earthquake
    clause: "4.2.7.2(1)"
    basis: derived
    unit: kN*m
    formula: abs(first(k_back, R_col, 5) * M_col + first(M_second, 0) + s_col * sign(V_col) * V_least * first(t_f, 0))
    applies: carried and state_col == "extreme"
    tabulate: false
  M_due:
    title: {en: "Moment that the column's row puts on the foundation", ko: "기둥 설계단면력이 기초에 전달하는 모멘트"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: M_least if quake_col else abs(M_col + first(M_second, 0) + s_col * V_col * first(t_f, 0))
    applies: carried
    tabulate: false
  quake:
    title: {en: An earthquake combination, ko: 지진 하중조합 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: limit_state == "extreme" and given(seismic) and seismic
    tabulate: false
  unreplaced:
    title: {en: "An earthquake reaches the foundation from the column", ko: "기둥에서 기초로 전달되는 지진 조합의 유무"}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: >-
      sum(1 if given(limit_state) and quake else 0, over=combination) > sum(1 if given(state_given) and state_given ==
      "extreme" and given(seismic_given) and seismic_given else 0, over=combination)
    tabulate: false
  own_quake:
    title: {en: The foundation's design forces have an earthquake, ko: 기초 설계작용력의 지진 조합 유무}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: >-
      any(given(state_given) and state_given == "extreme" and given(seismic_given) and seismic_given,
      over=combination)
    tabulate: false
  V_inertia:
    title: {en: Inertia of the foundation that no case holds, ko: 하중경우에 포함되지 않은 기초의 관성력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: >-
      s_E * max(k_i, over=load_case, where=given(case_direction) and case_direction == ("y" if label(sway) ==
      "longitudinal" else "z"), empty=0) * (F_inertia - F_typed)
    note:
      en: >-
        Earthquake cases at the column's foot leave out the mass below it. A single-mode force brings that mass as a
        case of its own.
      ko: 기둥 하단의 지진 하중경우에는 그 아래의 질량이 빠져 있다. 단일모드 지진력에서는 이를 별도의 하중경우로 재하한다.
    applies: given(state_made) and state_made == "extreme" and seismic_made and not given(W_mode)
    tabulate: false
  T_sum:
    title: {en: Torsion of a generated combination, ko: 전개한 하중조합의 비틀림모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: >-
      abs(sum(k_i * T_case, over=load_case, where=given(T_case) and not given(case_direction), empty=0)) + sum(k_i *
      abs(T_case), over=load_case, where=given(T_case) and given(case_direction), empty=0)
    applies: given(state_made)
    tabulate: false
  N_other:
    title: {en: Vertical load on the foundation besides its weight, ko: 자중 이외에 기초에 직접 작용하는 연직력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: N_f - gamma_DC * W_base
    applies: state_made == "strength" or (state_made == "service" and number_made == "I")
    tabulate: false
  lifted:
    title: {en: The foundation's own loads are at their least, ko: 기초에 직접 작용하는 연직력의 최솟값 적용}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: False
    tabulate: false
  N_factored:
    title: {en: That load in the strength limit state, ko: 극한한계상태의 그 연직력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: >-
      min(N_other, over=combination, where=state_made == "strength") if lifted else max(N_other, over=combination,
      where=state_made == "strength")
    applies: combined
    tabulate: false
  N_service:
    title: {en: That load in Service I, ko: 사용하중조합 I의 그 연직력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: >-
      min(N_other, over=combination, where=state_made == "service") if lifted else max(N_other, over=combination,
      where=state_made == "service")
    applies: combined
    tabulate: false
  N_beside:
    title: {en: "That load, with the column's design forces", ko: 기둥 설계단면력에 더하는 기초의 연직력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    cases:
      - {when: not combined, formula: 0}
      - {when: state_col == "service", formula: N_service}
      - {when: state_col == "strength", formula: N_factored}
      - {when: lifted, formula: "min(N_factored, N_service)"}
      - {formula: "max(N_factored, N_service)"}
    applies: carried
    tabulate: false
  doubt_given:
    title: {en: The sign of the foundation's design shears is in doubt, ko: 기초 설계수평력 부호의 불확실 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: >-
      given(pile_type) and not given(signs_given) and sum(max(-V_own * M_own, 0) - max(V_own * M_own, 0) / 10,
      over=combination, where=given(V_own * M_own), empty=0) > 0
    tabulate: false
  agreement_given:
    title: {en: "Agreement of the stated signs with the foundation's design forces", ko: "입력한 부호 규약과 기초 설계작용력의 일치도"}
    source: derived
    clause: "-"
    basis: derived
    formula: "-1"
    applies: >-
      here and given(pile_type) and given(signs_given) and sum(max(-stated_sign(signs_given) * V_own * M_own, 0) - 10 *
      max(stated_sign(signs_given) * V_own * M_own, 0), over=combination, where=given(V_own * M_own), empty=0) > 0
    tabulate: false
  s_given:
    title: {en: Sign applied to the foundation's design shears, ko: 기초 설계수평력에 곱하는 부호}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - {when: given(signs_given), formula: "stated_sign(signs_given) * first(-agreement_given, 1)"}
      - {formula: '-1 if doubt_given and (turned_y if label(sway) == "longitudinal" else turned_z) else 1'}
    tabulate: false
  push:
    title: {en: Sense in which the row turns the foundation, ko: 기초를 회전시키는 방향}
    source: derived
    clause: "-"
    basis: derived
    formula: 1 if M_col + s_col * V_col * t_f >= 0 else -1
    tabulate: false
  V_beside:
    title: {en: "Horizontal load on the foundation itself, with the column's design forces", ko: 기둥 설계단면력에 더하는 기초의 수평력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    cases:
      - {when: not combined, formula: 0}
      - {when: state_col == "strength", formula: 'max(abs(V_f), over=combination, where=state_made == "strength")'}
      - {formula: 'max(abs(V_f), over=combination, where=state_made == "service")'}
    note:
      en: >-
        Design forces do not say which loads act, so the greatest of the foundation's own is added in the unfavourable
        sense.
      ko: 설계단면력으로는 재하 하중을 알 수 없으므로 기초에 직접 작용하는 하중의 최댓값을 불리한 방향으로 더한다.
    applies: carried
    tabulate: false
  M_beside:
    title: {en: Its moment at the underside, ko: 그 하중의 기초 저면에 대한 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    cases:
      - {when: not combined, formula: 0}
      - {when: state_col == "strength", formula: 'max(abs(M_f + V_f * t_f), over=combination, where=state_made == "strength")'}
      - {formula: 'max(abs(M_f + V_f * t_f), over=combination, where=state_made == "service")'}
    applies: carried
    tabulate: false
  N_carried:
    title: {en: Vertical force from the column's design forces, ko: 기둥 설계단면력에 의한 기초 저면의 연직력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: N_col + gamma_W * W_base + N_beside
    tabulate: false
  V_carried:
    title: {en: Horizontal force from the column's design forces, ko: 기둥 설계단면력에 의한 기초 저면의 수평력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: k_R * s_col * V_col + (1 if s_col * V_col > 0 else -1 if V_col != 0 else push) * (V_beside + F_col)
    tabulate: false
  M_carried:
    title: {en: Moment from the column's design forces, ko: 기둥 설계단면력에 의한 기초 저면의 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: k_R * (M_col + s_col * V_col * t_f) + first(M_second, 0) + push * (M_beside + F_col * t_f)
    tabulate: false
  V_own:
    title: {en: "Horizontal force, as entered", ko: 입력 수평력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: V_y_given if label(sway) == "longitudinal" else V_z_given
    tabulate: false
  M_own:
    title: {en: "Moment, as entered", ko: 입력 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: M_z_given if label(sway) == "longitudinal" else M_y_given
    tabulate: false
  V_size:
    title: {en: Size of the horizontal force entered, ko: 입력 수평력의 크기}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: abs(V_own)
    tabulate: false
  M_size:
    title: {en: Size of the moment entered, ko: 입력 모멘트의 크기}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: abs(M_own)
    tabulate: false
  own_both_ways:
    title: {en: "The foundation's design forces have an earthquake along each axis", ko: "기초 설계작용력의 2축방향 지진 조합 유무"}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: >-
      all(any(given(seismic_given) and seismic_given and given(V_own) and abs(V_own) >= max(abs(V_own), over=sway),
      over=combination), over=sway)
    tabulate: false
  U_acting:
    title: {en: "Buoyancy of the cases that act together on the foundation", ko: "기초에 동시에 작용하는 하중경우의 부력"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: >-
      sum(abs(sign(k_i) * N_case), over=load_case, where=given(k_i * N_case) and case_type == "BP" and given(case_member)
      and case_member == "foundation", empty=0)
    tabulate: false
  U_typed:
    title: {en: "Greatest buoyancy that one combination puts on the foundation", ko: "한 조합에서 기초에 재하한 최대 부력"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: max(U_acting, over=combination, empty=0)
    tabulate: false
  N_least:
    title: {en: "Least vertical force that the column's row can put on the foundation", ko: "기둥 설계단면력에 의한 기초 저면 연직력의 하한"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: >-
      N_col + first(first(gamma_col, 0.90) * W_base - max(first(10.1[kN/m^3] * B_y * B_z * t_f, 0) - first(U_typed, 0), 0), 0)
      + first(min(N_other, over=combination), 0)
    note:
      en: Ground water may lift a foundation though the model shows none, so its buoyancy is always allowed for.
      ko: 입력하지 않은 지하수가 있을 수 있으므로 기초의 부력을 항상 공제한다.
    applies: carried
    tabulate: false
  U_base:
    title: {en: "Buoyancy of the foundation, as an axial force", ko: "축력으로 나타낸 기초의 부력"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: -U_typed
    tabulate: false
  U_water:
    title: {en: Buoyancy that no load case holds, ko: 하중경우에 포함되지 않은 부력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: first(-U_base - U_typed, 0)
    axes: pier
    tabulate: false
  N_fill:
    title: {en: "Factored weight of backfill that no load case holds", ko: "하중경우에 포함되지 않은 되메움 흙의 계수중량"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    axes: pier
    formula: 0
    tabulate: false
  N_base:
    title: {en: Vertical force at the underside, ko: 기초 저면의 연직력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: first(N_given, N_carried + N_fill - U_water, N_c + N_f + N_fill - U_water)
    applies: here
  V_sum:
    title: {en: Horizontal force of the column and the foundation, ko: 기둥과 기초에 작용하는 수평력의 합}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: V_0 + first(k_p, 1) * V_E + V_f + first(V_inertia, 0)
    note:
      en: The earthquake force is the lesser of the elastic force and that of the plastic hinge, by KDS 24 17 11, 4.2.7.2.
      ko: 기초의 설계지진력은 KDS 24 17 11의 4.2.7.2에 따라 탄성지진력과 최대 소성힌지력 중 작은 값이다.
    tabulate: false
  M_sum:
    title: {en: Their moment at the underside, ko: 기초 저면에 대한 모멘트의 합}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: M_0 + first(k_p, 1) * M_E + first(M_Delta, M_second, 0) + M_f + V_sum * t_f
    tabulate: false
  V_base:
    title: {en: Horizontal force at the underside, ko: 기초 저면의 수평력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: first(s_given * V_size * (1 if V_own >= 0 else -1), V_carried, V_sum)
    applies: here
    tabulate: false
  M_base:
    title: {en: Moment at the underside, ko: 기초 저면의 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: first(M_size * (1 if M_own >= 0 else -1), M_carried, M_sum)
    applies: here
    tabulate: false
  T_size:
    title: {en: Size of the torsion entered, ko: 입력 비틀림모멘트의 크기}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: abs(T_given)
    tabulate: false
  T_base:
    title: {en: Size of the torsion at the underside, ko: 기초 저면의 비틀림모멘트 크기}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: first(T_size, abs(T_col), T_sum, 0[m] * N_base)
    applies: here
    tabulate: false
  H_base:
    title: {en: Resultant horizontal force, ko: 합성 수평력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: sqrt(sum(V_base**2, over=sway))
  B:
    title: {en: Width in the direction of sway, ko: 검토 방향의 기초 폭}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: B_y if label(sway) == "longitudinal" else B_z
    tabulate: false
  n_ultimate:
    title: {en: Number of strength and extreme event combinations, ko: 극한 및 극단상황 하중조합의 수}
    source: derived
    clause: "-"
    basis: derived
    formula: sum(1 if limit_state in ("strength", "extreme") else 0, over=combination)
    tabulate: false
  bent:
    title: {en: Several columns share the foundation, ko: 여러 기둥의 기초 공유 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: n_columns > 1 if given(n_columns) else given(pier_form) and pier_form == "multi_column"
    tabulate: false
  pulled_col:
    title: {en: The column's design forces are mostly tension, ko: 기둥 설계단면력의 인장 우세 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: sum(N_col, over=combination, where=given(N_col), empty=0) < 0
    tabulate: false
  pulled_own:
    title: {en: The foundation's design forces are mostly tension, ko: 기초 설계작용력의 인장 우세 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: sum(N_given, over=combination, where=given(N_given), empty=0) < 0
    tabulate: false
  bent_unloaded:
    title: {en: The foundation's own forces lack a limit state that the column has, ko: 기둥에 있는 한계상태의 기초 설계작용력 누락 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: >-
      not any(given(state_given) and state_given == "strength", over=combination) or (not own_quake and
      any(given(limit_state) and limit_state == "extreme" and given(seismic) and seismic, over=combination)) or
      (any(given(limit_state) and limit_state == "extreme" and not (given(seismic) and seismic), over=combination) and
      not any(given(state_given) and state_given == "extreme" and not (given(seismic_given) and seismic_given),
      over=combination)) or (given(pile_type) and not any(given(state_given) and state_given == "service" and
      (not given(number_given) or number_given == "I"), over=combination))
    tabulate: false

checks:
  # Without this, a foundation that has no such forces would have no row in any other check.
  foundation_forces:
    title: {en: Forces for the foundation's strength are given, ko: 기초의 강도 검토용 작용력 입력 여부}
    source: derived
    clause: "-"
    basis: derived
    demand: 1
    capacity: n_ultimate
    applies: here and n_ultimate == 0
    requires:
      - that: n_ultimate > 0
        otherwise: {en: no strength or extreme event combination is given, ko: 극한 또는 극단상황 하중조합의 작용력이 없음}

guesses:
  tension_positive:
    key: bridge.piers.net_tension
    when: here and (pulled_col or pulled_own) and not first(net_tension, False)
    with: {N_col: -N_col if pulled_col else N_col, N_given: -N_given if pulled_own else N_given}
    reading:
      en: the axial forces were entered with tension positive. Reverse their signs, or confirm the tension with net_tension
      ko: 축력을 인장이 양(+)인 부호로 입력한 경우(부호를 바꾸거나 net_tension으로 인장임을 확인하여야 함)
  least_weight:
    key: bridge.piers.design_forces.dead_load_factor
    when: carried and not given(gamma_col) and state_col != "service"
    with: {light: True}
    reading: {en: the foundation's weight takes the least factor on self-weight, ko: 기초 자중에 최소 하중계수를 적용하는 경우}
  greatest_weight:
    key: bridge.piers.design_forces.dead_load_factor
    when: carried and not given(gamma_col) and state_col == "strength"
    with: {heavy: True}
    reading: {en: the foundation's weight takes the greatest factor on self-weight, ko: 기초 자중에 최대 하중계수를 적용하는 경우}
  least_own_load:
    key: bridge.piers.foundation.design_forces
    when: carried and combined and max(N_other, over=combination) - min(N_other, over=combination) > 1[kN]
    with: {lifted: True}
    reading: {en: the column's design forces act with the least of the vertical loads on the foundation itself, ko: 기둥 설계단면력이 기초에 직접 작용하는 최소 연직력과 함께 작용하는 경우}
  elastic_earthquake:
    key: bridge.piers.foundation.design_forces
    when: carried and quake_col and unreplaced
    with: {unreduced: True}
    reading: {en: "the column's earthquake forces are multiplied back by the response factor, which a foundation may not use (a foundation row of the same name replaces them)", ko: 기초에는 적용할 수 없는 응답수정계수를 기둥의 지진 단면력에 다시 곱하는 경우(같은 이름의 기초 설계작용력이 있으면 이를 대신함)}
  unmarked_earthquake:
    key: bridge.piers.design_forces.earthquake
    when: carried and state_col == "extreme" and not given(seismic)
    with: {seismic: True, seismic_col: True, unreduced: True, V_size: "max(V_size, first(V_least, 0))", M_size: "max(M_size, first(M_least, 0))"}
    reading:
      en: an extreme event of the design forces is an earthquake, so that a plastic hinge forms and the foundation takes the force without the response factor
      ko: 극단상황 설계단면력이 지진에 의한 것이어서 소성힌지가 발생하고 기초에는 응답수정계수를 적용하지 않은 힘이 작용하는 경우
  shears_y:
    key: bridge.piers.foundation.shear_signs
    when: here and label(sway) == "longitudinal" and (doubt_col or doubt_given)
    with: {turned_y: True}
    reading: {en: "the shears along y, some of which oppose their moments, have the other sign", ko: 모멘트와 부호가 반대인 y방향 전단력을 반대 부호로 보는 경우}
  shears_z:
    key: bridge.piers.foundation.shear_signs
    when: here and label(sway) == "transverse" and (doubt_col or doubt_given)
    with: {turned_z: True}
    reading: {en: "the shears along z, some of which oppose their moments, have the other sign", ko: 모멘트와 부호가 반대인 z방향 전단력을 반대 부호로 보는 경우}
  submerged:
    key: bridge.piers.load_cases.type
    when: >-
      here and given(h_water) and h_water > 0 and given(B_y * B_z * t_f) and not any(given(case_type) and case_type ==
      "BP" and given(case_member) and case_member == "foundation", over=load_case) and (combined or any(carried,
      over=combination))
    with: {U_water: "10.1[kN/m^3] * B_y * B_z * t_f"}
    reading:
      en: "the foundation is under water (add a case of type BP with acts_on: foundation, of 0 kN if it is dry)"
      ko: "기초가 수중에 있는 경우(acts_on: foundation인 BP 하중경우를 추가하며, 수중이 아니면 0 kN으로 입력)"

comparisons:
  # A forgotten weight or second-order moment is often under a formula's 10 %, so two of these are limits, with 1 % for rounding.
  foundation_axial:
    title: {en: "Vertical force on the foundation, against the column's row of the same name", ko: 같은 이름의 기둥 설계단면력과 비교한 기초의 연직력}
    source: derived
    clause: "-"
    basis: derived
    given: N_given
    when: here and N_given < N_least - 0.01 * abs(N_least)
    limit: first(N_carried, N_col)
    unsafe: below
  foundation_axial_high:
    title: {en: "Vertical force on the foundation, against the column's row and the foundation's weight", ko: 기둥 설계단면력과 기초 자중의 합과 비교한 기초의 연직력}
    source: derived
    clause: "-"
    basis: derived
    given: N_given
    when: here and not bent
    formula: N_col + first(gamma_col, 1.5) * W_base
    unsafe: above
  foundation_shear:
    title: {en: "Horizontal force on the foundation, against the column's row of the same name", ko: 같은 이름의 기둥 설계단면력과 비교한 기초의 수평력}
    source: derived
    clause: "-"
    basis: derived
    given: V_size
    key: bridge.piers.foundation.design_forces
    formula: V_least if quake_col else abs(V_col)
    unsafe: below
  foundation_moment:
    title: {en: "Moment on the foundation, against the column's row of the same name", ko: 같은 이름의 기둥 설계단면력과 비교한 기초의 모멘트}
    source: derived
    clause: "-"
    basis: derived
    given: M_size
    key: bridge.piers.foundation.design_forces
    when: M_size < (0.9 if quake_col else 0.99) * M_due
    limit: M_due
    unsafe: below
  foundation_torsion:
    title: {en: "Torsion on the foundation, against the column's row of the same name", ko: 같은 이름의 기둥 설계단면력과 비교한 기초의 비틀림모멘트}
    source: derived
    clause: "-"
    basis: derived
    given: T_size
    key: bridge.piers.foundation.design_forces.torsion
    when: here
    formula: abs(T_col)
    unsafe: below
  design_shear_signs:
    title: {en: "Agreement of shear_signs with the column's design forces (−1 if it sets the shears against their moments)", ko: "shear_signs와 기둥 설계단면력의 일치도(전단력과 모멘트의 부호가 반대가 되면 −1)"}
    source: derived
    clause: "-"
    basis: derived
    given: agreement_col
    key: bridge.piers.foundation.shear_signs.design_forces
    limit: 1
    unsafe: below
  foundation_shear_signs:
    title: {en: "Agreement of shear_signs with the foundation's design forces (−1 if it sets the shears against their moments)", ko: "shear_signs와 기초 설계작용력의 일치도(전단력과 모멘트의 부호가 반대가 되면 −1)"}
    source: derived
    clause: "-"
    basis: derived
    given: agreement_given
    key: bridge.piers.foundation.shear_signs.foundation
    limit: 1
    unsafe: below
  dead_load_factor:
    title: {en: "Factor on self-weight, against the code's greatest", ko: 기준의 최댓값과 비교한 자중의 하중계수}
    source: combinations
    clause: "4.1"
    basis: primary
    given: gamma_col
    when: carried
    formula: 1.50
    unsafe: above
  dead_load_factor_low:
    title: {en: "Factor on self-weight, against the code's least", ko: 기준의 최솟값과 비교한 자중의 하중계수}
    source: combinations
    clause: "4.1"
    basis: primary
    given: gamma_col
    when: carried
    formula: 0.90
    unsafe: below
  foundation_inertia:
    title: {en: Inertia force of the foundation, ko: 기초의 관성력}
    source: derived
    clause: "-"
    basis: derived
    given: F_inertia
    key: bridge.piers.load_cases
    when: inertia_typed and not given(W_mode)
    formula: F_base
    unsafe: below
  foundation_weight:
    title: {en: "Weight of the foundation, against a solid block at 24.5 kN/m³", ko: 단위중량 24.5 kN/m³의 충실 블록과 비교한 기초의 자중}
    source: derived
    clause: "-"
    basis: derived
    given: W_base
    formula: 24.5[kN/m^3] * B_y * B_z * t_f
    unsafe: above
  foundation_buoyancy:
    title: {en: "Buoyancy of a foundation on or in the bed, against a block in sea water", ko: "해수 중 블록의 부력과 비교한 지반에 놓인 기초의 부력"}
    source: derived
    clause: "-"
    basis: derived
    given: U_base
    key: bridge.piers.load_cases.axial
    when: here and U_typed > 0 and first(h_water, 0) > 0 and first(h_free, 0) == 0
    formula: -10.1[kN/m^3] * B_y * B_z * min(t_f, h_water)
    unsafe: above

not_covered:
  bent_foundation:
    title: {en: A foundation shared by several columns, ko: 여러 기둥이 공유하는 기초}
    clause: "-"
    applies: here and (bent or not (given(n_columns) or given(pier_form)))
    needed: here and bent and bent_unloaded
    note:
      en: >-
        The pier's forces are those of one column. Give foundation.design_forces for all the columns together, in the
        strength limit state, each extreme event and, on piles, Service I. Or give foundation.columns as 1 if each has
        its own foundation.
      ko: 교각의 단면력은 기둥 1개의 값이다. 모든 기둥의 합력을 극한한계상태와 각 극단상황(말뚝기초는 사용하중조합 I 포함)에 대하여 foundation.design_forces에 입력하거나, 기둥마다 기초가 따로 있으면 foundation.columns를 1로 입력하여야 한다.
  foundation_strength_forces:
    title: {en: "The foundation in the strength limit state, where only extreme events are given", ko: 극단상황만 입력한 기초의 극한한계상태 검토}
    clause: "3.1.3"
    applies: here and any(given(limit_state), over=combination) and not any(limit_state == "strength", over=combination)
    needed: here and n_ultimate > 0
    note:
      en: The strength limit state has lower resistance factors. Add its forces.
      ko: 극한한계상태는 저항계수가 더 작으므로 그 작용력을 입력하여야 한다.
  foundation_earthquake:
    title: {en: An earthquake that the design forces leave out, ko: 설계작용력에 포함되지 않은 지진하중}
    source: earthquake
    clause: "4.2.7.2"
    applies: here and not combined and not any(given(limit_state) and quake, over=combination)
    needed: here and given(zone)
    note:
      en: The model has an earthquake, but no force on the foundation is marked as one. Add it to the design forces.
      ko: 지진이 입력되었으나 기초의 작용력 중 지진으로 지정한 행이 없다. 설계작용력에 추가하여야 한다.
  replaced_forces:
    title: {en: A row of the column that the foundation replaces in another limit state, ko: 기초에서 다른 한계상태로 대체된 기둥 설계단면력}
    clause: "3.1.4"
    applies: >-
      here and any(given(state_given) and given(state_col) and (state_given != state_col or quake != quake_col),
      over=combination)
    needed: here
    note:
      en: Rows of one name in design_forces and foundation.design_forces have different limit states. Correct or rename one.
      ko: design_forces와 foundation.design_forces에서 이름이 같은 행의 한계상태가 다르다. 하나를 고치거나 이름을 바꾸어야 한다.
  unknown_inertia:
    title: {en: Inertia of the foundation where the site's shaking is not given, ko: 지반운동 미입력 시 기초의 관성력}
    source: earthquake
    clause: "4.2.7.2"
    applies: here and not all(given(F_base) or inertia_typed, over=sway)
    needed: >-
      here and unreplaced and not own_both_ways and any(not (given(F_base) or inertia_typed), over=sway)
    note:
      en: >-
        An earthquake acts, but not on the foundation's own mass. Add kds-pier-earthquake and the site's earthquake
        keys, or EQ cases along y and z that act on the foundation.
      ko: 지진하중이 기초 자체의 질량에는 재하되지 않았다. kds-pier-earthquake와 earthquake 항목을 추가하거나, 기초에 작용하는 y방향 및 z방향 EQ 하중경우를 입력하여야 한다.
  uncombined_loads:
    title: {en: Load cases that no rule set combines, ko: 조합되지 않은 하중경우}
    clause: "3.1.4"
    applies: here and not combined and any(given(case_type), over=load_case)
    needed: here and not combined and any(given(case_type), over=load_case)
    note:
      en: The load cases do not reach the foundation. Add a load combination rule set to the model's rules.
      ko: 하중경우가 기초에 전달되지 않았다. rules에 하중조합 규칙을 추가하여야 한다.
  foundation_collision:
    title: {en: A collision force that the design forces leave out, ko: 설계작용력에 포함되지 않은 충돌하중}
    clause: "3.6.2.1"
    applies: here and not combined and given(P_along)
    needed: >-
      here and not combined and given(P_along) and P_along > 0 and not any(limit_state == "extreme" and not quake and
      H_base >= 0.99 * P_along, over=combination)
    note:
      en: No extreme event on the foundation has the pier's design collision force. Add it to the design forces.
      ko: 기초의 극단상황 작용력에 설계충돌하중이 포함되어 있지 않다. 설계작용력에 추가하여야 한다.
  column_sway_moment:
    title: {en: Second-order moment of a column that is not checked, ko: 검토하지 않은 기둥의 2차 모멘트}
    source: concrete
    clause: "1.5.6"
    applies: here and not any(given(M_second), over=(combination, sway))
    needed: >-
      here and given(l_col) and (not first(col_second_order, False) or (combined and first(h_ship, 0) > 0)) and
      (combined or any(carried, over=combination)) and not any(given(M_second), over=(combination, sway))
    note:
      en: >-
        The column's sway adds to the foundation's moment. Add kds-concrete-pier to the model's rules, or give forces
        with column.second_order.
      ko: 기둥의 횡변위는 기초의 모멘트를 증가시킨다. rules에 kds-concrete-pier를 추가하거나, 2차 효과를 포함한 단면력과 column.second_order를 입력하여야 한다.
  scour: {title: {en: "Depth of scour, and a separate bed for extreme events", ko: 세굴깊이 및 극단상황의 세굴면}, clause: "3.6.2.3", applies: here}
  foundation_liquefaction: {title: {en: Liquefaction of the ground under the foundation, ko: 기초 지반의 액상화}, clause: "4.2.9", source: earthquake, applies: here}
  ground_stability: {title: {en: Overall stability of the ground and of slopes, ko: 지반과 비탈면의 전체 안정성}, clause: "3.1.2", applies: here}
