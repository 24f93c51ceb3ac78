format: 1
id: kds-load-combinations
extends: pier-axes
title: {en: "Load combinations, KDS 24 12 11", ko: "하중조합, KDS 24 12 11"}
source:
  document: {en: "KDS 24 12 11, Bridge design load combinations (limit state design)", ko: KDS 24 12 11 교량 설계하중조합(한계상태설계법)}
  edition: "2021"
references:
  general:
    document: {en: "KDS 24 10 11, General bridge design (limit state design)", ko: KDS 24 10 11 교량설계 일반사항(한계상태설계법)}
    edition: "2021"
  loads:
    document: {en: "KDS 24 12 21, Bridge design loads (limit state design)", ko: KDS 24 12 21 교량 설계하중(한계상태설계법)}
    edition: "2021"
  seismic:
    document: {en: "KDS 24 17 11, Seismic design of bridges (limit state design)", ko: KDS 24 17 11 교량 내진설계기준(한계상태설계법)}
    edition: "2022"
description:
  en: >-
    Each row of the code's table is expanded into every choice of maximum or minimum permanent load, of transient case
    and of sign. Forces are at the foot of the column, compression positive, and those of one combination act together.
    Earthquake forces are elastic here; "EQ y(+−+)" is led by y, with those signs of the axial force and of sway along y and z.
  ko: >-
    기준의 각 하중조합을 지속하중의 최대·최소 계수, 변동하중의 재하 경우 및 부호에 따라 모두 전개하였다.
    단면력은 기둥 하단의 동시 발생 값이며 압축이 양(+)이다. 지진력은 응답수정계수를 적용하기 전의 탄성지진력이며,
    "EQ y(+−+)"는 주방향이 y이고 축력, y방향, z방향의 부호가 차례로 그와 같음을 뜻한다.

words:
  ULS1: {en: Strength I, ko: 극한 I}
  ULS2: {en: Strength II, ko: 극한 II}
  ULS3: {en: Strength III, ko: 극한 III}
  ULS4: {en: Strength IV, ko: 극한 IV}
  ULS5: {en: Strength V, ko: 극한 V}
  EXT1: {en: Extreme I, ko: 극단상황 I}
  EXT2: {en: Extreme II, ko: 극단상황 II}
  SLS1: {en: Service I, ko: 사용 I}
  SLS2: {en: Service II, ko: 사용 II}
  SLS3: {en: Service III, ko: 사용 III}
  SLS4: {en: Service IV, ko: 사용 IV}
  SLS5: {en: Service V, ko: 사용 V}
  FAT: {en: Fatigue, ko: 피로}
  CV-along: {en: CV along, ko: CV 항로 평행}
  CV-across: {en: CV across, ko: CV 항로 직각}
  DC-base: {en: DC foundation, ko: DC 기초}
  EQ-y-base: {en: EQ-y foundation, ko: EQ-y 기초}
  EQ-z-base: {en: EQ-z foundation, ko: EQ-z 기초}
  max: {en: maximum, ko: 최대}
  min: {en: minimum, ko: 최소}
  permanent: {en: permanent, ko: 지속}
  steady: {en: always one case, ko: 항상 한 경우 재하}
  variable: {en: one case or none, ko: 한 경우 또는 미재하}
  event: {en: one at a time, ko: 한 번에 한 가지}
  directional: {en: by direction, ko: 방향별 조합}
  one: {en: as given, ko: 입력 부호}
  both: {en: both, ko: 정·부}
  shears: {en: the column's shears, ko: 기둥의 전단력}
  moments: {en: the column's moments, ko: 기둥의 모멘트}
  all_moments: {en: the moments of all cases, ko: 모든 하중경우의 모멘트}
  segmental: {en: segmental, ko: 세그멘탈}
  gross_section: {en: gross section, ko: 전단면 강성}
  effective_section: {en: effective section, ko: 유효단면 강성}

combinations:
  cases: bridge.piers.load_cases
  main_part: column
  forces: [[shear_y, shear_z], [moment_y, moment_z]]
  axial: axial
  beside: [design_forces, foundation.design_forces]
  factors: load_factors
  loads: load_types
  # Traffic, temperature and settlement are left out: several cases of those are arrangements of one load.
  may_add: [WS, WL, WA, BP, WP, BR, FR]
  computed:
    DC-base: {type: DC, when: [foundation], acts_on: foundation}
    CV-along: {type: CV, when: [ship_impact]}
    CV-across: {type: CV, when: [ship_impact]}
    EQ-y: {type: EQ, when: [seismic.single_mode], direction: y}
    EQ-z: {type: EQ, when: [seismic.single_mode], direction: z}
    EQ-y-base: {type: EQ, when: [seismic.single_mode, foundation], direction: y, acts_on: foundation}
    EQ-z-base: {type: EQ, when: [seismic.single_mode, foundation], direction: z, acts_on: foundation}

inputs:
  load: {from: combinations.piers.load_cases.type, title: {en: Type of load, ko: 하중 종류}}
  N_case: {from: bridge.piers.load_cases.axial, tabulate: false, title: {en: "Axial force, as entered", ko: 입력 축력}}
  V_y_case: {from: bridge.piers.load_cases.shear_y, tabulate: false, title: {en: "Shear along y, as entered", ko: 입력 y방향 전단력}}
  V_z_case: {from: bridge.piers.load_cases.shear_z, tabulate: false, title: {en: "Shear along z, as entered", ko: 입력 z방향 전단력}}
  M_y_case: {from: bridge.piers.load_cases.moment_y, tabulate: false, title: {en: "Moment about y, as entered", ko: 입력 y축 모멘트}}
  M_z_case: {from: bridge.piers.load_cases.moment_z, tabulate: false, title: {en: "Moment about z, as entered", ko: 입력 z축 모멘트}}
  T_case: {from: bridge.piers.load_cases.torsion, tabulate: false, title: {en: "Torsion, as entered", ko: 입력 비틀림모멘트}}
  computed: {from: combinations.piers.load_cases.computed, tabulate: false, title: {en: Computed by these rules, ko: 규칙에서 산정한 하중}}
  member: {from: combinations.piers.load_cases.acts_on, tabulate: false, title: {en: Member loaded, ko: 재하 부재}}
  envelope: {from: combinations.piers.load_cases.envelope, tabulate: false, title: {en: A peak response without sign, ko: 부호 없는 최대 응답}}
  permanent: {from: combinations.piers.load_cases.permanent, tabulate: false, title: {en: A permanent load, ko: 지속하중 여부}}
  row: {from: combinations.piers.rows.row, title: {en: Row of the code's table, ko: 기준의 하중조합}}
  makeup: {from: combinations.piers.rows.makeup, symbol: loads, tabulate: true, title: {en: Loads that act, ko: 재하 하중}}
  s_x: {from: combinations.piers.rows.sign_x, tabulate: false, title: {en: Sign of the seismic axial force, ko: 지진 축력의 부호}}
  s_y: {from: combinations.piers.rows.sign_y, tabulate: false, title: {en: Sign of the seismic sway along y, ko: y방향 지진력의 부호}}
  s_z: {from: combinations.piers.rows.sign_z, tabulate: false, title: {en: Sign of the seismic sway along z, ko: z방향 지진력의 부호}}
  cell: {from: combinations.piers.rows.terms.cell, tabulate: false, title: {en: Entry in the table of factors, ko: 하중계수 표의 기재값}}
  gamma_table: {from: combinations.piers.rows.terms.number, tabulate: false, title: {en: Factor from the table, ko: 표의 하중계수}}
  bound: {from: combinations.piers.rows.terms.bound, tabulate: false, title: {en: Maximum or minimum factor, ko: 최대·최소 계수의 구분}}
  s_i: {from: combinations.piers.rows.terms.sign, tabulate: false, title: {en: Sign of the case, ko: 하중경우의 부호}}
  leading: {from: combinations.piers.rows.terms.leading, tabulate: false, title: {en: In the main direction, ko: 주방향 여부}}
  eta_D: {from: bridge.piers.load_factors.ductility, title: {en: Modifier for ductility, ko: 연성에 관련된 계수}}
  eta_R: {from: bridge.piers.load_factors.redundancy, title: {en: Modifier for redundancy, ko: 여용성에 관련된 계수}}
  eta_I: {from: bridge.piers.load_factors.importance, title: {en: Modifier for importance, ko: 중요도에 관련된 계수}}
  gamma_EQ: {from: bridge.piers.load_factors.earthquake_live_load, title: {en: Live load factor with earthquake, ko: 지진 시 활하중계수}}
  gamma_SD: {from: bridge.piers.load_factors.settlement, title: {en: Factor on settlement, ko: 침하에 대한 하중계수}}
  gamma_TG: {from: bridge.piers.load_factors.temperature_gradient, title: {en: Project's factor on temperature gradient, ko: 온도경사에 대한 공사별 하중계수}}
  restraint: {from: bridge.piers.load_factors.restraint, title: {en: Basis of the restraint forces, ko: 구속력 해석 조건}}
  W_base: {from: bridge.piers.foundation.weight, title: {en: Weight of the footing or cap, ko: 확대기초 또는 말뚝캡의 자중}}
  signs: {from: bridge.piers.foundation.shear_signs.load_cases, title: {en: Signs of the column's shears, ko: 기둥 전단력의 부호 규약}}
  reversed_given: {from: bridge.piers.foundation.shear_signs.reversed, title: {en: Forces that have the other sign, ko: 부호가 반대인 단면력}}
  h_CV: {from: bridge.piers.ship_impact.height, title: {en: Height of the ship's impact above the column's foot, ko: 기둥 하단에서 선박 충돌점까지의 높이}}
  h_EQ: {from: bridge.piers.seismic.height, title: {en: Height of the inertia force, ko: 관성력의 작용 높이}}
  skew:
    from: bridge.skew
    symbol: phi
    applies: any(given(h_CV), over=pier)
    default: 0 deg
    assumption: {en: The bridge crosses the channel at right angles., ko: 교량은 항로와 직각으로 교차한다.}
    title: {en: Skew of the crossing, ko: 교축직각방향과 항로가 이루는 각}
  P_along: {from: rules.vessel-collision-exposure.P_along, unit: MN, axes: pier, title: {en: Design collision force along the channel, ko: 항로 평행방향 설계충돌하중}}
  P_across: {from: rules.vessel-collision-exposure.P_across, unit: MN, axes: pier, title: {en: Design collision force across the channel, ko: 항로 직각방향 설계충돌하중}}
  F_EQ:
    from: rules.kds-pier-earthquake.F_EQ
    unit: kN
    axes: [pier, sway]
    tabulate: false
    title: {en: Elastic earthquake force, ko: 탄성지진력}
  F_base:
    from: rules.kds-pier-earthquake.F_base
    unit: kN
    axes: [pier, sway]
    tabulate: false
    title: {en: Inertia force of the foundation, ko: 기초의 관성력}
  heading: {from: bridge.piers.load_cases.direction, tabulate: false, title: {en: "Direction of the ground motion", ko: "지반운동의 방향"}}
  member_given: {from: bridge.piers.load_cases.acts_on, tabulate: false, title: {en: "Member loaded, as entered", ko: "입력한 재하 부재"}}
  N_design: {from: bridge.piers.design_forces.axial, tabulate: false, title: {en: "Axial force of the design forces", ko: "입력한 설계축력"}}
  state_design: {from: bridge.piers.design_forces.limit_state, tabulate: false, title: {en: "Limit state of the design forces", ko: "입력한 설계단면력의 한계상태"}}
  role: {from: bridge.piers.role, tabulate: false, title: {en: "Role of the member", ko: "부재의 구분"}}
  cable_class: {from: bridge.piers.load_factors.cable_bridge_class, tabulate: false, title: {en: "Class of the cable-supported bridge", ko: "케이블교량의 등급"}}
  zone: {from: earthquake.zone, tabulate: false, title: {en: "Seismic zone", ko: "지진구역"}}
  form: {from: bridge.piers.seismic.form, tabulate: false, title: {en: "Form of the substructure", ko: "하부구조의 형식"}}
  axes_confirmed: {from: bridge.piers.axes_confirmed, tabulate: false, title: {en: "The axes are confirmed", ko: "좌표축의 확인 여부"}}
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
  V_struck:
    from: rules.kds-concrete-pier.V_struck
    unit: kN
    axes: pier
    tabulate: false
    title: {en: "Greatest shear of an entered impact combination", ko: "입력한 충돌 조합의 최대 전단력"}
  typed_quake:
    from: rules.kds-concrete-pier.typed_quake
    unit: truth
    axes: pier
    tabulate: false
    title: {en: "Design forces with an earthquake are entered", ko: "지진 시 설계단면력의 입력 여부"}

tables:
  load_factors:
    title: {en: "Load combinations and factors, road bridges", ko: 하중조합과 하중계수(도로교)}
    clause: {en: Table 4.1-1, ko: 표 4.1-1}
    basis: primary
    note:
      en: Each column stands for the loads listed against it in the table of load types. TU has its factor for forces; the 1.20 for deformations is not applied.
      ko: 각 열에 속하는 하중은 하중 종류 표와 같다. TU는 단면력에 대한 계수이며, 변형량에 대한 1.20은 적용하지 않았다.
    columns: {row: text, DC: text, PS: text, LL: text, BR: text, WA: text, WS: text, WL: text, FR: text, TU: text, TG: text, SD: text, EQ: text, CV: text}
    rows:
      - [ULS1, γp, γp, 1.80, 1.80, 1.00, "-", "-", 1.00, 0.50, γTG, γSD, "-", "-"]
      - [ULS2, γp, γp, 1.40, 1.40, 1.00, "-", "-", 1.00, 0.50, γTG, γSD, "-", "-"]
      - [ULS3, γp, γp, "-", "-", 1.00, 1.40, "-", 1.00, 0.50, γTG, γSD, "-", "-"]
      - [ULS4, γp, "-", "-", "-", 1.00, "-", "-", 1.00, 0.50, "-", "-", "-", "-"]
      - [ULS5, γp, γp, 1.40, 1.40, 1.00, 0.40, 1.00, 1.00, 0.50, γTG, γSD, "-", "-"]
      - [EXT1, γp, γp, γEQ, γEQ, 1.00, "-", "-", 1.00, "-", "-", "-", 1.00, "-"]
      - [EXT2, γp, γp, 0.50, 0.50, 1.00, "-", "-", 1.00, "-", "-", "-", "-", 1.00]
      - [SLS1, 1.00, 1.00, 1.00, 1.00, 1.00, 0.30, 1.00, 1.00, 1.00, γTG, γSD, "-", "-"]
      - [SLS2, 1.00, 1.00, 1.30, 1.30, 1.00, "-", "-", 1.00, 1.00, "-", "-", "-", "-"]
      - [SLS3, 1.00, 1.00, 0.80, 0.80, 1.00, "-", "-", 1.00, 1.00, γTG, γSD, "-", "-"]
      - [SLS4, 1.00, 1.00, "-", "-", 1.00, 0.70, "-", 1.00, 1.00, "-", 1.00, "-", "-"]
      - [SLS5, 1.00, 1.00, "-", "-", "-", "-", "-", "-", 0.50, "-", "-", "-", "-"]
      - [FAT, "-", "-", 0.75, "-", "-", "-", "-", "-", "-", "-", "-", "-", "-"]
  limit_states:
    title: {en: Limit state of each combination, ko: 하중조합별 한계상태}
    clause: "4.1(2)"
    basis: primary
    columns: {row: text, state: text, number: text}
    rows:
      - [ULS1, strength, I]
      - [ULS2, strength, II]
      - [ULS3, strength, III]
      - [ULS4, strength, IV]
      - [ULS5, strength, V]
      - [EXT1, extreme, I]
      - [EXT2, extreme, II]
      - [SLS1, service, I]
      - [SLS2, service, II]
      - [SLS3, service, III]
      - [SLS4, service, IV]
      - [SLS5, service, V]
      - [FAT, fatigue, "-"]
  load_types:
    title: {en: "Load types, and how their cases are chosen", ko: 하중 종류와 재하 방법}
    clause: "4.1(4)"
    basis: derived
    note:
      en: The code asks for the worst effect of either sign. How the cases are chosen to find it is a convention of these rules. Types of one set take the maximum or the minimum factor together.
      ko: 기준은 정·부의 가장 불리한 하중효과를 요구하며, 이를 찾기 위한 재하 방법은 이 계산서의 가정이다. 같은 묶음의 지속하중에는 최대 또는 최소 계수를 함께 적용한다.
    columns: {type: text, column: text, acts: text, set: text, signs: text}
    rows:
      - [DC, DC, permanent, DC, one]
      - [DW, DC, permanent, DW, one]
      - [EH, DC, permanent, EH, one]
      - [EH_at_rest, DC, permanent, EH, one]
      - [EV, DC, permanent, EV, one]
      - [EV_wall, DC, permanent, EV, one]
      - [ES, DC, permanent, ES, one]
      - [DD, PS, permanent, DD, one]
      - [EL, PS, permanent, DC, one]
      - [PS, PS, permanent, DC, one]
      - [CR, PS, permanent, CR, one]
      - [SH, PS, permanent, CR, one]
      - [LL, LL, variable, LL, one]
      - [IM, LL, variable, IM, one]
      - [CF, LL, variable, CF, one]
      - [BR, BR, variable, BR, both]
      - [PL, BR, variable, PL, one]
      - [LS, BR, variable, LS, one]
      - [WA, WA, steady, WA, one]
      - [BP, WA, steady, BP, one]
      - [WP, WA, variable, WP, both]
      - [WS, WS, variable, WS, both]
      - [WL, WL, variable, WL, both]
      - [FR, FR, variable, FR, both]
      - [TU, TU, variable, TU, both]
      - [TG, TG, variable, TG, one]
      - [GD, SD, variable, GD, one]
      - [SD, SD, variable, SD, one]
      - [EQ, EQ, directional, EQ, both]
      - [IC, CV, event, IC, both]
      - [CT, CV, event, CT, both]
      - [CV, CV, event, CV, both]
  permanent_factors:
    title: {en: Factors on permanent loads, ko: 지속하중의 하중계수}
    clause: {en: Table 4.1-2, ko: 표 4.1-2}
    basis: primary
    note:
      en: EH is active pressure, and EV acts on a rigid frame. The rows for CR and SH are for segmental bridges.
      ko: EH는 주동토압, EV는 뼈대형 강성구조물의 연직토압이다. CR과 SH는 세그멘탈 교량에 대한 값이다.
    columns: {type: text, greatest: "", greatest_IV: "", least: ""}
    rows:
      - [DC, 1.25, 1.50, 0.90]
      - [DW, 1.50, 1.50, 0.65]
      - [EH, 1.50, 1.50, 0.90]
      - [EH_at_rest, 1.35, 1.35, 0.90]
      - [EV, 1.35, 1.35, 0.90]
      - [EV_wall, 1.35, 1.35, 1.00]
      - [ES, 1.50, 1.50, 0.75]
      - [DD, 1.80, 1.80, 0.45]
      - [EL, 1.00, 1.00, 1.00]
      - [CR, 1.25, 1.50, 0.90]
      - [SH, 1.25, 1.50, 0.90]

values:
  gamma_i:
    title: {en: Load factor, ko: 하중계수}
    clause: {en: Table 4.1-1, ko: 표 4.1-1}
    basis: primary
    tabulate: false
    cases:
      - {when: cell == "γp", formula: gamma_p}
      - {when: cell == "γTG", formula: gamma_G}
      - {when: cell == "γSD", formula: gamma_SD}
      - {when: cell == "γEQ", formula: gamma_EQ}
      - {formula: gamma_table}
  k_i:
    title: {en: "Multiplier of the case, with its sign", ko: 부호를 포함한 하중경우별 적용 계수}
    clause: "4.1(1)"
    basis: primary
    note:
      en: The directions that accompany the main earthquake take 30 %, by KDS 24 17 11, 4.2.4.
      ko: 주방향 이외의 지진력은 KDS 24 17 11의 4.2.4에 따라 30 %를 적용한다.
    tabulate: false
    cases:
      - {when: leading, formula: s_i * eta * gamma_i}
      - {formula: 0.3 * eta * gamma_i}
  on_column:
    title: {en: Passes through the column, ko: 기둥에 작용하는지 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: member == "column" and not (computed and load == "CV" and h_CV <= 0)
    tabulate: false
  N_made:
    title: {en: Axial force of a computed case, ko: 산정 하중의 축력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: W_base if load == "DC" else 0
    applies: computed
    tabulate: false
  N_i:
    title: {en: Axial force of the case, ko: 하중경우별 축력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: first(N_case, N_made)
  N_0:
    title: {en: Axial force without earthquake, ko: 지진 이외 하중의 축력}
    clause: "4.1(1)"
    basis: primary
    unit: kN
    formula: sum(k_i * N_i, over=load_case, where=on_column and not envelope, empty=0)
    tabulate: false
  along:
    title: {en: A load that acts along the bridge, ko: 교축방향으로 작용하는 하중 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    note:
      en: Braking shows the bridge's axis best. Without it, friction, temperature and shortening of the deck show it.
      ko: 교축방향은 제동하중으로 판단하고, 제동하중이 없으면 마찰력, 온도하중 및 상부구조의 수축으로 판단한다.
    formula: load == "BR" if any(load == "BR", over=load_case) else load in ("FR", "TU", "CR", "SH")
    tabulate: false
  V_made:
    title: {en: Shear of a computed case, ko: 산정 하중의 전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    note:
      en: The collision forces act along and across the channel separately, by KDS 24 12 21, 4.18.14.
      ko: 충돌하중은 KDS 24 12 21의 4.18.14에 따라 항로 평행방향과 직각방향으로 각각 재하한다.
    applies: computed
    tabulate: false
    cases:
      - {when: label(load_case) == "CV-along", formula: P_along * (sin(skew) if label(sway) == "longitudinal" else cos(skew))}
      - {when: label(load_case) == "CV-across", formula: P_across * (cos(skew) if label(sway) == "longitudinal" else -sin(skew))}
      - {when: label(load_case) == ("EQ-y" if label(sway) == "longitudinal" else "EQ-z"), formula: F_EQ}
      - {when: label(load_case) == ("EQ-y-base" if label(sway) == "longitudinal" else "EQ-z-base"), formula: F_base}
      - {formula: 0}
  V_typed:
    title: {en: Shear as entered, ko: 입력 전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: V_y_case if label(sway) == "longitudinal" else V_z_case
    tabulate: false
  M_typed:
    title: {en: Moment as entered, ko: 입력 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: M_z_case if label(sway) == "longitudinal" else M_y_case
    tabulate: false
  VM_with:
    title: {en: "Sum of shear times moment, where they agree", ko: 부호가 같은 전단력과 모멘트의 곱의 합}
    source: derived
    clause: "-"
    basis: derived
    unit: kN^2*m
    formula: sum(max(V_typed * M_typed, 0), over=load_case, where=member == "column" and not envelope and given(V_typed * M_typed), empty=0)
    tabulate: false
  VM_against:
    title: {en: "Sum of shear times moment, where they are opposed", ko: 부호가 다른 전단력과 모멘트의 곱의 합}
    source: derived
    clause: "-"
    basis: derived
    unit: kN^2*m
    formula: sum(max(-V_typed * M_typed, 0), over=load_case, where=member == "column" and not envelope and given(V_typed * M_typed), empty=0)
    tabulate: false
  # It has a value only where the forces contradict the statement. Its comparison then tries 1, which turns the shears back.
  agreement:
    title: {en: "Agreement of the stated signs with the load cases", ko: "입력한 부호 규약과 하중경우의 일치도"}
    source: derived
    clause: "-"
    basis: derived
    formula: "-1"
    applies: given(signs) and (VM_with > 10 * VM_against if stated_sign(signs) < 0 else VM_against > 10 * VM_with)
    tabulate: false
  s_V:
    title: {en: Sign that gives the column's shears the sense of their moments, ko: 기둥 전단력의 부호를 모멘트에 맞추는 계수}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: This is a convention of these rules, for analysis programs that write a shear against its moment.
      ko: 전단력과 모멘트의 부호를 반대로 출력하는 해석 프로그램을 위한 이 계산서의 가정이다.
    tabulate: false
    cases:
      - {when: given(signs), formula: "stated_sign(signs) * first(-agreement, 1)"}
      - {when: given(W_base) and VM_against > VM_with, formula: "-1"}
      - {formula: 1}
  reversed_part:
    title: {en: Forces that are reversed where shears oppose moments, ko: 전단력과 모멘트의 부호가 다를 때 반전하는 단면력}
    source: derived
    clause: "-"
    basis: derived
    unit: text
    formula: first(reversed_given, "shears")
    tabulate: false
  sense_open:
    title: {en: It matters whether the shears or the moments are reversed, ko: 전단력과 모멘트 중 반전 대상의 구분 필요 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    note:
      en: The column alone is the same either way. A load on the foundation, or a skew collision, has a sense of its own.
      ko: 기둥만으로는 어느 쪽이든 결과가 같으나, 기초에 작용하는 하중과 사각 충돌하중은 고유의 방향을 가진다.
    formula: >-
      given(W_base) and not given(reversed_given) and (s_V < 0 or VM_against > VM_with / 10) and ((given(h_CV) and
      first(skew, 0) != 0) or any(member == "foundation" and not envelope and (first(V_typed, 0) != 0 or first(M_typed, 0)
      != 0), over=load_case))
    tabulate: false
  V_i:
    title: {en: Shear of the case, ko: 하중경우별 전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: first(s_V * V_typed if member == "column" and reversed_part == "shears" else V_typed, V_made)
  V_0:
    title: {en: Shear without earthquake, ko: 지진 이외 하중의 전단력}
    clause: "4.1(1)"
    basis: primary
    unit: kN
    formula: sum(k_i * V_i, over=load_case, where=on_column and not envelope, empty=0)
    tabulate: false
  M_made:
    title: {en: Moment of a computed case, ko: 산정 하중의 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    applies: computed
    tabulate: false
    cases:
      - {when: member == "foundation", formula: 0}
      - {when: load == "CV", formula: V_made * h_CV}
      - {formula: V_made * h_EQ}
  M_i:
    title: {en: Moment of the case, ko: 하중경우별 모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: first(s_V * M_typed if reversed_part == "all_moments" or (reversed_part == "moments" and member == "column") else M_typed, M_made)
  M_0:
    title: {en: Moment without earthquake, ko: 지진 이외 하중의 모멘트}
    clause: "4.1(1)"
    basis: primary
    unit: kN*m
    formula: sum(k_i * M_i, over=load_case, where=on_column and not envelope, empty=0)
    tabulate: false
  N_u:
    title: {en: Factored axial force, ko: 계수축력}
    clause: "4.1(1)"
    basis: primary
    unit: kN
    formula: N_0 + N_E
  V_y:
    title: {en: Factored shear along y, ko: y방향 계수전단력}
    clause: "4.1(1)"
    basis: primary
    unit: kN
    formula: sum(V_0 + V_E, over=sway, where=label(sway) == "longitudinal")
  V_z:
    title: {en: Factored shear along z, ko: z방향 계수전단력}
    clause: "4.1(1)"
    basis: primary
    unit: kN
    formula: sum(V_0 + V_E, over=sway, where=label(sway) == "transverse")
  M_y:
    title: {en: Factored moment about y, ko: y축 계수모멘트}
    clause: "4.1(1)"
    basis: primary
    unit: kN*m
    formula: sum(M_0 + M_E, over=sway, where=label(sway) == "transverse")
  M_z:
    title: {en: Factored moment about z, ko: z축 계수모멘트}
    clause: "4.1(1)"
    basis: primary
    unit: kN*m
    formula: sum(M_0 + M_E, over=sway, where=label(sway) == "longitudinal")
  N_f:
    title: {en: Axial force applied to the foundation itself, ko: 기초에 직접 작용하는 축력}
    clause: "4.1(1)"
    basis: primary
    unit: kN
    formula: sum(k_i * (s_x * abs(N_i) if envelope else N_i), over=load_case, where=not on_column, empty=0)
    tabulate: false
  V_f:
    title: {en: Shear applied to the foundation itself, ko: 기초에 직접 작용하는 전단력}
    clause: "4.1(1)"
    basis: primary
    unit: kN
    formula: sum(k_i * (s_E * abs(V_i) if envelope else V_i), over=load_case, where=not on_column, empty=0)
    tabulate: false
  M_f:
    title: {en: Moment applied to the foundation itself, ko: 기초에 직접 작용하는 모멘트}
    clause: "4.1(1)"
    basis: primary
    unit: kN*m
    formula: sum(k_i * (s_E * abs(M_i) if envelope else M_i), over=load_case, where=not on_column, empty=0)
    tabulate: false
  gamma_DC:
    title: {en: Multiplier of the foundation's weight, ko: 기초 자중의 적용 계수}
    clause: "4.1(1)"
    basis: derived
    formula: sum(k_i, over=load_case, where=computed and load == "DC", empty=0)
    tabulate: false
  limit_state:
    title: {en: Limit state, ko: 한계상태}
    clause: "4.1(2)"
    basis: primary
    unit: text
    formula: lookup(limit_states.state, row)
    tabulate: false
  service_number:
    title: {en: Number of the service combination, ko: 사용하중조합 번호}
    clause: "4.1(2)"
    basis: primary
    unit: text
    formula: lookup(limit_states.number, row)
    tabulate: false
  seismic:
    title: {en: Includes earthquake, ko: 지진하중 포함 여부}
    clause: "4.1(2)"
    basis: derived
    unit: truth
    formula: any(envelope and given(cell), over=load_case)
    tabulate: false
  gamma_p:
    title: {en: Factor on a permanent load, ko: 지속하중의 하중계수}
    clause: {en: Table 4.1-2, ko: 표 4.1-2}
    basis: primary
    applies: cell == "γp"
    tabulate: false
    cases:
      - {when: 'load in ("PS", "CR", "SH") and restraint == "gross_section"', formula: 0.5}
      - {when: 'load == "PS" or (load in ("CR", "SH") and restraint == "effective_section")', formula: 1}
      - {when: bound == "min", formula: "lookup(permanent_factors.least, load)"}
      - {when: row == "ULS4", formula: "lookup(permanent_factors.greatest_IV, load)"}
      - {formula: "lookup(permanent_factors.greatest, load)"}
  gamma_G0:
    title: {en: The code's own factor on temperature gradient, ko: 온도경사에 대한 기준의 하중계수}
    clause: "4.1(7)"
    basis: primary
    tabulate: false
    cases:
      - {when: limit_state != "service", formula: 0}
      - {when: 'any(load == "LL" and given(cell), over=load_case)', formula: 0.5}
      - {formula: 1}
  gamma_G:
    title: {en: Factor on temperature gradient, ko: 온도경사에 대한 하중계수}
    clause: "4.1(7)"
    basis: primary
    tabulate: false
    cases:
      - {when: given(gamma_TG), formula: gamma_TG}
      - {formula: gamma_G0}
  eta_max:
    title: {en: Load modifier with a maximum factor, ko: 최대하중계수에 대한 하중수정계수}
    source: general
    clause: "1.3.2"
    basis: primary
    formula: max(eta_D * eta_R * eta_I, 0.95)
    valid:
      - that: min(eta_D, eta_R, eta_I) >= 0.95
        otherwise: {en: no load modifier may be below 0.95, ko: 하중수정계수의 각 성분은 0.95 이상이어야 함}
  eta_min:
    title: {en: Load modifier with a minimum factor, ko: 최소하중계수에 대한 하중수정계수}
    source: general
    clause: "1.3.2"
    basis: primary
    formula: min(1 / eta_max, 1)
  eta:
    title: {en: Load modifier, ko: 하중수정계수}
    source: general
    clause: "1.3.2"
    basis: primary
    tabulate: false
    cases:
      - {when: limit_state != "strength", formula: 1}
      - {when: bound == "min", formula: eta_min}
      - {formula: eta_max}
  N_E:
    title: {en: Elastic seismic axial force, ko: 탄성지진 축력}
    source: seismic
    clause: "4.2.4"
    basis: primary
    unit: kN
    formula: s_x * sum(k_i * abs(N_i), over=load_case, where=on_column and envelope, empty=0)
    tabulate: false
  V_E:
    title: {en: Elastic seismic shear, ko: 탄성지진 전단력}
    source: seismic
    clause: "4.2.4"
    basis: primary
    unit: kN
    formula: s_E * sum(k_i * abs(V_i), over=load_case, where=on_column and envelope, empty=0)
    tabulate: false
  M_E:
    title: {en: Elastic seismic moment, ko: 탄성지진 모멘트}
    source: seismic
    clause: "4.2.4"
    basis: primary
    unit: kN*m
    formula: s_E * sum(k_i * abs(M_i), over=load_case, where=on_column and envelope, empty=0)
    tabulate: false
  s_E:
    title: {en: Sign of the seismic sway, ko: 지진력의 부호}
    source: seismic
    clause: "4.2.7.1(3)"
    basis: primary
    formula: s_y if label(sway) == "longitudinal" else s_z
    tabulate: false
  M_added:
    title: {en: "Moment of the computed collision force", ko: "산정한 충돌하중의 모멘트"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: sum(k_i * M_i, over=load_case, where=on_column and computed and not envelope, empty=0)
    tabulate: false
  beta_N:
    title: {en: Sustained share of the axial force, ko: 축력 중 지속하중의 비}
    source: derived
    clause: "-"
    basis: derived
    formula: min(abs(sum(k_i * N_i, over=load_case, where=on_column and permanent, empty=0)) / abs(N_u), 1) if N_u != 0 else 1
    tabulate: false
  V_lean:
    title: {en: Shear too small to set the sustained share, ko: 지속하중 비를 정하기에 너무 작은 전단력의 한계}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: abs(N_u) / 200
    note:
      en: It is the push of the axial force on a column that leans by 1 in 200. This is a convention of these rules.
      ko: 기둥이 1/200 기울었을 때 축력이 일으키는 수평력이며, 이 계산서의 가정이다.
    tabulate: false
  V_lasting:
    title: {en: Sustained shear, ko: 지속하중에 의한 전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: abs(sum(k_i * V_i, over=load_case, where=on_column and permanent, empty=0))
    tabulate: false
  beta_V:
    title: {en: Sustained share of the shear, ko: 전단력 중 지속하중의 비}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: A column with no shear still creeps sideways under its axial force. So whatever the shear lacks of the small limit counts as sustained, and the share rises smoothly to 1.
      ko: 전단력이 없는 기둥도 축력에 의해 횡방향 크리프 변형이 생긴다. 따라서 전단력이 한계값에 못 미치는 만큼을 지속하중으로 보아, 비가 연속적으로 1에 이르게 한다.
    tabulate: false
    cases:
      - {when: V_0 + V_E == 0, formula: 1}
      - {when: abs(V_0 + V_E) < V_lean, formula: "min(1 - (abs(V_0 + V_E) - V_lasting) / V_lean, 1)"}
      - {formula: "min(V_lasting / abs(V_0 + V_E), 1)"}
  N_still:
    title: {en: Axial force without the loads that reverse, ko: 정·부로 작용하는 하중을 제외한 축력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: sum(k_i * N_i, over=load_case, where=on_column and lookup(load_types.signs, load) == "one", empty=0)
    tabulate: false
  T_u:
    title: {en: "Factored torsion, every case adding", ko: 계수비틀림모멘트(각 하중경우의 절댓값 합)}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    formula: sum(abs(k_i * T_case), over=load_case, where=on_column and given(T_case), empty=0)
    applies: any(given(T_case), over=load_case)
    tabulate: false
  combined:
    title: {en: The pier has load cases, ko: 하중경우의 입력 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: any(given(load), over=load_case)
    tabulate: false
  N_dead:
    title: {en: Dead load on the column, ko: 기둥의 고정하중}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: sum(N_i, over=load_case, where=on_column and lookup(load_types.set, load) in ("DC", "DW"), empty=0)
    tabulate: false
  N_entered:
    title: {en: Least axial force of the strength and service design forces, ko: 입력한 극한·사용한계상태 설계축력의 최솟값}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: min(N_design, over=combination, where=given(N_design) and state_design != "extreme", empty=0)
    applies: combined and any(given(N_design), over=combination)
    tabulate: false
  V_ship:
    title: {en: Shear of the entered collision cases that act together, ko: 동시에 작용하는 입력 충돌하중의 전단력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: sum(s_i * V_i, over=load_case, where=load == "CV" and not computed and given(V_i), empty=0)
    tabulate: false
  V_CV:
    title: {en: Greatest collision force that the entered cases put in one combination, ko: 입력한 하중경우가 한 조합에 재하하는 최대 충돌하중}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: max(sqrt(sum(V_ship**2, over=sway)), over=combination, empty=0)
    applies: combined and given(P_along) and not given(h_CV)
    tabulate: false
  shakes:
    title: {en: An earthquake case that shakes the whole pier, ko: 교각 전체에 작용하는 지진 하중경우 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    note:
      en: Where the column has an earthquake case, one on the foundation is only the inertia of the foundation.
      ko: 기둥에 지진 하중경우가 있으면 기초에 작용하는 지진 하중경우는 기초의 관성력만을 나타낸다.
    formula: load == "EQ" and (member == "column" or not any(load == "EQ" and member == "column", over=load_case))
    tabulate: false
  crosswise:
    title: {en: Those loads bend the pier mainly across the bridge, ko: 교축방향 하중이 주로 교축직각방향으로 작용하는지 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: sum(abs(first(M_y_case, 0)) - abs(first(M_z_case, 0)), over=load_case, where=along, empty=0) > 0
    applies: combined
    tabulate: false
  mispaired:
    title: {en: The moments do not go with their shears, ko: 모멘트와 전단력의 짝이 맞지 않는지 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: sum(abs(V_y_case * M_y_case) + abs(V_z_case * M_z_case) - 4 * (abs(V_y_case * M_z_case) + abs(V_z_case * M_y_case)), over=load_case, where=member == "column" and given(V_y_case * V_z_case * M_y_case * M_z_case), empty=0) > 0
    applies: combined
    tabulate: false

guesses:
  exchanged_moments:
    key: bridge.piers.axes_confirmed
    when: first(mispaired, False) and not first(axes_confirmed, False)
    with: {M_y_case: M_z_case, M_z_case: M_y_case}
    reading:
      en: moment_y and moment_z are exchanged, as the shears suggest. A shear along y causes moment_z
      ko: moment_y와 moment_z가 서로 바뀐 경우(y방향 전단력은 moment_z를 일으킴)
  tension_positive:
    key: bridge.piers.net_tension
    when: combined and not first(net_tension, False) and sum(first(N_case, 0), over=load_case, where=permanent and member == "column", empty=0) < 0
    with: {N_case: -N_case if member == "column" else N_case}
    reading:
      en: the axial forces were entered with tension positive. Reverse their signs, or confirm the tension with net_tension
      ko: 축력을 인장이 양(+)인 부호로 입력한 경우(부호를 바꾸거나 net_tension으로 인장임을 확인하여야 함)
  exchanged_axes:
    key: bridge.piers.axes_confirmed
    when: first(crosswise, False) and not first(axes_confirmed, False)
    with: {V_y_case: V_z_case, V_z_case: V_y_case, M_y_case: M_z_case, M_z_case: M_y_case}
    reading:
      en: the axes y and z of the load cases are exchanged, as braking or the like across the bridge suggests
      ko: 하중경우의 y축과 z축이 서로 바뀐 경우(제동하중 등이 교축직각방향으로 입력되어 있음)
  soil_on_foundation:
    key: bridge.piers.load_cases.acts_on
    when: load in ("EV", "EV_wall", "DD") and not given(member_given)
    with: {member: '"foundation"'}
    reading: {en: "the earth or downdrag acts on the foundation, and does not compress the column", ko: 연직토압 또는 부마찰력이 기둥을 거치지 않고 기초에 작용하는 경우}
  shears_y:
    key: bridge.piers.foundation.shear_signs
    when: label(sway) == "longitudinal" and given(W_base) and not given(signs) and VM_against > VM_with / 10
    with: {s_V: -s_V}
    reading: {en: "the shears along y, some of which oppose their moments, have the other sign", ko: 모멘트와 부호가 반대인 y방향 전단력을 반대 부호로 보는 경우}
  shears_z:
    key: bridge.piers.foundation.shear_signs
    when: label(sway) == "transverse" and given(W_base) and not given(signs) and VM_against > VM_with / 10
    with: {s_V: -s_V}
    reading: {en: "the shears along z, some of which oppose their moments, have the other sign", ko: 모멘트와 부호가 반대인 z방향 전단력을 반대 부호로 보는 경우}
  reversed_moments:
    key: bridge.piers.foundation.shear_signs.reversed
    when: sense_open
    with: {reversed_part: '"moments"'}
    reading:
      en: the column's moments have the other sign, as by the right-hand rule, and its shears are as written
      ko: 기둥의 전단력은 입력 부호대로이고 모멘트의 부호가 오른손 법칙 등에 따라 반대인 경우
  all_reversed_moments:
    key: bridge.piers.foundation.shear_signs.reversed
    when: sense_open and any(member == "foundation" and not envelope and first(M_typed, 0) != 0, over=load_case)
    with: {reversed_part: '"all_moments"'}
    reading:
      en: the moments of all the cases, on the foundation too, have the other sign, as by the right-hand rule
      ko: 기초에 작용하는 것을 포함한 모든 하중경우의 모멘트 부호가 오른손 법칙 등에 따라 반대인 경우

comparisons:
  load_modifier:
    title: {en: Load modifier below that of ordinary design, ko: 통상적인 설계보다 작은 하중수정계수}
    source: general
    clause: "1.3.3, 1.3.4, 1.3.5"
    basis: derived
    given: eta_max
    key: bridge.piers.load_factors
    limit: 1
    unsafe: below
  temperature_gradient:
    title: {en: Factor on temperature gradient, ko: 온도경사에 대한 하중계수}
    clause: "4.1(7)"
    basis: primary
    given: gamma_G
    key: bridge.piers.load_factors.temperature_gradient
    when: given(gamma_TG) and any(load == "TG", over=load_case)
    formula: gamma_G0
    unsafe: below
  shear_signs:
    title: {en: "Agreement of shear_signs with the load cases (−1 if it sets the shears against their moments)", ko: "shear_signs와 하중경우의 일치도(전단력과 모멘트의 부호가 반대가 되면 −1)"}
    source: derived
    clause: "-"
    basis: derived
    given: agreement
    key: bridge.piers.foundation.shear_signs.load_cases
    limit: 1
    unsafe: below
  buoyancy:
    title: {en: "Buoyancy, which lifts and so is negative", ko: "상향으로 작용하여 음(−)인 부력"}
    source: derived
    clause: "-"
    basis: derived
    given: N_case
    when: load == "BP" and N_case > 0
    formula: -abs(N_case)
    unsafe: above
  earth_weight:
    title: {en: "Earth or downdrag on the foundation, which presses and so is positive", ko: "하향으로 작용하여 양(+)인 기초의 연직토압 또는 부마찰력"}
    source: derived
    clause: "-"
    basis: derived
    given: N_case
    when: load in ("EV", "EV_wall", "DD") and member == "foundation" and N_case < 0
    formula: abs(N_case)
    unsafe: below
  weight_twice:
    title: {en: "A dead load that equals the foundation's weight, which is added already", ko: "이미 반영된 기초 자중과 크기가 같은 고정하중"}
    source: derived
    clause: "-"
    basis: derived
    given: N_case
    when: load == "DC" and given(W_base) and W_base > 0 and abs(N_case - W_base) <= (0.1 if member == "foundation" else 0.01) * W_base
    formula: 0 * N_case
    unsafe: above

not_covered:
  whole_dead_load:
    title: {en: The dead load among the load cases, ko: 하중경우의 고정하중}
    source: derived
    clause: "-"
    applies: given(N_entered) and abs(N_dead) < N_entered / 3
    needed: given(N_entered) and abs(N_dead) < N_entered / 3
    note:
      en: The dead load of the load cases is under a third of the design forces' least axial force. Load cases are combined only with each other, so give all of the pier's loads as cases, or none.
      ko: 하중경우의 고정하중이 입력한 설계축력 최솟값의 1/3에 못 미친다. 하중경우는 하중경우끼리만 조합되므로 교각의 모든 하중을 하중경우로 입력하거나 하중경우를 삭제하여야 한다.
  collision_force:
    title: {en: The design collision force on the pier, ko: 교각에 대한 설계충돌하중의 재하}
    source: loads
    clause: "4.18.14"
    applies: given(P_along) and not (combined and given(h_CV))
    needed: given(V_CV) and max(V_CV, first(V_struck, 0)) < 0.9 * P_along
    note:
      en: The pier has a design collision force, but no combination applies it in full. Add ship_impact, or a load case of type CV that carries it. Cases that carry it together need one group.
      ko: 설계충돌하중이 산정되었으나 하중조합에 전부 반영되지 않았다. ship_impact 또는 그 크기의 CV 하중경우를 입력하여야 한다. 여러 하중경우가 함께 작용하면 같은 group을 지정한다.
  earthquake_load:
    title: {en: Earthquake forces in both horizontal directions, ko: 수평 2축방향의 지진력}
    source: seismic
    clause: "4.2.3, 4.2.4"
    applies: >-
      combined and not any(computed and load == "EQ", over=load_case)
      and not (any(shakes and first(heading, "") == "y", over=load_case) and any(shakes and first(heading, "") == "z", over=load_case))
    needed: any(load == "EQ", over=load_case) or ((given(zone) or given(form)) and not first(typed_quake, False))
    note:
      en: The model has an earthquake, but it does not shake this pier along both y and z. Add an EQ case for each, or seismic.single_mode.
      ko: 지진이 입력되었으나 이 교각에 y방향과 z방향의 지진력이 모두 재하되지 않았다. 방향별 EQ 하중경우 또는 seismic.single_mode를 입력하여야 한다.
  foundation_stability:
    title: {en: "The foundation, to KDS 24 14 51", ko: KDS 24 14 51에 따른 기초의 검토}
    clause: "-"
    applies: combined and ((given(ground) and not given(footing_checked)) or (given(pile_type) and not given(piles_checked)))
    needed: combined and ((given(ground) and not given(footing_checked)) or (given(pile_type) and not given(piles_checked)))
    note:
      en: The model describes a foundation that no rule set checks. Add kds-spread-footing or kds-pile-group to its rules.
      ko: 입력한 기초를 검토하는 규칙이 없다. rules에 kds-spread-footing 또는 kds-pile-group을 추가하여야 한다.
  cable_bridge_combinations:
    title: {en: "Combinations of a cable-supported bridge, to KDS 24 12 12", ko: KDS 24 12 12에 따른 케이블교량의 하중조합}
    clause: "-"
    applies: given(cable_class) or first(role, "") == "pylon"
    needed: combined and (given(cable_class) or first(role, "") == "pylon")
    note:
      en: This member belongs to a cable-supported bridge, whose wind factors are greater. Use kds-cable-load-combinations in place of kds-load-combinations.
      ko: 케이블교량의 부재에는 더 큰 풍하중계수가 적용된다. kds-load-combinations 대신 kds-cable-load-combinations를 사용하여야 한다.
  load_sizes: {title: {en: "The sizes of the loads, and whether every load is entered", ko: "하중의 산정 및 누락 여부"}, clause: "4.2 – 4.19", source: loads}
  local_bow_load: {title: {en: "The local line load of a bow", ko: "선수의 국부 선하중"}, clause: "4.18.14", source: loads, applies: given(P_along)}
  deformation_combinations: {title: {en: "The greater factor on temperature, for deformations", ko: "변형량 계산을 위한 온도하중의 큰 하중계수"}, clause: "4.1(5)"}
  segmental_combination: {title: {en: "The service combination of segmental bridges", ko: "세그멘탈 교량의 사용하중조합"}, clause: "4.1(8)"}
  railway_combinations: {title: {en: "Combinations of railway bridges", ko: "철도교의 하중조합"}, clause: "4.1"}
  construction_stages: {title: {en: "Loads during construction", ko: "가설 시 하중"}, clause: "4.1.2"}
  jacking: {title: {en: "Jacking and post-tensioning forces", ko: "받침인상력과 포스트텐션힘"}, clause: "4.1.3"}

notices:
  no_earthquake:
    when: not any(load == "EQ", over=load_case)
    text:
      en: A pier has no earthquake load, so Extreme I is not formed for it.
      ko: 지진하중이 없어 극단상황 I 조합을 구성하지 않은 교각이 있다.
  no_buoyancy:
    when: given(W_base) and not any(load == "BP" and member == "foundation", over=load_case)
    text:
      en: A foundation has no buoyancy. If it is under water, add a load case of type BP that acts on it.
      ko: 부력을 재하하지 않은 기초가 있다. 수중 기초이면 기초에 작용하는 BP 하중경우를 입력하여야 한다.
  reversed_shears:
    when: s_V < 0 and not given(signs) and reversed_part == "shears"
    text:
      en: >-
        In one direction a column's shears oppose its moments, as many analysis programs write them. They were all
        reversed, so that they add to the moment on the foundation.
      ko: 기둥의 전단력과 모멘트의 부호가 서로 반대인 방향이 있다. 해석 프로그램의 부호 규약으로 보아, 기초의 모멘트에 더해지도록 그 방향의 전단력 부호를 모두 바꾸었다.
