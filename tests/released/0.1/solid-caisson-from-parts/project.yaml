# A solid caisson weighed from its parts, under an offshore wave at two water levels. All inputs are assumed.
format: 1
project:
  title: {en: "Solid caisson breakwater, from its parts and the offshore wave", ko: 무공케이슨 방파제 안정 검토(부재 형상과 심해파 입력)}
  number: EX-031
  revision: A
  date: 2026-12-21
rules: [goda-wave-pressure, kds-caisson-stability]

breakwater:
  sections:
    - name: Trunk
      type: solid
      width: 18 m
      harbour_toe: 1.5 m
      sea_toe: 1.5 m
      crest_level: 6.0 m
      armour_level: -10.5 m
      base_level: -12.0 m
      seabed_level: -16.0 m
      seabed_slope: "1:100"
      berm_width: 8 m
      friction: 0.6
      allowable_pressure: 500 kPa
      armour_mass: 2 t
      armour_density: 2650 kg/m3
      foot_block_width: 3 m
      head: false
      mound: {slope: "1:2", harbour_berm_width: 8 m, unit_weight: 20 kN/m3, cohesion: 20 kPa, friction_angle: 35 deg}
      subsoil:
        - {name: Sand, top_level: -16.0 m, unit_weight: 20 kN/m3, cohesion: 0 kPa, friction_angle: 45 deg}
      parts:                    # x runs seaward from the harbour-side heel; a share is of the caisson's length
        - {name: Base slab, material: reinforced_concrete, x: 0 m, width: 21 m, bottom: -12.0 m, top: -11.2 m}
        - {name: Harbour wall, material: reinforced_concrete, x: 1.5 m, width: 0.5 m, bottom: -11.2 m, top: 2.5 m}
        - {name: Sea wall, material: reinforced_concrete, x: 19 m, width: 0.5 m, bottom: -11.2 m, top: 2.5 m}
        - {name: Partitions, material: reinforced_concrete, share: 12 %, x: 2 m, width: 17 m, bottom: -11.2 m, top: 2.5 m}
        - {name: Sand fill, material: fill, unit_weight: 20 kN/m3, share: 88 %, x: 2 m, width: 17 m, bottom: -11.2 m, top: 2.5 m}
        - {name: Cap, material: plain_concrete, x: 1.5 m, width: 18 m, bottom: 2.5 m, top: 4.5 m}
        - name: Parapet
          material: plain_concrete
          corners: [{x: 15 m, level: 4.5 m}, {x: 19.5 m, level: 4.5 m}, {x: 19.5 m, level: 6.0 m}, {x: 16.5 m, level: 6.0 m}]

sea:
  water_density: 1030 kg/m3
  conditions:
    - {name: High water, water_level: 1.8 m, offshore_height: 6.2 m, period: 12 s, direction: 10 deg}
    - {name: Low water, water_level: 0 m, offshore_height: 6.2 m, period: 12 s, direction: 10 deg}
