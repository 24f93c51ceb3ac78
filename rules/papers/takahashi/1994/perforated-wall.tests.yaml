tests:
  - name: {en: A moderate wave and a narrow chamber, ko: 보통 파랑과 좁은 유수실}
    source: {en: Model-calculated by integrating the pressures numerically; this tests the arithmetic and not the factors, ko: 언어 모델이 별도로 파압을 수치적분한 값. 산술 과정만 검증하며 계수 자체는 검증하지 않음}
    tolerance: 0.02 %
    given:
      kind: '"perforated"'
      H_D: 4 m
      h_b: 20.2 m
      WL: 0 m
      z_seabed: -20 m
      z_base: -15 m
      z_armour: -13 m
      z_crest: 4 m
      B_M: 8 m
      T: 10 s
      beta: 15 deg
      B: 20 m
      t_h: 1 m
      l: 6 m
      d_s: 6 m
      z_slit: -5 m
      epsilon: 0.3
      gamma_w: 10 kN/m3
    expect:
      "P_j[crest_I]": 365.15 kN/m
      "y_j[crest_I]": 8.1815 m
      "U_j[crest_I]": 210.36 kN/m
      "x_j[crest_I]": 14.333 m
      "P_j[crest_IIa]": 384.23 kN/m
      "y_j[crest_IIa]": 9.4688 m
      "U_j[crest_IIa]": 97.488 kN/m
      "x_j[crest_IIa]": 12.066 m
      "P_j[crest_IIb]": 487.04 kN/m
      "y_j[crest_IIb]": 10.914 m
      "U_j[crest_IIb]": -49.616 kN/m
      "x_j[crest_IIb]": 28.105 m
  - name: {en: A breaking wave on a high mound, ko: 높은 마운드 위의 쇄파}
    source: {en: Model-calculated by integrating the pressures numerically; this tests the arithmetic and not the factors, ko: 언어 모델이 별도로 파압을 수치적분한 값. 산술 과정만 검증하며 계수 자체는 검증하지 않음}
    tolerance: 0.02 %
    given:
      kind: '"perforated"'
      H_D: 10.8 m
      h_b: 18.3 m
      WL: 0 m
      z_seabed: -18 m
      z_base: -9 m
      z_armour: -7.5 m
      z_crest: 5 m
      B_M: 16 m
      T: 12 s
      beta: 0 deg
      B: 30 m
      t_h: 1 m
      l: 16 m
      d_s: 5 m
      z_slit: -4 m
      epsilon: 0.25
      gamma_w: 10 kN/m3
    expect:
      "P_j[crest_I]": 1166.4 kN/m
      "y_j[crest_I]": 6.2847 m
      "U_j[crest_I]": 1194.3 kN/m
      "x_j[crest_I]": 21 m
      "P_j[crest_IIa]": 1989 kN/m
      "y_j[crest_IIa]": 7.8721 m
      "U_j[crest_IIa]": -455.28 kN/m
      "x_j[crest_IIa]": 26.935 m
      "P_j[crest_IIb]": 1217 kN/m
      "y_j[crest_IIb]": 7.3592 m
      "U_j[crest_IIb]": -574.71 kN/m
      "x_j[crest_IIb]": 25.702 m
  - name: {en: A low wave, ko: 낮은 파랑}
    source: {en: Model-calculated by integrating the pressures numerically; this tests the arithmetic and not the factors, ko: 언어 모델이 별도로 파압을 수치적분한 값. 산술 과정만 검증하며 계수 자체는 검증하지 않음}
    tolerance: 0.02 %
    given:
      kind: '"perforated"'
      H_D: 1.5 m
      h_b: 20.1 m
      WL: 0 m
      z_seabed: -20 m
      z_base: -15 m
      z_armour: -13 m
      z_crest: 4 m
      B_M: 8 m
      T: 6 s
      beta: 0 deg
      B: 12 m
      t_h: 1 m
      l: 4 m
      d_s: 5 m
      z_slit: -4 m
      epsilon: 0.3
      gamma_w: 10 kN/m3
    expect:
      "P_j[crest_I]": 88.253 kN/m
      "y_j[crest_I]": 8.293 m
      "U_j[crest_I]": 21.84 kN/m
      "x_j[crest_I]": 9 m
      "P_j[crest_IIa]": 91.832 kN/m
      "y_j[crest_IIa]": 9.6162 m
      "U_j[crest_IIa]": 1.3889 kN/m
      "x_j[crest_IIa]": -12.587 m
      "P_j[crest_IIb]": 125.04 kN/m
      "y_j[crest_IIb]": 11.11 m
      "U_j[crest_IIb]": -26.451 kN/m
      "x_j[crest_IIb]": 12.073 m
  - name: {en: The standard's phases are kept, ko: 기준의 위상은 유지됨}
    source: {en: Statics, ko: 정역학}
    given: {kind: '"solid"', P: 100 kN/m, M_P: 500 kN*m/m, U: 40 kN/m, x_U: 8 m, P_n: 30 kN/m, M_n: 90 kN*m/m}
    expect:
      "P_j[crest]": 100 kN/m
      "y_j[crest]": 5 m
      "U_j[crest]": 40 kN/m
      "x_j[crest]": 8 m
      "P_j[trough]": -30 kN/m
      "y_j[trough]": 3 m
      "U_j[trough]": 0 kN/m
      "x_j[trough]": 0 m
      "P_j[crest_I]": not_applicable
  - name: {en: Factors above the standard's raise the phases, ko: 기준보다 큰 보정계수는 세 위상을 할증함}
    source: {en: "Model-calculated: 1.2 × 0.85", ko: "언어 모델이 별도로 계산: 1.2 × 0.85"}
    given:
      {kind: '"perforated"', H_D: 4 m, h_b: 20.2 m, WL: 0 m, z_seabed: -20 m, z_base: -15 m, z_armour: -13 m, z_crest: 4 m,
       B_M: 8 m, T: 10 s, beta: 40 deg, alpha_star: 1, B: 20 m, l: 6 m, d_s: 6 m, z_slit: -5 m, gamma_w: 10 kN/m3,
       lambda_1: 1.2, lambda_2: 0.5, lambda_3: 1.3}
    expect: {"lambda_w[crest_I, slit]": 1.02, r_p: 1, r_u: 1.3}
  - name: {en: Factors below the standard's leave the phases, ko: 기준보다 작은 보정계수는 세 위상에 반영하지 않음}
    source: {en: The printed formulas, ko: 표시된 식}
    given: {kind: '"perforated"', WL: 0 m, z_slit: -5 m, lambda_1: 0.8, lambda_3: 0}
    expect: {r_lambda: 1, r_u: 1}
