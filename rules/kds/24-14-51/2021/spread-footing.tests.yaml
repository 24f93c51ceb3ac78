tests:
  - name: {en: A precast base on rock, ko: 암반 위의 프리캐스트 기초}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            foundation:
              width_y: 6 m
              width_z: 12 m
              footing: {ground: rock, precast: true, friction_angle: 35 deg, bearing_resistance: 3 MPa, bearing_method: rock}
              design_forces:
                - {name: A, limit_state: strength, axial: 36 MN, shear_y: 3 MN, shear_z: 4 MN, moment_y: 70.2 MN*m, moment_z: 37.8 MN*m}
                - {name: B, limit_state: extreme, earthquake: true, axial: 36 MN, shear_y: 3 MN, shear_z: 4 MN, moment_y: 0 MN*m, moment_z: -90 MN*m}
    expect:
      e_max[A, longitudinal]: 2.25 m
      q_u[A]: 2025.6 kPa
      q_R[A]: 1350 kPa
      Q_R[A]: 18149 kN
      Q_R[B]: 20166 kN
      q_R[B]: 3000 kPa
      eccentricity.utilisation[B, longitudinal]: 1.0417
  - name: {en: A base on clay, ko: 점성토 위의 기초}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            foundation:
              width_y: 6 m
              width_z: 10 m
              footing: {ground: clay, undrained_strength: 100 kPa, depth: 2 m, unit_weight: 18 kN/m^3}
              design_forces:
                - {name: A, limit_state: strength, axial: 10 MN, shear_y: 3.95 MN, shear_z: 0 MN, moment_y: 0 MN*m, moment_z: 10 MN*m}
                - {name: B, limit_state: strength, axial: 1 MN, shear_y: 0.405 MN, shear_z: 0 MN, moment_y: 0 MN*m, moment_z: 0 MN*m}
    expect: {"e_max[A, longitudinal]": 1.5 m, "q_u[A]": 250 kPa, "q_R[A]": 162.49 kPa, "Q_R[A]": 3400 kN, "Q_R[B]": 425 kN, "bearing[B]": error}
  - name: {en: A deep base on clay, ko: 점성토에 깊이 근입된 기초}
    source: {en: Equation 3.2-24, ko: 식 (3.2-24)}
    given: {ground: clay, D_f: 10 m, B_e: 2 m, H_base: 0 kN, N_base: 1 kN}
    expect: {N_cm: 9}
  - name: {en: A base cast on sand, ko: 사질토 위의 현장타설 기초}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {limit_state: strength, ground: sand, precast: false, phi_f: 30 deg, N_base: 1000 kN}
    expect: {Q_R: 461.88 kN}
  - name: {en: Every method of finding the bearing resistance, ko: 지지력 산정 방법별 저항계수}
    source: {en: Table 3.1-1, ko: 표 3.1-1}
    given: {checked: true, limit_state: strength}
    model:
      bridge:
        piers:
          - {name: sand_cpt, foundation: {footing: {ground: sand, bearing_method: sand_cpt}}}
          - {name: sand_spt, foundation: {footing: {ground: sand, bearing_method: sand_spt}}}
          - {name: empirical, foundation: {footing: {ground: sand, bearing_method: empirical}}}
          - {name: plate_test, foundation: {footing: {ground: sand, bearing_method: plate_test}}}
    expect:
      phi_b[sand_cpt]: 0.5
      phi_b[sand_spt]: 0.45
      phi_b[empirical]: 0.45
      phi_b[plate_test]: 0.55
  - name: {en: "Pressure on rock, just inside the middle third", ko: 중앙 1/3 안에 합력이 있는 암반 위의 접지압}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {ground: rock, e: 0.96 m, B: 6 m}
    expect: {k_q: 1.96}
  - name: {en: A precast base on sand, ko: 사질토 위의 프리캐스트 기초}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {limit_state: strength, ground: sand, precast: true, phi_f: 45 deg, N_base: 1000 kN}
    expect: {Q_R: 720 kN}
  - name: {en: A base cast on rock, ko: 암반 위의 현장타설 기초}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {limit_state: strength, ground: rock, precast: false, phi_f: 45 deg, N_base: 1000 kN}
    expect: {Q_R: 800 kN}
  - name: {en: An eccentricity of just a quarter on soil, ko: 토사지반에서 폭의 1/4과 같은 편심}
    source: 3.2.3.1(5)
    given: {limit_state: strength, ground: sand, B: 8 m, N_base: 1000 kN, M_base: 2000 kN*m}
    expect: {eccentricity: fail}
  - name: {en: A method for clay used on rock, ko: 암반에 적용한 점성토의 산정 방법}
    source: {en: Table 3.1-1, ko: 표 3.1-1}
    model: {bridge: {piers: [{name: P, foundation: {footing: {ground: rock, bearing_method: clay}, design_forces: [{name: A, limit_state: strength}]}}]}}
    expect: {phi_b: error}
  - name: {en: Footings that lack the forces for their strength, ko: 강도 검토용 작용력이 없는 확대기초}
    source: "3.1.4"
    model:
      bridge:
        piers:
          - {name: A, foundation: {footing: {ground: sand}, design_forces: [{name: U, limit_state: strength}]}}
          - {name: B, foundation: {footing: {ground: sand}, design_forces: [{name: S, limit_state: service}]}}
          - {name: C, foundation: {footing: {ground: sand}}}
    expect: {"n_ultimate[A]": 1, "foundation_forces[A]": not_applicable, "foundation_forces[B]": fail, "foundation_forces[C]": not_checked}
  - name: {en: "Without a hinge, the whole elastic force reaches the base", ko: 소성힌지가 없을 때 기초에 전달되는 탄성지진력}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {V_0: 100 kN, V_E: 1000 kN, V_f: 400 kN, M_0: 500 kN*m, M_E: 9000 kN*m, M_f: 0 kN*m, t_f: 2 m}
    expect: {V_sum: 1500 kN, M_sum: 12500 kN*m}
