tests:
  - name: {en: Damage from listed responses, ko: 입력한 해석 결과에 의한 손상도}
    source:
      en: "Model-calculated: 0.1/0.5 + 0.1 × 500/(1000 × 0.5); √(0.3 × 0.6); ln 2/√2"
      ko: "언어 모델이 별도로 계산: 0.1/0.5 + 0.1 × 500/(1000 × 0.5); √(0.3 × 0.6); ln 2/√2"
    model: &responses
      life_cycle:
        hazard: [{return_period: 100 year, intensity: 0.1 g}, {return_period: 1600 year, intensity: 0.4 g}]
        analysis: {energy_factor: 0.1, added_dispersion: 0.3}
        designs:
          - name: A
            piers:
              - {name: P1, count: 1, yield_strength: 1000 kN, ultimate_displacement: 0.5 m}
              - {name: P2, count: 3, yield_strength: 2000 kN, ultimate_displacement: 1 m}
            responses:
              - {intensity: 0.1 g, record: R1, pier: P1, peak_displacement: 0.02 m, hysteretic_energy: 0 kJ}
              - {intensity: 0.1 g, record: R1, pier: P2, peak_displacement: 0.02 m, hysteretic_energy: 0 kJ}
              - {intensity: 0.1 g, record: R2, pier: P1, peak_displacement: 0.02 m, hysteretic_energy: 0 kJ}
              - {intensity: 0.1 g, record: R2, pier: P2, peak_displacement: 0.09 m, hysteretic_energy: 0 kJ}
              - {intensity: 0.4 g, record: R1, pier: P1, peak_displacement: 0.1 m, hysteretic_energy: 500 kJ}
              - {intensity: 0.4 g, record: R1, pier: P2, peak_displacement: 0.075 m, hysteretic_energy: 500 kJ}
              - {intensity: 0.4 g, record: R2, pier: P1, peak_displacement: 0.2 m, hysteretic_energy: 1000 kJ}
              - {intensity: 0.4 g, record: R2, pier: P2, peak_displacement: 0.2 m, hysteretic_energy: 0 kJ}
    expect: {"D[0.4 g, R1, P1]": 0.3, "D_B[0.4 g, R2]": 0.6, "d_level[0.1 g]": 0.06, d_m: 0.42426, "zeta_runs[0.4 g]": 0.49013, zeta: 0.57465}
  - name: {en: Piers weighted by energy, ko: 에너지로 가중한 교각 손상지수}
    source: {en: "Model-calculated: (500 × 0.3 + 3 × 500 × 0.1) / 2000", ko: "언어 모델이 별도로 계산: (500 × 0.3 + 3 × 500 × 0.1) / 2000"}
    model: *responses
    given: {combination: energy_weighted}
    expect: {"D_B[0.4 g, R1]": 0.15, "D_B[0.1 g, R2]": 0.09}
  - name: {en: More collapses than the lognormal damage has, ko: 대수정규분포보다 많은 붕괴}
    source: {en: "Model-calculated: 0 − ln(0.42426 / 0.5) / 0.57465", ko: "언어 모델이 별도로 계산: 0 − ln(0.42426 / 0.5) / 0.57465"}
    model: *responses
    given: {d_c: 0.5}
    expect: {"p_counted[0.4 g]": 0.5, "dz_level[0.4 g]": 0.28583, "dz_level[0.1 g]": 0}
  - name: {en: Every analysis collapses, ko: 모든 해석에서 붕괴}
    source: {en: "Model-calculated: Φ⁻¹(0.75) − ln(0.42426 / 0.29) / 0.57465", ko: "언어 모델이 별도로 계산: Φ⁻¹(0.75) − ln(0.42426 / 0.29) / 0.57465"}
    model: *responses
    given: {d_c: 0.29}
    tolerance: 1 %
    expect: {"p_counted[0.4 g]": 1, "dz_level[0.4 g]": 0.0124}
  - name: {en: Between two levels, ko: 두 단계 사이의 보간}
    source: {en: "Model-calculated: √(0.05 × 0.8); (0.3 + 0.5) / 2", ko: "언어 모델이 별도로 계산: √(0.05 × 0.8); (0.3 + 0.5) / 2"}
    model: &damage
      life_cycle:
        hazard: [{return_period: 100 year, intensity: 0.1 g}, {return_period: 1600 year, intensity: 0.4 g}]
        designs:
          - {name: A, damage: [{intensity: 0.1 g, median: 0.05, dispersion: 0.3}, {intensity: 0.4 g, median: 0.8, dispersion: 0.5}]}
    given: {y: 0.2 g}
    expect: {d_m: 0.2, zeta: 0.4}
  - name: {en: Damage that stops short of the hazard, ko: 재해도 범위에 못 미치는 손상도}
    source: {en: The range of validity, ko: 적용범위}
    model: *damage
    given: {y_max: 0.401 g}
    expect: {d_m: error}
  - name: {en: Levels and strengths of the time histories, ko: 시간이력해석의 강도 단계와 강도 표본}
    source: {en: "Model-calculated: 0.1 × 10^p; 1000 exp(±√(3 ln 1.04)); 2π/√40", ko: "언어 모델이 별도로 계산: 0.1 × 10^p; 1000 exp(±√(3 ln 1.04)); 2π/√40"}
    given: {y_min: 0.1 g, y_max: 1 g, Q_y: 1000 kN, V_Q: 0.2, m: 1000 t, K: 40000 kN/m}
    expect:
      {"y_run[1]": 0.1 g, "y_run[2]": 0.15849 g, "y_run[3]": 0.22387 g, "y_run[4]": 0.31623 g, "y_run[5]": 0.39811 g,
       "y_run[6]": 0.50119 g, "y_run[7]": 0.63096 g, "y_run[8]": 0.79433 g, "y_run[9]": 1 g, T_n: 0.99346 s,
       "Q[low]": 709.62 kN, "Q[middle]": 1000 kN, "Q[high]": 1409.2 kN, "w_Q[low]": 0.16667, "w_Q[middle]": 0.66667}
