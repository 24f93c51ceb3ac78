tests:
  - name: {en: Goda's upright breakwater, ko: Goda의 직립 방파제 예제}
    source: {en: Output of the Python package breakwater 1.0 (S. Winkel), ko: Python 패키지 breakwater 1.0(S. Winkel)의 계산 결과}
    tolerance: 0.01 %
    given:
      kind: '"solid"'
      B: 15 m
      WL: 0 m
      z_crest: 3.4 m
      z_armour: -5.6 m
      z_base: -7.1 m
      z_seabed: -10.1 m
      m: 0.01
      B_M: 8 m
      H_s_given: 5.796 m
      H_max_given: 8.05 m
      T: 11.4 s
      theta: 30 deg
      rho_w: 1030 kg/m3
    expect:
      L: 107.538 m
      eta_star: 11.8693 m
      p1: 97.6448 kPa
      p3: 87.2119 kPa
      p4: 69.6741 kPa
      p_u: 65.7393 kPa
      P: 940.684 kN/m
      U: 493.045 kN/m
      M_P: 4849.63 kN*m/m
      M_U: 4930.45 kN*m/m
  - name: {en: Deep water, ko: 대수심}
    source: {en: Output of the Python package breakwater 1.0 (S. Winkel), ko: Python 패키지 breakwater 1.0(S. Winkel)의 계산 결과}
    tolerance: 0.01 %
    given:
      kind: '"solid"'
      B: 26 m
      WL: 0 m
      z_crest: 6 m
      z_armour: -24 m
      z_base: -25.5 m
      z_seabed: -40 m
      m: 0.005
      B_M: 10 m
      H_s_given: 7 m
      H_max_given: 12.6 m
      T: 12 s
      theta: 0 deg
      rho_w: 1030 kg/m3
    expect:
      L: 193.625 m
      eta_star: 18.9 m
      p1: 92.2568 kPa
      p3: 63.3351 kPa
      p4: 62.9689 kPa
      p_u: 59.0656 kPa
      P: 2449.47 kN/m
      U: 767.852 kN/m
      M_P: 40044.5 kN*m/m
      M_U: 13309.4 kN*m/m
  - name: {en: A high mound with impulsive pressure, ko: 충격쇄파압을 받는 높은 마운드}
    source: {en: Output of the Python package breakwater 1.0 (S. Winkel), ko: Python 패키지 breakwater 1.0(S. Winkel)의 계산 결과}
    tolerance: 0.01 %
    given:
      kind: '"solid"'
      B: 24 m
      WL: 0 m
      z_crest: 4 m
      z_armour: -7.5 m
      z_base: -9 m
      z_seabed: -18 m
      m: 0.01
      B_M: 16 m
      H_s_given: 6 m
      H_max_given: 10.8 m
      T: 12 s
      theta: 0 deg
      rho_w: 1030 kg/m3
    expect:
      L: 146.031 m
      eta_star: 16.2 m
      p1: 240.853 kPa
      p3: 211.992 kPa
      p4: 181.383 kPa
      p_u: 80.4505 kPa
      P: 2882.28 kN/m
      U: 965.406 kN/m
      M_P: 18574.8 kN*m/m
      M_U: 15446.5 kN*m/m
      impulsive: true
  - name: {en: A block-covered wall, ko: 소파블록으로 피복된 직립벽}
    source: {en: Output of the Python package breakwater 1.0 (S. Winkel), ko: Python 패키지 breakwater 1.0(S. Winkel)의 계산 결과}
    tolerance: 0.01 %
    given:
      kind: '"block_covered"'
      B: 15 m
      WL: 0 m
      z_crest: 3.4 m
      z_armour: -5.6 m
      z_base: -7.1 m
      z_seabed: -10.1 m
      m: 0.01
      B_M: 8 m
      H_s_given: 5.796 m
      H_max_given: 8.05 m
      T: 11.4 s
      theta: 30 deg
      rho_w: 1030 kg/m3
    expect:
      L: 107.538 m
      eta_star: 9.49542 m
      p1: 58.8828 kPa
      p3: 52.5914 kPa
      p4: 37.7988 kPa
      p_u: 52.5914 kPa
      P: 560.092 kN/m
      U: 394.436 kN/m
      M_P: 2857.33 kN*m/m
      M_U: 3944.36 kN*m/m
      impulsive: false
  - name: {en: Surf-zone heights of Goda's example, ko: Goda 예제의 쇄파대 파고}
    source: {en: Tests of the Python package breakwater 1.0, ko: Python 패키지 breakwater 1.0의 시험값}
    given: {WL: 0 m, z_seabed: -10.1 m, m: 0.01, H_0: 6.3 m, T: 11.4 s}
    expect: {H_s: 5.796 m, H_D: 8.050 m}
  - name: {en: A long wave on a steep seabed, ko: 급경사 해저의 장주기파}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {WL: 0 m, z_seabed: -5 m, m: 0.05, H_0: 4 m, T: 16 s}
    expect:
      H_s: 4.0133 m
      H_D: 6.0699 m
      K_s: 2.6136
      beta_0: 0.20144
      beta_1: 0.64151
      beta_max: 1.3714
      beta_0_star: 0.3741
      beta_1_star: 0.76183
      beta_max_star: 2.2714
  - name: {en: A wall near the shoreline, ko: 정선 부근의 직립벽}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {WL: 0 m, z_seabed: -1.5 m, m: 0.01, H_0: 6 m, T: 10 s}
    expect: {H_s: 2.2182 m, H_D: 3.0614 m, K_s: 3.253}
  - name: {en: Shoaling without breaking, ko: 쇄파가 없는 천수변형}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {WL: 0 m, z_seabed: -14 m, m: 0.02, H_0: 3 m, T: 12 s}
    expect: {H_s: 3.017 m, H_D: 5.4306 m, K_s: 1.0057}
  - name: {en: A steep wave just outside the surf-zone formula, ko: 쇄파대 식의 범위를 갓 벗어난 급한 파}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {WL: 0 m, z_seabed: -11.25 m, m: 0.01, H_0: 9 m, T: 6 s}
    expect: {H_s: 8.3963 m, H_D: 15.113 m, K_s: 0.93293}
  - name: {en: A steep wave just inside the surf-zone formula, ko: 쇄파대 식의 범위에 갓 들어온 급한 파}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {WL: 0 m, z_seabed: -11.2 m, m: 0, H_0: 9 m, T: 6 s}
    expect:
      H_s: 6.3295 m
      H_D: 7.9948 m
      K_s: 0.93292
      beta_0: 0.056165
      beta_1: 0.52
      beta_max: 0.92
      beta_0_star: 0.10431
      beta_1_star: 0.63
      beta_max_star: 1.65
  - name: {en: A significant height alone, ko: 유의파고만 주어진 경우}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {H_s_given: 5 m, theta: -10 deg}
    expect: {H_D: 9 m, beta: 0 deg}
  - name: {en: A very high mound, ko: 매우 높은 마운드}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {h: 20 m, h_b: 21 m, d: 4 m, B_M: 20 m, L: 100 m, H_D: 12 m, theta: 34.9 deg}
    expect: {delta_1: 2.196, delta_2: 0.4716, alpha_I: 0.41659, alpha_2: 0.66667}
  - name: {en: Impulsive pressure at 34.9°, ko: 입사각 34.9°의 충격쇄파압}
    source: {en: 4.3.9.2.3, ko: 4.3.9.2.3}
    given: {kind: '"solid"', alpha_2: 0.5, alpha_I: 1.5, d: 5 m, h: 20 m, m: 0.01, theta: 34.9 deg}
    expect: {alpha_star: 1.5, impulsive: true}
  - name: {en: Impulsive pressure at 35.1°, ko: 입사각 35.1°의 충격쇄파압}
    source: {en: 4.3.9.2.3, ko: 4.3.9.2.3}
    given: {kind: '"solid"', alpha_2: 0.5, alpha_I: 1.5, d: 5 m, h: 20 m, m: 0.01, theta: 35.1 deg}
    expect: {alpha_star: 0.5, impulsive: false}
  - name: {en: A steep seabed, ko: 급경사 해저}
    source: {en: 4.3.9.2.3, ko: 4.3.9.2.3}
    given: {m: 0.0335, H_0: 4 m, L_0: 134 m, h: 11.95 m}
    expect: {steep_bed: true}
  - name: {en: "A seabed just flatter than 1:30", ko: "1:30보다 조금 완만한 해저"}
    source: {en: 4.3.9.2.3, ko: 4.3.9.2.3}
    given: {m: 0.0332, H_0: 4 m, L_0: 134 m, h: 11.95 m}
    expect: {steep_bed: false}
  - name: {en: A wave just steeper than 0.03, ko: 파형경사가 0.03보다 조금 큰 파}
    source: {en: 4.3.9.2.3, ko: 4.3.9.2.3}
    given: {m: 0.0335, H_0: 4 m, L_0: 133 m, h: 11.95 m}
    expect: {steep_bed: false}
  - name: {en: A wall just outside the surf zone, ko: 쇄파대 바로 바깥의 직립벽}
    source: {en: 4.3.9.2.3, ko: 4.3.9.2.3}
    given: {m: 0.0335, H_0: 4 m, L_0: 134 m, h: 12.05 m}
    expect: {steep_bed: false}
  - name: {en: A low mound on a flat seabed, ko: 완경사 해저의 낮은 마운드}
    source: {en: 4.3.9.2.3, ko: 4.3.9.2.3}
    given: {d: 12.05 m, h: 20 m, m: 0.0199, alpha_I: 0.5, alpha_2: 0.2}
    expect: {high_mound: false}
  - name: {en: The same with a higher mound, ko: 마운드가 더 높은 경우}
    source: {en: 4.3.9.2.3, ko: 4.3.9.2.3}
    given: {d: 11.95 m, h: 20 m, m: 0.0199, alpha_I: 0.5, alpha_2: 0.2}
    expect: {high_mound: true}
  - name: {en: The same with a steeper seabed, ko: 해저경사가 더 급한 경우}
    source: {en: 4.3.9.2.3, ko: 4.3.9.2.3}
    given: {d: 12.05 m, h: 20 m, m: 0.0201, alpha_I: 0.5, alpha_2: 0.2}
    expect: {high_mound: true}
  - name: {en: Blocks under a wave of 2 m in 10 m, ko: "수심 10 m, 파고 2 m의 소파블록"}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {kind: '"block_covered"', H_D: 2 m, h: 10 m}
    expect: {lambda_1: 1.0, lambda_2: 0, lambda_3: 1.0}
  - name: {en: Blocks under a wave of 5.95 m in 10 m, ko: "수심 10 m, 파고 5.95 m의 소파블록"}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {kind: '"block_covered"', H_D: 5.95 m, h: 10 m}
    expect: {lambda_1: 0.80333, lambda_2: 0, lambda_3: 0.80333}
  - name: {en: Blocks under a wave of 6.05 m in 10 m, ko: "수심 10 m, 파고 6.05 m의 소파블록"}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {kind: '"block_covered"', H_D: 6.05 m, h: 10 m}
    expect: {lambda_1: 0.8, lambda_2: 0, lambda_3: 0.8}
  - name: {en: A perforated caisson, ko: 유공케이슨}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {kind: '"perforated"', B: 20 m, l: 5 m, t_h: 1 m, p_u: 60 kPa, WL: 1 m, z_slit: 1 m}
    expect: {lambda_1: 1, lambda_2: 0, lambda_2L: 0, lambda_3: 1, U: 450 kN/m, M_U: 4950 kN*m/m}
  - name: {en: A perforated caisson whose slits are dry, ko: 유공부가 수면 위에 있는 유공케이슨}
    source: {en: Model-calculated as a solid wall, ko: 무공벽으로 보고 언어 모델이 별도로 계산}
    given: {kind: '"perforated"', B: 18 m, l: 5 m, t_h: 1 m, p_u: 60 kPa, WL: 1 m, z_slit: 1.01 m}
    expect: {lambda_2L: 1, U: 540 kN/m, M_U: 7020 kN*m/m, "x_L[crest]": 13 m}
  - name: {en: The trough, ko: 파곡}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {H_D: 12 m, h_prime: 15 m, gamma_w_given: 10 kN/m3}
    expect: {p_n: 60 kPa, "P_j[trough]": -720 kN/m, "y_j[trough]": 6.125 m, "U_j[trough]": 0 kN/m, "x_j[trough]": 0 m}
  - name: {en: A berm just under half a wavelength, ko: 파장의 1/2보다 조금 좁은 어깨폭}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {kind: '"solid"', T: 11.4 s, d: 5.6 m, B_M: 40.9 m, H_D: 8 m, alpha_1: 1, alpha_star: 0, gamma_w: 10 kN/m3}
    expect: {p1: 80 kPa}
  - name: {en: A berm just over half a wavelength, ko: 파장의 1/2보다 조금 넓은 어깨폭}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {kind: '"solid"', T: 11.4 s, d: 5.6 m, B_M: 41.1 m, H_D: 8 m, alpha_1: 1, alpha_star: 0, gamma_w: 10 kN/m3}
    expect: {p1: error}
  - name: {en: A dry mound, ko: 수면 위의 마운드}
    source: {en: 4.3.9.2.2, ko: 4.3.9.2.2}
    given: {WL: 0 m, z_armour: 0 m, z_base: 0 m}
    expect: {d: error, h_prime: error}
  - name: {en: A submerged crest, ko: 수면 아래의 마루}
    source: {en: 4.3.9.2.2, ko: 4.3.9.2.2}
    given: {WL: 2 m, z_crest: 1.99 m}
    expect: {h_c: error}
  - name: {en: The mound's coefficient below its limit, ko: 상한에 이르지 않은 마운드 계수}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {h_b: 20 m, d: 10 m, H_D: 6 m}
    expect: {alpha_2: 0.06}
  - name: {en: An unbroken wave on a steep seabed, ko: 급경사 해저에서 쇄파되지 않는 파}
    source: {en: "4.3.9.2.2: 1.8 times the significant height at the wall", ko: "4.3.9.2.2: 제체 전면 유의파고의 1.8배"}
    given: {WL: 0 m, z_seabed: -8 m, m: 0.1, H_0: 2 m, T: 14 s}
    expect: {H_s: 2.4911 m, H_D: 4.4839 m}
  - name: {en: A height at the wall above that from the offshore wave, ko: 환산심해파로 구한 값보다 큰 유의파고 입력}
    source: {en: "4.3.9.2.2: 1.8 times the significant height at the wall", ko: "4.3.9.2.2: 제체 전면 유의파고의 1.8배"}
    given: {WL: 0 m, z_seabed: -40 m, m: 0.01, H_0: 5 m, H_s_given: 6.5 m, T: 10 s}
    expect: {H_D: 11.7 m}
  - name: {en: A height at the wall below that from the offshore wave, ko: 환산심해파로 구한 값보다 작은 유의파고 입력}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    given: {WL: 0 m, z_seabed: -40 m, m: 0.01, H_0: 5 m, K_s_given: 0.95, H_s_given: 4 m, T: 10 s}
    expect: {H_D: 8.55 m}
  - name: {en: A very high mound with a toe on it, ko: 굽이 있는 매우 높은 마운드}
    source: {en: Model-calculated from the printed formulas, ko: 표시된 식으로 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    given: {h: 20 m, d: 4 m, t_s: 2 m, B_M: 18 m, L: 100 m, H_D: 12 m}
    expect: {alpha_I: 0.41659}
  - name: {en: A mound at the limit for ruling out impacts, ko: 충격쇄파력 배제 한계의 마운드}
    source: {en: 4.3.9.2.3, ko: 4.3.9.2.3}
    given: {d: 12 m, h: 20 m, m: 0.01, alpha_I: 0.5, alpha_2: 0.2}
    expect: {high_mound: true}
  - name: {en: Slits that are shallow at low tide, ko: 저조위에서 얕은 유공부}
    source: {en: The printed limits, ko: 표시된 한계값}
    given: {kind: '"perforated"', slight_chamber: false, WL_least: 1 m, H_s: 4 m, z_slit: -0.99 m}
    expect: {slight_somewhere: true, lambda_2D: 1}
  - name: {en: Slits that are deep enough at low tide, ko: 저조위에서도 충분히 깊은 유공부}
    source: {en: The printed limits, ko: 표시된 한계값}
    given: {kind: '"perforated"', slight_chamber: false, WL_least: 1 m, H_s: 4 m, z_slit: -1 m}
    expect: {slight_somewhere: false}
