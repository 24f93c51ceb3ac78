# One pier beside a coastal channel, from its traffic to its piles. Every input is assumed.
# The piles give the pier's resistance, the risk gives the collision force, and that force joins the combinations.
format: 1
project:
  title: {en: "Sea-crossing pier P7, from vessel traffic to piles", ko: "해상교량 P7 교각의 선박충돌 및 하부구조 검토"}
  number: EX-010
  revision: A
  date: 2026-12-21
rules:
  - pier-lateral-strength
  - kds-vessel-collision
  - kds-load-combinations
  - kds-pier-earthquake
  - kds-concrete-pier
  - kds-pile-group

waterway:
  region: straight
  current: 2 knot
  cross_current: 0.25 knot
  traffic_density: average
  transit_speed: 8 knot
  minimum_speed: 2 knot
  design_vessel_length: 110 m
  lanes:
    - {name: Main, station: 0 m, width: 120 m}
  traffic:
    - {class: 5k, DWT: 5000 t, transits: 300 /yr, LOA: 110 m, beam: 17 m}
    - {class: 3k, DWT: 3000 t, transits: 900 /yr, LOA: 92 m, beam: 14 m}
    - {class: 1k, DWT: 1000 t, transits: 2400 /yr, LOA: 65 m, beam: 10 m}

earthquake: {zone: I, site_class: S4, return_period: 1000 year}

bridge:
  importance: critical
  risk_allocation: given
  piers:
    - name: P7
      station: 110 m
      width: 15.5 m
      water_depth: 9 m
      risk_share: 50 %          # its twin across the channel takes the rest
      ship_impact: {height: -1.5 m}     # below the column's foot: the ship strikes the cap

      column:
        shape: circle
        diameter: 3.5 m
        height: 18 m
        length_factor_y: 2.1
        length_factor_z: 2.1
        concrete_strength: 40 MPa
        exposure: ES3
        bars: {count: 72, size: D38, yield_strength: 500 MPa, edge_distance: 140 mm}
        inner_bars: {count: 36, size: D38, edge_distance: 260 mm}
        ties: {size: D29, spacing: 80 mm, yield_strength: 500 MPa}

      seismic:
        form: single_column
        height: 21 m
        single_mode: {weight_y: 26000 kN, weight_z: 24000 kN}
        seat: {length: 1200 mm, deck_length: 240 m, mean_height: 18 m, skew: 0 deg, displacement: 260 mm}

      load_factors: {ductility: 1.0, redundancy: 1.05, importance: 1.05, earthquake_live_load: 0}
      load_cases:               # unfactored, at the column's foot; y is along the bridge
        - {name: Structure, type: DC, axial: 23000 kN, shear_y: 0 kN, shear_z: 0 kN, moment_y: 0 kN*m, moment_z: 1500 kN*m}
        - {name: Surfacing, type: DW, axial: 3000 kN, shear_y: 0 kN, shear_z: 0 kN, moment_y: 0 kN*m, moment_z: 200 kN*m}
        - {name: Traffic, type: LL, axial: 3200 kN, shear_y: 0 kN, shear_z: 0 kN, moment_y: 9500 kN*m, moment_z: 2400 kN*m}
        - {name: Wind, type: WS, axial: 0 kN, shear_y: 0 kN, shear_z: 1500 kN, moment_y: 29000 kN*m, moment_z: 0 kN*m}
        - {name: Buoyancy, type: BP, acts_on: foundation, axial: -4900 kN, shear_y: 0 kN, shear_z: 0 kN, moment_y: 0 kN*m, moment_z: 0 kN*m}

      foundation:
        width_y: 15.5 m
        width_z: 15.5 m
        thickness: 3.5 m
        weight: 20600 kN
        piles:
          type: drilled
          diameter: 2.0 m
          count_y: 3
          count_z: 3
          spacing_y: 6.2 m
          spacing_z: 6.2 m
          free_length: 8 m
          embedded_length: 28 m
          bed_soil: medium_sand
          concrete_strength: 35 MPa
          exposure: ES3
          bars: {count: 36, size: D51, yield_strength: 500 MPa, edge_distance: 190 mm}
          ties: {size: D22, spacing: 150 mm, yield_strength: 400 MPa}
          subgrade_modulus: 30000 kN/m^3
          axial_stiffness: 1500000 kN/m
          weight: 1620 kN
          layers:
            - {name: Sand, thickness: 23 m, method: sand, side_resistance: 60 kPa}
            - {name: Soft rock, thickness: 5 m, method: rock, side_resistance: 500 kPa}
          tip_method: rock
          tip_resistance: 6 MPa
