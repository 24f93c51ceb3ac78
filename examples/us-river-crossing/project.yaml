# A made-up river crossing with ships, barge tows, dolphins and a low approach span. Every input is assumed.
format: 1
project:
  title: {en: "Example river crossing, vessel collision assessment", ko: 예제 하천 횡단교량의 선박충돌 평가}
  number: EX-007
  revision: B
  date: 2026-12-21
  history:
    - {revision: A, date: 2026-11-30, description: {en: First issue, ko: 최초 작성}}
    - {revision: B, date: 2026-12-21, description: {en: Dolphins added at the main piers, ko: 주교각에 돌핀 추가}}
rules: [aashto-vessel-collision]

report:
  units: us
  paper: Letter
  notes:
    - chapter: summary
      text: {en: "This bridge is made up, and every input is assumed.", ko: 이 교량은 가상의 예제이며 모든 입력은 가정값이다.}

bridge:
  importance: typical
  risk_allocation: [predicted_risk, replacement_cost]
  skew: 10 deg
  piers:
    - {name: P1, station: -850 ft, width: 16 ft, length: 50 ft, water_depth: 14 ft, resistance: 2400 kip, resistance_across: 1400 kip, replacement_cost: 9e6 USD}
    - name: P2
      station: -450 ft
      width: 36 ft
      length: 90 ft
      water_depth: 42 ft
      resistance: 13000 kip
      resistance_across: 7000 kip
      replacement_cost: 40e6 USD
      protection_vessel: {displacement: 50000 t, speed: 8 knot, draft: 37 ft}
      dolphins: &dolphins
        - {diameter: 60 ft, distance: 160 ft, lane: Upbound}
        - {diameter: 60 ft, distance: 160 ft, lane: Downbound}
    - name: P3
      station: 450 ft
      width: 36 ft
      length: 90 ft
      water_depth: 42 ft
      resistance: 13000 kip
      resistance_across: 7000 kip
      replacement_cost: 40e6 USD
      protection_vessel: {displacement: 50000 t, speed: 8 knot, draft: 37 ft}
      dolphins: *dolphins
    - {name: P4, station: 850 ft, width: 16 ft, length: 50 ft, water_depth: 6 ft, resistance: 2400 kip, resistance_across: 1400 kip, replacement_cost: 9e6 USD}
  spans:
    - {name: West approach, start: -850 ft, end: -450 ft, clearance: 95 ft, depth: 12 ft, water_depth: 30 ft, resistance: 1500 kip, replacement_cost: 12e6 USD}

waterway:
  region: transition
  bend_angle: 15 deg
  current: 1.5 knot
  cross_current: 0.2 knot
  traffic_density: average
  transit_speed: 8 knot
  minimum_speed: 1.5 knot
  channel_width: 500 ft
  own_lengths: true
  traffic_year: 2025
  design_year: 2050
  traffic_growth: 1 %
  lanes:
    - {name: Upbound, station: 125 ft, width: 250 ft, traffic_share: 50 %}
    - {name: Downbound, station: -125 ft, width: 250 ft, traffic_share: 50 %}
  traffic: traffic.csv
