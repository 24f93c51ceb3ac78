format: 1
id: kds-vessel-collision
extends: vessel-collision-method-ii
title: {en: "Vessel collision, KDS 24 12 21", ko: "선박충돌, KDS 24 12 21"}
source:
  document: {en: "KDS 24 12 21, Bridge design loads (limit state design)", ko: KDS 24 12 21 교량 설계하중(한계상태설계법)}
  edition: "2021"

inputs:
  H_protection: {from: bridge.piers.protection_strength, title: {en: Strength of the protection, ko: 충돌보호공의 강도}}
  E_given: {from: bridge.piers.protection_energy, unit: MJ, title: {en: Energy that the protection is rated for, ko: 충돌보호공의 설계 흡수에너지}}
  M_rated: {from: bridge.piers.protection_vessel.displacement, title: {en: Displacement of the vessel that the protection is rated for, ko: 충돌보호공 설계선박의 배수톤수}}
  D_dolphin: {from: bridge.piers.dolphins.diameter, title: {en: Diameter of the dolphin, ko: 돌핀의 지름}}

tables:
  density_factor: {clause: "4.18.5.2", basis: primary}

values:
  navigable: {clause: "4.18.1", basis: primary}
  M_drift: {clause: "4.18.1", basis: primary}
  P_design: {clause: "4.18.1", basis: derived}
  P_mast: {clause: "4.18.1(3)", basis: derived}
  AF: {clause: "4.18.5", basis: primary}
  AF_pier: {clause: "4.18.5", basis: primary}
  AF_span: {clause: "4.18.5", basis: primary}
  AF_bridge: {clause: "4.18.5", basis: primary}
  AF_limit: {clause: "4.18.5", basis: primary}
  in_zone: {clause: "4.18.5", basis: primary}
  in_zone_span: {clause: "4.18.5", basis: primary}
  AF_allowed: {clause: "4.18.5", basis: primary}
  AF_allowed_span: {clause: "4.18.5", basis: primary}
  N: {clause: "4.18.5.1", basis: derived}
  reaches: {clause: "4.18.5.1", basis: derived}
  strikes: {clause: "4.18.5.1", basis: derived}
  BR: {clause: "4.18.5.2", basis: primary}
  R_B: {clause: "4.18.5.2", basis: primary}
  R_C: {clause: "4.18.5.2", basis: primary}
  R_XC: {clause: "4.18.5.2", basis: primary}
  R_D: {clause: "4.18.5.2", basis: primary}
  PA: {clause: "4.18.5.2", basis: primary}
  sigma: {clause: "4.18.5.3", basis: primary}
  x: {clause: "4.18.5.3", basis: derived}
  B_zone: {clause: "4.18.5.3", basis: primary}
  PG: {clause: "4.18.5.3", basis: primary}
  L_ref:
    clause: "4.18.5.3"
    basis: secondary
    note:
      en: >-
        The code takes the design vessel's length for every class. Each class's own length is the practice of Bae and Lee,
        section 2.5.
      ko: 기준은 모든 등급에 설계선박의 전장을 쓴다. 등급별 전장을 쓰는 것은 배용귀·이성로의 2.5절에 따른 것이다.
  PC: {clause: "4.18.5.4", basis: primary}
  PC_span: {clause: "4.18.5.4", basis: primary}
  V_class: {clause: "4.18.6", basis: primary}
  x_V: {clause: "4.18.6", basis: primary}
  x_C: {clause: "4.18.6", basis: primary}
  x_L: {clause: "4.18.6", basis: primary}
  V_span: {clause: "4.18.6", basis: derived}
  V:
    clause: "4.18.6"
    basis: secondary
    note:
      en: >-
        The figure that defines this profile was not legible in the text consulted; its legend was. Where the
        channel's edge lies beyond 3 LOA, the transit speed holds to the edge, and the minimum speed beyond it.
      ko: 참조한 본문에서 속도분포 그림은 확인하지 못하고 기호 설명만 확인하였다. 수로 경계가 3 LOA보다 멀면 경계까지는 통항속도를, 그 밖에서는 최소 충돌속도를 적용한다.
  C_H: {clause: "4.18.7", basis: primary}
  C_H_drift: {clause: "4.18.7", basis: primary}
  KE: {clause: "4.18.7", basis: primary}
  KE_drift: {clause: "4.18.7", basis: primary}
  P_S: {clause: "4.18.8", basis: primary}
  P_S_span: {clause: "4.18.8", basis: primary}
  DWT_design: {clause: "4.18.8", basis: derived}
  P:
    clause: "4.18.8, 4.18.11"
    basis: primary
    cases:
      - {when: kind == "ship", formula: P_S}
      - {when: given(B_barge), formula: "P_B * max(B_barge / 10700[mm], 1)"}
      - formula: P_B * max(B_M / 10700[mm], 1)
        assumption: {en: A tow with no barge width is one barge wide., ko: 바지선 폭을 입력하지 않은 선단은 폭 방향으로 한 척인 것으로 본다.}
  a_S: {clause: "4.18.9", basis: primary}
  P_span: {clause: "4.18.10", basis: derived}
  R_BH: {clause: "4.18.10.1", basis: derived}
  P_BH: {clause: "4.18.10.1", basis: primary}
  P_DH: {clause: "4.18.10.2", basis: primary}
  R_DH:
    clause: "4.18.10.2"
    basis: secondary
    note:
      en: Equation 4.18-23 is misprinted with a divisor of 10,000. It is corrected here to 100,000.
      ko: 식 (4.18-23)의 분모 10,000은 오기이므로 100,000으로 바로잡았다.
  P_MT: {clause: "4.18.10.3", basis: primary}
  P_B: {clause: "4.18.11", basis: primary}
  P_min: {clause: "4.18.11", basis: primary}
  a_B: {clause: "4.18.12", basis: primary}
  a_drift: {clause: "4.18.12", basis: primary}
  P_along: {clause: "4.18.14.1", basis: primary}
  P_across: {clause: "4.18.14.1", basis: primary}

checks:
  minimum_impact: {clause: "4.18.1", basis: primary}
  minimum_mast_impact: {clause: "4.18.1(3)", basis: primary}
  pier_risk: {clause: "4.18.5", basis: primary}
  span_risk: {clause: "4.18.5", basis: primary}
  bridge_risk: {clause: "4.18.5", basis: primary}
  cross_impact: {clause: "4.18.14.1", basis: primary}

not_covered:
  cross_force: {clause: "4.18.14.1(1)"}
  superstructure_collision: {clause: "4.18.10, 4.18.14.2"}
  local_impact: {clause: "4.18.14.1(2), (3)"}
  protection_design: {clause: "4.18.15"}
  owner_criteria: {clause: "4.18.2"}
  collision_combination: {clause: "4.18.13"}

comparisons:
  minimum_speed: {clause: "4.18.6", basis: primary}
  accident_record: {clause: "4.18.5.2", basis: primary}
  narrow_tracks: {clause: "4.18.5.3", basis: primary}
  wide_tracks: {clause: "4.18.5.3", basis: primary}
  tracks_up_station: {clause: "4.18.5.3", basis: primary}
  tracks_down_station: {clause: "4.18.5.3", basis: primary}

notices:
  deckhouse_misprint:
    clause: "4.18.10.2"
    text:
      en: >-
        Equation 4.18-23 for the deckhouse force prints DWT/10,000, which turns negative above 20,000 DWT. These rules
        use DWT/100,000, which meets the code's 0.10 at 100,000 DWT and agrees with AASHTO.
      ko: >-
        갑판실 충격력의 식 (4.18-23)은 DWT/10,000으로 인쇄되어 있어 20,000 DWT를 넘으면 음수가 된다.
        여기서는 100,000 DWT에서 기준의 0.10과 일치하고 AASHTO와도 같은 DWT/100,000을 쓴다.
  no_protection_factor:
    when: given(protection) or given(protection_span) or given(H_protection) or given(E_given) or given(M_rated) or given(D_dolphin)
    clause: "4.18.5"
    text:
      en: This code has no protection factor, so the protection in the model earns no reduction.
      ko: 이 기준에는 충돌보호계수가 없으므로 모델의 충돌보호공에 의한 저감은 반영하지 않았다.
