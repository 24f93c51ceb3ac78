format: 1
id: kds-concrete-pier
extends: kds-column-section
title: {en: "Concrete pier, KDS 24 14 21", ko: "콘크리트 교각, KDS 24 14 21"}
source:
  document: {en: "KDS 24 14 21, Concrete bridge design (limit state design)", ko: KDS 24 14 21 콘크리트교 설계기준(한계상태설계법)}
  edition: "2021"
references:
  general:
    document: {en: "KDS 24 10 11, General bridge design (limit state design)", ko: KDS 24 10 11 교량설계 일반사항(한계상태설계법)}
    edition: "2021"
  loads:
    document: {en: "KDS 24 12 21, Bridge design loads (limit state design)", ko: KDS 24 12 21 교량 설계하중(한계상태설계법)}
    edition: "2021"
  earthquake:
    document: {en: "KDS 24 17 11, Seismic design of bridges (limit state design)", ko: KDS 24 17 11 교량 내진설계기준(한계상태설계법)}
    edition: "2022"
  cable-concrete:
    document: {en: "KDS 24 14 22, Concrete bridge design (cable-supported bridges)", ko: KDS 24 14 22 콘크리트교 설계기준(케이블교량)}
    edition: "2023"
description:
  en: The section at the foot of the column is checked for each combination. Compression is positive; y runs along the bridge and z across it.
  ko: 기둥 하단 단면을 각 하중조합에 대하여 검토한다. 압축이 양(+)이며, y축은 교축방향, z축은 교축직각방향이다.

keys:
  bridge.piers.column.exposure: {options: durability.exposure}
  bridge.piers.design_forces.service_combination: [I, II, III, IV, V]

inputs:
  limit_state: {from: [bridge.piers.design_forces.limit_state, rules.kds-load-combinations.limit_state], unit: text, axes: [pier, combination], title: {en: Limit state, ko: 한계상태}}
  service_number:
    from: [bridge.piers.design_forces.service_combination, rules.kds-load-combinations.service_number]
    unit: text
    axes: [pier, combination]
    tabulate: false
    title: {en: Number of the service combination, ko: 사용하중조합 번호}
  seismic:
    from: [bridge.piers.design_forces.earthquake, rules.kds-load-combinations.seismic]
    unit: truth
    axes: [pier, combination]
    tabulate: false
    applies: limit_state == "extreme"
    default: "False"
    assumption: {en: Extreme event forces that are not marked as an earthquake form no plastic hinge., ko: 지진으로 지정하지 않은 극단상황 단면력에서는 소성힌지가 생기지 않는 것으로 본다.}
    title: {en: Includes earthquake, ko: 지진하중 포함 여부}
  N_u: {from: [bridge.piers.design_forces.axial, rules.kds-load-combinations.N_u], unit: kN, axes: [pier, combination], title: {en: Factored axial force, ko: 계수축력}}
  M_y:
    from: [bridge.piers.design_forces.moment_y, rules.kds-load-combinations.M_y]
    unit: kN*m
    axes: [pier, combination]
    tabulate: false
    title: {en: Factored moment about y, ko: y축 계수모멘트}
  M_z:
    from: [bridge.piers.design_forces.moment_z, rules.kds-load-combinations.M_z]
    unit: kN*m
    axes: [pier, combination]
    tabulate: false
    title: {en: Factored moment about z, ko: z축 계수모멘트}
  V_y:
    from: [bridge.piers.design_forces.shear_y, rules.kds-load-combinations.V_y]
    unit: kN
    axes: [pier, combination]
    tabulate: false
    title: {en: Factored shear along y, ko: y방향 계수전단력}
  V_z:
    from: [bridge.piers.design_forces.shear_z, rules.kds-load-combinations.V_z]
    unit: kN
    axes: [pier, combination]
    tabulate: false
    title: {en: Factored shear along z, ko: z방향 계수전단력}
  case_type: {from: bridge.piers.load_cases.type, tabulate: false, title: {en: Type of load, ko: 하중 종류}}
  generated:
    from: rules.kds-load-combinations.limit_state
    unit: text
    axes: [pier, combination]
    tabulate: false
    title: {en: Limit state of a generated combination, ko: 전개한 하중조합의 한계상태}
  T_u:
    from: [bridge.piers.design_forces.torsion, rules.kds-load-combinations.T_u]
    unit: kN*m
    axes: [pier, combination]
    tabulate: false
    title: {en: Factored torsion, ko: 계수비틀림모멘트}
  N_still:
    from: [bridge.piers.design_forces.axial, rules.kds-load-combinations.N_still]
    unit: kN
    axes: [pier, combination]
    tabulate: false
    title: {en: Axial force without the loads that reverse, ko: 정·부로 작용하는 하중을 제외한 축력}
  R:
    from: rules.kds-pier-earthquake.R_used
    unit: ""
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Response modification factor, ko: 응답수정계수}
  M_EQ:
    from: rules.kds-pier-earthquake.M_EQ
    unit: kN*m
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Design moment with earthquake, ko: 지진 시 설계모멘트}
  M_whole:
    from: rules.kds-pier-earthquake.M_whole
    unit: kN*m
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: "Elastic moment with the other loads", ko: "다른 하중을 포함한 탄성모멘트"}
  V_back:
    from: rules.kds-pier-earthquake.V_back
    unit: kN
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: "Least shear of an entered earthquake row", ko: "입력한 지진 조합의 최소 전단력"}
  M_added:
    from: rules.kds-load-combinations.M_added
    unit: kN*m
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: "Moment of the computed collision force", ko: "산정한 충돌하중의 모멘트"}
  V_EQ:
    from: rules.kds-pier-earthquake.V_EQ
    unit: kN
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: Design shear with earthquake, ko: 지진 시 설계전단력}
  l_u: {from: bridge.piers.column.height, title: {en: Clear height, ko: 비지지길이}}
  k_y: {from: bridge.piers.column.length_factor_y, title: {en: "Effective length factor, sway along y", ko: y방향 유효길이계수}}
  k_z: {from: bridge.piers.column.length_factor_z, title: {en: "Effective length factor, sway along z", ko: z방향 유효길이계수}}
  braced:
    from: bridge.piers.column.braced
    applies: given(l_u)
    default: "False"
    assumption: {en: The column is free to sway., ko: 기둥은 횡방향 변위가 구속되지 않은 것으로 본다.}
    title: {en: Braced against sway, ko: 횡구속 여부}
  r_M:
    from: bridge.piers.column.end_moment_ratio
    applies: braced
    default: "1"
    assumption: {en: A braced column has equal end moments in single curvature., ko: 횡구속 기둥은 양단 모멘트가 같은 단일 곡률로 본다.}
    title: {en: Ratio of the end moments, ko: 양단 모멘트의 비}
  second_order:
    from: bridge.piers.column.second_order
    default: "False"
    assumption: {en: The forces are from a first-order analysis., ko: 단면력은 1차 해석의 결과로 본다.}
    title: {en: The forces include second-order effects, ko: 단면력의 2차 효과 포함 여부}
  beta_given: {from: bridge.piers.column.sustained_share, tabulate: false, title: {en: "Sustained share, as entered", ko: 입력 지속하중 비}}
  tie_form:
    from: bridge.piers.column.ties.form
    default: '"hoop"'
    assumption: {en: The ties are hoops., ko: 횡방향철근은 띠철근으로 본다.}
    applies: given(s_v)
    title: {en: Form of the ties, ko: 횡방향철근의 형식}
  exposure: {from: bridge.piers.column.exposure, title: {en: Exposure class, ko: 노출등급}}
  d_a:
    from: bridge.piers.column.aggregate_size
    unit: mm
    default: 25 mm
    applies: given(n_1)
    assumption: {en: The coarse aggregate is no larger than 25 mm., ko: 굵은골재의 최대치수는 25 mm 이하로 본다.}
    title: {en: Greatest size of the aggregate, ko: 굵은골재의 최대치수}
  role: {from: bridge.piers.role, tabulate: false, title: {en: "Role of the member", ko: "부재의 구분"}}
  form: {from: bridge.piers.seismic.form, tabulate: false, title: {en: "Form of the substructure", ko: "하부구조의 형식"}}
  W_y: {from: bridge.piers.seismic.single_mode.weight_y, tabulate: false, title: {en: "Weight that sways along the bridge", ko: "교축방향 유효중량"}}
  h_CV: {from: bridge.piers.ship_impact.height, tabulate: false, title: {en: "Height of the ship's impact above the column's foot", ko: "기둥 하단에서 선박 충돌점까지의 높이"}}
  ground: {from: bridge.piers.foundation.footing.ground, tabulate: false, title: {en: "Ground under the footing", ko: "지지층의 종류"}}
  pile_type: {from: bridge.piers.foundation.piles.type, tabulate: false, title: {en: "Type of pile", ko: "말뚝의 종류"}}
  footing_checked:
    from: rules.kds-spread-footing.here
    unit: truth
    axes: pier
    tabulate: false
    title: {en: "The footing is checked", ko: "확대기초의 검토 여부"}
  piles_checked:
    from: rules.kds-pile-group.here
    unit: truth
    axes: pier
    tabulate: false
    title: {en: "The piles are checked", ko: "말뚝기초의 검토 여부"}
  net_tension: {from: bridge.piers.net_tension, tabulate: false, title: {en: "Permanent load pulls on the column", ko: "지속하중에 의한 인장 여부"}}
  P_along:
    from: rules.vessel-collision-exposure.P_along
    unit: MN
    axes: pier
    tabulate: false
    title: {en: "Design collision force along the channel", ko: "항로 평행방향 설계충돌하중"}
  seismic_checked:
    from: rules.kds-pier-earthquake.cable
    unit: truth
    axes: pier
    tabulate: false
    title: {en: "The seismic rules are applied", ko: "내진설계 규칙의 적용 여부"}
  beta_N0:
    from: rules.kds-load-combinations.beta_N
    unit: ""
    axes: [pier, combination]
    tabulate: false
    title: {en: "Sustained share of the axial force in a combination", ko: "하중조합의 축력 중 지속하중의 비"}
  beta_V0:
    from: rules.kds-load-combinations.beta_V
    unit: ""
    axes: [pier, combination, sway]
    tabulate: false
    title: {en: "Sustained share of the shear in a combination", ko: "하중조합의 전단력 중 지속하중의 비"}
  axes_confirmed: {from: bridge.piers.axes_confirmed, tabulate: false, title: {en: "The axes are confirmed", ko: "좌표축의 확인 여부"}}
  T_R: {from: earthquake.return_period, tabulate: false, title: {en: Mean return period, ko: 평균재현주기}}
  seismic_grade: {from: earthquake.grade, tabulate: false, title: {en: Seismic grade, ko: 내진등급}}
  marked: {from: bridge.piers.design_forces.earthquake, tabulate: false, title: {en: "Marked as an earthquake, or as none", ko: "지진하중 포함 여부의 입력값"}}
  N_typed: {from: bridge.piers.design_forces.axial, tabulate: false, title: {en: "Axial force, as entered", ko: "입력 축력"}}

values:
  lambda_k:
    title: {en: Slenderness, ko: 세장비}
    clause: "1.5.6.1"
    basis: primary
    formula: k * l_u / sqrt(I_g / A_g)
    symbol: lambda
  lambda_lim:
    title: {en: Slenderness that may be ignored, ko: 장주효과를 무시할 수 있는 세장비}
    clause: "1.5.6.1"
    basis: primary
    cases:
      - {when: held, formula: "min(34 - 12 * r_M, 40)"}
      - {formula: 22}
  # Other rule sets know only the generated combinations. Without this fallback, an entered row would drop out.
  nil:
    title: {en: "Zero in every combination, entered or generated", ko: 입력 및 전개한 모든 하중조합에 대한 영(0)}
    source: derived
    clause: "-"
    basis: derived
    formula: first(0 * N_u / 1[kN], 0)
    unit: ""
    tabulate: false
  reduced:
    title: {en: The seismic rules give the forces, ko: 내진설계 단면력의 적용 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: first(R, nil) > 0
    tabulate: false
  first_order:
    title: {en: "The moment has a part without second-order effects", ko: "2차 효과가 포함되지 않은 모멘트의 유무"}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: not reduced and (not second_order or first(M_added, nil * 1[kN*m]) != 0)
    note:
      en: A collision force that these rules compute was no part of the second-order analysis.
      ko: 규칙에서 산정한 충돌하중은 2차 해석에 포함되어 있지 않다.
    tabulate: false
  magnified:
    title: {en: Slenderness must be allowed for, ko: 장주효과 고려 여부}
    clause: "1.5.6.1"
    basis: primary
    unit: truth
    formula: ultimate and first_order and lambda_k > lambda_lim and N_u > 0
    tabulate: false
  k:
    title: {en: Effective length factor, ko: 유효길이계수}
    clause: "1.5.6.2"
    basis: primary
    formula: k_y if label(sway) == "longitudinal" else k_z
    valid:
      - that: k >= 1 or braced
        otherwise: {en: a column that sways has an effective length factor of at least 1, ko: 비횡구속 기둥의 유효길이계수는 1 이상이어야 함}
  M_1:
    title: {en: Moment before magnification, ko: 확대 전 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    tabulate: false
    cases:
      - {when: reduced, formula: "first(M_EQ, nil * 1[kN*m])"}
      - {when: label(sway) == "longitudinal", formula: M_z}
      - {formula: M_y}
  M_c:
    title: {en: Magnified moment, ko: 확대모멘트}
    clause: "1.5.6.2(1)"
    basis: primary
    unit: kN*m
    applies: ultimate
    tabulate: false
    cases:
      - {when: second_order and given(delta), formula: "M_1 + (delta - 1) * first(M_added, nil * 1[kN*m])", basis: derived}
      - {when: given(delta), formula: delta * M_1}
      - {formula: M_1, basis: derived, assumption: {en: "Where slenderness is not checked, the moments are not magnified.", ko: 장주효과를 검토하지 못한 경우에는 모멘트를 확대하지 않았다.}}
  M_second:
    title: {en: Second-order moment, ko: 2차 모멘트}
    clause: "1.5.6.2(1)"
    basis: derived
    unit: kN*m
    formula: M_c - M_1
    tabulate: false
  beta_N:
    title: {en: Sustained share of the axial force, ko: 축력 중 지속하중의 비}
    clause: "1.5.6.2(3)"
    basis: derived
    applies: given(l_u)
    tabulate: false
    cases:
      - {when: given(beta_given), formula: beta_given}
      - {when: "first(beta_N0, nil - 1) >= 0", formula: "first(beta_N0, nil)"}
      - {formula: 1, assumption: {en: All the axial force is sustained., ko: 축력은 모두 지속하중으로 본다.}}
  beta_V:
    title: {en: Sustained share of the shear, ko: 전단력 중 지속하중의 비}
    clause: "1.5.6.2(3)"
    basis: derived
    applies: given(l_u)
    tabulate: false
    cases:
      - {when: given(beta_given), formula: beta_given}
      - {when: "first(beta_V0, nil - 1) >= 0", formula: "first(beta_V0, nil)"}
      - {formula: 1, assumption: {en: All the shear is sustained., ko: 전단력은 모두 지속하중으로 본다.}}
  beta_still:
    title: {en: Sustained share without the passing shears, ko: 일시적 전단력이 없을 때 지속하중의 비}
    source: derived
    clause: "-"
    basis: derived
    unit: ""
    formula: first(beta_given, 1)
    axes: [combination]
    applies: given(l_u)
    tabulate: false
  P_still:
    title: {en: Buckling load without the passing shears, ko: 일시적 전단력이 없을 때의 좌굴하중}
    clause: "1.5.6.2(3), (8)"
    basis: derived
    unit: kN
    formula: pi**2 * EI / ((1 + beta_still) * (k * l_u)**2)
    applies: limit_state == "strength" and given(N_still) and given(magnified) and magnified and not held and beta_V < beta_still
    note:
      en: Braking, wind, friction and temperature lower the sustained share of the shear. The column must also stand when they are absent.
      ko: 제동하중, 풍하중, 마찰력 및 온도하중은 전단력 중 지속하중의 비를 낮춘다. 기둥은 이들이 작용하지 않을 때에도 안전하여야 한다.
    tabulate: false
  N_lasting:
    title: {en: Axial force of Service V, ko: 사용하중조합 V의 축력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: max(N_u, over=combination, where=service_V, empty=0)
    applies: given(beta_given)
    tabulate: false
  beta_N1:
    title: {en: Sustained share of the axial force that the forces show, ko: 단면력으로부터 구한 축력 중 지속하중의 비}
    clause: "1.5.6.2(3)"
    basis: derived
    formula: first(beta_N0, min(max(N_lasting / N_u, 0), 1))
    applies: given(beta_given) and any(given(magnified) and magnified, over=sway)
    tabulate: false
  V_1:
    title: {en: Shear in the direction of sway, ko: 검토 방향의 전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    tabulate: false
    cases:
      - {when: "first(abs(V_EQ), nil * 1[kN]) > 0", formula: "first(V_EQ, nil * 1[kN])"}
      - {when: label(sway) == "longitudinal", formula: V_y}
      - {formula: V_z}
  beta_V1:
    title: {en: Sustained share of the shear that the forces show, ko: 단면력으로부터 구한 전단력 중 지속하중의 비}
    clause: "1.5.6.2(3)"
    basis: derived
    note:
      en: Entered design forces take their sustained part from Service V. Whatever their shear lacks of 1/200 of the axial force counts as sustained.
      ko: 입력한 설계단면력의 지속하중은 사용하중조합 V에서 구한다. 전단력이 축력의 1/200에 못 미치는 만큼은 지속하중으로 본다.
    applies: given(beta_given) and given(magnified) and magnified and not held
    tabulate: false
    cases:
      - {when: "first(beta_V0, nil - 1) >= 0", formula: "first(beta_V0, nil)"}
      - {formula: "min((max(abs(V_1), over=combination, where=service_V, empty=0) + max(N_u / 200 - abs(V_1), 0)) / max(abs(V_1), N_u / 200), 1)"}
  held:
    title: {en: Braced in this direction, ko: 검토 방향의 횡구속 여부}
    clause: "1.5.6.2(6)"
    basis: derived
    unit: truth
    formula: given(l_u) and braced and first(k, 1) <= 1
    note:
      en: A braced column has an effective length factor of at most 1, so a direction with a greater one is taken to sway.
      ko: 횡구속 기둥의 유효길이계수는 1 이하이므로, 1을 넘는 방향은 비횡구속으로 본다.
    tabulate: false
  I_s:
    title: {en: Second moment of the bars, ko: 철근의 단면2차모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: m^4
    formula: bar_inertia(directions.angle, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring)
  EI:
    title: {en: Stiffness under short-term load, ko: 단기하중에 대한 휨강성}
    clause: "1.5.6.2(8)"
    basis: primary
    unit: MN*m^2
    formula: max(0.2 * E_c * I_g + E_s * I_s, 0.4 * E_c * I_g)
  M_del:
    title: {en: "Moment strength in the direction of the elastic moment", ko: "탄성모멘트 방향의 설계휨강도"}
    clause: "4.1.1.2, 4.1.1.3"
    basis: derived
    unit: kN*m
    formula: moment_strength(N_u, theta_el, f_cd, n_c, epsilon_co, epsilon_cu, f_yd, E_s, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring)
    applies: any(reduced, over=sway)
    tabulate: false
  M_d0:
    title: {en: Moment strength about a main axis, ko: 주축에 대한 설계휨강도}
    clause: "4.1.1.2"
    basis: primary
    unit: kN*m
    formula: moment_strength(N_u, directions.angle, f_cd, n_c, epsilon_co, epsilon_cu, f_yd, E_s, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring)
    tabulate: false
  combined:
    title: {en: The pier has generated combinations, ko: 전개한 하중조합의 유무}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: any(first(given(generated), nil != 0), over=combination)
    tabulate: false
  checks_U:
    title: {en: Checked for strength, ko: 강도 검토 대상}
    clause: "4.1.1.2"
    basis: derived
    unit: truth
    formula: ultimate or not any(limit_state == "strength", over=combination)
    tabulate: false
    valid:
      - that: ultimate or not checks_U
        otherwise: {en: no forces of the strength limit state are given, ko: 극한한계상태의 단면력이 없음}
      - that: not any(given(case_type), over=load_case) or combined
        otherwise: {en: the load cases are not combined; add a load combination rule set to the model's rules, ko: 하중경우가 조합되지 않았으므로 rules에 하중조합 규칙을 추가하여야 함}
  e_0:
    title: {en: Minimum eccentricity, ko: 최소편심}
    clause: "4.1.1.2(5)"
    basis: primary
    unit: mm
    formula: max(h / 30, 20[mm])
  M_min:
    title: {en: Moment at the minimum eccentricity, ko: 최소편심에 의한 모멘트}
    clause: "4.1.1.2(5)"
    basis: derived
    unit: kN*m
    formula: first(delta, 1) * e_0 * N_u
    applies: ultimate and N_u > 0
    tabulate: false
  M_uy:
    title: {en: Design moment about y, ko: y축 설계모멘트}
    clause: "4.1.1.3"
    basis: derived
    unit: kN*m
    formula: sum(M_c, over=sway, where=label(sway) == "transverse")
    applies: ultimate
  M_uz:
    title: {en: Design moment about z, ko: z축 설계모멘트}
    clause: "4.1.1.3"
    basis: derived
    unit: kN*m
    formula: sum(M_c, over=sway, where=label(sway) == "longitudinal")
    applies: ultimate
  M_u:
    title: {en: Resultant design moment, ko: 합성 설계모멘트}
    clause: "4.1.1.3"
    basis: derived
    unit: kN*m
    formula: sqrt(M_uy**2 + M_uz**2)
  theta_M:
    title: {en: "Direction of the moment, from the y axis", ko: y축에서 잰 휨 방향}
    clause: "4.1.1.3"
    basis: derived
    unit: deg
    formula: atan2(M_uy, M_uz)
    tabulate: false
  theta_el:
    title: {en: "Direction of the elastic moment, from the y axis", ko: "y축에서 잰 탄성모멘트의 방향"}
    clause: "4.1.1.3"
    basis: derived
    unit: deg
    formula: atan2(sum(M_whole, over=sway, where=label(sway) == "transverse"), sum(M_whole, over=sway, where=label(sway) == "longitudinal"))
    applies: any(reduced, over=sway)
    tabulate: false
  N_od:
    title: {en: Strength in pure compression, ko: 설계중심축압축강도}
    clause: "4.1.1.3(3)"
    basis: derived
    unit: kN
    formula: (A_g - A_s) * f_cd + A_s * min(f_yd, E_s * epsilon_co)
    note:
      en: The bars are deducted from the concrete, and their strain is limited to that at the peak stress, by 4.1.1.2(2).
      ko: 콘크리트 면적에서 철근 면적을 공제하고, 철근의 변형률은 4.1.1.2(2)에 따라 정점변형률 이하로 제한한다.
    tabulate: false
  V_u:
    title: {en: Design shear, ko: 계수전단력}
    clause: "4.1.2.1"
    basis: primary
    unit: kN
    applies: ultimate
    note:
      en: The code has no rule for shear in two directions. A circle takes the resultant, and other shapes each direction alone.
      ko: 기준에는 2방향 전단에 대한 규정이 없다. 원형 단면은 합력으로, 그 밖의 단면은 방향별로 검토한다.
    tabulate: false
    cases:
      - {when: circular, formula: "sqrt(sum(V_1**2, over=sway))", basis: derived}
      - {formula: abs(V_1), basis: derived}
  V_T:
    title: {en: Shear that stands for the torsion, ko: 비틀림모멘트의 등가 전단력}
    clause: "4.1.3.2(5)"
    basis: derived
    unit: kN
    formula: 4.5 * abs(T_u) / b_w
    applies: ultimate and given(T_u) and T_u != 0
    tabulate: false
  hinge:
    title: {en: A plastic hinge may form, ko: 소성힌지 발생 가능 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: given(seismic) and seismic
    tabulate: false
  twisted:
    title: {en: Torsion must be designed for, ko: 비틀림 설계의 필요 여부}
    clause: "4.1.3.2(5)"
    basis: derived
    unit: truth
    note:
      en: The code exempts only a solid rectangle. As a convention of these rules, any shape is exempt if the torsion takes under a tenth of the concrete's shear strength and the shear check has room for it.
      ko: 기준은 속찬 직사각형 단면만 면제한다. 이 계산서에서는 비틀림의 등가 전단력이 콘크리트 전단강도의 1/10 이하이고 전단 검토에 그만한 여유가 있으면 단면 형상에 관계없이 무시한다.
    applies: ultimate and given(T_u) and T_u != 0
    tabulate: false
    cases:
      - {when: shape == "rectangle" and not hinge and V_T <= V_u and V_u + V_T <= V_cd, formula: "False", basis: primary}
      - {formula: V_T > 0.1 * v_c * b_w * d or V_u + V_T > V_d}
  service_I:
    title: {en: A Service I combination, ko: 사용하중조합 I 여부}
    clause: "4.2.2.1"
    basis: derived
    unit: truth
    formula: limit_state == "service" and service_number == "I"
    tabulate: false
  service_V:
    title: {en: A Service V combination, ko: 사용하중조합 V 여부}
    clause: "4.2.2.1"
    basis: derived
    unit: truth
    formula: limit_state == "service" and service_number == "V"
    tabulate: false
  checks_I:
    title: {en: Checked as Service I, ko: 사용하중조합 I 검토 대상}
    clause: "4.2.2.1"
    basis: derived
    unit: truth
    formula: service_I or not any(service_I, over=combination)
    tabulate: false
    valid:
      - that: not checks_I or service_number == "I"
        otherwise: {en: no forces of Service I are given, ko: 사용하중조합 I의 단면력이 없음}
  checks_V:
    title: {en: Checked as Service V, ko: 사용하중조합 V 검토 대상}
    clause: "4.2.2.1"
    basis: derived
    unit: truth
    formula: service_V or not any(service_V, over=combination)
    tabulate: false
    valid:
      - that: not checks_V or service_number == "V"
        otherwise: {en: no forces of Service V are given, ko: 사용하중조합 V의 단면력이 없음}
  n_long:
    title: {en: Modular ratio with creep, ko: 크리프를 반영한 탄성계수비}
    clause: "4.2.2.2"
    basis: derived
    formula: 15
    note:
      en: The code allows 10 to 15. The bars take the upper end, and the concrete the short-term ratio. The section is taken as cracked.
      ko: 기준의 범위는 10~15이다. 철근 응력에는 상한값을, 콘크리트 응력에는 단기 탄성계수비를 쓰며 균열단면으로 본다.
  f_c:
    title: {en: Compression in the concrete, ko: 콘크리트의 압축응력}
    clause: "4.2.2.2"
    basis: primary
    unit: MPa
    formula: concrete_stress(N_u, M_y, M_z, E_s / E_c, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring)
    applies: service_I or service_V
  f_s:
    title: {en: Tension in the bars, ko: 철근의 인장응력}
    clause: "4.2.2.2"
    basis: primary
    unit: MPa
    formula: steel_stress(N_u, M_y, M_z, n_long, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring)
    applies: service_I or service_V
  h_t:
    title: {en: Depth of the tension zone, ko: 인장영역의 깊이}
    clause: "4.2.3.4"
    basis: primary
    unit: mm
    formula: cracked_depth(N_u, M_y, M_z, n_long, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring)
    applies: service_V
    tabulate: false
  w_k:
    title: {en: Crack width, ko: 설계 균열폭}
    clause: "4.2.3.4(1)"
    basis: primary
    unit: mm
    tabulate: false
    cases:
      - {when: f_s > 0, formula: l_r * epsilon_m}
      - {formula: 0}
  d_cte:
    title: {en: Effective depth of concrete in tension, ko: 콘크리트의 유효 인장깊이}
    clause: "4.2.3.4(2)"
    basis: primary
    unit: mm
    applies: service_V and f_s > 0
    tabulate: false
    cases:
      - {when: f_c > 0, formula: "min(2.5 * e_1, h_t / 3, (t if hollow else min(b_y, b_z)) / 2)"}
      - {formula: "min(2.5 * e_1, (t if hollow else min(b_y, b_z)) / 2)"}
  s_1:
    title: {en: Spacing of the outer bars, ko: 외측 철근의 중심간격}
    source: derived
    clause: "-"
    basis: derived
    unit: mm
    formula: bar_spacing(b_y, b_z, r_c, e_1, n_1)
    tabulate: false
  rho_e:
    title: {en: Effective ratio of the outer bars, ko: 외측 철근의 유효 철근비}
    clause: "4.2.3.4(2)"
    basis: primary
    unit: "%"
    formula: lookup(bar_sizes.area, size_1) / (s_1 * d_cte)
    tabulate: false
  epsilon_m:
    title: {en: "Mean strain of the bars, less that of the concrete", ko: 철근과 콘크리트의 평균 변형률 차}
    clause: "4.2.3.4(2)"
    basis: primary
    formula: max(f_s / E_s - 0.4 * f_ctm * (1 + E_s / E_c * rho_e) / (E_s * rho_e), 0.6 * f_s / E_s)
    tabulate: false
  d_1:
    title: {en: Diameter of the outer bars, ko: 외측 철근의 지름}
    source: bars
    clause: "-"
    basis: secondary
    unit: mm
    formula: lookup(bar_sizes.diameter, size_1)
    tabulate: false
  c_c:
    title: {en: Cover to the outer bars, ko: 외측 철근의 피복두께}
    clause: "4.2.3.4(3)"
    basis: primary
    unit: mm
    formula: e_1 - d_1 / 2
  l_r:
    title: {en: Greatest spacing of cracks, ko: 최대 균열간격}
    clause: "4.2.3.4(3)"
    basis: primary
    unit: mm
    applies: service_V and f_s > 0
    tabulate: false
    cases:
      - {when: s_1 > 5 * (c_c + d_1 / 2), formula: 1.3 * h_t}
      - {when: f_c > 0, formula: 3.4 * c_c + 0.425 * 0.8 * 0.5 * d_1 / rho_e}
      - {formula: 3.4 * c_c + 0.425 * 0.8 * d_1 / rho_e}
  d_v:
    title: {en: Diameter of the ties, ko: 횡방향철근의 지름}
    source: bars
    clause: "-"
    basis: secondary
    unit: mm
    formula: lookup(bar_sizes.diameter, size_v)
  t_nom:
    title: {en: Cover required, ko: 공칭피복두께}
    clause: "4.4.4"
    basis: primary
    unit: mm
    formula: max(max(d_b, over=ring) - d_v, d_v, lookup(durability.t_dur, exposure) + lookup(durability.t_chloride, exposure)) + 10[mm]
  t_c:
    title: {en: Cover to the ties, ko: 횡방향철근의 피복두께}
    clause: "4.4.4.1"
    basis: primary
    unit: mm
    formula: min((min(e_b, t - e_b) if hollow else e_b) - d_b / 2, over=ring) - d_v
  g_min:
    title: {en: Least clear gap, ko: 최소 순간격}
    clause: "4.5.3.1(1)"
    basis: primary
    unit: mm
    formula: max(1.5 * d_b, 1.5 * first(d_a, 0), 40[mm])
  g_vmin:
    title: {en: Least clear gap between the ties, ko: 횡방향철근의 최소 순간격}
    clause: "4.5.3.1(3)"
    basis: primary
    unit: mm
    cases:
      - {when: given(s_v) and tie_form == "spiral", formula: "max(25[mm], 1.33 * first(d_a, 0))", clause: "4.6.6.4(3)"}
      - {formula: "max(25[mm], d_v)"}
  rho_v:
    title: {en: Ratio of the stirrups, ko: 전단철근비}
    clause: "4.6.2.6(5)"
    basis: primary
    unit: "%"
    formula: A_legs / (s_v * b_w)
  rho_vmin:
    title: {en: Least ratio of the stirrups, ko: 최소 전단철근비}
    clause: "4.6.2.6(5)"
    basis: primary
    unit: "%"
    formula: 0.08 * sqrt(f_ck) / f_vy
    empirical: {f_ck: MPa, f_vy: MPa, result: ""}
  rho_l:
    title: {en: Ratio of the main bars, ko: 축방향철근비}
    clause: "4.6.6.2"
    basis: primary
    unit: "%"
    formula: A_s / A_g
  rho_min:
    title: {en: Least ratio of the main bars, ko: 최소 축방향철근비}
    clause: "4.6.6.2(2)"
    basis: primary
    unit: "%"
    cases:
      - {when: shape == "hollow_rectangle", formula: "max(0.135 * f_ck / f_y, 0.01)", clause: "4.6.6.2(2), 4.6.7.1"}
      - {formula: 0.135 * f_ck / f_y}
    valid:
      - that: max(b_y, b_z) <= 4 * min(b_y, b_z)
        otherwise: {en: a section over four times as long as it is thick is a wall, ko: 큰 치수가 작은 치수의 4배를 넘는 단면은 벽체임}
  d_vmin:
    title: {en: Least diameter of the ties, ko: 횡방향철근의 최소 지름}
    clause: "4.6.6.3(2), 4.6.6.5(2)"
    basis: primary
    unit: mm
    formula: max(max(d_b, over=ring) / 4, lookup(bar_sizes.diameter, "D13" if max(d_b, over=ring) > lookup(bar_sizes.diameter, "D32") else "D10"))
  s_column:
    title: {en: Greatest spacing of ties at the foot, ko: 기둥 하단 횡방향철근의 최대 간격}
    clause: "4.6.6.3(5)"
    basis: primary
    unit: mm
    cases:
      - {when: given(s_v) and tie_form == "spiral", formula: "0.6 * min(6 * min(d_b, over=ring), 150[mm])", clause: "4.6.6.3(5), 4.6.6.4(3)"}
      - {formula: "0.6 * min(20 * min(d_b, over=ring), b_y, b_z, 400[mm])", clause: "4.6.6.3(5), 4.6.6.5(3)"}
  P_e:
    title: {en: Buckling load, ko: 좌굴하중}
    source: general
    clause: "4.5.3.3(2)"
    basis: primary
    unit: kN
    note:
      en: For a column that sways, the lower of the swaying and the braced load magnifies the whole moment.
      ko: 비횡구속 기둥은 횡구속 및 비횡구속 좌굴하중 중 작은 값으로 전체 모멘트를 확대한다.
    tabulate: false
    cases:
      - {when: held, formula: pi**2 * EI / ((1 + beta_N) * (k * l_u)**2)}
      - {formula: "pi**2 * EI / max((1 + beta_V) * (k * l_u)**2, (1 + beta_N) * l_u**2)", basis: derived}
  delta:
    title: {en: Moment magnifier, ko: 모멘트 확대계수}
    source: general
    clause: "4.5.3.3(2)"
    basis: primary
    applies: ultimate
    tabulate: false
    cases:
      - {when: magnified, formula: 1 / (1 - N_u / (0.75 * P_e))}
      - {formula: 1}
    valid:
      - that: delta > 0
        otherwise: {en: the column buckles, ko: 기둥이 좌굴함}
  k_usual:
    title: {en: Length factor that needs no analysis, ko: 해석 없이 쓸 수 있는 유효길이계수}
    source: general
    clause: {en: Table 4.6-12, ko: 표 4.6-12}
    basis: derived
    note:
      en: The table's sketches were lost in the text consulted. A single column is taken as a cantilever, as is a bent or a wall along the bridge, and any other that sways as fixed against turning at both ends.
      ko: 참조한 본문에는 표의 그림이 없다. 단일 기둥과 교축방향의 다주 가구 및 벽식 교각은 캔틸레버로, 그 밖의 비횡구속 기둥은 양단의 회전이 구속된 것으로 본다.
    applies: given(l_u)
    tabulate: false
    cases:
      - {when: given(W_y), formula: 2.1}
      - {when: held, formula: 1.0}
      - {when: 'given(form) and (form == "single_column" or label(sway) == "longitudinal")', formula: 2.1}
      - {formula: 1.2}
  entered:
    title: {en: The combination is entered as design forces, ko: 설계단면력으로 입력한 조합 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: first(given(N_typed), nil != 0)
    tabulate: false
  s_b:
    title: {en: Spacing of the main bars, ko: 축방향철근의 중심간격}
    source: derived
    clause: "-"
    basis: derived
    unit: mm
    formula: bar_spacing(b_y, b_z, r_c, e_b, n_b)
  g_b:
    title: {en: Clear gap between the bars of a ring, ko: 같은 단 철근의 순간격}
    source: derived
    clause: "-"
    basis: derived
    unit: mm
    formula: least_bar_spacing(b_y, b_z, r_c, e_b, n_b) - d_b
  g_r:
    title: {en: Clear gap between the rings, ko: 철근 단 사이의 순간격}
    source: derived
    clause: "-"
    basis: derived
    unit: mm
    formula: max(e_b, over=ring) - e_1 - sum(d_b, over=ring) / 2
    applies: given(n_2)
  usage:
    title: {en: Share of the moment strength used, ko: 휨강도 사용률}
    source: derived
    clause: "-"
    basis: derived
    formula: M_u / M_d if M_d > 0 else 1
    tabulate: false
  theta_g:
    title: {en: Direction of the governing moment, ko: 지배 모멘트의 방향}
    source: derived
    clause: "-"
    basis: derived
    unit: deg
    formula: at_max(theta_M, usage, over=combination)
    tabulate: false
  typed_quake:
    title: {en: Design forces with an earthquake are entered, ko: 지진 시 설계단면력의 입력 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: any(entered and hinge, over=combination)
    tabulate: false
  V_struck:
    title: {en: Greatest shear of an entered impact combination, ko: 입력한 충돌 조합의 최대 전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: max(sqrt(first(V_y, 0)**2 + first(V_z, 0)**2), over=combination, where=entered and limit_state == "extreme" and not (hinge and first(marked, False)), empty=0)
    applies: given(P_along)
    tabulate: false
  pulled:
    title: {en: The entered forces are tensile in service, ko: 입력한 사용한계상태 축력의 인장 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    tabulate: false
    cases:
      - {when: 'any(entered and limit_state == "service", over=combination)', formula: 'sum(N_u, over=combination, where=entered and limit_state == "service") < 0'}
      - {formula: "sum(N_u, over=combination, where=entered, empty=0) < 0"}
  mispaired:
    title: {en: The entered moments do not go with their shears, ko: 입력한 모멘트와 전단력의 짝이 맞지 않는지 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: sum(abs(V_y * M_y) + abs(V_z * M_z) - 4 * (abs(V_y * M_z) + abs(V_z * M_y)), over=combination, where=entered and given(V_y * V_z * M_y * M_z), empty=0) > 0
    tabulate: false

checks:
  slenderness:
    title: {en: Limit on the moment magnifier, ko: 모멘트 확대계수의 한계}
    clause: "1.5.6.1(4)"
    basis: primary
    demand: delta
    capacity: 1.4
    applies: ultimate and first_order
    requires:
      - that: not magnified or N_u < 0.75 * P_e
        otherwise: {en: the column buckles, ko: 기둥이 좌굴함}
  creep_slenderness:
    title: {en: Limit on the magnifier without the passing shears, ko: 일시적 전단력이 없을 때 모멘트 확대계수의 한계}
    clause: "1.5.6.1(4), 1.5.6.2(3)"
    basis: derived
    demand: 1 / (1 - max(N_still, 0) / (0.75 * P_still))
    capacity: 1.4
    applies: given(P_still)
    requires:
      - that: N_still < 0.75 * P_still
        otherwise: {en: the column buckles, ko: 기둥이 좌굴함}
  axial_flexure:
    title: {en: Axial force with biaxial bending, ko: 축력과 2축 휨}
    clause: "4.1.1.2, 4.1.1.3"
    basis: primary
    demand: M_u
    capacity: M_d
    applies: checks_U
    requires:
      - that: N_u < N_od and N_u > -A_s * f_yd
        otherwise: {en: the axial force alone exceeds the section's strength, ko: 축력만으로 단면의 강도를 초과함}
  minimum_eccentricity:
    title: {en: Axial force at the minimum eccentricity, ko: 최소편심에 대한 강도}
    clause: "4.1.1.2(5)"
    basis: primary
    demand: M_min
    capacity: M_d0
    applies: ultimate and N_u > 0
  shear:
    title: {en: Shear, ko: 전단}
    clause: "4.1.2.1"
    basis: primary
    demand: V_u
    capacity: V_d
    applies: ultimate
  minimum_stirrups:
    title: {en: Least shear reinforcement, ko: 최소 전단철근량}
    clause: "4.1.2.1(5), 4.6.2.6(5)"
    basis: primary
    demand: rho_vmin
    capacity: rho_v
  crack_width:
    title: {en: "Crack width, Service V", ko: 균열폭(사용 V)}
    clause: "4.2.1.2, 4.2.3.4"
    basis: primary
    demand: w_k
    capacity: 0.3[mm]
    applies: checks_V
  concrete_stress:
    title: {en: "Concrete stress, Service I", ko: 콘크리트 압축응력(사용 I)}
    clause: "4.2.2.1(1)"
    basis: primary
    demand: f_c
    capacity: 0.6 * f_ck
    applies: checks_I
  sustained_stress:
    title: {en: "Concrete stress, Service V", ko: 콘크리트 압축응력(사용 V)}
    clause: "4.2.2.1(1)"
    basis: primary
    demand: f_c
    capacity: 0.45 * f_ck
    applies: checks_V
  steel_stress:
    title: {en: "Bar stress, Service I", ko: 철근 인장응력(사용 I)}
    clause: "4.2.2.1(2)"
    basis: primary
    demand: f_s
    capacity: 0.8 * f_y
    applies: checks_I
  concrete_grade:
    title: {en: Least strength for the exposure, ko: 노출등급에 따른 최소 콘크리트 강도}
    clause: {en: Table 4.4-1, ko: 표 4.4-1}
    basis: primary
    demand: lookup(durability.f_ck, exposure)
    capacity: f_ck
  cover:
    title: {en: Cover, ko: 피복두께}
    clause: "4.4.4"
    basis: primary
    demand: t_nom
    capacity: t_c
  clear_bar_spacing:
    title: {en: Clear gap between the bars, ko: 축방향철근의 순간격}
    clause: "4.5.3.1(1)"
    basis: primary
    demand: g_min
    capacity: g_b
  clear_ring_spacing:
    title: {en: Clear gap between the rings, ko: 철근 단 사이의 순간격}
    clause: "4.5.3.1(1)"
    basis: primary
    note:
      en: The rings of a column stand side by side, so the rule for horizontal gaps applies.
      ko: 기둥의 철근 단은 수평으로 나란하므로 수평 순간격 규정을 적용한다.
    demand: max(g_min, over=ring)
    capacity: g_r
    unit: mm
    applies: given(n_2)
  clear_tie_spacing:
    title: {en: Clear gap between the ties, ko: 횡방향철근의 순간격}
    clause: "4.5.3.1(3), 4.6.6.4(3)"
    basis: primary
    demand: g_vmin
    capacity: s_v - d_v
  maximum_steel:
    title: {en: "Greatest main reinforcement, outside laps", ko: 최대 축방향철근량(겹침이음 구간 제외)}
    clause: "4.6.6.2(1)"
    basis: primary
    demand: rho_l
    capacity: 0.08
  minimum_steel:
    title: {en: Least main reinforcement, ko: 최소 축방향철근량}
    clause: "4.6.6.2(2)"
    basis: primary
    demand: rho_min
    capacity: rho_l
  tie_spacing:
    title: {en: Spacing of the ties, ko: 횡방향철근의 간격}
    clause: "4.6.6.3"
    basis: primary
    demand: s_v
    capacity: s_column
  tie_size:
    title: {en: Size of the ties, ko: 횡방향철근의 지름}
    clause: "4.6.6.3(2), 4.6.6.5(2)"
    basis: primary
    demand: d_vmin
    capacity: d_v
  wall_bar_spacing:
    title: {en: Spacing of the bars in a wall, ko: 중공 단면 벽체의 축방향철근 간격}
    clause: "4.6.7.2"
    basis: primary
    demand: max(s_b, over=ring)
    capacity: min(1.5 * t, 450[mm])
    unit: mm
    applies: shape == "hollow_rectangle"
    requires:
      - that: given(n_2)
        otherwise: {en: each wall needs two layers of bars, ko: 각 벽체에 철근을 2개 층으로 배치하여야 함}
  wall_tie_spacing:
    title: {en: Spacing of the ties in a wall, ko: 중공 단면 벽체의 횡방향철근 간격}
    clause: "4.6.7.2"
    basis: primary
    demand: s_v
    capacity: min(1.25 * t, 300[mm])
    applies: shape == "hollow_rectangle"

guesses:
  tension_positive:
    key: bridge.piers.net_tension
    when: first(pulled, False) and not first(net_tension, False)
    with: {N_u: -N_u if entered else N_u}
    reading:
      en: the axial forces were entered with tension positive. Reverse their signs, or confirm the tension with net_tension
      ko: 축력을 인장이 양(+)인 부호로 입력한 경우(부호를 바꾸거나 net_tension으로 인장임을 확인하여야 함)
  exchanged_moments:
    key: bridge.piers.axes_confirmed
    when: entered and mispaired and not first(axes_confirmed, False)
    with: {M_y: M_z, M_z: M_y}
    reading:
      en: moment_y and moment_z are exchanged, as the shears suggest. A shear along y causes moment_z
      ko: moment_y와 moment_z가 서로 바뀐 경우(y방향 전단력은 moment_z를 일으킴)
  unmarked_earthquake:
    key: bridge.piers.design_forces.earthquake
    when: entered and limit_state == "extreme" and not given(marked)
    with: {seismic: "True", V_1: "first(V_back, V_1)"}
    reading:
      en: an extreme event of the design forces is an earthquake, so that a plastic hinge forms and the foundation takes the force without the response factor
      ko: 극단상황 설계단면력이 지진에 의한 것이어서 소성힌지가 발생하고 기초에는 응답수정계수를 적용하지 않은 힘이 작용하는 경우

comparisons:
  sustained_share:
    title: {en: Sustained share of the shear, ko: 전단력 중 지속하중의 비}
    clause: "1.5.6.2(3)"
    basis: primary
    given: beta_V
    key: bridge.piers.column.sustained_share
    when: given(beta_V1)
    formula: beta_V1
    unsafe: below
  sustained_axial_share:
    title: {en: Sustained share of the axial force, ko: 축력 중 지속하중의 비}
    clause: "1.5.6.2(3)"
    basis: primary
    given: beta_N
    key: bridge.piers.column.sustained_share
    when: given(beta_N1) and any(held, over=sway)
    formula: beta_N1
    unsafe: below
  sustained_sway:
    title: {en: Sustained share without the passing shears, ko: 일시적 전단력이 없을 때 지속하중의 비}
    clause: "1.5.6.2(3)"
    basis: derived
    given: beta_still
    key: bridge.piers.column.sustained_share
    when: not entered and given(beta_V1)
    formula: 1
    unsafe: below
  earthquake_shear:
    title: {en: "Shear of an earthquake row, which the response factor does not reduce", ko: "응답수정계수를 적용하지 않는 지진 조합의 전단력"}
    source: earthquake
    clause: "4.6.2.5(2)"
    basis: derived
    given: V_u
    key: bridge.piers.design_forces
    when: entered and hinge
    formula: sqrt(sum(V_back**2, over=sway)) if circular else V_back
    unsafe: below
  length_factor:
    title: {en: Effective length factor, ko: 유효길이계수}
    clause: "1.5.6.2(6), (7)"
    basis: derived
    given: k
    key: bridge.piers.column.length_factor_y
    when: not second_order or any(first_order, over=combination)
    formula: k_usual
    unsafe: below

not_covered:
  torsion:
    title: {en: Torsion, ko: 비틀림}
    clause: "4.1.3"
    needed: any(given(T_u) and T_u != 0 and ultimate and first(twisted, True), over=(combination, sway))
    note:
      en: The forces have more torsion than may be neglected. Check the struts, hoops and bars for it separately.
      ko: 무시할 수 없는 크기의 비틀림모멘트가 작용한다. 스트럿, 횡방향철근 및 축방향철근을 별도로 검토하여야 한다.
  seismic_design:
    title: {en: "Seismic design and detailing, to KDS 24 17 11 or KDS 24 17 12", ko: KDS 24 17 11 또는 KDS 24 17 12에 따른 내진설계와 내진상세}
    clause: "4.6.6.3(13)"
    applies: not given(seismic_checked)
    needed: not given(seismic_checked) and (given(T_R) or given(seismic_grade) or given(W_y) or (first(typed_quake, False) and any(first(marked, False), over=combination) and first(role, "") != "pylon"))
    note:
      en: The model states a design earthquake that nothing checks, or has earthquake design forces, whose response factor only a confined hinge earns. Add kds-pier-earthquake to the model's rules.
      ko: 입력한 설계지진을 검토하는 규칙이 없거나, 응답수정계수가 적용되어 심부구속이 필요한 지진 시 설계단면력이 있다. rules에 kds-pier-earthquake를 추가하여야 한다.
  collision_design_forces:
    title: {en: The design collision force on the column, ko: 기둥에 대한 설계충돌하중의 재하}
    source: loads
    clause: "4.18.14"
    applies: given(P_along) and not combined
    needed: given(V_struck) and not combined and first(h_CV, 1[m]) > 0 and V_struck < 0.9 * P_along
    note:
      en: The pier has a design collision force, but no extreme event of its design forces carries it. Add that combination, or give ship_impact.height if the ship strikes the foundation.
      ko: 설계충돌하중이 산정되었으나 이를 반영한 극단상황 설계단면력이 없다. 해당 조합을 추가하거나, 선박이 기초에 충돌하면 ship_impact.height를 입력하여야 한다.
  column_foundation:
    title: {en: "The foundation, to KDS 24 14 51", ko: KDS 24 14 51에 따른 기초의 검토}
    clause: "-"
    applies: not (first(footing_checked, False) or first(piles_checked, False))
    needed: not combined and ((given(ground) and not given(footing_checked)) or (given(pile_type) and not given(piles_checked)))
    note:
      en: The model describes a foundation that no rule set checks. Add kds-spread-footing or kds-pile-group to its rules.
      ko: 입력한 기초를 검토하는 규칙이 없다. rules에 kds-spread-footing 또는 kds-pile-group을 추가하여야 한다.
  coping: {title: {en: "Strength of the coping", ko: "코핑의 강도"}, clause: "4.1.5, 4.6.11"}
  bearing_seats: {title: {en: "Bearing and bursting under the bearings", ko: "받침부의 지압과 파열"}, clause: "4.1.6"}
  upper_sections: {title: {en: "Sections above the foot, the top of a framed column, and where bars stop", ko: "기둥 하단 이외의 단면, 골조 기둥의 상단 및 철근의 절단 위치"}, clause: "4.1.1, 4.1.2"}
  chord_tension: {title: {en: "Tension that shear adds to the bars", ko: "전단에 의한 축방향철근의 추가 인장력"}, clause: "4.1.2.3(7)"}
  box_flange_strain: {title: {en: "The lower strain limit of a compressed flange", ko: "압축 플랜지의 변형률 한계"}, clause: "4.1.1.2(3)", applies: given(t)}
  second_order_analysis:
    title: {en: "The second-order analysis that gave the forces", ko: "단면력을 구한 2차 해석의 적정성"}
    clause: "1.5.6.1(3)"
    applies: second_order
    needed: second_order and any(ultimate and given(l_u) and given(k) and N_u * (k * l_u)**2 > pi**2 * EI, over=(combination, sway))
    note:
      en: The forces are said to include second-order effects, but the axial force exceeds the buckling load of the column as entered.
      ko: 단면력에 2차 효과가 포함된 것으로 입력하였으나 축력이 입력한 기둥의 좌굴하중을 초과한다.
  restraint_steel: {title: {en: "Least bars against cracks from restraint", ko: "구속 균열에 대한 최소철근량"}, clause: "4.2.3.2"}
  column_deflection: {title: {en: "Deflection", ko: "처짐"}, clause: "4.2.4"}
  bar_fatigue: {title: {en: "Fatigue of the bars", ko: "철근의 피로"}, clause: "4.3"}
  bar_anchorage: {title: {en: "Anchorage of the bars", ko: "철근의 정착"}, clause: "4.5.4"}
  bar_laps: {title: {en: "Laps, with the gaps and the ratio of bars there", ko: "철근의 이음과 이음부의 순간격 및 철근비"}, clause: "4.5.5, 4.5.3.1(4), 4.6.6.2(1)"}
  large_bars: {title: {en: "Further rules for bars over 32 mm", ko: "지름 32 mm를 넘는 철근의 추가 규정"}, clause: "4.5.6"}
  tie_layout: {title: {en: "Hooks, and which bars the cross-ties hold", ko: "갈고리 상세와 보강띠철근의 배치"}, clause: "4.6.6.3(9), (10)"}
  hollow_wall_ties: {title: {en: "Cross-ties and splices in hollow walls", ko: "중공 단면 벽체의 보강띠철근과 이음"}, clause: "4.6.7", applies: given(t)}
  surface_steel: {title: {en: "Shrinkage and temperature bars", ko: "건조수축 및 온도 철근"}, clause: "4.6.15"}
  pylon_anchorages: {title: {en: "Cable anchorages of a pylon", ko: "주탑의 정착영역"}, clause: "4.7.3", source: cable-concrete, applies: 'first(role, "") == "pylon"'}

notices:
  laps:
    when: 2 * rho_l > 0.08
    text:
      en: A column has over 4 % of main bars. The limit of 8 % counts lapped bars, so they cannot all be lapped at one section.
      ko: 축방향철근비가 4 %를 넘는 기둥이 있다. 최대 철근비 8 %는 겹침이음된 철근을 포함하므로 한 단면에서 모두 겹침이음할 수 없다.
  no_strength:
    when: not any(limit_state == "strength", over=combination)
    text: {en: A column has no forces of the strength limit state., ko: 극한한계상태의 단면력이 없는 기둥이 있다.}
