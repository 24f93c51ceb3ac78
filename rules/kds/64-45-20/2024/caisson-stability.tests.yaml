tests:
  - name: {en: Goda's upright breakwater, ko: Goda의 직립 방파제 예제}
    source: {en: Tests of the Python package breakwater 1.0; the safety factors model-calculated, ko: Python 패키지 breakwater 1.0의 시험값. 안전율은 언어 모델이 별도로 계산}
    tolerance: 0.05 %
    given:
      kind: '"solid"'
      B: 15 m
      f: 0.6
      W: 3363.85 kN/m
      M_W: 25228.9 kN*m/m
      WL: 0.6 m
      z_base: -6.5 m
      rho_w: 1030 kg/m3
      P: 940.68 kN/m
      y_P: 5.1554 m
      U: 493.04 kN/m
      x_U: 10 m
      q_a: 400 kPa
    expect:
      FS_sliding: 1.1447
      FS_overturning: 2.5213
      p_e: 291.04 kPa
      sliding: fail
      sliding.utilisation: 1.0483
      overturning.utilisation: 0.47594
      edge_pressure: pass
  - name: {en: A resultant 9 m from the edge of a 20 m base, ko: 폭 20 m인 저면의 끝에서 9 m에 작용하는 합력}
    source: {en: "V/B (1 + 6e/B), or a triangle outside the middle third", ko: "V/B (1 + 6e/B), 중앙 1/3 밖이면 삼각형 분포"}
    tolerance: 0.005 %
    given: {V: 4000 kN/m, B_base: 20 m, t_e: 9 m}
    expect: {p_e: 260 kPa}
  - name: {en: A resultant 11 m from the edge of a 20 m base, ko: 폭 20 m인 저면의 끝에서 11 m에 작용하는 합력}
    source: {en: "V/B (1 + 6e/B), or a triangle outside the middle third", ko: "V/B (1 + 6e/B), 중앙 1/3 밖이면 삼각형 분포"}
    tolerance: 0.005 %
    given: {V: 4000 kN/m, B_base: 20 m, t_e: 11 m}
    expect: {p_e: 260 kPa}
  - name: {en: A resultant 6.6 m from the edge of a 20 m base, ko: 폭 20 m인 저면의 끝에서 6.6 m에 작용하는 합력}
    source: {en: "V/B (1 + 6e/B), or a triangle outside the middle third", ko: "V/B (1 + 6e/B), 중앙 1/3 밖이면 삼각형 분포"}
    tolerance: 0.005 %
    given: {V: 4000 kN/m, B_base: 20 m, t_e: 6.6 m}
    expect: {p_e: 404.04 kPa}
  - name: {en: A resultant 6.75 m from the edge of a 20 m base, ko: 폭 20 m인 저면의 끝에서 6.75 m에 작용하는 합력}
    source: {en: "V/B (1 + 6e/B), or a triangle outside the middle third", ko: "V/B (1 + 6e/B), 중앙 1/3 밖이면 삼각형 분포"}
    tolerance: 0.005 %
    given: {V: 4000 kN/m, B_base: 20 m, t_e: 6.75 m}
    expect: {p_e: 395 kPa}
  - name: {en: A resultant outside the base, ko: 저면을 벗어난 합력}
    source: {en: Statics, ko: 정역학}
    given: {V: 500 kN/m, B: 5 m, R_overturning: 1900 kN*m/m, S_overturning: 2930 kN*m/m, q_a: 500 kPa}
    expect: {p_e: not_applicable, overturning: fail, edge_pressure: fail, bearing: fail}
  - name: {en: A caisson that floats, ko: 부상하는 케이슨}
    source: {en: Statics, ko: 정역학}
    given: {V: -1 kN/m, B: 5 m, q_a: 500 kPa}
    expect: {sliding: fail, overturning: fail, edge_pressure: fail, bearing: fail}
  - name: {en: A strip on level clay, ko: 수평 점토지반 위의 띠하중}
    source: {en: "Fellenius' closed form, q = 5.52 c", ko: Fellenius의 해 q = 5.52 c}
    model:
      breakwater:
        sections:
          - name: A
            type: solid
            width: 20 m
            base_level: -10 m
            seabed_level: -10 m
            berm_width: 50 m
            mound: {slope: "1:2", harbour_berm_width: 50 m, unit_weight: 20 kN/m3, cohesion: 100 kPa, friction_angle: 0 deg}
            subsoil:
              - {name: Soil, top_level: -10 m, unit_weight: 20 kN/m3, cohesion: 100 kPa, friction_angle: 0 deg}
    given: {WL: 0 m, gamma_w: 10 kN/m3, V: 2760 kN/m, P: 0 kN/m, t_e: 5 m}
    expect: {FS_bearing: 2.0, bearing.utilisation: 0.5}
  - name: {en: A mound on sand, ko: 모래지반 위의 마운드}
    source: {en: Bishop's method in the program xslope 1.1.1, ko: xslope 1.1.1 프로그램의 Bishop법}
    tolerance: 0.1 %
    model:
      breakwater:
        sections:
          - name: A
            type: solid
            width: 20 m
            base_level: -10 m
            seabed_level: -13 m
            berm_width: 30 m
            mound: {slope: "1:2", harbour_berm_width: 6 m, unit_weight: 20 kN/m3, cohesion: 20 kPa, friction_angle: 35 deg}
            subsoil:
              - {name: Soil, top_level: -13 m, unit_weight: 20 kN/m3, cohesion: 0 kPa, friction_angle: 40 deg}
    given: {WL: 0 m, gamma_w: 10 kN/m3, V: 1800 kN/m, P: 940 kN/m, t_e: 4 m}
    expect: {FS_bearing: 1.04, bearing: pass}
  - name: {en: "The same load, seaward and behind the centre", ko: 같은 하중이 항외 방향으로 중심 뒤에 작용}
    source: {en: Statics, ko: 정역학}
    given: {V: 1800 kN/m, P: -940 kN/m, t_e: 16 m, B_base: 20 m, B_M: 6 m}
    expect: {b_q: 8 m, b_berm: 18 m}
  - name: {en: Crest height, ko: 마루높이}
    source: {en: 4.4.1, ko: 4.4.1}
    given: {H_s: 5 m, WL: 1 m, z_crest: 3.99 m}
    expect: {h_c_required: 3 m, crest_height: fail}
  - name: {en: Crest height for a small basin, ko: 좁은 정박지의 마루높이}
    source: {en: 4.4.1, ko: 4.4.1}
    given: {H_s: 4 m, WL: 1 m, z_crest: 6 m, small_basin: true}
    expect: {h_c_required: 5 m, crest_height: pass}
  - name: {en: Armour under head-on waves, ko: 직각 입사 시의 피복석}
    source: {en: "Tests of the Deltares coastal structures toolbox 1.1.0, from the nominal diameter", ko: Deltares coastal structures toolbox 1.1.0의 시험값(공칭직경에서 환산)}
    tolerance: 0.3 %
    given: {kind: '"solid"', H_s: 4 m, T: 12 s, WL: 0 m, z_base: -4 m, B_M: 2 m, rho_r: 2650 kg/m3, rho_w: 1025 kg/m3, theta: 0 deg, head: false}
    expect: {M_required: 552.6 kg}
  - name: {en: Armour under oblique waves, ko: 경사 입사 시의 피복석}
    source: {en: "Tests of the Deltares coastal structures toolbox 1.1.0, from the nominal diameter", ko: Deltares coastal structures toolbox 1.1.0의 시험값(공칭직경에서 환산)}
    tolerance: 0.3 %
    given: {kind: '"solid"', H_s: 4 m, T: 12 s, WL: 0 m, z_base: -6 m, B_M: 4 m, B_F: 4 m, rho_r: 2400 kg/m3, rho_w: 1000 kg/m3, theta: 30 deg, head: false}
    expect: {M_required: 937.5 kg}
  - name: {en: Armour on a wide berm at the head, ko: 제두부의 넓은 어깨 피복석}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given:
      kind: '"solid"'
      H_s: 5 m
      T: 12 s
      WL: 0 m
      z_base: -5 m
      z_armour: -5 m
      B_M: 12 m
      rho_r: 2650 kg/m3
      rho_w: 1025 kg/m3
      theta: 0 deg
      head: true
    expect: {N_s: 1.9636, M_required: 16471 kg}
  - name: {en: Armour near the limit of the berm, ko: 어깨폭 한계 부근의 피복석}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {kind: '"solid"', H_s: 5 m, T: 12 s, WL: 0 m, z_base: -5 m, B_M: 20 m, rho_r: 2650 kg/m3, rho_w: 1025 kg/m3, theta: 0 deg, head: false}
    expect: {N_s: 1.9008, M_required: 12105 kg}
  - name: {en: Armour at the limit of direction, ko: 입사각 한계에서의 피복석}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {kind: '"solid"', H_s: 5 m, T: 12 s, WL: 0 m, z_base: -8 m, B_M: 6 m, B_F: 6 m, rho_r: 2650 kg/m3, rho_w: 1025 kg/m3, theta: 60 deg, head: false}
    expect: {N_s: 2.5615, M_required: 4946.3 kg}
  - name: {en: The least stability number, ko: 안정계수의 하한}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {kappa: 1.2, h_m: 5 m, H_s: 5 m}
    expect: {N_s: 1.8}
  - name: {en: Flow at 45° on a berm of a fifth of the wavelength, ko: 파장의 1/5인 어깨폭에 45°로 입사하는 경우의 유속}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {theta: 45 deg, B_M: 20 m, B_F: 20 m, L_m: 100 m}
    expect: {kappa_M: 0.30122, kappa_F: 0.30122}
  - name: {en: Armour just heavier than water, ko: 물보다 조금 무거운 피복재}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {rho_r: 1030 kg/m3, rho_w: 1025 kg/m3}
    expect: {S_r: 1.0049}
  - name: {en: Armour beyond the limit of direction, ko: 입사각 한계를 넘는 피복석}
    source: {en: 4.3.10.2 of KDS 64 10 10, ko: KDS 64 10 10의 4.3.10.2}
    given:
      kind: '"solid"'
      H_s: 5 m
      T: 12 s
      WL: 0 m
      z_base: -8 m
      z_armour: -8 m
      B_M: 6 m
      rho_r: 2650 kg/m3
      rho_w: 1025 kg/m3
      theta: 60.1 deg
      head: false
      M_armour: 50 t
    expect: {armour: error}
  - name: {en: Armour on too wide a berm, ko: 어깨폭이 너무 넓은 피복석}
    source: {en: 4.3.10.2 of KDS 64 10 10, ko: KDS 64 10 10의 4.3.10.2}
    given:
      kind: '"solid"'
      H_s: 5 m
      T: 12 s
      WL: 0 m
      z_base: -5 m
      z_armour: -5 m
      B_M: 20.6 m
      rho_r: 2650 kg/m3
      rho_w: 1025 kg/m3
      theta: 0 deg
      head: false
      M_armour: 50 t
    expect: {armour: error}
  - name: {en: Armour on too shallow a mound, ko: 수심이 너무 얕은 마운드의 피복석}
    source: {en: 4.3.10.2 of KDS 64 10 10, ko: KDS 64 10 10의 4.3.10.2}
    given:
      kind: '"solid"'
      H_s: 5 m
      T: 12 s
      WL: 0 m
      z_base: -4.99 m
      z_armour: -4.99 m
      B_M: 6 m
      rho_r: 2650 kg/m3
      rho_w: 1025 kg/m3
      theta: 0 deg
      head: false
      M_armour: 50 t
    expect: {armour: error}
  - name: {en: Armour lighter than water, ko: 물보다 가벼운 피복재}
    source: {en: 4.3.10.2 of KDS 64 10 10, ko: KDS 64 10 10의 4.3.10.2}
    given:
      kind: '"solid"'
      H_s: 5 m
      T: 12 s
      WL: 0 m
      z_base: -8 m
      z_armour: -8 m
      B_M: 6 m
      rho_r: 1024 kg/m3
      rho_w: 1025 kg/m3
      theta: 0 deg
      head: false
      M_armour: 50 t
    expect: {armour: error}
  - name: {en: Oblique flow at the foot blocks, ko: 근고블록 앞의 경사 입사 유속}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {theta: 60 deg, t_s: 1 m, B_M: 19 m, B_F: 4 m, L_m: 100 m}
    expect: {kappa_M: 0.22090, kappa_2: 0.32924}
  - name: {en: Oblique flow with no foot blocks, ko: 근고블록이 없는 경우의 경사 입사 유속}
    source: {en: "0.45 sin² 60°", ko: "0.45 sin² 60°"}
    given: {theta: 60 deg, B_M: 20 m, L_m: 100 m}
    expect: {kappa_2: 0.3375}
  - name: {en: Head-on flow beyond a toe, ko: 굽이 있는 경우의 직각 입사 유속}
    source: {en: "sin² 36°, a tenth of a wavelength from the wall", ko: "벽면에서 파장의 1/10인 위치의 sin² 36°"}
    given: {theta: 0 deg, t_s: 2 m, B_M: 8 m, L_m: 100 m}
    expect: {kappa_2: 0.34549}
  - name: {en: Armour on a berm above the base, ko: 저면보다 높은 어깨의 피복석}
    source: {en: Two layers of 1 m cubes, ko: 한 변 1 m인 정육면체 2층}
    given: {kind: '"solid"', WL: 0 m, z_base: -12 m, z_armour: -8 m, M_armour: 2650 kg, rho_r: 2650 kg/m3}
    expect: {h_m: 10 m}
  - name: {en: The factors against slip and in still water, ko: 원호활동과 평상시의 안전율}
    source: {en: "4.6.1, and KDS 64 11 00, 4.3.2 and 4.7.1", ko: "4.6.1, KDS 64 11 00의 4.3.2와 4.7.1"}
    given: {V: 1 kN/m, V_0: 1 kN/m, t_e: 5 m, t_0: 5 m, B_base: 10 m, S_slip: 100 kN*m/m, R_slip: 130 kN*m/m, FS_slip_still: 2.6, FS_bearing_still: 2.4}
    expect: {overall_slip.utilisation: 1, overall_slip_still.utilisation: 0.5, bearing_still.utilisation: 0.5}
  - name: {en: Armour that may be at the head, ko: 제두부 여부를 모르는 피복석}
    source: {en: 4.3.10.2 of KDS 64 10 10, ko: KDS 64 10 10의 4.3.10.2}
    given: {kind: '"solid"', M_trunk: 1 t, M_armour: 1.2 t}
    expect: {armour: not_checked}
