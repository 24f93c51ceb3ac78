format: 1
id: kds-pier-earthquake
extends: [pier-axes, kds-seismic-site]
title: {en: "Seismic design of a pier, KDS 24 17 11", ko: "교각의 내진설계, KDS 24 17 11"}
source:
  document: {en: "KDS 24 17 11, Seismic design of bridges (limit state design)", ko: KDS 24 17 11 교량 내진설계기준(한계상태설계법)}
  edition: "2022"
references:
  cable-seismic:
    document: {en: "KDS 24 17 12, Seismic design of bridges (cable-supported bridges)", ko: KDS 24 17 12 교량 내진설계기준(케이블교량)}
    edition: "2023"
description:
  en: >-
    The elastic forces become design forces for the column and the foundation, and the plastic hinge is detailed.
    The column's strength under those forces is checked with the concrete pier.
  ko: 탄성지진력으로부터 기둥과 기초의 설계지진력을 구하고 소성힌지구역의 상세를 검토한다. 설계지진력에 대한 단면 강도는 콘크리트 교각에서 검토한다.

words:
  single_column: {en: single column, ko: 단일 기둥}
  multi_column: {en: multi-column bent, ko: 다주 가구}
  wall: {en: wall pier, ko: 벽식 교각}
  pylon: {en: pylon, ko: 주탑}
  special: {en: special, ko: 특등급}
  neither: {en: neither way, ko: 구속 없음}
  along_y: {en: along y, ko: y방향}
  along_z: {en: along z, ko: z방향}
  both_ways: {en: both ways, ko: 두 방향}

keys:
  earthquake.grade: [special, I, II]
  bridge.piers.seismic.fixed_top: [neither, along_y, along_z, both_ways]

inputs:
  T_R: {from: earthquake.return_period, title: {en: Mean return period, ko: 평균재현주기}}
  grade: {from: earthquake.grade, title: {en: Seismic grade, ko: 내진등급}}
  life: {from: earthquake.design_life, title: {en: Design life, ko: 설계수명}}
  cable_class: {from: bridge.piers.load_factors.cable_bridge_class, tabulate: false, title: {en: Class of the cable-supported bridge, ko: 케이블교량의 등급}}
  cable_rules:
    from: rules.kds-cable-load-combinations.cable_bridge
    unit: truth
    axes: []
    tabulate: false
    title: {en: The combinations are those of cable-supported bridges, ko: 케이블교량 하중조합의 적용 여부}
  h_p: {from: bridge.piers.foundation.piles.free_length, tabulate: false, title: {en: Free length of the piles above the bed, ko: 말뚝의 돌출길이}}
  role: {from: bridge.piers.role, tabulate: false, title: {en: Role of the member, ko: 부재의 구분}}
  form: {from: bridge.piers.seismic.form, title: {en: Form of the substructure, ko: 하부구조의 형식}}
  fixed_top: {from: bridge.piers.seismic.fixed_top, title: {en: Sway in which the column's top cannot turn, ko: 기둥 상단의 회전이 구속되는 방향}}
  L: {from: bridge.piers.seismic.height, title: {en: Height of the inertia force, ko: 관성력의 작용 높이}}
  W_y: {from: bridge.piers.seismic.single_mode.weight_y, title: {en: Weight that sways along the bridge, ko: 교축방향 유효중량}}
  W_z: {from: bridge.piers.seismic.single_mode.weight_z, title: {en: Weight that sways across the bridge, ko: 교축직각방향 유효중량}}
  W_base: {from: bridge.piers.foundation.weight, title: {en: Weight of the footing or cap, ko: 확대기초 또는 말뚝캡의 자중}}
  N_seat: {from: bridge.piers.seismic.seat.length, unit: mm, title: {en: Seat length provided, ko: 받침지지길이}}
  L_deck: {from: bridge.piers.seismic.seat.deck_length, title: {en: Length of deck to the next joint, ko: 인접 신축이음부까지의 거리}}
  H_mean: {from: bridge.piers.seismic.seat.mean_height, title: {en: Mean height of the piers, ko: 교각의 평균높이}}
  theta: {from: bridge.piers.seismic.seat.skew, title: {en: Skew of the line of bearings, ko: 받침선과 교축직각방향의 사잇각}}
  Delta_seat: {from: bridge.piers.seismic.seat.displacement, unit: mm, title: {en: Elastic displacement at the seat, ko: 받침부의 탄성지진변위}}
  l_u: {from: bridge.piers.column.height, title: {en: Clear height, ko: 기둥의 순높이}}
  shape: {from: bridge.piers.column.shape, tabulate: false, title: {en: Shape of the section, ko: 단면 형상}}
  f_ck: {from: bridge.piers.column.concrete_strength, tabulate: false, title: {en: Strength of the concrete, ko: 콘크리트의 기준압축강도}}
  f_y: {from: bridge.piers.column.bars.yield_strength, tabulate: false, title: {en: Yield strength of the bars, ko: 축방향철근의 항복강도}}
  f_yh: {from: bridge.piers.column.ties.yield_strength, tabulate: false, title: {en: Yield strength of the ties, ko: 횡방향철근의 항복강도}}
  s: {from: bridge.piers.column.ties.spacing, unit: mm, tabulate: false, title: {en: Spacing of the ties, ko: 횡방향철근의 간격}}
  A_g:
    from: rules.kds-concrete-pier.A_g
    unit: m^2
    axes: pier
    tabulate: false
    title: {en: Gross area, ko: 총단면적}
  I_g:
    from: rules.kds-concrete-pier.I_g
    unit: m^4
    axes: [pier, sway]
    tabulate: false
    title: {en: Gross second moment of area, ko: 총단면의 단면2차모멘트}
  b:
    from: rules.kds-concrete-pier.b
    unit: m
    axes: [pier, sway]
    tabulate: false
    title: {en: Breadth across the sway, ko: 검토 방향에 직각인 단면 폭}
  E_c:
    from: rules.kds-concrete-pier.E_c
    unit: MPa
    axes: pier
    tabulate: false
    title: {en: Elastic modulus of concrete, ko: 콘크리트의 탄성계수}
  rho_l:
    from: rules.kds-concrete-pier.rho_l
    unit: "%"
    axes: pier
    tabulate: false
    title: {en: Ratio of the main bars, ko: 축방향철근비}
  d_b:
    from: rules.kds-concrete-pier.d_b
    unit: mm
    axes: [pier, ring]
    tabulate: false
    title: {en: Diameter of a bar, ko: 철근의 지름}
  d_v:
    from: rules.kds-concrete-pier.d_v
    unit: mm
    axes: pier
    tabulate: false
    title: {en: Diameter of the ties, ko: 횡방향철근의 지름}
  c_c:
    from: rules.kds-concrete-pier.c_c
    unit: mm
    axes: pier
    tabulate: false
    title: {en: Cover to the outer bars, ko: 외측 철근의 피복두께}
  A_sp:
    from: rules.kds-concrete-pier.A_t
    unit: mm^2
    axes: pier
    tabulate: false
    title: {en: Area of one leg of the ties, ko: 횡방향철근 1가닥의 단면적}
  A_sh:
    from: rules.kds-concrete-pier.A_legs
    unit: mm^2
    axes: [pier, sway]
    tabulate: false
    title: {en: Area of the legs in the direction of sway, ko: 검토 방향 가닥의 총단면적}
  M_n:
    from: rules.kds-concrete-pier.M_d
    unit: kN*m
    axes: [pier, combination]
    tabulate: false
    title: {en: Nominal moment strength, ko: 공칭휨강도}
  M_nel:
    from: rules.kds-concrete-pier.M_del
    unit: kN*m
    axes: [pier, combination]
    tabulate: false
    title: {en: "Nominal strength in the direction of the elastic moment", ko: "탄성모멘트 방향의 공칭휨강도"}
  M_n0:
    from: rules.kds-concrete-pier.M_d0
    unit: kN*m
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Nominal moment strength about a main axis, ko: 주축에 대한 공칭휨강도}
  shaken:
    from: rules.kds-concrete-pier.hinge
    unit: truth
    axes: [pier, combination]
    tabulate: false
    title: {en: The column's forces include an earthquake, ko: 기둥 단면력의 지진하중 포함 여부}
  typed_quake:
    from: rules.kds-concrete-pier.typed_quake
    unit: truth
    axes: pier
    tabulate: false
    title: {en: Design forces with an earthquake are entered, ko: 지진 시 설계단면력의 입력 여부}
  limit_state:
    from: rules.kds-load-combinations.limit_state
    unit: text
    axes: [pier, combination]
    tabulate: false
    title: {en: Limit state, ko: 한계상태}
  seismic:
    from: rules.kds-load-combinations.seismic
    unit: truth
    axes: [pier, combination]
    tabulate: false
    title: {en: Includes earthquake, ko: 지진하중 포함 여부}
  P_u:
    from: rules.kds-load-combinations.N_u
    unit: kN
    axes: [pier, combination]
    tabulate: false
    title: {en: Factored axial force, ko: 계수축력}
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
  case_type: {from: bridge.piers.load_cases.type, tabulate: false, title: {en: "Type of load", ko: "하중 종류"}}
  N_case: {from: bridge.piers.load_cases.axial, tabulate: false, title: {en: "Axial force, as entered", ko: "입력 축력"}}
  V_y_case: {from: bridge.piers.load_cases.shear_y, tabulate: false, title: {en: "Shear along y, as entered", ko: "입력 y방향 전단력"}}
  V_z_case: {from: bridge.piers.load_cases.shear_z, tabulate: false, title: {en: "Shear along z, as entered", ko: "입력 z방향 전단력"}}
  M_y_case: {from: bridge.piers.load_cases.moment_y, tabulate: false, title: {en: "Moment about y, as entered", ko: "입력 y축 모멘트"}}
  M_z_case: {from: bridge.piers.load_cases.moment_z, tabulate: false, title: {en: "Moment about z, as entered", ko: "입력 z축 모멘트"}}
  N_typed: {from: bridge.piers.design_forces.axial, tabulate: false, title: {en: "Axial force of the design forces", ko: "설계단면력의 축력"}}
  V_y_typed: {from: bridge.piers.design_forces.shear_y, tabulate: false, title: {en: "Shear of the design forces along y", ko: "설계단면력의 y방향 전단력"}}
  V_z_typed: {from: bridge.piers.design_forces.shear_z, tabulate: false, title: {en: "Shear of the design forces along z", ko: "설계단면력의 z방향 전단력"}}
  M_y_typed: {from: bridge.piers.design_forces.moment_y, tabulate: false, title: {en: "Moment of the design forces about y", ko: "설계단면력의 y축 모멘트"}}
  M_z_typed: {from: bridge.piers.design_forces.moment_z, tabulate: false, title: {en: "Moment of the design forces about z", ko: "설계단면력의 z축 모멘트"}}
  state_typed: {from: bridge.piers.design_forces.limit_state, tabulate: false, title: {en: "Limit state of the design forces", ko: "설계단면력의 한계상태"}}
  N_dead:
    from: rules.kds-load-combinations.N_dead
    unit: kN
    axes: pier
    tabulate: false
    title: {en: "Dead load on the column", ko: "기둥의 고정하중"}

tables:
  response:
    title: {en: Response modification factors, ko: 응답수정계수}
    clause: {en: Table 4.1-4, ko: 표 4.1-4}
    basis: primary
    columns: {form: text, R: ""}
    rows: [[wall, 2], [single_column, 3], [multi_column, 5]]
  grades:
    title: {en: Return period for collapse prevention, ko: 내진등급별 붕괴방지수준의 평균재현주기}
    clause: {en: Table 4.1-2, ko: 표 4.1-2}
    basis: primary
    note:
      en: The grades' columns were rebuilt from flattened text.
      ko: 내진등급이 놓인 열은 본문 배열로부터 복원하였다.
    columns: {grade: text, T_R: year}
    rows: [[II, 500], [I, 1000], [special, 2400]]
  cable_periods:
    title: {en: Return periods of a cable-supported bridge, ko: 케이블교량의 설계지진 재현주기}
    source: cable-seismic
    clause: {en: Table 4.1-1, ko: 표 4.1-1}
    basis: primary
    columns: {life: year, repair: year, collapse: year}
    rows: [[100, 1000, 2400], [200, 2400, 4800]]

values:
  T_d:
    title: {en: Return period of the design earthquake, ko: 설계지진의 평균재현주기}
    clause: "4.1.4"
    basis: primary
    unit: year
    cases:
      - {when: given(T_R) or not given(grade), formula: T_R}
      - {formula: "lookup(grades.T_R, grade)"}
  cable:
    title: {en: A member of a cable-supported bridge, ko: 케이블교량 부재 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: given(cable_rules) or given(cable_class) or (given(role) and role == "pylon")
    tabulate: false
  T_least:
    title: {en: Least return period of Extreme I, ko: 극단상황 I의 최소 평균재현주기}
    clause: "4.1.4"
    basis: primary
    unit: year
    cases:
      - {when: cable, formula: "lookup(cable_periods.repair, T_life)", clause: KDS 24 17 12 4.1.4.2(2)}
      - {when: given(grade), formula: "lookup(grades.T_R, grade)"}
      - {formula: 'lookup(grades.T_R, "II")'}
  R:
    title: {en: Response modification factor, ko: 응답수정계수}
    clause: "4.1.5, 4.6.3.1"
    basis: primary
    cases:
      - {when: cable, formula: 1, clause: KDS 24 17 12 4.2.5(1)}
      - {when: l_u / b_max < 2.5, formula: 'lookup(response.R, "wall")'}
      - {formula: "lookup(response.R, form)"}
    note:
      en: One factor serves both horizontal axes, by 4.1.5(3), so a bent keeps its own along the bridge.
      ko: 4.1.5(3)에 따라 두 수평축에 같은 계수를 쓰므로 다주 가구는 교축방향에도 다주 가구의 값을 적용한다.
  R_used:
    title: {en: "Response factor, where it gives a design moment", ko: 설계모멘트에 적용한 응답수정계수}
    clause: "4.1.5"
    basis: derived
    formula: R
    applies: given(M_EQ)
    tabulate: false
  M_EQ:
    title: {en: Design moment with earthquake, ko: 지진 시 설계모멘트}
    clause: "4.2.7.1, 4.6.2.3(5)"
    basis: primary
    unit: kN*m
    formula: M_0 + M_E / R + M_Delta
    tabulate: false
  quake:
    title: {en: An Extreme I combination, ko: 극단상황 I 조합 여부}
    clause: "4.2.7.1(3)"
    basis: derived
    unit: truth
    formula: seismic and limit_state == "extreme"
    tabulate: false
  M_row:
    title: {en: "Size of the moment of an entered extreme event", ko: "입력한 극단상황 조합의 모멘트 크기"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: abs(M_z_typed if label(sway) == "longitudinal" else M_y_typed)
    applies: state_typed == "extreme"
    tabulate: false
  k_back:
    title: {en: "From an entered row to the lesser of its elastic force and the hinge's", ko: "입력한 조합을 탄성지진력과 소성힌지력 중 작은 값으로 환산하는 계수"}
    clause: "4.2.7.2(1), 4.6.2.5"
    basis: derived
    applies: state_typed == "extreme"
    cases:
      - when: R > lookup(response.R, "wall") and f_ck <= 60[MPa] and N_typed <= 0.3 * f_ck * A_g and rho_l <= 0.03 and M_row > 0
        formula: max(min(R, lambda_o * M_n0 / M_row), 1)
      - {formula: R}
    tabulate: false
  N_min:
    title: {en: Least seat length, ko: 최소받침지지길이}
    clause: "4.2.8(3)"
    basis: primary
    unit: mm
    formula: (200 + 1.67 * L_deck + 6.66 * H_mean) * (1 + 0.000125 * theta**2)
    empirical: {L_deck: m, H_mean: m, theta: deg, result: mm}
    applies: given(N_seat)
  W:
    title: {en: Weight that sways, ko: 유효중량}
    clause: "4.3.3"
    basis: primary
    unit: kN
    formula: W_y if label(sway) == "longitudinal" else W_z
    applies: given(W_y)
  F_EQ:
    title: {en: Elastic earthquake force, ko: 탄성지진력}
    clause: "4.3.3(1)"
    basis: primary
    unit: kN
    formula: S_a * W
    valid:
      - that: T_d >= 500[year]
        otherwise: {en: "collapse prevention needs a return period of 500 years or more, by 4.1.4", ko: 4.1.4에 따라 붕괴방지수준의 평균재현주기는 500년 이상이어야 함}
  T_n:
    title: {en: Natural period, ko: 고유주기}
    clause: "4.3.3(2)"
    basis: primary
    unit: s
    formula: 2 * pi * sqrt(W / (9.81[m/s^2] * K))
  K:
    title: {en: Stiffness of the column as a cantilever, ko: 캔틸레버 기둥의 수평강성}
    clause: "4.6.2.2(1)"
    basis: derived
    unit: kN/m
    formula: 3 * E_c * I_g / L**3
    note:
      en: The clause allows the gross section. On a fixed base it gives a cantilever its shortest period, and so the greatest force.
      ko: 해당 조항은 전단면 강성의 사용을 허용한다. 여기에 고정 지점을 쓰면 캔틸레버의 주기가 가장 짧아 지진력이 가장 크다.
    applies: given(W_y)
    valid:
      - that: form != "multi_column"
        otherwise: {en: the single-mode force is for a cantilever; give the bent's forces as load cases, ko: 단일모드 지진력은 캔틸레버에만 적용하므로 다주 가구는 하중경우로 입력하여야 함}
      - that: first(fixed_top, "neither") == "neither"
        otherwise: {en: the single-mode force is for a cantilever; give the forces of a column with a fixed top as load cases, ko: 단일모드 지진력은 캔틸레버에만 적용하므로 상단이 구속된 기둥은 하중경우로 입력하여야 함}
  I_eff:
    title: {en: Second moment at yield, ko: 항복유효 단면2차모멘트}
    clause: "4.6.2.2(2)"
    basis: primary
    unit: m^4
    formula: min(0.16 + 12 * rho_l + 0.3 * sqrt(max(P_u, 0) / (f_ck * A_g)), 1) * I_g
    applies: quake
    tabulate: false
  Delta:
    title: {en: Elastic drift of the column, ko: 기둥의 탄성 횡변위}
    clause: "4.6.2.2(3)"
    basis: primary
    unit: mm
    formula: M_E * L**2 / (3 * E_c * I_eff)
    tabulate: false
  M_Delta:
    title: {en: Second-order moment, ko: 2차 모멘트}
    clause: "4.6.2.3"
    basis: primary
    unit: kN*m
    formula: 1.5 * Delta * max(P_u, 0)
    tabulate: false
  V_el:
    title: {en: Size of the elastic shear, ko: 탄성지진 전단력의 크기}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: abs(V_E)
    applies: quake
  M_el:
    title: {en: Size of the elastic moment, ko: 탄성지진 모멘트의 크기}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: abs(M_E)
    applies: quake
  k_p:
    title: {en: Share of the elastic force that the hinge passes on, ko: 탄성지진력 중 소성힌지가 전달하는 비율}
    clause: "4.6.2.5(2), 4.2.7.2"
    basis: derived
    note:
      en: >-
        The code compares the forces. Here each direction has its own ratio, the greater of those for shear and moment.
        Walls and short columns, and piers outside the range of the overstrength factor, pass on all of it.
      ko: 기준은 두 힘을 비교하며, 여기서는 방향별로 전단력의 비와 모멘트의 비 중 큰 값을 적용한다. 벽식 교각, 짧은 기둥 및 휨 초과강도계수의 적용 범위를 벗어난 교각은 탄성지진력 전부를 전달하는 것으로 본다.
    applies: quake
    cases:
      - {when: 'given(V_p) and R > lookup(response.R, "wall") and V_el > V_p and M_el > M_o', formula: "max(V_p / V_el, M_o / M_el)"}
      - {formula: 1}
  V_each:
    title: {en: "Shear with earthquake, each direction limited alone", ko: 방향별로 제한한 지진 시 전단력}
    clause: "4.6.2.5(2)"
    basis: primary
    unit: kN
    formula: V_0 + k_p * V_E
    tabulate: false
  V_round:
    title: {en: Greatest resultant shear of a circular column with a hinge, ko: 소성힌지가 발생한 원형 기둥의 최대 합성 전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: sqrt(sum(V_0**2, over=sway)) + max(max(V_p, M_o * V_el / M_el), over=sway)
    note:
      en: A circle is as strong in any direction, so its hinge cannot give its whole force along both axes at once.
      ko: 원형 단면은 모든 방향의 강도가 같으므로 최대 소성힌지력이 두 축방향으로 동시에 작용할 수 없다.
    applies: quake and circular and any(k_p < 1, over=sway) and all(M_el > 0, over=sway)
    tabulate: false
  V_EQ:
    title: {en: Design shear with earthquake, ko: 지진 시 설계전단력}
    clause: "4.6.2.5(2)"
    basis: primary
    unit: kN
    cases:
      - {when: "given(V_round) and sqrt(sum(V_each**2, over=sway)) > V_round", formula: "V_each * V_round / sqrt(sum(V_each**2, over=sway))", basis: derived}
      - {formula: V_each}
    tabulate: false
  V_row:
    title: {en: "Size of the shear of an entered extreme event", ko: "입력한 극단상황 조합의 전단력 크기"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: abs(V_y_typed if label(sway) == "longitudinal" else V_z_typed)
    applies: state_typed == "extreme"
    tabulate: false
  V_back:
    title: {en: "Least shear of an entered earthquake row", ko: "입력한 지진 조합의 최소 전단력"}
    clause: "4.6.2.5(2)"
    basis: derived
    unit: kN
    formula: max(V_row, min(R * V_row, k_back * M_row / (l_u / 2 if framed else first(L, l_u))))
    note:
      en: A shear that already balances the moment multiplied back was not divided by the response factor.
      ko: 환산한 모멘트와 이미 평형을 이루는 전단력은 응답수정계수로 나누지 않은 값으로 본다.
    tabulate: false
  framed:
    title: {en: A hinge can form at each end of the column, ko: 기둥 양단의 소성힌지 발생 가능 여부}
    clause: "4.6.2.5(4)"
    basis: derived
    unit: truth
    formula: >-
      first(form, "") == "multi_column" or first(fixed_top, "neither") == "both_ways" or
      first(fixed_top, "neither") == ("along_y" if label(sway) == "longitudinal" else "along_z")
    note:
      en: The clause gives two hinges to a bent that acts as a frame. A single column whose top cannot turn has them too, and a bent is given them in both directions.
      ko: 해당 조항은 골조로 거동하는 다주 가구에 양단 소성힌지를 적용한다. 상단의 회전이 구속된 단일 기둥에도 이를 적용하며, 다주 가구는 두 방향 모두에 적용한다.
    tabulate: false
  V_p:
    title: {en: Greatest force of the plastic hinge, ko: 최대 소성힌지력}
    clause: "4.6.2.5(4)"
    basis: primary
    unit: kN
    cases:
      - {when: framed, formula: 2 * M_o / l_u}
      - {formula: M_o / L}
  lambda_o:
    title: {en: Overstrength factor, ko: 휨 초과강도계수}
    clause: "4.6.2.5(5)"
    basis: primary
    formula: 1.25 + 0.05 * R
  M_o:
    title: {en: Overstrength moment, ko: 휨 초과강도}
    clause: "4.6.2.5(5)"
    basis: primary
    unit: kN*m
    formula: lambda_o * M_n0
    note:
      en: Each direction takes the strength about its own axis, since the shaking across it may be small at that instant.
      ko: 직각방향의 지진력이 작은 순간이 있을 수 있으므로 방향별로 그 주축에 대한 휨강도를 쓴다.
    applies: quake and f_ck <= 60[MPa] and P_u <= 0.3 * f_ck * A_g and rho_l <= 0.03
  b_max:
    title: {en: Greatest size of the section, ko: 최대 단면치수}
    clause: "4.6.3.1"
    basis: primary
    unit: m
    formula: max(b, over=sway)
  l_end:
    title: {en: Length of the end region, ko: 단부구역의 길이}
    clause: "4.6.3.2(1)"
    basis: primary
    unit: mm
    formula: max(b_max, l_u / 6, 450[mm])
  M_whole:
    title: {en: "Elastic moment with the other loads", ko: "다른 하중을 포함한 탄성모멘트"}
    clause: "4.6.3.2(4)"
    basis: derived
    unit: kN*m
    formula: M_0 + M_E + M_Delta
    tabulate: false
  R_req:
    title: {en: Greatest elastic moment over the strength, ko: 설계휨강도에 대한 탄성모멘트의 최대 비}
    clause: "4.6.3.2(4)"
    basis: derived
    formula: max(sqrt(sum(M_whole**2, over=sway)) / M_nel, over=combination)
    note:
      en: The other loads' moments and the second-order moment are added to the elastic seismic moment. The strength is that in the direction of their sum.
      ko: 탄성지진모멘트에 지진 이외 하중의 모멘트와 2차 모멘트를 더하고, 그 합의 방향에 대한 휨강도와 비교한다.
  n_quake:
    title: {en: Number of earthquake combinations, ko: 지진 하중조합의 수}
    source: derived
    clause: "-"
    basis: derived
    formula: sum(1 if shaken else 0, over=combination)
    tabulate: false
  # A pier with no ratio is taken to form a hinge. n_quake keeps a pier that has only design forces.
  hinges:
    title: {en: A plastic hinge forms, ko: 소성힌지 발생 여부}
    clause: "4.6.3.2(4)"
    basis: primary
    unit: truth
    formula: first(R_req, 2 + 0 * n_quake, 2) > 1 or first(typed_quake, False)
  h_c:
    title: {en: "Size of the core, to the outside of the ties", ko: 횡방향철근 외측 기준의 심부 치수}
    clause: "4.6.3.4"
    basis: primary
    unit: mm
    formula: b - 2 * (c_c - d_v)
  A_c:
    title: {en: Area of the core, ko: 심부의 면적}
    clause: "4.6.3.4"
    basis: derived
    unit: m^2
    applies: shape != "hollow_circle"
    cases:
      - {when: shape == "rectangle", formula: "min(h_c, over=sway) * max(h_c, over=sway)"}
      - {formula: "min(h_c, over=sway) * max(h_c, over=sway) - (1 - pi / 4) * min(h_c, over=sway)**2"}
    valid:
      - that: shape != "hollow_rectangle"
        otherwise: {en: the code has no confinement rule for a hollow rectangle, ko: 기준에 중공사각형 단면의 심부구속 규정이 없음}
  circular:
    title: {en: The section is circular, ko: 원형 단면 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: shape in ("circle", "hollow_circle")
    tabulate: false
  rho_s:
    title: {en: Volume ratio of the hoops, ko: 나선철근비}
    clause: "4.6.3.4(2)"
    basis: primary
    unit: "%"
    formula: 4 * A_sp / (min(h_c, over=sway) * s)
    applies: circular
  rho_sreq:
    title: {en: Volume ratio required, ko: 소요 나선철근비}
    clause: "4.6.3.4(2)"
    basis: primary
    unit: "%"
    applies: circular
    cases:
      - {when: shape == "hollow_circle", formula: 0.12 * f_ck / f_yh, clause: 4.6.5.4(2)}
      - {formula: "max(0.45 * (A_g / A_c - 1), 0.12) * f_ck / f_yh"}
  A_shreq:
    title: {en: Area of the legs required, ko: 소요 심부구속철근량}
    clause: "4.6.3.4(4)"
    basis: primary
    unit: mm^2
    formula: max(0.30 * (A_g / A_c - 1), 0.12) * s * h_c * f_ck / f_yh
    note:
      en: A track section is treated as a rectangle with cross-ties.
      ko: 트랙형 단면은 보강띠철근을 둔 사각형 단면으로 본다.
    applies: not circular
  s_legs:
    title: {en: Greatest distance between the legs, ko: 보강띠철근의 최대 수평간격}
    clause: "4.6.3.5(6)"
    basis: primary
    unit: mm
    applies: not circular
    cases:
      - {when: cable, formula: "1000[mm]", clause: KDS 24 17 12 4.5.3.5(8)}
      - {formula: "350[mm]"}
  T_life:
    title: {en: Design life that sets the return periods, ko: 재현주기를 정하는 설계수명}
    source: cable-seismic
    clause: "4.1.4.2"
    basis: derived
    unit: year
    formula: 200[year] if given(life) and life > 100[year] else 100[year]
    valid:
      - that: not given(life) or life <= 200[year]
        otherwise: {en: the code gives return periods for a design life of up to 200 years, ko: 기준의 재현주기는 설계수명 200년까지만 규정되어 있음}
    tabulate: false
  S:
    title: {en: "Effective ground acceleration, in g", ko: 유효수평지반가속도(g 단위)}
    source: seismic-general
    clause: "4.2.1.4(5)"
    basis: primary
    formula: Z * lookup(risk_factor.I, T_d)
  T:
    title: {en: "Period for the spectrum, kept off its rising branch", ko: 스펙트럼 적용 주기(상승구간 제외)}
    source: derived
    clause: "-"
    basis: derived
    unit: s
    formula: max(T_n, T_0)
  S_peak:
    title: {en: "Greatest spectral acceleration, in g", ko: 최대 스펙트럼가속도(g 단위)}
    source: derived
    clause: "-"
    basis: derived
    formula: S_a
    with: {T: T_s}
    tabulate: false
  F_base:
    title: {en: Inertia force of the foundation, ko: 기초의 관성력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    note:
      en: >-
        The footing or cap takes the greater of the column's acceleration and the ground's, at its top. A cap on
        free-standing piles has a short period of its own, and takes the peak of the spectrum.
      ko: 기초에는 기둥의 응답가속도와 최대지반가속도 중 큰 값을 기초 상면에 재하한다. 돌출 말뚝 위의 말뚝캡은 별도의 단주기로 진동하므로 스펙트럼의 최댓값을 적용한다.
    cases:
      - {when: given(h_p) and h_p > 0, formula: S_peak * W_base}
      - {formula: "max(S_a if given(W_y) else 0, S * first(F_a, 1)) * W_base"}
  # The concrete pier checks entered design forces. Here they keep their rows, as not applicable.
  M_nil:
    title: {en: Zero in each row of the design forces, ko: 입력한 설계단면력의 각 조합에 대한 영(0)}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: 0[m] * N_typed
    tabulate: false
  M_carried:
    title: {en: "Greatest moment of the entered earthquake rows", ko: "입력한 지진 조합의 최대 모멘트"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: max(M_row, over=combination, where=given(M_row) and shaken, empty=0)
    applies: given(W_y)
    tabulate: false
  k_grade:
    title: {en: Growth of a load case from grade II to grade I, ko: 내진II등급에 대한 내진I등급의 하중 비}
    source: derived
    clause: "-"
    basis: derived
    formula: lookup(risk_factor.I, lookup(grades.T_R, "I")) if case_type == "EQ" else 1
    tabulate: false

checks:
  return_period:
    title: {en: Return period of the design earthquake, ko: 설계지진의 평균재현주기}
    clause: "4.1.2, 4.1.4"
    basis: primary
    demand: T_least
    capacity: T_d
    applies: given(T_d)
  seismic_flexure:
    title: {en: Bending after the response factor, ko: 응답수정계수를 적용한 휨강도}
    clause: "4.1.5, 4.6.2.4"
    basis: primary
    demand: sqrt(sum(first(M_EQ, M_nil)**2, over=sway))
    capacity: M_n
    note:
      en: Where no combination has an earthquake, this names the missing weight.
      ko: 지진 하중조합이 없으면 유효중량 미입력으로 표시한다.
    applies: first(given(seismic) and (quake or (not any(quake, over=combination) and W_y >= 0)), M_nil > 0)
  # Without this, a pier given only design forces would pass on its detailing alone.
  earthquake_forces:
    title: {en: Earthquake forces are given, ko: 설계지진력 입력 여부}
    clause: "4.2.7.1(3)"
    basis: derived
    demand: 1
    capacity: n_quake
    applies: not any(given(seismic), over=combination) and n_quake == 0
    requires:
      - that: n_quake > 0
        otherwise: {en: no extreme event of the design forces is marked as an earthquake, ko: 설계단면력에 지진으로 지정한 극단상황 조합이 없음}
  seat_length:
    title: {en: Seat length, ko: 받침지지길이}
    clause: "4.2.8"
    basis: primary
    demand: max(N_min, Delta_seat)
    capacity: N_seat
    applies: given(N_seat)
  seismic_steel_grade:
    title: {en: Yield strength of the bars and ties, ko: 철근의 항복강도 상한}
    clause: "4.6.2.1(2)"
    basis: primary
    demand: max(f_y, f_yh)
    capacity: 500[MPa]
  seismic_steel_minimum:
    title: {en: Least main reinforcement, ko: 최소 축방향철근비}
    clause: "4.6.3.3(1)"
    basis: primary
    demand: 0.01
    capacity: rho_l
  seismic_steel_maximum:
    title: {en: Greatest main reinforcement, ko: 최대 축방향철근비}
    clause: "4.6.3.3(1)"
    basis: primary
    demand: rho_l
    capacity: 0.06
  end_tie_size:
    title: {en: Size of the ties in the end region, ko: 단부구역 횡방향철근의 지름}
    clause: "4.6.3.3(2)"
    basis: primary
    demand: max(12.7[mm], 0.4 * max(d_b, over=ring))
    capacity: d_v
  end_tie_spacing:
    title: {en: Spacing of the ties in the end region, ko: 단부구역 횡방향철근의 간격}
    clause: "4.6.3.3(5), (7)"
    basis: primary
    demand: s
    capacity: min(min(b, over=sway) / 4, 6 * min(d_b, over=ring))
  hoop_confinement:
    title: {en: Confinement by hoops, ko: 원형 기둥의 심부구속철근량}
    clause: "4.6.3.4(2)"
    basis: primary
    demand: rho_sreq
    capacity: rho_s
    applies: circular and hinges
  tie_confinement:
    title: {en: Confinement by ties, ko: 사각형 기둥의 심부구속철근량}
    clause: "4.6.3.4(4)"
    basis: primary
    demand: A_shreq
    capacity: A_sh
    applies: not circular and hinges
  cross_tie_spacing:
    title: {en: Distance between the legs, ko: 보강띠철근의 수평간격}
    clause: "4.6.3.5(6)"
    basis: primary
    demand: (h_c - d_v) / (A_sh / A_sp - 1)
    capacity: s_legs
    applies: not circular

guesses:
  design_life:
    key: earthquake.design_life
    when: cable and not given(life)
    with: {T_life: "200[year]"}
    reading: {en: the cable-supported bridge has a design life of 200 years, ko: 케이블교량의 설계수명이 200년인 경우}
  seismic_grade:
    key: earthquake.grade
    when: not given(grade) and given(T_R) and T_R == lookup(grades.T_R, "II")
    with:
      T_R: lookup(grades.T_R, "I")
      N_case: k_grade * N_case
      V_y_case: k_grade * V_y_case
      V_z_case: k_grade * V_z_case
      M_y_case: k_grade * M_y_case
      M_z_case: k_grade * M_z_case
    reading:
      en: the bridge is of seismic grade I, as on an expressway or a national road, and so takes the earthquake of 1,000 years
      ko: 고속도로나 일반국도의 교량과 같이 내진I등급이어서 재현주기 1,000년의 지진을 적용하는 경우
  double_curvature:
    key: bridge.piers.seismic.fixed_top
    when: not given(fixed_top) and not framed and R > lookup(response.R, "wall") and quake and M_el < 0.99 * V_el * l_u
    with: {framed: True}
    reading:
      en: the column's top cannot turn and a second hinge forms there, as a seismic moment below the shear times the clear height suggests
      ko: 기둥 상단의 회전이 구속되어 상단에도 소성힌지가 발생하는 경우(지진 모멘트가 전단력과 순높이의 곱보다 작음)

comparisons:
  inertia_height:
    title: {en: "Height of the inertia force, against the column's", ko: 기둥 높이에 대한 관성력의 작용 높이}
    source: derived
    clause: "-"
    basis: derived
    given: L
    formula: l_u
    unsafe: below
  swaying_weight:
    title: {en: "Weight that sways across the bridge, against the dead load above the column", ko: 기둥 상부의 고정하중에 대한 교축직각방향 유효중량}
    source: derived
    clause: "-"
    basis: derived
    given: W_z
    formula: N_dead - 24.5[kN/m^3] * A_g * l_u
    unsafe: below

not_covered:
  collapse_prevention:
    title: {en: Collapse prevention of a cable-supported bridge, ko: 케이블교량의 붕괴방지수준 내진성능 검증}
    source: cable-seismic
    clause: "4.6"
    applies: cable
    needed: cable and first(T_d, 0) < lookup(cable_periods.collapse, T_life if given(life) else 200[year])
    note:
      en: KDS 24 17 12 needs a time-history check at a return period of 2,400 years, or 4,800 if earthquake.design_life is 200 years. Cite that check, or show that the pier stays elastic in that earthquake.
      ko: KDS 24 17 12는 재현주기 2,400년(earthquake.design_life가 200년이면 4,800년)의 지진에 대한 응답이력해석 검증을 요구한다. 그 검증 문서를 명시하거나 그 지진에서 교각이 탄성임을 보여야 한다.
  multimode_analysis:
    title: {en: Multi-mode analysis of a cable-supported bridge, ko: 케이블교량의 다중모드스펙트럼해석}
    source: cable-seismic
    clause: "4.2.2"
    applies: cable
    needed: cable and given(W_y)
    note:
      en: KDS 24 17 12 has no single-mode seismic force. Replace seismic.single_mode with the EQ cases of the whole bridge's analysis.
      ko: KDS 24 17 12에는 단일모드 지진력이 없다. seismic.single_mode 대신 교량 전체 해석의 EQ 하중경우를 입력하여야 한다.
  single_mode_force:
    title: {en: The single-mode force on a pier that has only design forces, ko: 설계단면력만 입력한 교각에 대한 단일모드 지진력의 재하}
    clause: "4.2.7.1, 4.3.3"
    applies: given(W_y) and not any(given(seismic), over=combination)
    needed: given(W_y) and not any(given(seismic), over=combination) and any(M_carried < 0.9 * F_EQ * L / R, over=sway)
    note:
      en: The single-mode force joins only load cases, and along y or z no earthquake row of the design forces carries its moment over R. Add that row or give load cases. If the rows come from another analysis, remove seismic.single_mode.
      ko: 단일모드 지진력은 하중경우와만 조합되며, y방향 또는 z방향에서 그 모멘트를 R로 나눈 값을 반영한 지진 시 설계단면력이 없다. 해당 조합을 추가하거나 하중경우를 입력하여야 한다. 다른 해석으로 구한 단면력이면 seismic.single_mode를 삭제한다.
  inner_confinement:
    title: {en: "Inner bars, inner hoops and cross-ties of a hollow circle", ko: "중공원형 기둥의 내측 축방향철근, 내측 심부구속철근 및 보강띠철근"}
    clause: "4.6.5.3, 4.6.5.4"
    applies: first(shape, "") == "hollow_circle"
    needed: first(shape, "") == "hollow_circle" and hinges
    note:
      en: A plastic hinge forms in this hollow column, and only its outer hoops are checked.
      ko: 중공원형 기둥에 소성힌지가 발생하나 외측 심부구속철근만 검토하였다.
  site_classification: {title: {en: "The class of the site", ko: "지반의 분류"}, clause: "4.1.3"}
  single_mode_validity: {title: {en: "Whether the first mode dominates", ko: "1차 진동모드의 탁월 여부"}, clause: "4.2.2", applies: given(W_y)}
  vertical_shaking: {title: {en: "Vertical shaking, unless entered as a load case", ko: "수직 지진운동(하중경우로 입력한 경우 제외)"}, clause: "4.2.3"}
  seismic_connections: {title: {en: "Bearings, shear keys and the joints of the column", ko: "받침, 전단키 및 기둥의 연결부"}, clause: "4.2.7.1"}
  girder_gap: {title: {en: "The gap at a girder's end", ko: "거더 단부의 여유간격"}, clause: "4.2.8(5)"}
  unseating: {title: {en: "Seat length, where no seat is entered", ko: "받침지지길이(입력하지 않은 경우)"}, clause: "4.2.8", applies: not given(N_seat)}
  seismic_liquefaction: {title: {en: "Liquefaction", ko: "지반의 액상화"}, clause: "4.2.9"}
  seismic_abutments: {title: {en: "Abutments", ko: "교대"}, clause: "4.4.3"}
  bar_tensile_ratio: {title: {en: "Tensile strength of the bars over their yield strength", ko: "축방향철근의 항복강도에 대한 인장강도의 비"}, clause: "4.6.2.1(2)"}
  upper_end_region: {title: {en: "The end region at the top of a framed column", ko: "골조 기둥 상단의 단부구역"}, clause: "4.6.3.2(1)", applies: "any(framed, over=sway)"}
  hinge_splices: {title: {en: "Splices in and near the hinge", ko: "소성힌지구역과 그 부근의 철근 이음"}, clause: "4.6.3.3(3), (4)"}
  hinge_tie_details: {title: {en: "Hooks of the ties, and how far the ties extend", ko: "심부구속철근의 갈고리와 배근 구간"}, clause: "4.6.3.3, 4.6.3.5"}
  seismic_walls: {title: {en: "Wall piers in their strong direction", ko: "벽식 교각의 강축방향"}, clause: "4.6.4", applies: 'first(form, "") == "wall"'}
  ductility_design: {title: {en: "Ductility design, an alternative to the response factor", ko: "연성도 내진설계(응답수정계수의 대안)"}, clause: "4.6.6"}
  seismic_isolation: {title: {en: "Isolated bridges, which take lower response factors", ko: "더 작은 응답수정계수를 쓰는 지진격리교량"}, clause: "4.7"}

notices:
  cable:
    when: cable
    text:
      en: A member of a cable-supported bridge follows KDS 24 17 12, and takes the elastic earthquake forces whole. Its limits on bars and ties (4.5.2.1, 4.5.3.3, 4.5.3.5) equal those cited from KDS 24 17 11.
      ko: 케이블교량의 부재는 KDS 24 17 12에 따라 탄성지진력을 그대로 설계지진력으로 한다. 축방향철근과 횡방향철근의 제한(4.5.2.1, 4.5.3.3, 4.5.3.5)은 인용한 KDS 24 17 11의 값과 같다.
  no_vertical:
    when: given(W_y)
    text: {en: "The single-mode force is horizontal. Add vertical shaking, if it matters, as an EQ case of direction x.", ko: 단일모드 지진력은 수평 성분만 고려하였다. 수직 성분이 필요하면 x방향 EQ 하중경우로 입력하여야 한다.}
  free_top:
    when: given(W_y)
    text:
      en: The single-mode force takes the column's top as free to turn. A column built into the deck needs its forces as EQ load cases.
      ko: 단일모드 지진력은 기둥 상단의 회전이 자유인 것으로 보고 산정하였다. 상부구조와 강결된 기둥은 EQ 하중경우로 입력하여야 한다.
  no_seat:
    when: not given(N_seat)
    text: {en: "No seat length is checked at a pier without a seat, as if the deck were continuous there.", ko: 받침지지길이를 입력하지 않은 교각은 상부구조가 연속인 것으로 보아 검토하지 않았다.}
