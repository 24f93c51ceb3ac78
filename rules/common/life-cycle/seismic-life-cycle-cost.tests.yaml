tests:
  - name: {en: Repair at an index of 0.175, ko: 손상지수 0.175의 보수}
    source: &damaged {en: "Cho and Lim, Eqs. 17, 18 and 23", ko: "조효남·임종권, 식 (17), (18), (23)"}
    given: {d: 0.175}
    expect: {r_R: 0.0504, t_RES: 2.481 day, d_0: 0.4, d_c: 0.8, z: 0, z_end: 6}
  - name: {en: Repair at an index of 0.325, ko: 손상지수 0.325의 보수}
    source: *damaged
    given: {d: 0.325}
    expect: {r_R: 0.2004, t_RES: 54.516 day}
  - name: {en: Restoration at an index of 0.0699, ko: 손상지수 0.0699의 복구기간}
    source: *damaged
    tolerance: 0.01 %
    given: {d: 0.0699}
    expect: {t_RES: 0.699 day}
  - name: {en: Restoration at an index of 0.0701, ko: 손상지수 0.0701의 복구기간}
    source: *damaged
    tolerance: 0.01 %
    given: {d: 0.0701}
    expect: {t_RES: 0.70609 day}
  - name: {en: Restoration at an index of 0.1999, ko: 손상지수 0.1999의 복구기간}
    source: *damaged
    tolerance: 0.01 %
    given: {d: 0.1999}
    expect: {t_RES: 2.9023 day}
  - name: {en: Restoration at an index of 0.2001, ko: 손상지수 0.2001의 복구기간}
    source: *damaged
    tolerance: 0.01 %
    given: {d: 0.2001}
    expect: {t_RES: 2.9393 day}
  - name: {en: Restoration at an index of 0.3999, ko: 손상지수 0.3999의 복구기간}
    source: *damaged
    tolerance: 0.01 %
    given: {d: 0.3999}
    expect: {t_RES: 85.445 day}
  - name: {en: Restoration at an index of 0.4001, ko: 손상지수 0.4001의 복구기간}
    source: *damaged
    tolerance: 0.01 %
    given: {d: 0.4001}
    expect: {t_RES: 946.8 day, r_R: 1.3}
  - name: {en: Where the integrals are split, ko: 적분 구간의 분할점}
    source: {en: "Model-calculated: 2 ln 0.7, 2 ln 2, 2 ln 4", ko: "언어 모델이 별도로 계산: 2 ln 0.7, 2 ln 2, 2 ln 4"}
    given: {d_m: 0.1, zeta: 0.5}
    expect: {z_1: -0.71335, z_2: 1.3863, z_0: 2.7726, f_z: 0.39894}
  - name: {en: Means across the jump at 0.4, ko: 0.4의 불연속을 포함하는 평균}
    source: {en: Partial moments of the lognormal distribution in closed form, ko: 대수정규분포 부분적률의 닫힌 해}
    given: {d_m: 0.4, zeta: 0.5, d_J: 0.4}
    expect: {r_R_y: 0.72851, t_RES_y: 492.55 day, P_0_y: 0.5, P_c_y: 0.082829, r_F: 0.018582, r_J: 0.35305}
  - name: {en: Human loss below the threshold, ko: 경계값 미만의 인적손실}
    source: {en: "Cho and Lim, Eq. 19", ko: "조효남·임종권, 식 (19)"}
    given: {n_E: 1, d_m: 0.1, zeta: 0.1, d_J: 0.8, r_F: 1, E_r_F: 1, E_r_J: 34, N_0: 100, V_F: 4.219e8 KRW, V_J: 2.5314e7 KRW}
    expect: {r_J: 34, C_H: 2.631e11 KRW}
  - name: {en: Human loss above the threshold, ko: 경계값 이상의 인적손실}
    source: {en: "Cho and Lim, Eq. 20", ko: "조효남·임종권, 식 (20)"}
    given: {n_E: 1, d_m: 2, zeta: 0.1, d_J: 0.8, E_r_F: 1, E_r_J: 4, N_0: 100, V_F: 4.219e8 KRW, V_J: 2.5314e7 KRW}
    expect: {r_F: 1, r_J: 4, C_H: 6.817e10 KRW}
  - name: {en: A day of closure in Seoul, ko: 서울 적용사례의 통제 1일당 비용}
    source: {en: "Cho and Lim, Eqs. 21 and 22, reading 1.064e8 for the misprinted 1.064e3", ko: "조효남·임종권, 식 (21), (22)(오기인 1.064e3은 1.064e8로 읽음)"}
    given: {c_TDC: 1.064e8 KRW/day, c_VOC_C: 1.406e7 KRW/day, c_VOC_F: 3.04e7 KRW/day}
    expect: {c_T: 15.086e7 KRW/day}
  - name: {en: Cars and buses, ko: 승용차와 버스}
    source:
      en: "Model-calculated: (1.35 + 2.1) × 0.5 × 4 × 80; (13500 + 20000) × 1000; 9000 × 400 + 1000 × 1200; 1000 × 2000"
      ko: "언어 모델이 별도로 계산: (1.35 + 2.1) × 0.5 × 4 × 80; (13500 + 20000) × 1000; 9000 × 400 + 1000 × 1200; 1000 × 2000"
    model:
      life_cycle:
        traffic:
          {volume: 10000 /day, bridge_length: 500 m, lanes: 4, jam_density: 160 /km, speed: 40 km/h, free_speed: 80 km/h,
           route_length: 4 km, detour_length: 6 km, detour_delay: 12 min,
           vehicles: [
             {name: Car, share: 90 %, occupants: 1.5, paid_driver: false, time_value: 5000 KRW/h, fixed_cost: 0 KRW/h, fuel_cost: 50 KRW/km, detour_fuel_cost: 100 KRW/km},
             {name: Bus, share: 10 %, occupants: 21, paid_driver: true, time_value: 5000 KRW/h, fixed_cost: 10000 KRW/h, fuel_cost: 150 KRW/km, detour_fuel_cost: 300 KRW/km}]}
    expect: {k_T: 80 /km, N_0: 552, c_TDC: 3.35e7 KRW/day, c_VOC_C: 4.8e6 KRW/day, c_VOC_F: 2e6 KRW/day}
  - name: {en: Discounting at 5 %, ko: 할인율 5 %}
    source: {en: "Model-calculated: (1 − 1.05^−50) / (50 ln 1.05); Eq. 16", ko: "언어 모델이 별도로 계산: (1 − 1.05^−50) / (50 ln 1.05); 식 (16)"}
    given: {q: 5 %, L: 50 year, T_min: 25 year, C_IC: 900 KRW, E_r_R: 0.1, C_H: 10 KRW, E_t_RES: 2 day, c_T: 50 KRW/day, k_E: 50 %}
    expect: {lambda_q: 0.37417, n_E: 0.74834, C_I: 1000 KRW, C_R: 74.834 KRW, C_T: 74.834 KRW, C_E: 37.417 KRW, E_LCC: 1197.09 KRW}
  - name: {en: No discounting, ko: 할인율 0}
    source: {en: The limit of Eq. 2, ko: 식 (2)의 극한}
    given: {q: 0 %, L: 50 year}
    expect: {lambda_q: 1}
  - name: {en: The same damage in every earthquake, ko: 모든 지진에서 손상도가 같은 경우}
    source: {en: "Model-calculated: 0.5 / 100; 1 − exp(−0.25); 0.5^1.6 / 100 + (1 − 0.5^1.6) / 1600", ko: "언어 모델이 별도로 계산: 0.5 / 100; 1 − exp(−0.25); 0.5^1.6 / 100 + (1 − 0.5^1.6) / 1600"}
    model: {life_cycle: {hazard: [{return_period: 100 year, intensity: 0.1 g}, {return_period: 1600 year, intensity: 0.4 g}]}}
    given: {d_m: 0.8, zeta: 0.5, L: 50 year, R_FO: 0.001 /year}
    expect: {nu_c: 0.005 /year, P_fc: 0.2212, beta: 0.76815, P_f: 0.36782, R_F: 0.0037176 /year, fatality_risk: fail, optimum: not_applicable}
  - name: {en: A hazard curve too short for the limit, ko: 허용 위험도에 비해 짧은 재해도 곡선}
    source: &range {en: The range of validity, ko: 적용범위}
    given: {T_max: 9990 year, T_last: 1000 year, R_FO: 1e-4 /year, nu: 0.01 /year, E_r_F: 0, r_F_max: 0, r_F_min: 0}
    expect: {fatality_risk: error}
  - name: {en: A hazard curve just long enough, ko: 허용 위험도를 확인할 수 있는 재해도 곡선}
    source: *range
    given: {T_max: 10010 year, T_last: 1000 year, R_FO: 1e-4 /year, nu: 0.01 /year, E_r_F: 0, r_F_max: 0, r_F_min: 0, E_LCC: 1 KRW, nu_counted: 0 /year}
    expect: {fatality_risk: pass}
  - name: {en: A hazard curve that starts too late, ko: 첫 점의 지진강도가 너무 큰 재해도 곡선}
    source: *range
    given: {T_max: 20000 year, T_last: 1000 year, R_FO: 1e-4 /year, nu: 0.01 /year, E_r_F: 0, r_F_max: 0, r_F_min: 5.01e-4}
    expect: {fatality_risk: error}
  - name: {en: A hazard curve that starts just early enough, ko: 첫 점의 지진강도가 충분히 작은 재해도 곡선}
    source: *range
    given: {T_max: 20000 year, T_last: 1000 year, R_FO: 1e-4 /year, nu: 0.01 /year, E_r_F: 0, r_F_max: 0, r_F_min: 4.99e-4, E_LCC: 1 KRW, nu_counted: 0 /year}
    expect: {fatality_risk: pass}
  - name: {en: An upgrade against doing nothing, ko: 보강안과 무보강안의 비교}
    source: {en: "Model-calculated: 500 − (100 + 200); (500 − 200) / 100", ko: "언어 모델이 별도로 계산: 500 − (100 + 200); (500 − 200) / 100"}
    model:
      life_cycle:
        upgrade: {existing: A, construction_cost: 900 KRW}
        designs:
          - {name: A, construction_cost: 0 KRW, piers: [{name: P, yield_strength: 1 MN, ultimate_displacement: 0.2 m}]}
          - {name: B, construction_cost: 90 KRW, piers: [{name: P, yield_strength: 1 MN, ultimate_displacement: 0.4 m}]}
    given: {C_D: '500[KRW] if label(design) == "A" else 200[KRW]', R_F: 1e-6 /year, R_F_counted: 1e-6 /year, R_FO: 1e-5 /year}
    expect: {"C_B[B]": 1100 KRW, "net_benefit[B]": 200 KRW, "benefit_ratio[B]": 3, optimum: B, n_optimum: 2, E_LCC_min: 300 KRW}
