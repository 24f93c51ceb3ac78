tests:
  - name: {en: A special-class pylon with verified weight, ko: 중량을 정산한 특등급 주탑}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            load_factors: {cable_bridge_class: special, weight_verified: true, restraint: gross_section}
            load_cases:
              - {name: D, type: DC, axial: 1000 kN}
              - {name: S, type: PS, axial: 40 kN}
              - {name: L, type: LL, axial: 100 kN}
              - {name: W, type: WS, axial: 10 kN}
    expect:
      N_u[ULS1-1]: 1473.7 kN
      N_u[ULS1-4]: 870 kN
      N_u[ULS3-1]: 1374.4 kN
      N_u[ULS4-1]: 1336.8 kN
      N_u[ULS6-1]: 1366.7 kN
      N_u[SLS4-1]: 1046 kN
  - name: {en: A first-class pylon whose weight is not verified, ko: 중량을 정산하지 않은 1등급 주탑}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge:
        piers:
          - name: P
            load_factors: {cable_bridge_class: first, restraint: effective_section}
            load_cases:
              - {name: D, type: DC_cable, axial: 1000 kN}
              - {name: S, type: SH, axial: 40 kN}
              - {name: G, type: SD, axial: 10 kN}
              - {name: E, type: EQ, direction: x, axial: 10 kN}
    expect: {"N_u[ULS1-1]": 1300 kN, "N_u[ULS4-1]": 1540 kN, "N_u[ULS4-3]": 940 kN, gamma_EQ: 0.5, gamma_SD: 1}
  - name: {en: A unit load in every column of the table, ko: 표의 모든 열에 단위하중을 재하}
    source: {en: "Sums of the table's rows, model-calculated", ko: 표의 각 행을 합한 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    model:
      bridge:
        piers:
          - name: P
            load_factors: {cable_bridge_class: first, earthquake_live_load: 0, settlement: 0, temperature_gradient: 0, restraint: segmental, weight_verified: true}
            load_cases:
              - {name: DC, type: DC, axial: 1 kN}
              - {name: LL, type: LL, axial: 1 kN, group: all}
              - {name: WA, type: WA, axial: 1 kN}
              - {name: WP, type: WP, axial: 1 kN, group: all, reversible: false}
              - {name: WS, type: WS, axial: 1 kN, group: all, reversible: false}
              - {name: WS_traffic, type: WS_traffic, axial: 1 kN, group: all, reversible: false}
              - {name: WL, type: WL, axial: 1 kN, group: all, reversible: false}
              - {name: FR, type: FR, axial: 1 kN, group: all, reversible: false}
              - {name: TU, type: TU, axial: 1 kN, group: all, reversible: false}
              - {name: SD, type: SD, axial: 1 kN, group: all}
              - {name: PS1, type: PS1, axial: 1 kN}
              - {name: EQ, type: EQ, axial: 1 kN, direction: x}
              - {name: EQ_frequent, type: EQ_frequent, axial: 1 kN, direction: x}
              - {name: CV, type: CV, axial: 1 kN}
              - {name: PS2, type: PS2, axial: 1 kN}
    expect:
      N_u[ULS1-1]: 5.5 kN
      N_u[ULS2-1]: 5.1 kN
      N_u[ULS3-1]: 6.4 kN
      N_u[ULS4-1]: 3.75 kN
      N_u[ULS5-1]: 7.8 kN
      N_u[ULS6-1]: 6.1 kN
      N_u[ULS7-1]: 6.2 kN
      N_u[EXT1-1]: 3.2 kN
      N_u[EXT2-1]: 4.7 kN
      N_u[EXT3-1]: 3.95 kN
      N_u[SLS1-1]: 7 kN
      N_u[SLS2-1]: 5.3 kN
      N_u[SLS3-1]: 4.8 kN
      N_u[SLS4-1]: 5.6 kN
      N_u[SLS5-1]: 1.5 kN
      N_u[SLS6-1]: 4 kN
      N_u[FAT-1]: 0.75 kN
  - name: {en: Permanent loads with and without verified weight, ko: 중량 정산 여부에 따른 지속하중}
    source: {en: "Sums of the table's rows, model-calculated", ko: 표의 각 행을 합한 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    model:
      bridge:
        piers:
          - name: P
            load_factors: {cable_bridge_class: first, earthquake_live_load: 0, settlement: 0, temperature_gradient: 0, restraint: segmental, weight_verified: true}
            load_cases:
              - {name: DC_factory, type: DC_factory, axial: 1 kN}
              - {name: DC_cable, type: DC_cable, axial: 1 kN}
              - {name: DW, type: DW, axial: 1 kN}
              - {name: CR, type: CR, axial: 1 kN}
              - {name: SH, type: SH, axial: 1 kN}
          - name: Q
            load_factors: {cable_bridge_class: first, earthquake_live_load: 0, settlement: 0, temperature_gradient: 0, restraint: segmental, weight_verified: false}
            load_cases:
              - {name: DD, type: DD, axial: 1 kN}
              - {name: EL, type: EL, axial: 1 kN}
              - {name: CR, type: CR, axial: 1 kN}
              - {name: SH, type: SH, axial: 1 kN}
    expect:
      N_u[P, ULS1-1]: 5.9 kN
      N_u[P, ULS1-8]: 4.2 kN
      N_u[P, ULS4-1]: 6.35 kN
      N_u[Q, ULS4-1]: 5.8 kN
