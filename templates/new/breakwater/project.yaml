# yaml-language-server: $schema=model.schema.json
# Stability of a solid caisson under Goda's wave pressures
#
# Every figure here is assumed. Replace each with your own, with its unit, then run:
#   codecheck check project.yaml
#   codecheck report project.yaml -o report.pdf
format: 1
project:
  title: New breakwater, stability under waves
  number: "000"
  revision: A
rules: [goda-wave-pressure, kds-caisson-stability]

breakwater:
  sections:
    - name: Trunk
      type: solid                     # solid | block_covered | perforated
      width: 20 m
      crest_level: 5 m                # levels are above chart datum
      armour_level: -8.5 m
      base_level: -10 m
      seabed_level: -14 m
      seabed_slope: "1:100"
      berm_width: 8 m                 # of the mound, on the sea side
      friction: 0.6                   # between the base and the mound
      allowable_pressure: 500 kPa     # under the base's edge
      armour_mass: 4 t                # of one stone on the mound
      armour_density: 2650 kg/m3
      head: false                     # true at the breakwater's head, which needs heavier stone
      mound: {slope: "1:2", harbour_berm_width: 8 m, unit_weight: 20 kN/m3, cohesion: 20 kPa, friction_angle: 35 deg}
      subsoil:                        # from the seabed down
        - {name: Sand, top_level: -14 m, unit_weight: 20 kN/m3, cohesion: 0 kPa, friction_angle: 45 deg}
      weights:                        # in air, per metre of breakwater; arms from the harbour-side heel
        - {name: Cap, material: plain_concrete, weight: 1130 kN/m, arm: 10 m}
        - {name: Caisson, material: reinforced_concrete, weight: 1300 kN/m, arm: 10 m}
        - {name: Sand fill, material: fill, weight: 3900 kN/m, arm: 10 m}

sea:
  water_density: 1030 kg/m3
  conditions:                         # high and low water; the levels between are searched
    - name: Design storm
      water_level: 1.5 m
      significant_height: 5.5 m       # at the wall
      maximum_height: 9.9 m
      period: 11 s
      direction: 10 deg               # from the wall's normal
    - {name: Low water, water_level: 0 m, significant_height: 5.5 m, maximum_height: 9.9 m, period: 11 s, direction: 10 deg}
