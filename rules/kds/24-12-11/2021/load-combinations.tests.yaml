tests:
  - name: {en: "Permanent and live load, with the load modifier", ko: "지속하중과 활하중, 하중수정계수 포함"}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            load_factors: {ductility: 1.05, redundancy: 1.05, importance: 1.05}
            load_cases:
              - {name: D, type: DC, axial: 1000 kN, shear_y: 10 kN}
              - {name: L, type: LL, axial: 100 kN, shear_y: 10 kN}
    expect:
      N_u[ULS1-1]: 1655.4 kN
      N_u[ULS1-3]: 985.83 kN
      N_u[ULS2-1]: 1609.1 kN
      N_u[ULS4-1]: 1736.4 kN
      N_u[SLS1-1]: 1100 kN
      N_u[SLS2-1]: 1130 kN
      N_u[SLS3-1]: 1080 kN
      N_u[FAT-1]: 75 kN
      beta_N[ULS1-1]: 0.87413
      beta_V[ULS1-1, longitudinal]: 0.40984
  - name: {en: Shears written against their moments, ko: 모멘트와 부호가 반대로 입력된 전단력}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            foundation: {weight: 1 kN, footing: {ground: rock}}
            load_cases: [{name: D, type: DC, shear_y: -10 kN, moment_z: 90 kN*m, shear_z: 5 kN, moment_y: 40 kN*m}]
    expect: {"V_y[SLS5-1]": 10 kN, "V_z[SLS5-1]": 5 kN}
  - name: {en: The floor on the load modifier, ko: 하중수정계수의 하한}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {eta_D: 0.95, eta_R: 0.95, eta_I: 1}
    expect: {eta_max: 0.95, eta_min: 1}
  - name: {en: A modifier below the code's range, ko: 기준 범위보다 작은 하중수정계수}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {eta_D: 0.94, eta_R: 1, eta_I: 1}
    expect: {eta_max: error}
  - name: {en: "Earthquake at 100 % and 30 %, and a skewed collision", ko: 지진력의 100 %·30 % 조합과 사각 충돌}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {P_along: 10 MN, P_across: 5 MN}
    model:
      bridge:
        skew: 30 deg
        piers:
          - name: P
            ship_impact: {height: 4 m}
            load_cases:
              - {name: D, type: DC, axial: 1000 kN, shear_y: 0 kN, shear_z: 0 kN, moment_y: 0 kN*m, moment_z: 0 kN*m}
              - {name: Ey, type: EQ, direction: y, axial: 0 kN, shear_y: 100 kN, shear_z: 0 kN, moment_y: 0 kN*m, moment_z: -900 kN*m}
              - {name: Ez, type: EQ, direction: z, axial: 0 kN, shear_y: 0 kN, shear_z: 200 kN, moment_y: 2000 kN*m, moment_z: 100 kN*m}
    expect:
      M_z[EXT1-1]: 930 kN*m
      M_y[EXT1-2]: -600 kN*m
      V_y[EXT1-5]: 30 kN
      V_z[EXT2-1]: 8660.3 kN
      M_z[EXT2-2]: -20000 kN*m
      V_z[EXT2-3]: -2500 kN
      N_u[EXT2-5]: 900 kN
  - name: {en: Temperature gradient and restraint forces, ko: 온도경사와 구속력}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            load_factors: {ductility: 1, redundancy: 1, importance: 1, restraint: gross_section}
            load_cases: [{name: D, type: DC}, {name: C, type: CR}, {name: L, type: LL}, {name: G, type: TG}]
          - name: Q
            load_factors: {ductility: 1, redundancy: 1, importance: 1, restraint: effective_section}
            load_cases: [{name: D, type: DC}, {name: C, type: CR}]
    expect:
      k_i[P, ULS1-1, C]: 0.5
      k_i[Q, ULS1-1, C]: 1
      k_i[P, ULS1-1, G]: 0
      k_i[P, SLS1-1, G]: 0.5
      k_i[P, SLS1-3, G]: 1
  - name: {en: A unit load in every column of the table, ko: 표의 모든 열에 단위하중을 재하}
    source: {en: "Sums of the table's rows, model-calculated", ko: 표의 각 행을 합한 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    model:
      bridge:
        piers:
          - name: P
            load_factors: {ductility: 1, redundancy: 1, importance: 1, earthquake_live_load: 0, settlement: 0, temperature_gradient: 0, restraint: segmental}
            load_cases:
              - {name: DC, type: DC, axial: 1 kN}
              - {name: PS, type: PS, axial: 1 kN}
              - {name: LL, type: LL, axial: 1 kN, group: all}
              - {name: BR, type: BR, axial: 1 kN, group: all, reversible: false}
              - {name: WA, type: WA, axial: 1 kN}
              - {name: WS, type: WS, axial: 1 kN, group: all, reversible: false}
              - {name: WL, type: WL, axial: 1 kN, group: all, reversible: false}
              - {name: FR, type: FR, axial: 1 kN, group: all, reversible: false}
              - {name: TU, type: TU, axial: 1 kN, group: all, reversible: false}
              - {name: SD, type: SD, axial: 1 kN, group: all}
              - {name: EQ, type: EQ, axial: 1 kN, direction: x}
              - {name: CV, type: CV, axial: 1 kN}
    expect:
      N_u[ULS1-1]: 8.35 kN
      N_u[ULS2-1]: 7.55 kN
      N_u[ULS3-1]: 6.15 kN
      N_u[ULS4-1]: 4 kN
      N_u[ULS5-1]: 8.95 kN
      N_u[EXT1-1]: 5.25 kN
      N_u[EXT2-1]: 6.25 kN
      N_u[SLS1-1]: 8.3 kN
      N_u[SLS2-1]: 7.6 kN
      N_u[SLS3-1]: 6.6 kN
      N_u[SLS4-1]: 6.7 kN
      N_u[SLS5-1]: 2.5 kN
      N_u[FAT-1]: 0.75 kN
  - name: {en: A unit load of every permanent type, ko: 모든 지속하중에 단위하중을 재하}
    source: {en: "Sums of the table's rows, model-calculated", ko: 표의 각 행을 합한 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    model:
      bridge:
        piers:
          - name: P
            load_factors: {ductility: 1, redundancy: 1, importance: 1, earthquake_live_load: 0, settlement: 0, temperature_gradient: 0, restraint: segmental}
            load_cases:
              - {name: DC, type: DC, axial: 1 kN}
              - {name: DW, type: DW, axial: 1 kN}
              - {name: EH, type: EH, axial: 1 kN}
              - {name: EH_at_rest, type: EH_at_rest, axial: 1 kN}
              - {name: EV, type: EV, axial: 1 kN}
              - {name: EV_wall, type: EV_wall, axial: 1 kN}
          - name: Q
            load_factors: {ductility: 1, redundancy: 1, importance: 1, earthquake_live_load: 0, settlement: 0, temperature_gradient: 0, restraint: segmental}
            load_cases:
              - {name: ES, type: ES, axial: 1 kN}
              - {name: DD, type: DD, axial: 1 kN}
              - {name: EL, type: EL, axial: 1 kN}
              - {name: CR, type: CR, axial: 1 kN}
              - {name: SH, type: SH, axial: 1 kN}
    expect:
      N_u[P, ULS1-1]: 8.3 kN
      N_u[P, ULS1-16]: 5.25 kN
      N_u[P, ULS4-1]: 8.55 kN
      N_u[Q, ULS1-1]: 6.8 kN
      N_u[Q, ULS1-16]: 4 kN
      N_u[Q, ULS4-1]: 1.5 kN
  - name: {en: The sustained share when live load relieves, ko: 활하중이 유리하게 작용할 때의 지속하중 비}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            load_cases: [{name: D, type: DC, axial: 1000 kN, shear_y: 10 kN}, {name: L, type: LL, axial: -400 kN, shear_y: -4 kN}]
          - name: Q
            load_cases: [{name: D, type: DC, axial: 0 kN}]
    expect: {"beta_N[SLS1-1]": 1, "beta_V[P, SLS1-1, longitudinal]": 1}
  - name: {en: The sustained share as the shear vanishes, ko: 전단력이 0에 가까울 때의 지속하중 비}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - {name: P, load_cases: [{name: D, type: DC, axial: 1000 kN, shear_y: 0 kN, shear_z: 0 kN}, {name: L, type: LL, axial: 0 kN, shear_y: 2 kN, shear_z: 0 kN}]}
          - {name: Q, load_cases: [{name: D, type: DC, axial: 1000 kN, shear_y: 1 kN}, {name: L, type: LL, axial: 0 kN, shear_y: 3 kN}]}
    expect: {"beta_V[P, SLS1-1, longitudinal]": 0.6, "beta_V[P, SLS1-1, transverse]": 1, "beta_V[Q, SLS1-1, longitudinal]": 0.4}
  - name: {en: The least dead load with the greatest creep, ko: 최소 고정하중과 최대 크리프의 조합}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            load_factors: {ductility: 1, redundancy: 1, importance: 1, restraint: segmental}
            load_cases:
              - {name: D, type: DC, axial: 1000 kN, torsion: 10 kN*m}
              - {name: C, type: CR, axial: -100 kN, torsion: -10 kN*m}
              - {name: S, type: SH, axial: -20 kN}
              - {name: F, type: FR, axial: 5 kN, reversible: false}
    expect: {"N_u[ULS1-5]": 755 kN, "N_still[ULS1-5]": 750 kN, "T_u[ULS1-5]": 21.5 kN*m}
