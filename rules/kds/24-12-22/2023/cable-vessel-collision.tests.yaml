tests:
  - name: {en: Corrections for the currents, ko: 유속 보정계수}
    source: {en: "Model-calculated: 1 + 3.8/19; 1 + 0.54 × 2", ko: "언어 모델이 별도로 계산: 1 + 3.8/19; 1 + 0.54 × 2"}
    given: {V_C: 3.8 km/h, V_XC: 2 km/h}
    expect: {R_C: 1.2, R_XC: 2.08}
  - name: {en: A drifting barge past the small-damage range, ko: 손상길이 100 mm를 넘는 표류 바지선}
    source: {en: "Model-calculated: 6.0 MN + 1600 × 125", ko: "언어 모델이 별도로 계산: 6.0 MN + 1600 × 125"}
    given: {a_drift: 125 mm}
    expect: {P_min: 6.2 MN}
  - name: {en: The drifting barge at 1 m/s, ko: 1 m/s로 표류하는 바지선}
    source: {en: "Model-calculated: 500 × 1.25 × 200 = 125 kJ", ko: "언어 모델이 별도로 계산: 500 × 1.25 × 200 = 125 kJ"}
    given: {V_C: 1 m/s}
    expect: {a_drift: 25.086 mm, P_min: 1.5052 MN}
  - name: {en: "The mean force of a 40,000 DWT ship", ko: "40,000 DWT 선박의 평균충돌하중"}
    source: {en: "Model-calculated: 0.88 × 200 × 0.5; areas of the triangle", ko: "언어 모델이 별도로 계산: 0.88 × 200 × 0.5; 삼각형의 면적"}
    given: {DWT: 40000 t, V: 4.1 m/s, V_span: 4.1 m/s, H: 66 MN, H_span: 110 MN}
    expect: {P_S: 88 MN, G_QE: 0.875, P_S_span: 88 MN, G_QE_span: 0.125}
  - name: {en: The design load of one class, ko: 단일 등급의 설계충돌하중}
    source: {en: "Model-calculated: 1/8 of the triangle lies above 1.25 times its mean", ko: "언어 모델이 별도로 계산: 평균의 1.25배를 넘는 면적은 1/8"}
    given: {N: 1000 /yr, x: 0 m, reaches: true, PA: 1e-4, PG: 0.016, protection: 50 %, P_S: 88 MN, P_min: 2 MN, H: 109 MN}
    expect: {Q_design: 110 MN, Q_dynamic: 143 MN, collision_load: fail}
  - name: {en: "The ends of the triangle", ko: "삼각형분포의 양 끝"}
    source: {en: "Model-calculated", ko: "언어 모델이 별도로 계산"}
    given: {P_S: 100 MN, P_S_span: 100 MN, H: 152 MN, H_span: 152 MN}
    expect: {G_QE: 0, G_QE_span: 0}
  - name: {en: "Just inside the triangle", ko: "삼각형분포의 하한 부근"}
    source: {en: "Model-calculated: 1 − 2 × 0.024²", ko: "언어 모델이 별도로 계산: 1 − 2 × 0.024²"}
    given: {P_S: 100 MN, P_S_span: 100 MN, H: 52.4 MN, H_span: 52.4 MN}
    expect: {G_QE: 0.998848, G_QE_span: 0.998848}
  - name: {en: "The rising side of the triangle", ko: "삼각형분포의 상승 구간"}
    source: {en: "Model-calculated: 1 − 2 × 0.4²", ko: "언어 모델이 별도로 계산: 1 − 2 × 0.4²"}
    given: {P_S_span: 100 MN, H_span: 90 MN}
    expect: {G_QE_span: 0.68}
  - name: {en: "Below the triangle, unprotected", ko: "하한 미만, 보호공 없음"}
    source: {en: "Model-calculated", ko: "언어 모델이 별도로 계산"}
    given: {P_S: 100 MN, P_S_span: 100 MN, H: 40 MN, H_span: 40 MN, x: 0 m, has_spans: true}
    expect: {G_QE: 1, G_QE_span: 1, PF: 1, PF_span: 1}
  - name: {en: "Protection that holds", ko: "충돌하중을 견디는 충돌보호공"}
    source: {en: "Model-calculated", ko: "언어 모델이 별도로 계산"}
    given: {x: 0 m, P_S: 100 MN, H_protection: 151 MN, protection: 40 %, has_spans: true, protection_span: 30 %}
    expect: {PF: 0.6, PF_span: 0.7}
  - name: {en: "Protection that is overrun", ko: "충돌하중을 견디지 못하는 충돌보호공"}
    source: {en: "Model-calculated", ko: "언어 모델이 별도로 계산"}
    given: {x: 0 m, P_S: 100 MN, H_protection: 149 MN, protection: 40 %}
    expect: {PF: 1}
  - name: {en: A span that is seldom struck takes the minimum load, ko: 충돌빈도가 낮은 경간의 최소 설계충돌하중}
    source: {en: "KDS 24 12 22, 4.17.3.1(1); model-calculated for the barge at 1 m/s", ko: "KDS 24 12 22, 4.17.3.1(1); 1 m/s 바지선은 언어 모델이 별도로 계산"}
    given: {has_spans: true, strikes: true, N: 1 /yr, Q_rare_span: 0 MN, V_C: 1 m/s, d_water: 20 m, H_span: 1.5 MN}
    expect: {Q_span: 1.5052 MN, span_load: fail}
  - name: {en: A traffic table with no transits, ko: 통항이 없는 통행량 표}
    source: {en: "KDS 24 12 22, 4.17.3.2, which needs the traffic", ko: "KDS 24 12 22, 4.17.3.2(통행량이 필요함)"}
    given: {N: 0 /yr, Q_design: 1 MN, H: 50 MN, has_spans: true, Q_span: 0 MN, H_span: 5 MN}
    expect: {collision_load: fail, span_load: fail}
