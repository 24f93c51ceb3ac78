tests:
  - name: {en: A circular pier under a strength and an impact combination, ko: 극한 및 충돌 하중조합을 받는 원형 교각}
    source: {en: "The structuralcodes library, with the same laws", ko: 같은 응력-변형률 관계를 쓴 structuralcodes 라이브러리}
    model:
      bridge:
        piers:
          - name: P
            column:
              shape: circle
              diameter: 2.5 m
              concrete_strength: 40 MPa
              bars: {count: 60, size: D32, yield_strength: 400 MPa, edge_distance: 120 mm}
            design_forces:
              - {name: A, limit_state: strength, axial: 30000 kN, moment_y: 28000 kN*m, moment_z: 0 kN*m}
              - {name: B, limit_state: extreme, axial: 22000 kN, moment_y: 27000 kN*m, moment_z: 36000 kN*m}
    expect: {"M_d[A]": 35050 kN*m, "M_d[B]": 36930 kN*m, "M_u[B]": 45000 kN*m, "axial_flexure[A]": pass, "axial_flexure[B]": fail, crack_width: not_checked}
  - name: {en: Concrete of 30 MPa, ko: 30 MPa 콘크리트}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {f_ck: 30 MPa}
    expect: {f_cm: 34 MPa, f_ctm: 3.149 MPa, f_ctk: 2.204 MPa, E_c: 27515 MPa, n_c: 2, epsilon_co: 0.002, epsilon_cu: 0.0033, nu: 0.528}
  - name: {en: Concrete of 50 MPa, ko: 50 MPa 콘크리트}
    source: {en: "Table 3.1-3, and model-calculated", ko: 표 3.1-3 및 언어 모델이 별도로 계산}
    given: {f_ck: 50 MPa}
    expect: {f_cm: 55 MPa, n_c: 1.9234, epsilon_co: 0.0021, epsilon_cu: 0.0032}
  - name: {en: Concrete of 90 MPa, ko: 90 MPa 콘크리트}
    source: {en: "Table 3.1-3, and model-calculated", ko: 표 3.1-3 및 언어 모델이 별도로 계산}
    given: {f_ck: 90 MPa, f_y: 600 MPa, limit_state: strength}
    expect: {f_cm: 96 MPa, n_c: 1.2012, epsilon_co: 0.0025, epsilon_cu: 0.0028, f_yd: 540 MPa}
  - name: {en: Materials outside the code, ko: 기준의 범위를 벗어난 재료}
    source: {en: The code's scope, ko: 기준의 적용 범위}
    given: {f_ck: 91 MPa, f_y: 605 MPa, limit_state: strength}
    expect: {n_c: error, f_yd: error}
  - name: {en: Squash load of 400 × 600 with 8-D22, ko: "400 × 600, 8-D22 단면의 중심축압축강도"}
    source: {en: The concreteproperties-kds library, ko: concreteproperties-kds 라이브러리}
    given: {A_g: 0.24 m^2, A_s: 3096.8 mm^2, f_ck: 40 MPa, f_y: 400 MPa, limit_state: strength}
    expect: {N_od: 6350 kN}
  - name: {en: "Shear without stirrups, at its floor", ko: 전단철근이 없는 부재의 최소 전단강도}
    source: {en: The concreteproperties-kds library, ko: concreteproperties-kds 라이브러리}
    given: {b_w: 400 mm, d: 640 mm, A_s: 4053.6 mm^2, f_ck: 40 MPa, f_n: 0 MPa, limit_state: strength}
    expect: {V_cd: 174.2 kN, V_d: 174.2 kN}
  - name: {en: "Shear without stirrups, with 2 % of bars or more", ko: 철근비 2 % 이상인 부재의 콘크리트 전단강도}
    source: {en: The concreteproperties-kds library, ko: concreteproperties-kds 라이브러리}
    given: {b_w: 400 mm, d: 640 mm, A_s: 12000 mm^2, f_ck: 40 MPa, f_n: 0 MPa, limit_state: strength}
    expect: {V_cd: 204.7 kN}
  - name: {en: Stirrups at 200 mm, ko: 간격 200 mm의 전단철근}
    source: {en: The concreteproperties-kds library, ko: concreteproperties-kds 라이브러리}
    given: {b_w: 400 mm, d: 640 mm, A_s: 4053.6 mm^2, f_ck: 40 MPa, f_n: 0 MPa, limit_state: strength, A_v: 253.4 mm^2, s_v: 200 mm, f_vy: 400 MPa}
    expect: {cot_theta: 2.5, V_sd: 656.8 kN, V_d: 656.8 kN}
  - name: {en: "Stirrups at 125 mm, where the struts govern", ko: 스트럿이 지배하는 간격 125 mm의 전단철근}
    source: {en: The concreteproperties-kds library, ko: concreteproperties-kds 라이브러리}
    given: {b_w: 400 mm, d: 640 mm, A_s: 4053.6 mm^2, f_ck: 40 MPa, f_n: 0 MPa, limit_state: strength, A_v: 253.4 mm^2, s_v: 125 mm, f_vy: 400 MPa, cot_given: 2.5}
    expect: {V_d: 1041.1 kN}
  - name: {en: Shear with compression and heavy stirrups, ko: 압축력을 받고 전단철근이 많은 부재}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {b_w: 400 mm, d: 150 mm, A_s: 100 mm^2, f_ck: 40 MPa, f_n: 10 MPa, limit_state: strength, A_v: 2000 mm^2, s_v: 100 mm, f_vy: 400 MPa}
    expect: {kappa: 2, alpha_cw: 1.25, V_cd: 87.63 kN, q_v: 2620.8 kN/m, cot_theta: 1.2247}
  - name: {en: Struts under light compression, ko: 작은 압축력을 받는 스트럿}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {f_ck: 40 MPa, f_n: 2.6 MPa, limit_state: strength, cot_given: 2.6}
    expect: {alpha_cw: 1.1, cot_theta: error}
  - name: {en: Struts under heavy compression, ko: 큰 압축력을 받는 스트럿}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {f_ck: 40 MPa, f_n: 20.8 MPa, limit_state: strength, cot_given: 0.95}
    expect: {alpha_cw: 0.5, cot_theta: error}
  - name: {en: Struts in a plastic hinge, ko: 소성힌지구역의 스트럿}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {f_ck: 40 MPa, f_n: 28 MPa, limit_state: extreme, hinge: true}
    expect: {alpha_cw: 0.75}
  - name: {en: Crack width, ko: 균열폭}
    source: {en: The concreteproperties-kds library, ko: concreteproperties-kds 라이브러리}
    tolerance: 0.3 %
    given: {service_V: true, checks_V: true, f_s: 200 MPa, f_c: 5 MPa, f_ck: 30 MPa, rho_e: 0.03, e_1: 48 mm, d_1: 16 mm, s_1: 235 mm}
    expect: {l_r: 226.7 mm, w_k: 0.169 mm, crack_width.utilisation: 0.56333, sustained_stress.utilisation: 0.37037}
  - name: {en: Cracks between widely spaced bars, ko: 철근 간격이 넓은 경우의 균열}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {service_V: true, f_s: 40 MPa, f_c: 5 MPa, f_ck: 30 MPa, e_1: 48 mm, size_1: D16, s_1: 245 mm, h_t: 300 mm, shape: circle, D: 1 m}
    expect: {d_cte: 100 mm, rho_e: 0.0081061, l_r: 390 mm, epsilon_m: 0.00012}
  - name: {en: Cracks in direct tension, ko: 직접인장에 의한 균열}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {service_V: true, f_s: 200 MPa, f_c: 0 MPa, e_1: 48 mm, size_1: D16, s_1: 100 mm, shape: circle, D: 1 m}
    expect: {d_cte: 120 mm, l_r: 462.82 mm}
  - name: {en: "A slender hollow pier, its detailing and its service stresses", ko: 중공 장주의 상세와 사용 응력}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            column:
              shape: hollow_rectangle
              width_y: 2 m
              width_z: 3 m
              wall: 0.4 m
              concrete_strength: 30 MPa
              bars: {count: 40, size: D35, yield_strength: 500 MPa, edge_distance: 120 mm}
              inner_bars: {count: 30, size: D25, edge_distance: 100 mm}
              ties: {size: D16, spacing: 150 mm, yield_strength: 400 MPa, legs_y: 4}
              exposure: ES3
              height: 15 m
              length_factor_y: 2.1
              length_factor_z: 1.2
              sustained_share: 0.5
            design_forces:
              - {name: A, limit_state: strength, axial: 20000 kN, moment_y: 1000 kN*m, moment_z: 5000 kN*m, shear_y: 1000 kN}
              - {name: B, limit_state: service, service_combination: I, axial: -2000 kN, moment_y: 0 kN*m, moment_z: 0 kN*m}
              - {name: C, limit_state: service, service_combination: V, axial: 20000 kN, moment_y: 0 kN*m, moment_z: 0 kN*m}
    expect:
      A_g: 3.36 m^2
      I_g[longitudinal]: 1.6832 m^4
      lambda_k[longitudinal]: 44.505
      lambda_lim: 22
      I_s[longitudinal]: 0.027371 m^4
      delta[A, longitudinal]: 1.2773
      slenderness.utilisation[A, transverse]: 0.71429
      e_0[transverse]: 100 mm
      d[longitudinal]: 1.8288 m
      rho_min: 1 %
      maximum_steel.utilisation: 0.1989
      minimum_stirrups.utilisation[longitudinal]: 0.16548
      d_vmin: 12.7 mm
      s_column: 240 mm
      wall_tie_spacing.utilisation: 0.5
      wall_bar_spacing.utilisation: 0.59259
      t_c: 71.4 mm
      t_nom: 80 mm
      concrete_grade: fail
      steel_stress.utilisation[B]: 0.093519
      f_c[C]: 5.4125 MPa
      w_k[C]: 0 mm
  - name: {en: A small braced column with a spiral, ko: 나선철근을 둔 소형 횡구속 기둥}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: circle, D: 500 mm, f_ck: 40 MPa, f_y: 400 MPa, n_1: 20, size_1: D22, e_1: 60 mm, size_v: D10, s_v: 75 mm, tie_form: spiral, l_u: 5 m, braced: true, r_M: 0.5, k: 1, beta_N: 0.6, checks_I: true, f_c: 12 MPa}
    expect:
      A_g: 0.19635 m^2
      lambda_k: 40
      lambda_lim: 28
      P_e: 11436 kN
      e_0: 20 mm
      d: 0.37096 m
      A_v: 112.04 mm^2
      rho_min: 1.35 %
      d_vmin: 9.53 mm
      s_column: 79.92 mm
      concrete_stress.utilisation: 0.5
  - name: {en: A track section in double curvature, ko: 이중 곡률의 트랙형 단면}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: track, B_y: 2 m, B_z: 5 m, l_u: 5 m, braced: true, r_M: -1, size_1: D16}
    expect: {A_g: 9.1416 m^2, "I_g[longitudinal]": 2.7854 m^4, "I_g[transverse]": 16.354 m^4, lambda_lim: 40, s_column: 190.8 mm}
  - name: {en: A hollow circle with a spiral, ko: 나선철근을 둔 중공원형 단면}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: hollow_circle, D: 3 m, t: 0.5 m, size_1: D51, s_v: 80 mm, tie_form: spiral}
    expect: {A_g: 3.927 m^2, I_g: 3.1907 m^4, b_w: 1 m, s_column: 90 mm, d_vmin: 12.7 mm}
  - name: {en: "Thin walls, and a section too long for a column", ko: 얇은 벽체와 기둥의 범위를 넘는 단면}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: hollow_rectangle, B_y: 1 m, B_z: 4.1 m, t: 0.2 m, s_v: 200 mm, s_b: 150 mm, n_2: 40, f_ck: 40 MPa, f_y: 400 MPa}
    expect: {wall_tie_spacing.utilisation: 0.8, wall_bar_spacing.utilisation: 0.5, rho_min: error}
  - name: {en: Every exposure class and bar size, ko: 모든 노출등급과 철근 호칭}
    source: {en: Tables 4.4-1 and 4.4-4; bar diameters in eighths of an inch, ko: "표 4.4-1 및 표 4.4-4, 철근 지름은 1/8인치의 배수"}
    tolerance: 0.6 %
    given: {f_ck: 100 MPa, d_b: 20 mm, d_v: 10 mm}
    model:
      bridge:
        piers:
          - {name: D10, column: {shape: circle, diameter: 2 m, exposure: E0, bars: {count: 4, size: D10, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D13, column: {shape: circle, diameter: 2 m, exposure: EC1, bars: {count: 4, size: D13, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D16, column: {shape: circle, diameter: 2 m, exposure: EC2, bars: {count: 4, size: D16, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D19, column: {shape: circle, diameter: 2 m, exposure: EC3, bars: {count: 4, size: D19, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D22, column: {shape: circle, diameter: 2 m, exposure: EC4, bars: {count: 4, size: D22, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D25, column: {shape: circle, diameter: 2 m, exposure: ED1, bars: {count: 4, size: D25, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D29, column: {shape: circle, diameter: 2 m, exposure: ED2, bars: {count: 4, size: D29, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D32, column: {shape: circle, diameter: 2 m, exposure: ED3, bars: {count: 4, size: D32, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D35, column: {shape: circle, diameter: 2 m, exposure: ES1, bars: {count: 4, size: D35, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D38, column: {shape: circle, diameter: 2 m, exposure: ES2, bars: {count: 4, size: D38, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D41, column: {shape: circle, diameter: 2 m, exposure: ES3, bars: {count: 4, size: D41, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
          - {name: D51, column: {shape: circle, diameter: 2 m, exposure: E0, bars: {count: 4, size: D51, yield_strength: 400 MPa, edge_distance: 0.1 m}}}
    expect:
      d_1[D10]: 9.525 mm
      A_s[D10]: 285.02 mm^2
      t_nom[D10]: 30 mm
      concrete_grade.utilisation[D10]: 0.18
      d_1[D13]: 12.7 mm
      A_s[D13]: 506.71 mm^2
      t_nom[D13]: 35 mm
      concrete_grade.utilisation[D13]: 0.21
      d_1[D16]: 15.875 mm
      A_s[D16]: 791.73 mm^2
      t_nom[D16]: 45 mm
      concrete_grade.utilisation[D16]: 0.24
      d_1[D19]: 19.05 mm
      A_s[D19]: 1140.1 mm^2
      t_nom[D19]: 45 mm
      concrete_grade.utilisation[D19]: 0.3
      d_1[D22]: 22.225 mm
      A_s[D22]: 1551.8 mm^2
      t_nom[D22]: 50 mm
      concrete_grade.utilisation[D22]: 0.3
      d_1[D25]: 25.4 mm
      A_s[D25]: 2026.8 mm^2
      t_nom[D25]: 60 mm
      concrete_grade.utilisation[D25]: 0.3
      d_1[D29]: 28.575 mm
      A_s[D29]: 2565.2 mm^2
      t_nom[D29]: 70 mm
      concrete_grade.utilisation[D29]: 0.3
      d_1[D32]: 31.75 mm
      A_s[D32]: 3166.9 mm^2
      t_nom[D32]: 80 mm
      concrete_grade.utilisation[D32]: 0.35
      d_1[D35]: 34.925 mm
      A_s[D35]: 3832 mm^2
      t_nom[D35]: 60 mm
      concrete_grade.utilisation[D35]: 0.3
      d_1[D38]: 38.1 mm
      A_s[D38]: 4560.4 mm^2
      t_nom[D38]: 70 mm
      concrete_grade.utilisation[D38]: 0.35
      d_1[D41]: 41.275 mm
      A_s[D41]: 5352.1 mm^2
      t_nom[D41]: 80 mm
      concrete_grade.utilisation[D41]: 0.35
      d_1[D51]: 50.8 mm
      A_s[D51]: 8107.3 mm^2
  - name: {en: Buckling with the safe defaults, ko: 안전측 기본값에 의한 좌굴하중}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {l_u: 10 m, k_y: 1, k_z: 2, EI: 1000 MN*m^2, limit_state: strength, N_u: 9400 kN, lambda_k: 50}
    expect: {"P_e[longitudinal]": 49348 kN, "P_e[transverse]": 12337 kN, "slenderness[transverse]": fail}
  - name: {en: Buckling where the braced mode governs, ko: 횡구속 좌굴이 지배하는 경우}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {l_u: 10 m, k: 1, EI: 1000 MN*m^2, beta_V: 0, beta_N: 0.5, shape: hollow_rectangle, B_y: 2 m, B_z: 2 m, f_ck: 40 MPa, f_y: 400 MPa}
    expect: {P_e: 65797 kN, rho_min: 1.35 %}
  - name: {en: A braced column of unknown end moments, ko: 양단 모멘트를 모르는 횡구속 기둥}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {l_u: 10 m, braced: true, limit_state: strength, N_u: 1000 kN, h: 3 m, d_b: 60 mm}
    expect: {lambda_lim: 22, M_min: 100 kN*m, d_vmin: 15 mm, n_long: 15}
  - name: {en: The effective tension zone of a thin wall, ko: 얇은 벽체의 유효 인장깊이}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {service_V: true, f_s: 100 MPa, f_c: 5 MPa, e_1: 100 mm, h_t: 900 mm, shape: hollow_circle, t: 400 mm}
    expect: {d_cte: 200 mm}
  - name: {en: The effective tension zone of a thin wall in tension, ko: 인장을 받는 얇은 벽체의 유효 인장깊이}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {service_V: true, f_s: 100 MPa, f_c: 0 MPa, e_1: 100 mm, shape: hollow_circle, t: 400 mm}
    expect: {d_cte: 200 mm}
  - name: {en: The effective tension zone of a thick wall, ko: 두꺼운 벽체의 유효 인장깊이}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {service_V: true, f_s: 100 MPa, f_c: 5 MPa, e_1: 100 mm, h_t: 900 mm, shape: hollow_circle, t: 800 mm}
    expect: {d_cte: 250 mm}
  - name: {en: "Concrete of 42 MPa, lightly compressed in a hinge", ko: 소성힌지구역에서 작은 압축력을 받는 42 MPa 콘크리트}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {f_ck: 42 MPa, f_n: 2 MPa, limit_state: extreme, hinge: true, b_w: 1 m, d: 1 m, A_s: 20000 mm^2, q_v: 20000 kN/m}
    expect: {n_c: 2, alpha_cw: 1, rho_w: 1 %, cot_theta: 1}
  - name: {en: "Struts near crushing, without stirrups", ko: 전단철근이 없고 압괴에 가까운 스트럿}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {f_ck: 40 MPa, f_n: 39.6 MPa, limit_state: extreme, b_w: 1 m, d: 1 m, A_s: 20000 mm^2}
    expect: {V_d: 226.8 kN}
  - name: {en: Braced along the bridge and free across it, ko: 교축방향만 횡구속된 기둥}
    source: {en: "1.5.6.1 and 1.5.6.2(6), model-calculated", ko: "1.5.6.1 및 1.5.6.2(6), 언어 모델이 별도로 계산"}
    given: {l_u: 10 m, braced: true, r_M: -0.5, k_y: 1, k_z: 1.02, EI: 1000 MN*m^2, beta_N: 0.2, beta_V: 0.5}
    expect: {"lambda_lim[longitudinal]": 40, "lambda_lim[transverse]": 22, "P_e[longitudinal]": 82247 kN, "P_e[transverse]": 63242 kN}
  - name: {en: Lightweight concrete, ko: 경량콘크리트}
    source: {en: Table 3.1-1, ko: 표 3.1-1}
    given: {f_ck: 30 MPa, m_c: 2150 kg/m^3}
    expect: {f_ctk: error, n_c: error}
  - name: {en: Light concrete of normal weight and the strongest ties, ko: 가벼운 보통 콘크리트와 최고 강도의 띠철근}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {f_ck: 30 MPa, m_c: 2200 kg/m^3, limit_state: strength, b_w: 1 m, A_v: 200 mm^2, s_v: 100 mm, f_vy: 600 MPa}
    expect: {E_c: 25741 MPa, n_c: 2, q_v: 1080 kN/m}
  - name: {en: Ties stronger than the code covers, ko: 적용 범위를 넘는 강도의 띠철근}
    source: {en: 3.2.2(2), ko: 3.2.2(2)}
    given: {f_ck: 30 MPa, limit_state: strength, f_n: 0 MPa, b_w: 1 m, d: 1 m, A_s: 9000 mm^2, A_v: 200 mm^2, s_v: 100 mm, f_vy: 605 MPa}
    expect: {V_d: error}
  - name: {en: The effective depth of two rings, ko: 2단 배근의 유효깊이}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: circle, D: 2 m, n_1: 40, size_1: D32, e_1: 100 mm, n_2: 20, size_2: D32, e_2: 250 mm}
    expect: {e_s: 150 mm, d: 1.5411 m}
  - name: {en: Service forces alone, ko: 사용한계상태 단면력만 입력한 기둥}
    source: {en: "KDS 24 10 11, 1.3.2(1)", ko: KDS 24 10 11의 1.3.2(1)}
    model:
      bridge:
        piers:
          - name: P
            column: {shape: circle, diameter: 2 m, concrete_strength: 40 MPa, bars: {count: 60, size: D32, yield_strength: 400 MPa, edge_distance: 120 mm}}
            design_forces: [{name: A, limit_state: service, service_combination: I, axial: 9000 kN, moment_y: 0 kN*m, moment_z: 0 kN*m}]
    expect: {concrete_stress: pass, axial_flexure: error}
  - name: {en: Load cases that no rule set combines, ko: 조합되지 않은 하중경우}
    source: {en: "KDS 24 12 11, 4.1(3)", ko: KDS 24 12 11의 4.1(3)}
    model:
      bridge:
        piers:
          - name: P
            column: {shape: circle, diameter: 2 m, concrete_strength: 40 MPa, bars: {count: 60, size: D32, yield_strength: 400 MPa, edge_distance: 120 mm}}
            design_forces: [{name: A, limit_state: strength, axial: 9000 kN, moment_y: 0 kN*m, moment_z: 0 kN*m}]
            load_cases: [{name: D, type: DC, axial: 900000 kN}]
    expect: {axial_flexure: error}
  - name: {en: Cover in marine air and in chloride air, ko: 해상대기 및 염화물 대기 중의 피복두께}
    source: {en: "Table 4.4-4, 4.4.4.2(5) and 4.4.4.3(2)", ko: "표 4.4-4, 4.4.4.2(5) 및 4.4.4.3(2)"}
    given: {d_b: 20 mm, d_v: 10 mm}
    model:
      bridge:
        piers:
          - {name: P, column: {shape: circle, diameter: 2 m, exposure: ES1}}
          - {name: Q, column: {shape: circle, diameter: 2 m, exposure: ED1}}
    expect: {t_nom: 60 mm}
  - name: {en: Bars just close enough to control cracks, ko: 균열간격식의 적용 한계에 가까운 철근 간격}
    source: {en: "4.2.3.4(3), model-calculated", ko: "4.2.3.4(3), 언어 모델이 별도로 계산"}
    given: {service_V: true, f_s: 200 MPa, f_c: 5 MPa, rho_e: 0.03, e_1: 48 mm, d_1: 16 mm, s_1: 239 mm}
    expect: {l_r: 226.67 mm}
  - name: {en: Four corner bars about each axis, ko: 모서리 철근 4개의 축별 단면2차모멘트}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: rectangle, B_y: 4 m, B_z: 1 m, n_1: 4, size_1: D32, e_1: 100 mm}
    expect: {"I_s[longitudinal]": 0.011468 m^4, "I_s[transverse]": 0.00050829 m^4}
  - name: {en: Clear gaps in a circle, ko: 원형 단면의 순간격}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: circle, D: 1 m, n_1: 30, size_1: D32, e_1: 100 mm, n_2: 6, size_2: D22, e_2: 170 mm, size_v: D13, s_v: 60 mm}
    expect: {"g_b[outer]": 51.823 mm, "g_b[inner]": 307.8 mm, "g_min[outer]": 47.7 mm, "g_min[inner]": 40 mm, g_r: 43 mm, clear_bar_spacing: pass, clear_ring_spacing: fail, clear_tie_spacing.utilisation: 0.52854}
  - name: {en: Clear gaps in a rectangle with coarse aggregate, ko: 굵은골재가 큰 사각형 단면의 순간격}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {shape: rectangle, B_y: 0.45 m, B_z: 1.2 m, n_1: 26, size_1: D25, e_1: 100 mm, d_a: 40 mm, size_v: D29, s_v: 60 mm}
    expect: {"g_b[outer]": 57.933 mm, "g_min[outer]": 60 mm, "clear_bar_spacing[outer]": fail, clear_ring_spacing: not_applicable, g_vmin: 28.6 mm}
  - name: {en: The clear gap of a spiral, ko: 나선철근의 순간격}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {n_1: 8, size_v: D13, s_v: 45 mm, tie_form: spiral}
    expect: {g_vmin: 33.25 mm, clear_tie_spacing: fail}
  - name: {en: The clear gap of a spiral in fine concrete, ko: 골재가 작은 경우 나선철근의 순간격}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {n_1: 8, d_a: 13 mm, size_v: D13, s_v: 45 mm, tie_form: spiral}
    expect: {g_vmin: 25 mm}
  - name: {en: A computed collision force beside second-order forces, ko: 2차 해석 단면력에 더하는 산정 충돌하중}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {second_order: true, limit_state: extreme, N_u: 1500 kN, P_e: 10000 kN, lambda_k: 50, l_u: 10 m, M_1: 5000 kN*m, M_added: 4000 kN*m}
    expect: {delta: 1.25, M_c: 6000 kN*m, slenderness: pass}
  - name: {en: Creep once the passing shears are gone, ko: 일시적 전단력이 없을 때의 크리프}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {l_u: 10 m, k: 2, EI: 1000 MN*m^2, limit_state: strength, N_u: 3100 kN, N_still: 3000 kN, lambda_k: 50, beta_V: 0, beta_N: 0.9}
    expect: {P_still: 12337 kN, slenderness: pass, creep_slenderness.utilisation: 1.05699}
  - name: {en: Torsion that may and may not be neglected, ko: 무시할 수 있는 비틀림과 그렇지 않은 비틀림}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            column: &square {shape: rectangle, width_y: 1 m, width_z: 1 m, concrete_strength: 40 MPa, bars: {count: 8, size: D25, yield_strength: 400 MPa, edge_distance: 100 mm}}
            design_forces: [{name: A, limit_state: strength, axial: 0 kN, shear_y: 0 kN, shear_z: 0 kN, torsion: 13.5 kN*m}]
          - name: Q
            column: *square
            design_forces: [{name: A, limit_state: strength, axial: 0 kN, shear_y: 0 kN, shear_z: 0 kN, torsion: -13.7 kN*m}]
          - name: R
            column: *square
            design_forces: [{name: A, limit_state: strength, axial: 0 kN, shear_y: 380 kN, shear_z: 380 kN, torsion: 50 kN*m}]
    expect: {"V_T[R]": 225 kN, "twisted[P]": "false", "twisted[Q]": "true", "twisted[R]": "false", "torsion[Q]": not_checked}
  - name: {en: Usual length factors and the shares that design forces show, ko: 통상의 유효길이계수와 설계단면력의 지속하중 비}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {lambda_k: 50}
    model:
      bridge:
        piers:
          - name: P
            column: {shape: circle, diameter: 2 m, height: 20 m, braced: true, length_factor_y: 0.8, length_factor_z: 1.1, sustained_share: 0.1}
            design_forces:
              - {name: A, limit_state: strength, axial: 10000 kN, shear_y: 0 kN, shear_z: 30 kN}
              - {name: B, limit_state: service, service_combination: V, axial: 6000 kN, shear_y: 0 kN, shear_z: 5 kN}
          - {name: Q, seismic: {form: single_column}, column: {shape: circle, diameter: 2 m, height: 20 m}}
          - {name: R, seismic: {single_mode: {weight_y: 1 kN, weight_z: 1 kN}}, column: {shape: circle, diameter: 2 m, height: 20 m, braced: true}}
    expect: {"k_usual[P, longitudinal]": 1, "k_usual[P, transverse]": 1.2, "k_usual[Q]": 2.1, "k_usual[R]": 2.1, "beta_N1[P, A]": 0.6, "beta_V1[P, A, transverse]": 0.5}
