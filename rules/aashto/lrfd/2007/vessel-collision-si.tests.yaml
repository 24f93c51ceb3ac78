tests:
  - name: {en: "A 100,000 DWT ship at 10 knots", ko: "10노트의 100,000 DWT 선박"}
    source: {en: "Bae and Lee, Table 9, for the force; model-calculated for the rest", ko: "충격력은 배용귀·이성로 표 9, 나머지는 언어 모델이 별도로 계산"}
    given: {DWT: 100000 t, M: 120000 t, V: 10 knot, C_H: 1.05, strikes: true, V_span: 10 knot, H_required: 195.22 MN, V_design: 10 knot}
    expect: {P: 195.22 MN, KE: 1667.31 MJ, a_S: 13153 mm, P_S_span: 195.22 MN, DWT_design: 100002 t}
  - name: {en: A loaded barge at 4 knots, ko: 4노트의 만재 바지선}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {kind: barge, M: 1723.65 t, B_M: 10 m, V: 4 knot, C_H: 1.05}
    expect: {a_B: 694.35 mm, P: 7.1110 MN}
  - name: {en: An empty barge at 2 knots, ko: 2노트의 빈 바지선}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {kind: barge, M: 181.437 t, B_M: 10 m, V: 2 knot, C_H: 1.05}
    expect: {a_B: 20.25 mm, P: 1.2152 MN}
  - name: {en: Corrections for the currents, ko: 유속 보정계수}
    source: {en: "Model-calculated: 1 + 3.8/19; 1 + 0.54 × 2", ko: "언어 모델이 별도로 계산: 1 + 3.8/19; 1 + 0.54 × 2"}
    given: {V_C: 3.8 km/h, V_XC: 2 km/h}
    expect: {R_C: 1.2, R_XC: 2.08}
  - name: {en: A drifting barge past the small-damage range, ko: 손상길이 100 mm를 넘는 표류 바지선}
    source: {en: "Model-calculated: 6.0 MN + 1600 × 125", ko: "언어 모델이 별도로 계산: 6.0 MN + 1600 × 125"}
    given: {a_drift: 125 mm}
    expect: {P_min: 6.2 MN}
  - name: {en: The drifting barge at 2 knots, ko: 2노트로 표류하는 바지선}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {V_C: 2 knot, d_water: 10 m}
    expect: {P_min: 1.2152 MN}
  - name: {en: "Barges just past the small-damage range", ko: "손상길이 100 mm를 갓 넘는 바지선"}
    source: {en: "Model-calculated: 6.0 MN + 1600 × 101", ko: "언어 모델이 별도로 계산: 6.0 MN + 1600 × 101"}
    given: {a_B: 101 mm, a_drift: 101 mm}
    expect: {P_B: 6.1616 MN, P_min: 6.1616 MN}
