tests:
  - name: {en: Nine steel pipes under a T-pier, ko: T형 교각의 강관말뚝 9본}
    source: {en: "Road Design Manual, 509.2.5, as another program summarises it", ko: 도로설계편람 509.2.5(다른 프로그램의 요약)}
    model:
      bridge:
        piers:
          - name: P
            foundation:
              piles: {type: steel_pipe, diameter: 504 mm, wall: 10 mm, elastic_modulus: 210 GPa, count_y: 3, count_z: 3, spacing_y: 2.85 m, spacing_z: 2.85 m, free_length: 0 m, embedded_length: 20 m, blow_count: 30, axial_stiffness: 304151.77 kN/m}
              design_forces:
                - {name: E, limit_state: extreme, earthquake: true, axial: 13401.87 kN, shear_y: 996.122 kN, shear_z: 0 kN, moment_y: 0 kN*m, moment_z: 14414.302 kN*m}
                - {name: S, limit_state: service, service_combination: I}
    expect:
      k_H[S]: 123310 kN/m^3
      beta[S]: 0.62869 1/m
      K_1[S]: 98854.7 kN/m
      K_2[S]: 78620.2 kN
      K_4[S]: 125055 kN*m
      k_H[E]: 264954 kN/m^3
      K_1[E]: 175438.8 kN/m
      delta[E]: 1.2693 mm
      alpha[E, longitudinal]: 0.0009719
      N_max[E]: 2331.58 kN
      N_min[E]: 646.61 kN
      V_p[E, longitudinal]: 110.68 kN
      s_min: 1.26 m
  - name: {en: A free-headed pile's peak moment, ko: 머리가 자유인 말뚝의 지중부 최대 모멘트}
    source: {en: "Chang's solution, 0.3224 H/β", ko: "Chang의 해, 0.3224 H/β"}
    given: {V_p: 100 kN, M_g: 0 kN*m, M_t: 0 kN*m, beta: 0.5 1/m, h_p: 0 m, N_max: 1000 kN, V_T: 0 kN, delta: 19 mm, checks_I: true}
    expect: {M_m: 64.48 kN*m, M_u: 110.19 kN*m, pile_displacement.utilisation: 0.5}
  - name: {en: A pile too short to be long, ko: 반무한장으로 볼 수 없는 말뚝}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {k_H: 4000 kN/m^3, D_p: 1 m, E_p: 1000 MPa, I_p: 1 m^4, L_p: 16.8 m}
    expect: {beta: error}
  - name: {en: A drilled shaft through sand into rock, ko: 사질토를 지나 암반에 근입된 현장타설말뚝}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {N_max: 10 MN, N_min: -1 MN}
    model:
      bridge:
        piers:
          - name: P
            foundation:
              width_y: 9 m
              width_z: 3 m
              piles:
                type: drilled
                diameter: 2 m
                count_y: 2
                count_z: 1
                spacing_y: 6 m
                weight: 1 MN
                concrete_strength: 30 MPa
                bars: {count: 30, size: D25, yield_strength: 400 MPa, edge_distance: 150 mm}
                ties: {size: D16, spacing: 200 mm, yield_strength: 400 MPa}
                layers:
                  - {name: Sand, thickness: 10 m, method: sand, side_resistance: 50 kPa}
                  - {name: Rock, thickness: 3 m, method: rock, side_resistance: 500 kPa}
                tip_method: rock
                tip_resistance: 8 MPa
              design_forces: [{name: A, limit_state: strength, axial: 1 MN}, {name: B, limit_state: extreme, axial: 1 MN}]
    expect:
      Q_R[A]: 19007 kN
      Q_R[B]: 37699 kN
      Q_up[A]: 5183.6 kN
      Q_up[B]: 12566 kN
      Q_u: 11.5 MN
      pile_spacing.utilisation[longitudinal]: 1
      pile_edge.utilisation: 0.45
      pile_steel.utilisation: 0.51668
      E_p: 27515 MPa
      d: 1.5411 m
      A_v: 311.96 mm^2
  - name: {en: A small shaft with few bars, ko: 철근이 적은 소구경 현장타설말뚝}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {pile_type: drilled, D_p: 0.79 m, n_1: 9, size_1: D25, e_b: 70 mm}
    expect: {A_smin: 2450.8 mm^2, pile_steel: pass, pile_bar_spacing.utilisation: 1.00746}
  - name: {en: A shaft of middling size, ko: 중간 크기의 현장타설말뚝}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {pile_type: drilled, D_p: 0.81 m, n_1: 6, size_1: D25, e_b: 195 mm, limit_state: strength, N_u: 1000 kN, M_u: 0 kN*m, M_d: 270 kN*m, f_ck: 30 MPa, f_vy: 400 MPa, size_v: D10, s_v: 300 mm}
    expect: {A_smin: 2500 mm^2, pile_steel: pass, pile_bar_spacing: pass, pile_flexure.utilisation: 0.1, cot_theta: 2.5}
  - name: {en: A small steel pipe, ko: 소구경 강관말뚝}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {pile_type: steel_pipe, D_p: 0.25 m, t_p: 10 mm, limit_state: strength, N_u: -200 kN, M_u: 50 kN*m}
    expect: {s_min: 750 mm, f_pipe: 141.46 MPa}
  - name: {en: Every ground and method, ko: 지반 및 산정 방법별 저항계수}
    source: {en: Tables 3.1-2 and 3.1-3, ko: 표 3.1-2 및 표 3.1-3}
    given: {limit_state: strength, Q_s: 1 kN, Q_tip: 1 kN}
    model:
      bridge:
        piers:
          - {name: clay, foundation: {piles: {type: drilled, diameter: 1 m, count_y: 1, count_z: 1, tip_method: clay, layers: [{name: A, thickness: 1 m, method: clay, side_resistance: 1 kPa}]}}}
          - {name: sand, foundation: {piles: {type: drilled, diameter: 1 m, count_y: 1, count_z: 1, tip_method: sand, layers: [{name: A, thickness: 1 m, method: sand, side_resistance: 1 kPa}]}}}
          - {name: intermediate, foundation: {piles: {type: drilled, diameter: 1 m, count_y: 1, count_z: 1, tip_method: intermediate, layers: [{name: A, thickness: 1 m, method: intermediate, side_resistance: 1 kPa}]}}}
          - {name: alpha, foundation: {piles: {type: steel_pipe, diameter: 1 m, count_y: 1, count_z: 1, tip_method: alpha, layers: [{name: A, thickness: 1 m, method: alpha, side_resistance: 1 kPa}]}}}
          - {name: beta, foundation: {piles: {type: steel_pipe, diameter: 1 m, count_y: 1, count_z: 1, tip_method: beta, layers: [{name: A, thickness: 1 m, method: beta, side_resistance: 1 kPa}]}}}
          - {name: nordlund, foundation: {piles: {type: steel_pipe, diameter: 1 m, count_y: 1, count_z: 1, tip_method: nordlund, layers: [{name: A, thickness: 1 m, method: nordlund, side_resistance: 1 kPa}]}}}
          - {name: spt, foundation: {piles: {type: steel_pipe, diameter: 1 m, count_y: 1, count_z: 1, tip_method: spt, layers: [{name: A, thickness: 1 m, method: spt, side_resistance: 1 kPa}]}}}
          - {name: cpt, foundation: {piles: {type: steel_pipe, diameter: 1 m, count_y: 1, count_z: 1, tip_method: cpt, layers: [{name: A, thickness: 1 m, method: cpt, side_resistance: 1 kPa}]}}}
          - {name: rock, foundation: {piles: {type: steel_pipe, diameter: 1 m, count_y: 1, count_z: 1, tip_method: rock, layers: [{name: A, thickness: 1 m, method: rock, side_resistance: 1 kPa}]}}}
          - {name: lambda, foundation: {piles: {type: steel_pipe, diameter: 1 m, count_y: 1, count_z: 1, tip_method: lambda, layers: [{name: A, thickness: 1 m, method: lambda, side_resistance: 1 kPa}]}}}
    expect:
      Q_R[clay]: 0.85 kN
      Q_up[clay]: 0.35 kN
      Q_R[sand]: 1.05 kN
      Q_up[sand]: 0.45 kN
      Q_R[intermediate]: 1.15 kN
      Q_R[alpha]: 0.7 kN
      Q_up[alpha]: 0.25 kN
      Q_R[beta]: 0.5 kN
      Q_up[beta]: 0.2 kN
      Q_R[nordlund]: 0.9 kN
      Q_up[nordlund]: 0.35 kN
      Q_R[spt]: 0.6 kN
      Q_up[spt]: 0.25 kN
      Q_R[cpt]: 1 kN
      Q_up[cpt]: 0.4 kN
      Q_R[rock]: 0.45 kN
      Q_R[lambda]: 0.8 kN
      Q_up[lambda]: 0.3 kN
  - name: {en: Springs of a pile with a free length, ko: 돌출 말뚝의 스프링정수}
    source: {en: Beam elements on springs, ko: 탄성지반 위 보 요소 해석}
    given: {pile_type: drilled, D_p: 2 m, E_p: 30 GPa, k_H: 30000 kN/m^3, h_p: 8 m, L_p: 19.1 m}
    expect: {K_1: 82662 kN/m, K_2: 5.9085e5 kN, K_4: 5.87144e6 kN*m}
  - name: {en: Peaks below the bed, ko: 지중부의 최대 단면력}
    source: {en: Beam elements on springs, ko: 탄성지반 위 보 요소 해석}
    given: {V_p: 471.55 kN, M_t: 74.083 kN*m, h_p: 8 m, beta: 0.15884 1/m}
    expect: {M_m: 4078.7 kN*m, V_m: 417.73 kN}
  - name: {en: Bending and shear of a shaft, ko: 현장타설말뚝의 휨과 전단}
    source: {en: The structuralcodes library for the moment; the rest model-calculated, ko: "휨강도는 structuralcodes 라이브러리, 나머지는 언어 모델이 별도로 계산"}
    given: {pile_type: drilled, D_p: 2.5 m, n_1: 40, size_1: D32, e_b: 120 mm, f_ck: 40 MPa, f_y: 400 MPa, limit_state: extreme, N_u: 0 kN, q_v: 10080 kN/m}
    expect: {M_d: 13763 kN*m, cot_theta: 2}
  - name: {en: A slim shaft with heavy hoops, ko: 횡방향철근이 많은 소구경 말뚝}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {pile_type: drilled, D_p: 0.5 m, f_ck: 40 MPa, limit_state: extreme, N_u: 1000 kN, M_u: 0 kN*m, M_d: 100 kN*m, q_v: 9000 kN/m}
    expect: {pile_flexure.utilisation: 0.2, cot_theta: 1}
  - name: {en: A shaft that ends in clay, ko: 선단이 점성토에 있는 현장타설말뚝}
    source: {en: "Model-calculated by 3.4.3.3(1), with 7.5 m of the 10 m of clay", ko: "3.4.3.3(1)에 따른 언어 모델이 별도로 계산(점성토 10 m 중 7.5 m)"}
    model:
      bridge:
        piers:
          - name: P
            foundation:
              piles:
                type: drilled
                diameter: 1 m
                count_y: 1
                count_z: 1
                layers:
                  - {name: Upper, thickness: 4 m, method: clay, side_resistance: 100 kPa}
                  - {name: Sand, thickness: 2 m, method: sand, side_resistance: 200 kPa}
                  - {name: Lower, thickness: 6 m, method: clay, side_resistance: 100 kPa}
                tip_method: clay
                tip_resistance: 1 MPa
              design_forces: [{name: A, limit_state: strength}, {name: B, limit_state: extreme}]
    expect: {"Q_R[A]": 2065.6 kN, "Q_up[A]": 1390.2 kN, "Q_R[B]": 4398.2 kN, "Q_up[B]": 3612.8 kN}
  - name: {en: Free-standing piles near their buckling load, ko: 좌굴하중에 가까운 돌출 말뚝}
    source: {en: Euler's formula, ko: Euler 공식}
    given: {E_p: 200 GPa, I_p: 0.001 m^4, h_p: 18 m, l_f: 20 m, n_y: 2, n_z: 2, N_base: 9869.6 kN}
    expect: {N_cr: 4934.8 kN, k_delta: 2}
  - name: {en: The same load on a single row, ko: 같은 하중을 받는 1열 말뚝}
    source: {en: Euler's formula, ko: Euler 공식}
    given: {E_p: 200 GPa, I_p: 0.001 m^4, h_p: 18 m, l_f: 20 m, n_y: 1, n_z: 4, N_base: 9869.6 kN}
    expect: {N_cr: 1233.7 kN, k_delta: error}
  - name: {en: A lightly reinforced shaft above the bed, ko: 철근이 적은 돌출 현장타설말뚝}
    source: {en: Model-calculated by equation 4.6-20, ko: 식 (4.6-20)에 따른 언어 모델이 별도로 계산}
    given: {pile_type: drilled, D_p: 2 m, h_p: 5 m, n_1: 30, size_1: D25, e_b: 150 mm, f_ck: 30 MPa, f_y: 400 MPa}
    expect: {pile_steel: pass, exposed_steel.utilisation: 2.0925}
  - name: {en: The tip of a closed pipe, ko: 폐단 강관말뚝의 선단지지력}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {pile_type: steel_pipe, D_p: 1 m, q_p: 4 MPa}
    expect: {Q_tip: 3141.6 kN}
