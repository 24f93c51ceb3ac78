tests:
  - name: {en: Incheon Bridge's 24 piles, ko: 인천대교 주탑 기초의 말뚝 24본}
    source: {en: Bae and Lee, ko: Bae·Lee}
    given: {H_pile: 3.92 MN, n_y: 4, n_z: 6, h_CV: 0 m}
    expect: {H_lateral: 94.08 MN}
  - name: {en: "Steel pipes, and a stronger column", ko: 강관말뚝과 그보다 강한 기둥}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {pile_type: steel_pipe, D_p: 1 m, t_p: 20 mm, f_yp: 300 MPa, beta: 0.25 1/m, h_p: 6 m, n_y: 2, n_z: 2, h_CV: 2 m, shape: circle, M_d: 40 MN*m, V_d: 9 MN, N_u: 20 MN, W_base: 4630 kN}
    expect: {M_p: 2958.1 kN*m, H_column: 9 MN, H_lateral: 2.3665 MN}
  - name: {en: A single row of piles, ko: 1열 말뚝}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {M_p: 30 MN*m, l_f: 10 m, t_f: 3 m, h_CV: 2 m, n_z: 1}
    expect: {H_pile: 2 MN}
  - name: {en: A column in bending, ko: 휨이 지배하는 기둥}
    source: {en: The structuralcodes library for the moment; the rest model-calculated, ko: "휨강도는 structuralcodes 라이브러리, 나머지는 언어 모델이 별도로 계산"}
    given: {shape: circle, D: 2.5 m, f_ck: 40 MPa, f_y: 400 MPa, n_1: 60, size_1: D32, e_1: 120 mm, N_u: 22000 kN, h_CV: 10 m, size_v: D22, s_v: 100 mm, f_vy: 400 MPa}
    expect: {H_lateral: 3.693 MN}
  - name: {en: "A drilled shaft, and a rectangular column", ko: 현장타설말뚝과 사각형 기둥}
    source: {en: The structuralcodes library for the moment; the rest model-calculated, ko: "휨강도는 structuralcodes 라이브러리, 나머지는 언어 모델이 별도로 계산"}
    given: {pile_type: drilled, D_p: 2.5 m, count_p: 40, size_p: D32, e_p: 120 mm, f_ckp: 40 MPa, f_ybp: 400 MPa, shape: rectangle, B_y: 1 m, B_z: 2 m}
    expect: {M_p: 13763 kN*m, E_p: 29985 MPa, alpha_H: 1, theta_M: 90 deg, "I_g[transverse]": 0.66667 m^4}
  - name: {en: A short shaft with few hoops fails in shear, ko: 전단이 지배하는 짧은 현장타설말뚝}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {pile_type: drilled, D_p: 2 m, e_p: 150 mm, f_ckp: 30 MPa, size_vp: D16, s_vp: 300 mm, f_vyp: 400 MPa, M_p: 20 MN*m, l_f: 5 m, n_y: 2, n_z: 2, t_f: 3 m, h_CV: -1 m}
    expect: {H_hinges: 8 MN, V_shaft: 1442.3 kN, H_lateral: 5.7692 MN}
  - name: {en: A ship that passes under the cap, ko: 말뚝캡 아래에 충돌하는 선박}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {H_pile: 1 MN, n_y: 2, n_z: 2, t_f: 3 m, h_CV: -3.1 m}
    expect: {H_lateral: error}
  - name: {en: A wall on one row of piles at a skew, ko: 항로와 비스듬한 1열 말뚝 위의 벽식 교각}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {skew: 30 deg, shape: rectangle, M_d: 100 MN*m, V_d: 6 MN, h_CV: 2 m, M_p: 30 MN*m, l_f: 10 m, t_f: 3 m, n_y: 1, n_z: 4}
    expect: {theta_M: 60 deg, H_column: 6.9282 MN, H_pile: 2 MN}
  - name: {en: Footings weaker than their columns, ko: 기둥보다 약한 확대기초}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {H_column: 50 MN, h_CV: 2 m, N_u: 20 MN, W_base: 4848 kN, t_f: 2 m, B_fy: 20 m, B_fz: 12 m, phi_f: 45 deg}
    model:
      bridge:
        piers:
          - {name: A, foundation: {footing: {ground: sand, precast: false}}}
          - {name: B, foundation: {footing: {ground: sand, precast: true}}}
          - {name: C, foundation: {footing: {ground: rock, precast: false}}}
          - {name: D, foundation: {footing: {ground: rock, precast: true}}}
          - {name: E, foundation: {footing: {ground: clay, undrained_strength: 25 kPa}}}
          - {name: F, foundation: {footing: {ground: clay, undrained_strength: 100 kPa}}}
    expect:
      N_g: 20 MN
      H_sliding[A]: 20 MN
      H_lateral[A]: 15 MN
      H_sliding[B]: 16 MN
      H_tilting[C]: 22.5 MN
      H_lateral[C]: 20 MN
      H_lateral[D]: 16 MN
      H_sliding[E]: 6 MN
      H_lateral[E]: 3.3898 MN
      H_sliding[F]: 10 MN
      H_lateral[F]: 8.4746 MN
  - name: {en: Bearing limits a footing on sand or rock, ko: 지지력이 지배하는 사질토와 암반 위의 확대기초}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {H_column: 50 MN, h_CV: 2 m, N_g: 24 MN, t_f: 2 m, B_fy: 20 m, B_fz: 12 m, phi_f: 45 deg, precast: false, q_given: 160 kPa}
    model: {bridge: {piers: [{name: A, foundation: {footing: {ground: sand}}}, {name: B, foundation: {footing: {ground: rock}}}]}}
    expect: {"H_lateral[A]": 13.5 MN, "H_lateral[B]": 6 MN}
  - name: {en: Four piles that pull out before they bend, ko: 휨보다 인발이 먼저 지배하는 말뚝 4본}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {H_pile: 5 MN, n_y: 2, n_z: 2, s_z: 6 m, l_f: 20 m, t_f: 3 m, h_CV: -1 m, N_u: 10 MN, W_base: 5030 kN, B_fy: 10 m, B_fz: 10 m, W_p: 1 MN, Q_n: 20 MN, Q_nup: 2 MN}
    expect: {k_N: 1, H_lateral: 5 MN}
