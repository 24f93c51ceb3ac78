tests:
  - name: {en: A weak pier, ko: 매우 약한 교각}
    source: {en: "Model-calculated: 0.1 + 9 × 0.05", ko: "언어 모델이 별도로 계산: 0.1 + 9 × 0.05"}
    given: {H: 5 MN, P: 100 MN, H_span: 2 MN, P_span: 100 MN, has_spans: true}
    expect: {PC: 0.55, PC_span: 0.82}
  - name: {en: Collapse of an Incheon pylon, ko: 인천대교 주탑의 파괴확률}
    source: {en: "Bae and Lee, Table 4", ko: "배용귀·이성로, 표 4"}
    tolerance: 0.2 %
    given: {H: 94.08 MN, P: 322.81 MN, H_span: 94.08 MN, P_span: 158.66 MN, has_spans: true}
    expect: {PC: 0.0787, PC_span: 0.0452}
  - name: {en: Limit for a critical bridge, ko: 중요 교량의 허용기준}
    source: {en: The limit of 1 in 10000 a year, ko: 연 1/10000의 허용기준}
    given: {importance: critical, AF_bridge: 1.01e-4 /yr, N: 1 /yr}
    expect: {bridge_risk: fail, bridge_risk.utilisation: 1.01}
  - name: {en: Limit for a typical bridge, ko: 보통 교량의 허용기준}
    source: {en: The limit of 1 in 1000 a year, ko: 연 1/1000의 허용기준}
    given: {importance: typical, AF_bridge: 0.99e-3 /yr, N: 1 /yr}
    expect: {bridge_risk: pass, bridge_risk.utilisation: 0.99}
  - name: {en: The mean of two ways of sharing, ko: 두 분배 방법의 평균}
    source: {en: "Bae and Lee, Table 17: (40 % + 25 %) / 2", ko: "배용귀·이성로, 표 17: (40 % + 25 %) / 2"}
    model: {bridge: {risk_allocation: [predicted_risk, replacement_cost]}}
    given: {AF_pier: 4e-4 /yr, AF_bridge: 10e-4 /yr, C_pier: 25 KRW, C_total: 100 KRW, in_zone: true}
    expect: {share: 32.5 %}
  - name: {en: "Bow, deckhouse and mast against a span", ko: 경간에 대한 이물·갑판실·돛대의 충격력}
    source: {en: "Model-calculated: 3/12; 0.2 − 0.04", ko: "언어 모델이 별도로 계산: 3/12; 0.2 − 0.04"}
    given: {has_spans: true, strikes: true, P_S_span: 100 MN, DWT: 40000 t, h_clear: 10 m, h_bow: 14 m, D_span: 3 m, D_bow: 12 m, h_deckhouse: 30 m}
    expect: {P_BH: 25 MN, P_DH: 16 MN, P_MT: 1.6 MN, P_span: 25 MN}
  - name: {en: The mast of a large ship, ko: 대형 선박의 돛대}
    source: {en: "Model-calculated: 0.10 × 0.10 × 200", ko: "언어 모델이 별도로 계산: 0.10 × 0.10 × 200"}
    given: {has_spans: true, strikes: true, P_S_span: 200 MN, DWT: 104000 t, h_clear: 50 m, h_bow: 14 m, h_deckhouse: 40 m}
    expect: {P_span: 2 MN}
  - name: {en: Hydrodynamic mass between the limits, ko: 한계값 사이의 수리동적 질량계수}
    source: {en: "Model-calculated: clearances of 0.05, 0.3 and 0.625 drafts", ko: "언어 모델이 별도로 계산: 여유수심 0.05, 0.3, 0.625 흘수"}
    model:
      bridge: {piers: [{name: P, water_depth: 13 m}]}
      waterway:
        traffic:
          - {class: deep, transits: 1 /yr, displacement: 1 t, draft: 12.381 m}
          - {class: middle, transits: 1 /yr, displacement: 1 t, draft: 10 m}
          - {class: light, transits: 1 /yr, displacement: 1 t, draft: 8 m}
          - {class: unknown, transits: 1 /yr, displacement: 1 t}
    expect: {"C_H[deep]": 1.25, "C_H[middle]": 1.15, "C_H[light]": 1.05, "C_H[unknown]": 1.25, C_H_drift: 1.05}
  - name: {en: Pedersen's force for a 280 m ship, ko: 280 m 선박의 Pedersen 충돌력}
    source: {en: "Pedersen, Chen and Zhu (2020), Table 3, at second hand", ko: "Pedersen·Chen·Zhu(2020), 표 3(재인용)"}
    given: {LOA: 280 m, M: 98016 t, V: 6 m/s}
    expect: {P_Pedersen: 497 MN}
  - name: {en: Pedersen's force at low energy, ko: 낮은 에너지의 Pedersen 충돌력}
    source: {en: "Model-calculated: 2.24 × 210 × √0.25", ko: "언어 모델이 별도로 계산: 2.24 × 210 × √0.25"}
    given: {l_Pedersen: 1, e_Pedersen: 0.25}
    expect: {P_Pedersen: 235.2 MN}
  - name: {en: "Just above a tenth of the force", ko: "강도가 충격력의 1/10을 갓 넘는 경우"}
    source: {en: "Model-calculated: 0.897/9, 0.897 × 0.111", ko: "언어 모델이 별도로 계산: 0.897/9, 0.897 × 0.111"}
    given: {H: 10.3 MN, P: 100 MN, H_span: 10.3 MN, P_span: 100 MN, has_spans: true}
    expect: {PC: 0.09962, PC_span: 0.09962}
  - name: {en: "Equal, given and pylon shares together", ko: "균등·직접 입력·주탑 집중 분배의 평균"}
    source: {en: "Model-calculated: (1/3 + 1 + 7/15)/3; (1/3 + 4/15)/3", ko: "언어 모델이 별도로 계산: (1/3 + 1 + 7/15)/3; (1/3 + 4/15)/3"}
    model:
      bridge:
        risk_allocation: [equal, given, pylons]
        piers: [{name: A, role: pylon, risk_share: = 7/15}, {name: B, risk_share: = 4/15}]
        spans: [{name: S, start: 0 m, end: 9 m, clearance: 9 m, risk_share: = 4/15}]
    given: {in_zone: true, in_zone_span: true}
    expect: {"share[A]": 60 %, "share[B]": 20 %, share_span: 20 %}
  - name: {en: "Pedersen's force for a short ship", ko: "길이가 짧은 선박의 Pedersen 충돌력"}
    source: {en: "Model-calculated: 105 × √(1 + 4.5 × 0.32988)", ko: "언어 모델이 별도로 계산: 105 × √(1 + 4.5 × 0.32988)"}
    given: {l_Pedersen: 0.5, e_Pedersen: 1}
    expect: {P_Pedersen: 165.50 MN}
  - name: {en: The design vessel's speed comes from the lane that it uses, ko: 실제 이용 항로에 따른 설계선박의 충돌속도}
    source: {en: "Model-calculated: 5 − 4 × (190 − 100) / (600 − 100)", ko: "언어 모델이 별도로 계산: 5 − 4 × (190 − 100) / (600 − 100)"}
    model:
      bridge: {piers: [{name: P, station: 200 m, width: 20 m, water_depth: 12 m}]}
      waterway:
        transit_speed: 5 m/s
        minimum_speed: 1 m/s
        lanes: [{name: Boats, station: 230 m, width: 40 m}, {name: Main, station: 0 m, width: 200 m}]
        traffic:
          - {class: Aground, DWT: 90000 t, LOA: 300 m, draft: 14 m, transits: 10 /yr}
          - {class: Ship, lane: Main, DWT: 40000 t, LOA: 200 m, draft: 10 m, transits: 10 /yr}
    expect: {V_design: 4.28 m/s}
  - name: {en: "Pedersen's force just below the change of formula", ko: 식의 경계 바로 아래의 Pedersen 충돌력}
    source: {en: "Model-calculated: 0.16 < 0.5^2.6; 2.24 × 210 × √0.08", ko: "언어 모델이 별도로 계산: 0.16 < 0.5^2.6; 2.24 × 210 × √0.08"}
    given: {l_Pedersen: 0.5, e_Pedersen: 0.16}
    expect: {P_Pedersen: 133.05 MN}
