tests:
  - name: {en: "A 100,000 DWT ship at 10 knots", ko: "10노트의 100,000 DWT 선박"}
    source: {en: "Model-calculated: 8.15 × 16.878 × 316.23", ko: "언어 모델이 별도로 계산: 8.15 × 16.878 × 316.23"}
    given: {DWT: 100000 t, M: 120000 t, V: 10 knot, C_H: 1.05, strikes: true, V_span: 10 knot, H_required: 43499 kip, V_design: 10 knot}
    expect: {P: 43499 kip, KE: 1229230 kip*ft, a_S: 43.52 ft, P_S_span: 43499 kip, DWT_design: 100000 t}
  - name: {en: A loaded barge at 4 knots, ko: 4노트의 만재 바지선}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {kind: barge, M: 1723.65 t, V: 4 knot, C_H: 1.05, a_drift: 1 ft}
    expect: {KE: 2825.0 kip*ft, a_B: 2.2843 ft, P: 1600.3 kip, P_min: 1459 kip}
  - name: {en: An empty barge at 2 knots, ko: 2노트의 빈 바지선}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {kind: barge, M: 181.437 t, V: 2 knot, C_H: 1.05, V_C: 2 knot, d_water: 30 ft}
    expect: {a_B: 0.06663 ft, P: 273.97 kip, P_min: 273.97 kip}
  - name: {en: Corrections for the currents, ko: 유속 보정계수}
    source: {en: "Model-calculated: 1 + 2/10; 1 + 0.5", ko: "언어 모델이 별도로 계산: 1 + 2/10; 1 + 0.5"}
    given: {V_C: 2 knot, V_XC: 0.5 knot}
    expect: {R_C: 1.2, R_XC: 1.5}
  - name: {en: "Barges just past the small-damage range", ko: "손상길이 0.34 ft를 갓 넘는 바지선"}
    source: {en: "Model-calculated: 1349 + 110 × 0.345", ko: "언어 모델이 별도로 계산: 1349 + 110 × 0.345"}
    given: {a_B: 0.345 ft, a_drift: 0.345 ft}
    expect: {P_B: 1386.95 kip, P_min: 1386.95 kip}
