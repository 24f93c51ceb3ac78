tests:
  - name: {en: "Zone I at 1,000 years, and a single-mode force", ko: "지진구역 I, 재현주기 1,000년의 단일모드 지진력"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {zone: I, T_R: 1000 year, site_class: S4, W_y: 9810 kN, W_z: 1 kN, E_c: 30000 MPa, I_g: 0.43865 m^4, L: 10 m, form: single_column, W_base: 1000 kN}
    expect: {S: 0.154, "T_n[longitudinal]": 1 s, "F_EQ[longitudinal]": 3160.5 kN, "F_base[longitudinal]": 322.17 kN, "S_a[transverse]": 0.5744}
  - name: {en: "The foundation on rock, under a long period", ko: 장주기 교각의 암반 위 기초}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {S: 0.1, site_class: S1, T: 2 s, W_base: 1000 kN}
    expect: {F_base: 100 kN}
  - name: {en: Design forces of a single column, ko: 단일 기둥의 설계지진력}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {quake: true, role: pier, form: single_column, l_u: 5.02 m, b: 2 m, L: 10 m, rho_l: 0.0298, f_ck: 59.5 MPa, A_g: 2 m^2, P_u: 35581 kN, I_g: 1 m^4, E_c: 30000 MPa, M_0: 1000 kN*m, V_0: 100 kN, M_E: 60000 kN*m, V_E: 6000 kN, M_n0: 30000 kN*m, M_nel: 30000 kN*m, shape: rectangle}
    expect:
      R: 3
      I_eff: 0.68164 m^4
      M_EQ: 26220 kN*m
      V_p: 4200 kN
      V_EQ: 4300 kN
      hinges: "true"
  # Each axis has 100 + 4,200 kN. The resultant is held to 141.42 + 4,200 kN, which is 3,069.8 kN along each.
  - name: {en: A circular column shaken along both axes, ko: 2축방향 지진력을 받는 원형 기둥}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {quake: true, shape: circle, R: 3, V_p: 4200 kN, M_o: 42000 kN*m, V_0: 100 kN, M_E: 60000 kN*m, V_E: 6000 kN}
    expect: {k_p: 0.7, V_EQ: 3069.8 kN}
  - name: {en: A single column whose top is fixed along y, ko: y방향으로 상단이 구속된 단일 기둥}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {form: single_column, fixed_top: along_y, l_u: 10 m, L: 12.5 m, M_o: 5000 kN*m}
    expect: {"V_p[longitudinal]": 1000 kN, "V_p[transverse]": 400 kN}
  - name: {en: No single-mode force for a fixed top, ko: 상단이 구속된 기둥의 단일모드 지진력 적용 제외}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {form: single_column, fixed_top: both_ways, W_y: 1000 kN, E_c: 30000 MPa, I_g: 1 m^4, L: 10 m}
    expect: {K: error}
  # The hinges give 1.4 x 10,000 / 5 = 2,800 kN, which is under the elastic 3 x 1,000 kN.
  - name: {en: An entered row of a column with a fixed top, ko: 상단이 구속된 기둥의 입력 조합}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {state_typed: extreme, R: 3, fixed_top: both_ways, l_u: 10 m, f_ck: 40 MPa, N_typed: 1 kN, A_g: 1 m^2, rho_l: 0.01, M_n0: 10000 kN*m, M_row: 7000 kN*m, V_row: 1000 kN}
    expect: {k_back: 2, V_back: 2800 kN}
  - name: {en: A short column takes the wall's factor, ko: 벽식 교각의 계수를 적용하는 짧은 기둥}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {role: pier, form: single_column, l_u: 4.98 m, b: 2 m, quake: true, V_p: 1 kN}
    expect: {R: 2, k_p: 1}
  - name: {en: The hinge force of a bent, ko: 다주 가구의 소성힌지력}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {role: pier, form: multi_column, l_u: 10 m, b: 2 m, M_o: 5000 kN*m}
    expect: {R: 5, lambda_o: 1.5, V_p: 1000 kN}
  - name: {en: Concrete too strong for the overstrength factor, ko: 휨 초과강도계수의 범위를 넘는 콘크리트 강도}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {quake: true, f_ck: 60.5 MPa, P_u: 1 kN, A_g: 1 m^2, rho_l: 0.01}
    expect: {M_o: not_applicable}
  - name: {en: Too much axial force for the overstrength factor, ko: 휨 초과강도계수의 범위를 넘는 축력}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {quake: true, f_ck: 40 MPa, P_u: 12100 kN, A_g: 1 m^2, rho_l: 0.01}
    expect: {M_o: not_applicable}
  - name: {en: Too many bars for the overstrength factor, ko: 휨 초과강도계수의 범위를 넘는 철근비}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {quake: true, f_ck: 40 MPa, P_u: 1 kN, A_g: 1 m^2, rho_l: 0.0302, R_req: 0.99}
    expect: {M_o: not_applicable, hinges: "false", seismic_steel_minimum.utilisation: 0.33113, seismic_steel_maximum.utilisation: 0.50333}
  - name: {en: Confinement and seat of a T-pier, ko: T형 교각의 심부구속과 받침지지길이}
    source: {en: "Road Design Manual, 509.2.5, as another program summarises it", ko: 도로설계편람 509.2.5(다른 프로그램의 요약)}
    given: {shape: circle, b: 2 m, h_c: 1876.2 mm, A_g: 3.14159 m^2, f_ck: 24 MPa, f_yh: 300 MPa, A_sp: 450.3 mm^2, s: 100 mm, l_u: 15 m, N_seat: 1 m, L_deck: 70.1 m, H_mean: 9.162 m, theta: 0 deg}
    expect: {rho_sreq: 0.0096, rho_s: 0.0096, l_end: 2500 mm, N_min: 378.086 mm}
  - name: {en: "A small circular column, and a skewed seat", ko: 소형 원형 기둥과 사각 받침선}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: circle, b: 0.4 m, c_c: 63 mm, d_v: 13 mm, d_b: 25 mm, A_g: 0.125664 m^2, f_ck: 30 MPa, f_y: 450 MPa, f_yh: 400 MPa, s: 80 mm, l_u: 2 m, N_seat: 1 m, L_deck: 100 m, H_mean: 10 m, theta: 40 deg}
    expect: {rho_sreq: 0.02625, l_end: 450 mm, N_min: 520.32 mm, end_tie_spacing.utilisation: 0.8, end_tie_size.utilisation: 0.97692, seismic_steel_grade.utilisation: 0.9}
  - name: {en: A hollow circular column, ko: 중공원형 기둥}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: hollow_circle, b: 3 m, f_ck: 40 MPa, f_yh: 400 MPa, d_b: 35 mm, d_v: 16 mm, s: 105 mm}
    expect: {rho_sreq: 0.012, end_tie_spacing.utilisation: 0.5, end_tie_size.utilisation: 0.875}
  - name: {en: A small square column, ko: 소형 정사각형 기둥}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: rectangle, h_c: 400 mm, A_g: 0.25 m^2, f_ck: 40 MPa, f_yh: 400 MPa, s: 100 mm, d_v: 15 mm, A_sp: 200 mm^2, A_sh: 600 mm^2}
    expect: {A_shreq: 675 mm^2, cross_tie_spacing.utilisation: 0.55}
  - name: {en: A large square column, ko: 대형 정사각형 기둥}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: rectangle, h_c: 1900 mm, A_g: 4 m^2, f_ck: 40 MPa, f_yh: 400 MPa, s: 100 mm}
    expect: {A_shreq: 2280 mm^2}
  - name: {en: Zone II at 50 years, ko: "지진구역 II, 재현주기 50년"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {zone: II, T_R: 50 year}
    expect: {S: 0.028}
  - name: {en: Zone II at 100 years, ko: "지진구역 II, 재현주기 100년"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {zone: II, T_R: 100 year}
    expect: {S: 0.0399}
  - name: {en: Zone II at 200 years, ko: "지진구역 II, 재현주기 200년"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {zone: II, T_R: 200 year}
    expect: {S: 0.0511}
  - name: {en: Zone II at 500 years, ko: "지진구역 II, 재현주기 500년"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {zone: II, T_R: 500 year}
    expect: {S: 0.07}
  - name: {en: "Zone II at 2,400 years", ko: "지진구역 II, 재현주기 2,400년"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {zone: II, T_R: 2400 year}
    expect: {S: 0.14}
  - name: {en: "Zone II at 4,800 years", ko: "지진구역 II, 재현주기 4,800년"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {zone: II, T_R: 4800 year}
    expect: {S: 0.182}
  - name: {en: Site class S2 at S = 0.15, ko: "S2 지반, S = 0.15"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {site_class: S2, S: 0.15}
    expect: {F_a: 1.4, F_v: 1.45}
  - name: {en: Site class S2 at S = 0.25, ko: "S2 지반, S = 0.25"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {site_class: S2, S: 0.25}
    expect: {F_a: 1.35, F_v: 1.35}
  - name: {en: Site class S3 at S = 0.15, ko: "S3 지반, S = 0.15"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {site_class: S3, S: 0.15}
    expect: {F_a: 1.6, F_v: 1.65}
  - name: {en: Site class S4 at S = 0.25, ko: "S4 지반, S = 0.25"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {site_class: S4, S: 0.25}
    expect: {F_a: 1.3, F_v: 1.9}
  - name: {en: Site class S5 at S = 0.15, ko: "S5 지반, S = 0.15"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {site_class: S5, S: 0.15}
    expect: {F_a: 1.55, F_v: 2.85}
  - name: {en: Site class S5 at S = 0.25, ko: "S5 지반, S = 0.25"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {site_class: S5, S: 0.25}
    expect: {F_a: 1.3, F_v: 2.55}
  - name: {en: "A hinge that just forms, in a stiff column", ko: 소성힌지가 막 발생하는 강성이 큰 기둥}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {quake: true, R_req: 1.01, rho_l: 0.06, P_u: 30000 kN, f_ck: 40 MPa, A_g: 1 m^2, I_g: 1 m^4}
    expect: {hinges: "true", I_eff: 1 m^4}
  - name: {en: A cap on free-standing piles, ko: 돌출 말뚝 위의 말뚝캡}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {S: 0.154, site_class: S4, T: 2 s, h_p: 8 m, W_base: 1000 kN}
    expect: {F_base: 574.4 kN}
  - name: {en: A return period too short for collapse prevention, ko: 붕괴방지수준에 못 미치는 평균재현주기}
    source: {en: Table 4.1-2, ko: 표 4.1-2}
    given: {T_R: 200 year, S_a: 0.2, W: 1000 kN}
    expect: {F_EQ: error}
  - name: {en: The shortest return period for collapse prevention, ko: 붕괴방지수준의 최소 평균재현주기}
    source: {en: Table 4.1-2, ko: 표 4.1-2}
    given: {T_R: 500 year, S_a: 0.2, W: 1000 kN}
    expect: {F_EQ: 200 kN}
  - name: {en: Design forces with and without an earthquake, ko: 지진 조합이 있는 설계단면력과 없는 설계단면력}
    source: "4.2.7.1(3)"
    model:
      rules: [kds-concrete-pier]
      bridge:
        piers:
          - {name: A, design_forces: [{name: E, limit_state: extreme, earthquake: true}]}
          - {name: B, design_forces: [{name: U, limit_state: strength}, {name: C, limit_state: extreme}]}
    expect: {"n_quake[A]": 1, "earthquake_forces[A]": not_applicable, "earthquake_forces[B]": fail}
  - name: {en: The return period of grade I, ko: 내진I등급의 평균재현주기}
    source: {en: Table 4.1-2, ko: 표 4.1-2}
    given: {grade: I, zone: I}
    expect: {T_d: 1000 year, S: 0.154, return_period: pass}
  - name: {en: A return period too short for the special grade, ko: 내진특등급에 못 미치는 평균재현주기}
    source: {en: Table 4.1-2, ko: 표 4.1-2}
    given: {grade: special, T_R: 1000 year}
    expect: {return_period.utilisation: 2.4}
  - name: {en: A return period too short for any grade, ko: 어느 내진등급에도 못 미치는 평균재현주기}
    source: {en: Table 4.1-2, ko: 표 4.1-2}
    given: {T_R: 200 year}
    expect: {return_period.utilisation: 2.5}
  - name: {en: A pylon with a life of 100 years, ko: 설계수명 100년의 주탑}
    source: {en: "KDS 24 17 12, 4.1.4.2 and 4.2.5", ko: KDS 24 17 12의 4.1.4.2 및 4.2.5}
    given: {role: pylon, life: 100 year, T_R: 500 year, shape: rectangle, quake: true, V_p: 1 kN}
    expect: {R: 1, k_p: 1, return_period.utilisation: 2, s_legs: 1000 mm}
  - name: {en: A side-span pier with a life of 200 years, ko: 설계수명 200년의 측경간 교각}
    source: {en: "KDS 24 17 12, 4.1.4.2", ko: KDS 24 17 12의 4.1.4.2}
    given: {role: pier, cable_class: first, life: 200 year, T_R: 1000 year}
    expect: {R: 1, return_period.utilisation: 2.4}
  - name: {en: A design life beyond the code, ko: 기준의 범위를 넘는 설계수명}
    source: {en: "KDS 24 17 12, 4.1.4.2", ko: KDS 24 17 12의 4.1.4.2}
    given: {life: 201 year}
    expect: {T_life: error}
