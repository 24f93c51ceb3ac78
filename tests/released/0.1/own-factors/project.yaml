# A caisson checked with an office's own factors, which office-factors.yaml lays over a built-in rule set.
# All inputs are assumed.
format: 1
project:
  title: {en: "Caisson breakwater, checked with the office's own factors", ko: 사내 계수에 의한 케이슨 방파제 검토}
  number: EX-042
  revision: A
  date: 2026-12-21
rules: [office-factors.yaml]

breakwater:
  sections:
    - name: Trunk
      type: solid
      width: 20 m
      caisson_length: 25 m
      base_level: -13 m
      crest_level: 5 m
      friction: 0.6
      weights:
        - {name: Cap, material: plain_concrete, weight_per_caisson: 33900 kN, arm: 10.4 m}
        - {name: Caisson, material: reinforced_concrete, weight_per_caisson: 39600 kN, arm: 10 m}
        - {name: Fill, material: fill, weight_per_caisson: 117000 kN, arm: 10 m}

sea:
  water_unit_weight: 10.1 kN/m3
  conditions:
    - name: Design storm
      water_level: 1.0 m
      wave_forces:              # from a model test; a seaward force is negative
        - {section: Trunk, phase: crest, horizontal: 1700 kN/m, height: 9.2 m, uplift: 720 kN/m, uplift_arm: 13.3 m}
        - {section: Trunk, phase: trough, horizontal: -640 kN/m, height: 5.8 m, uplift: 0 kN/m, uplift_arm: 0 m}
