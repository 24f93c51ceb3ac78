tests:
  - name: {en: Donghae 3-1 (N) in phase P2, ko: 동해 3-1(북) 압파 P2}
    source:
      en: Weights of Table 1 and the safety factor of Table 2; arms, effective width and uplift assumed; the rest model-calculated
      ko: 중량은 표 1, 안전율은 표 2. 팔길이·유효폭·양압력은 가정값이며 나머지는 언어 모델이 별도로 계산
    tolerance: 0.2 %
    given:
      kind: '"perforated"'
      beta_T: 2.1
      B: 24 m
      f: 0.6
      W_c: 1266.92 kN/m
      W_r: 3341.42 kN/m
      W_f: 7243.20 kN/m
      W_o: 0 kN/m
      x_c: 12 m
      x_r: 12 m
      x_f: 12 m
      x_o: 12 m
      d_0_given: 15.5 m
      d_s: 6.5 m
      b_e_given: 12 m
      v_f_given: 2.7 m3/m
      x_B_given: 12 m
      gamma_w_given: 10.3 kN/m3
      WL: 0.45 m
      P: 2532 kN/m
      y_P: 13 m
      U: 886 kN/m
      x_U: 16 m
    expect:
      F_B: 4718.4 kN/m
      FS_sliding: 1.48
      sliding.utilisation: 0.884
      overturning.utilisation: 0.637
      W_f_required: 6518.6 kN/m
      B_required: 21.216 m
  - name: {en: Factors for a target of 1.7, ko: 목표신뢰성지수 1.7의 계수}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 1.7}
    expect: {gamma_R_sliding: 0.87, gamma_S_sliding: 1.03, gamma_R_overturning: 0.96, gamma_S_overturning: 1.19}
  - name: {en: Factors for a target of 1.8, ko: 목표신뢰성지수 1.8의 계수}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 1.8}
    expect: {gamma_R_sliding: 0.85, gamma_S_sliding: 1.03, gamma_R_overturning: 0.96, gamma_S_overturning: 1.24}
  - name: {en: Factors for a target of 1.9, ko: 목표신뢰성지수 1.9의 계수}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 1.9}
    expect: {gamma_R_sliding: 0.84, gamma_S_sliding: 1.05, gamma_R_overturning: 0.95, gamma_S_overturning: 1.25}
  - name: {en: Factors for a target of 2.0, ko: 목표신뢰성지수 2.0의 계수}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 2.0}
    expect: {gamma_R_sliding: 0.82, gamma_S_sliding: 1.05, gamma_R_overturning: 0.95, gamma_S_overturning: 1.28}
  - name: {en: Factors for a target of 2.1, ko: 목표신뢰성지수 2.1의 계수}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 2.1}
    expect: {gamma_R_sliding: 0.81, gamma_S_sliding: 1.06, gamma_R_overturning: 0.94, gamma_S_overturning: 1.30}
  - name: {en: Factors for a target of 2.2, ko: 목표신뢰성지수 2.2의 계수}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 2.2}
    expect: {gamma_R_sliding: 0.80, gamma_S_sliding: 1.08, gamma_R_overturning: 0.94, gamma_S_overturning: 1.33}
  - name: {en: Factors for a target of 2.3, ko: 목표신뢰성지수 2.3의 계수}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 2.3}
    expect: {gamma_R_sliding: 0.78, gamma_S_sliding: 1.08, gamma_R_overturning: 0.93, gamma_S_overturning: 1.34}
  - name: {en: Factors for a target of 2.4, ko: 목표신뢰성지수 2.4의 계수}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 2.4}
    expect: {gamma_R_sliding: 0.77, gamma_S_sliding: 1.10, gamma_R_overturning: 0.92, gamma_S_overturning: 1.35}
  - name: {en: Factors for a target of 2.5, ko: 목표신뢰성지수 2.5의 계수}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 2.5}
    expect: {gamma_R_sliding: 0.75, gamma_S_sliding: 1.10, gamma_R_overturning: 0.92, gamma_S_overturning: 1.38}
  - name: {en: A target below the table is refused, ko: 표의 범위 미만인 목표값은 거부}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 1.69}
    expect: {beta_T: error, gamma_R_sliding: error}
  - name: {en: A target above the table is refused, ko: 표의 범위 초과인 목표값은 거부}
    source: {en: Table 5, ko: 표 5}
    given: {beta_T: 2.51}
    expect: {beta_T: error, gamma_R_sliding: error}
  - name: {en: A solid caisson is not covered, ko: 무공 케이슨은 적용 대상이 아님}
    source: {en: Section 4.1, ko: 4.1절}
    given: {kind: '"solid"', beta_T: 2.1}
    expect: {sliding: not_applicable, overturning: not_applicable}
