# The foot of one hollow leg of a cable-stayed pylon. Every input is assumed.
# It takes the elastic earthquake forces whole. Add kds-pier-earthquake for the detailing and return periods of KDS 24 17 12.
format: 1
project:
  title: {en: "Hollow pylon leg, cable-bridge combinations", ko: "사장교 중공 주탑 기둥의 단면 검토"}
  number: EX-011
  revision: A
  date: 2026-12-21
rules: [kds-cable-load-combinations, kds-concrete-pier]

bridge:
  piers:
    - name: PY1
      role: pylon
      column:
        shape: hollow_rectangle
        width_y: 8 m
        width_z: 5 m
        wall: 1 m
        concrete_strength: 45 MPa
        exposure: ES3
        bars: {count: 168, size: D38, yield_strength: 500 MPa, edge_distance: 130 mm}
        inner_bars: {count: 124, size: D32, edge_distance: 130 mm}
        ties: {size: D22, spacing: 150 mm, yield_strength: 400 MPa, legs_y: 4, legs_z: 4}
        second_order: true      # the analysis included P-delta effects
      load_factors: {cable_bridge_class: special, weight_verified: true}
      load_cases:               # unfactored; y is along the bridge
        - {name: Structure, type: DC, axial: 150000 kN, shear_y: 400 kN, shear_z: 2500 kN, moment_y: 30000 kN*m, moment_z: 20000 kN*m}
        - {name: Surfacing, type: DW, axial: 18000 kN, shear_y: 100 kN, shear_z: 300 kN, moment_y: 3500 kN*m, moment_z: 6000 kN*m}
        - {name: Main span loaded, type: LL, axial: 12000 kN, shear_y: 1500 kN, shear_z: 200 kN, moment_y: 4000 kN*m, moment_z: 140000 kN*m}
        - {name: Design wind, type: WS, axial: 26000 kN, shear_y: 900 kN, shear_z: 6500 kN, moment_y: 150000 kN*m, moment_z: 60000 kN*m}
        - {name: Wind with traffic, type: WS_traffic, axial: 6500 kN, shear_y: 230 kN, shear_z: 1600 kN, moment_y: 37500 kN*m, moment_z: 15000 kN*m}
        - {name: Earthquake y, type: EQ, direction: y, axial: 5000 kN, shear_y: 14000 kN, shear_z: 500 kN, moment_y: 9000 kN*m, moment_z: 560000 kN*m}
        - {name: Earthquake z, type: EQ, direction: z, axial: 48000 kN, shear_y: 400 kN, shear_z: 12000 kN, moment_y: 270000 kN*m, moment_z: 15000 kN*m}
