format: 1
id: kds-cable-load-combinations
extends: kds-load-combinations
title: {en: "Load combinations of cable-supported bridges, KDS 24 12 12", ko: "케이블교량의 하중조합, KDS 24 12 12"}
source:
  document: {en: "KDS 24 12 12, Bridge design load combinations (cable-supported bridges)", ko: KDS 24 12 12 교량 설계하중조합(케이블교량)}
  edition: "2023"
references:
  cable-general:
    document: {en: "KDS 24 10 12, General bridge design (cable-supported bridges)", ko: KDS 24 10 12 교량설계 일반사항(케이블교량)}
    edition: "2023"
  cable-loads:
    document: {en: "KDS 24 12 22, Bridge design loads (cable-supported bridges)", ko: KDS 24 12 22 교량 설계하중(케이블교량)}
    edition: "2023"
  cable-seismic:
    document: {en: "KDS 24 17 12, Seismic design of bridges (cable-supported bridges)", ko: KDS 24 17 12 교량 내진설계기준(케이블교량)}
    edition: "2023"

combinations:
  factors: load_factors
  loads: load_types
  may_add: [WS, WS_traffic, WL, WA, BP, WP, FR]
  computed:
    DC-base: {type: DC, when: [foundation], acts_on: foundation}
    CV-along: {type: CV, when: [ship_impact]}
    CV-across: {type: CV, when: [ship_impact]}
    EQ-y: {type: EQ, when: [seismic.single_mode], direction: y}
    EQ-z: {type: EQ, when: [seismic.single_mode], direction: z}
    EQ-y-base: {type: EQ, when: [seismic.single_mode, foundation], direction: y, acts_on: foundation}
    EQ-z-base: {type: EQ, when: [seismic.single_mode, foundation], direction: z, acts_on: foundation}

words:
  ULS6: {en: Strength VI, ko: 극한 VI}
  ULS7: {en: Strength VII, ko: 극한 VII}
  EXT3: {en: Extreme III, ko: 극단상황 III}
  SLS6: {en: Service VI, ko: 사용 VI}
  first: {en: first class, ko: 1등급}
  special: {en: special class, ko: 특등급}

keys:
  bridge.piers.load_factors.cable_bridge_class: [first, special]

inputs:
  eta_D: null
  eta_R: null
  eta_I: null
  grade: {from: bridge.piers.load_factors.cable_bridge_class, title: {en: Class of the bridge, ko: 케이블교량의 등급}}
  verified:
    from: bridge.piers.load_factors.weight_verified
    default: "False"
    assumption: {en: "The built weight is not verified, so permanent loads take the factors of ordinary bridges.", ko: 시공 중량을 정산하지 않는 것으로 보아 지속하중에는 일반교량의 하중계수를 적용한다.}
    title: {en: The built weight is verified, ko: 시공 중량의 정산 확인 여부}
  gamma_EQ:
    default: "0.5"
    assumption: {en: "Live load acts with earthquake at 0.5 or not at all, by 4.1.1.5(10).", ko: 지진 시 활하중계수는 4.1.1.5(10)에 따라 0.5 또는 0으로 한다.}
    applies: any(load == "EQ", over=load_case)
  gamma_SD:
    default: "1.0"
    assumption: {en: "The factor on settlement is 1.0, by 4.1.1.5(9).", ko: 침하에 대한 하중계수는 4.1.1.5(9)에 따라 1.0으로 한다.}
    applies: any(load in ("SD", "GD"), over=load_case)

tables:
  load_factors:
    title: {en: "Load combinations and factors, cable-supported bridges", ko: 하중조합과 하중계수(케이블교량)}
    clause: {en: Table 4.1-1, ko: 표 4.1-1}
    basis: primary
    note:
      en: The merged cells of the DC, WA, FR and TU columns were rebuilt from flattened text. WT is the wind at which traffic stops, and EF the frequent earthquake. TU has its factor for forces.
      ko: DC, WA, FR, TU 열의 병합된 칸은 본문 배열로부터 복원하였다. WT는 차량통행제한풍속의 풍하중, EF는 기능수행수준 지진이다. TU는 단면력에 대한 계수이다.
    columns: {row: text, DC: text, LL: text, WA: text, WP: text, WS: text, WT: text, WL: text, FR: text, TU: text, TG: text, SD: text, PS1: text, EQ: text, EF: text, CV: text, PS2: text}
    rows:
      - [ULS1, γp, 1.8, 1.0, "-", "-", "-", "-", 1.0, 0.5, γTG, γSD, "-", "-", "-", "-", "-"]
      - [ULS2, γp, 1.4, 1.0, "-", "-", "-", "-", 1.0, 0.5, γTG, γSD, "-", "-", "-", "-", "-"]
      - [ULS3, γp, "-", 1.0, 1.0, 1.7, "-", "-", 1.0, 0.5, γTG, γSD, "-", "-", "-", "-", "-"]
      - [ULS4, γp, "-", 1.0, "-", "-", "-", "-", 1.0, 0.5, "-", "-", "-", "-", "-", "-", "-"]
      - [ULS5, γp, 1.4, 1.0, "-", "-", 1.7, 1.0, 1.0, 0.5, γTG, γSD, "-", "-", "-", "-", "-"]
      - [ULS6, γp, "-", 1.0, 1.4, 1.0, "-", "-", 1.0, 0.5, γTG, γSD, "-", "-", "-", "-", "-"]
      - [ULS7, γp, 1.5, 1.0, "-", "-", "-", "-", 1.0, 0.5, γTG, γSD, 1.0, "-", "-", "-", "-"]
      - [EXT1, γp, γEQ, 1.0, "-", "-", "-", "-", "-", "-", "-", "-", "-", 1.0, "-", "-", "-"]
      - [EXT2, γp, 0.50, 1.0, "-", "-", "-", "-", 1.0, "-", "-", "-", "-", "-", "-", 1.0, "-"]
      - [EXT3, γp, 0.75, 1.0, "-", "-", "-", "-", "-", "-", "-", "-", "-", "-", "-", "-", 1.0]
      - [SLS1, 1.0, 1.0, 1.0, "-", "-", 1.0, 1.0, 1.0, 1.0, γTG, γSD, "-", "-", "-", "-", "-"]
      - [SLS2, 1.0, 1.3, 1.0, "-", "-", "-", "-", 1.0, 1.0, "-", "-", "-", "-", "-", "-", "-"]
      - [SLS3, 1.0, 0.8, 1.0, "-", "-", "-", "-", 1.0, 1.0, γTG, γSD, "-", "-", "-", "-", "-"]
      - [SLS4, 1.0, "-", 1.0, "-", 0.6, "-", "-", 1.0, 1.0, "-", 1.0, "-", "-", "-", "-", "-"]
      - [SLS5, 1.0, "-", "-", "-", "-", "-", "-", "-", 0.5, "-", "-", "-", "-", "-", "-", "-"]
      - [SLS6, 1.0, "-", 1.0, "-", "-", "-", "-", 1.0, "-", "-", "-", "-", "-", 1.0, "-", "-"]
      - [FAT, "-", 0.75, "-", "-", "-", "-", "-", "-", "-", "-", "-", "-", "-", "-", "-", "-"]
  limit_states:
    title: {en: Limit state of each combination, ko: 하중조합별 한계상태}
    clause: "4.1.1"
    basis: primary
    rows:
      - [ULS1, strength, I]
      - [ULS2, strength, II]
      - [ULS3, strength, III]
      - [ULS4, strength, IV]
      - [ULS5, strength, V]
      - [ULS6, strength, VI]
      - [ULS7, strength, VII]
      - [EXT1, extreme, I]
      - [EXT2, extreme, II]
      - [EXT3, extreme, III]
      - [SLS1, service, I]
      - [SLS2, service, II]
      - [SLS3, service, III]
      - [SLS4, service, IV]
      - [SLS5, service, V]
      - [SLS6, service, VI]
      - [FAT, fatigue, "-"]
  load_types:
    title: {en: "Load types, and how their cases are chosen", ko: 하중 종류와 재하 방법}
    clause: "4.1.1.5"
    basis: derived
    rows:
      - [DC, DC, permanent, DC, one]
      - [DC_factory, DC, permanent, DC, one]
      - [DC_cable, DC, permanent, DC, one]
      - [DW, DC, permanent, DW, one]
      - [EH, DC, permanent, EH, one]
      - [EH_at_rest, DC, permanent, EH, one]
      - [EV, DC, permanent, EV, one]
      - [EV_wall, DC, permanent, EV, one]
      - [ES, DC, permanent, ES, one]
      - [DD, DC, permanent, DD, one]
      - [EL, DC, permanent, DC, one]
      - [PS, DC, permanent, DC, one]
      - [CR, DC, permanent, CR, one]
      - [SH, DC, permanent, CR, one]
      - [LL, LL, variable, LL, one]
      - [IM, LL, variable, IM, one]
      - [PL, LL, variable, PL, one]
      - [WA, WA, steady, WA, one]
      - [BP, WA, steady, BP, one]
      - [WP, WP, variable, WP, both]
      - [WS, WS, variable, WS, both]
      - [WS_traffic, WT, variable, WT, both]
      - [WL, WL, variable, WL, both]
      - [FR, FR, variable, FR, both]
      - [TU, TU, variable, TU, both]
      - [TG, TG, variable, TG, one]
      - [GD, SD, variable, GD, one]
      - [SD, SD, variable, SD, one]
      - [PS1, PS1, event, PS1, one]
      - [EQ, EQ, directional, EQ, both]
      - [EQ_frequent, EF, directional, EF, both]
      - [IC, CV, event, IC, both]
      - [CT, CV, event, CT, both]
      - [CV, CV, event, CV, both]
      - [PS2, PS2, event, PS2, one]
  verified_factors:
    title: {en: Factors on permanent loads whose weight is verified, ko: 중량을 정산한 지속하중의 하중계수}
    clause: {en: Table 4.1-2, ko: 표 4.1-2}
    basis: primary
    note:
      en: DC is cast in place. The rows for CR and SH are for segmental bridges.
      ko: DC는 현장타설부재의 값이다. CR과 SH는 세그멘탈 교량에 대한 값이다.
    columns: {type: text, greatest: "", greatest_IV: "", least: ""}
    rows:
      - [DC, 1.20, 1.25, 0.85]
      - [DC_factory, 1.15, 1.25, 0.85]
      - [DC_cable, 1.10, 1.25, 0.85]
      - [DW, 1.25, 1.35, 0.80]
      - [CR, 1.20, 1.25, 0.85]
      - [SH, 1.20, 1.25, 0.85]

values:
  limit_state: {source: null, clause: "4.1.1", basis: primary}
  service_number: {source: null, clause: "4.1.1", basis: primary}
  seismic: {source: null, clause: "4.1.1", basis: derived}
  k_i: {source: null, clause: "4.1.1", basis: primary}
  N_0: {source: null, clause: "4.1.1", basis: primary}
  V_0: {source: null, clause: "4.1.1", basis: primary}
  M_0: {source: null, clause: "4.1.1", basis: primary}
  N_u: {source: null, clause: "4.1.1", basis: primary}
  V_y: {source: null, clause: "4.1.1", basis: primary}
  V_z: {source: null, clause: "4.1.1", basis: primary}
  M_y: {source: null, clause: "4.1.1", basis: primary}
  M_z: {source: null, clause: "4.1.1", basis: primary}
  N_f: {source: null, clause: "4.1.1", basis: primary}
  V_f: {source: null, clause: "4.1.1", basis: primary}
  M_f: {source: null, clause: "4.1.1", basis: primary}
  gamma_DC: {source: null, clause: "4.1.1", basis: derived}
  gamma_i: {source: null, clause: "4.1.1.5(1)", basis: primary}
  eta:
    title: {en: "Resistance modifier, moved to the load side", ko: 하중 쪽으로 옮긴 저항수정계수}
    clause: "4.1.1.5(2)"
    basis: derived
    note:
      en: The loads are divided by the modifier in place of multiplying each resistance by it. A minimum factor is itself multiplied by the modifier, which cancels.
      ko: 각 저항에 저항수정계수를 곱하는 대신 하중을 나눈다. 최소하중계수에는 저항수정계수를 곱하므로 서로 상쇄된다.
    cases:
      - {when: bound == "min", formula: 1}
      - {formula: 1 / phi_rm}
  gamma_G0: {source: null, clause: "4.1.1.5(8)", basis: primary}
  gamma_G: {source: null, clause: "4.1.1.5(8)", basis: primary}
  lighter:
    title: {en: Takes the reduced factors, ko: 감소된 계수의 적용 여부}
    clause: {en: Table 4.1-2, ko: 표 4.1-2}
    basis: derived
    unit: truth
    formula: verified and load in ("DC", "DC_factory", "DC_cable", "DW", "CR", "SH")
    tabulate: false
  ordinary:
    title: {en: Type in the table of ordinary bridges, ko: 일반교량 표의 하중 종류}
    clause: {en: Table 4.1-2, ko: 표 4.1-2}
    basis: derived
    unit: text
    formula: '"DC" if load in ("DC_factory", "DC_cable") else load'
    tabulate: false
  gamma_p:
    title: {en: Factor on a permanent load, ko: 지속하중의 하중계수}
    clause: {en: Table 4.1-2, ko: 표 4.1-2}
    basis: primary
    cases:
      - {when: 'load in ("PS", "CR", "SH") and restraint == "gross_section"', formula: 0.5}
      - {when: 'load == "PS" or (load in ("CR", "SH") and restraint == "effective_section")', formula: 1}
      - {when: lighter and bound == "min", formula: "lookup(verified_factors.least, load)"}
      - {when: lighter and row == "ULS4", formula: "lookup(verified_factors.greatest_IV, load)"}
      - {when: lighter, formula: "lookup(verified_factors.greatest, load)"}
      - {when: bound == "min", formula: "lookup(permanent_factors.least, ordinary)"}
      - {when: row == "ULS4", formula: "lookup(permanent_factors.greatest_IV, ordinary)"}
      - {formula: "lookup(permanent_factors.greatest, ordinary)"}
  phi_rm:
    title: {en: Resistance modifier, ko: 저항수정계수}
    source: cable-general
    clause: "4.1.7.3"
    basis: primary
    cases:
      - {when: limit_state != "strength" or grade == "first", formula: 1}
      - {when: 'row in ("ULS3", "ULS6")', formula: 0.90}
      - {formula: 0.95}
  eta_max: null
  eta_min: null
  cable_bridge:
    title: {en: The bridge is cable-supported, ko: 케이블교량 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: "True"
    tabulate: false

comparisons:
  load_modifier: null
  temperature_gradient: {source: null, clause: "4.1.1.5(8)", basis: primary}
  earthquake_live_load:
    title: {en: Live load factor with earthquake, ko: 지진 시 활하중계수}
    clause: "4.1.1.5(10)"
    basis: primary
    given: gamma_EQ
    when: any(load == "EQ", over=load_case) and any(load == "LL", over=load_case)
    formula: 0.5
    unsafe: below
  settlement:
    title: {en: Factor on settlement, ko: 침하에 대한 하중계수}
    clause: "4.1.1.5(9)"
    basis: primary
    given: gamma_SD
    formula: 1.0
    unsafe: below

not_covered:
  cable_bridge_combinations: null
  segmental_combination: null
  railway_combinations: null
  collision_force: {source: cable-loads, clause: "4.17.5.1"}
  earthquake_load: {source: cable-seismic, clause: "4.2.3, 4.2.4"}
  load_sizes: {source: cable-loads, clause: "4.2 – 4.21"}
  local_bow_load: {source: cable-loads, clause: "4.17"}
  deformation_combinations: {source: null, clause: "4.1.1.5(7)"}
  construction_stages: {source: null, clause: "4.1.2"}
  jacking: {source: null, clause: "4.1.3"}
  traffic_wind:
    title: {en: Wind on the structure while traffic runs, ko: 차량통행제한풍속의 구조물 풍하중}
    clause: "4.1.1.5(5)"
    applies: combined and not any(load == "WS_traffic", over=load_case)
    needed: combined and any(load in ("WS", "WL"), over=load_case) and not any(load == "WS_traffic", over=load_case)
    note:
      en: Strength V and Service I have no wind on the structure. Add a load case of type WS_traffic.
      ko: 극한 V와 사용 I에 구조물 풍하중이 없다. WS_traffic 하중경우를 입력하여야 한다.
  design_wind:
    title: {en: The design wind, ko: 설계풍속의 풍하중}
    clause: "4.1.1.5(4)"
    applies: combined and not any(load == "WS", over=load_case)
    needed: combined and any(load == "WS_traffic", over=load_case) and not any(load == "WS", over=load_case)
    note:
      en: Strength III and VI have no wind. Add a load case of type WS.
      ko: 극한 III과 극한 VI에 풍하중이 없다. WS 하중경우를 입력하여야 한다.
  cable_replacement: {title: {en: "Replacement of a cable", ko: "케이블 교체"}, clause: "4.1.1.1", applies: 'combined and not any(load == "PS1", over=load_case)'}
  cable_loss: {title: {en: "Loss of a cable", ko: "케이블 파단"}, clause: "4.1.1.2", applies: 'combined and not any(load == "PS2", over=load_case)'}
  frequent_earthquake: {title: {en: "Freedom from damage in the frequent earthquake (Service VI)", ko: "기능수행수준 지진(사용 VI)에 대한 무손상"}, clause: "4.1.1.3"}
  pylon_imperfection: {title: {en: "The lean of a pylon as built", ko: "주탑의 시공오차"}, clause: "4.19", source: cable-loads}
