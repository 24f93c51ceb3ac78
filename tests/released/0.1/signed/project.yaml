format: 1
project: {title: One pier with assumed inputs, number: R-1, revision: A, date: 2026-12-21, roles: [prepared]}
rules: [aashto-vessel-collision-si]
bridge:
  importance: critical
  risk_allocation: equal
  piers:
    - {name: P1, station: 200 m, width: 20 m, resistance: 90 MN}
waterway:
  region: straight
  current: 1 knot
  cross_current: 0 knot
  traffic_density: average
  transit_speed: 10 knot
  lanes:
    - {name: Main, station: 0 m, width: 200 m}
  traffic:
    - {class: Handysize, DWT: 25000 t, transits: 400 /yr, LOA: 180 m, beam: 27 m}
