# A gravity quay wall with layered ground behind it. All inputs are assumed.
format: 1
project:
  title: {en: "Gravity quay wall, by an example method", ko: 예시 방법에 의한 중력식 안벽 검토}
  number: EX-102
  revision: A
  date: 2026-12-21
rules: [wall-rules.yaml]

parameters:
  width: 6 m
  concrete: 23 kN/m3
  water_below_top: 2.5 m        # the same on both sides
  surcharge: 20 kPa
  friction: 0.6

lists:
  soil:                         # from the top of the wall down to its base
    - {name: Sand fill, t: 3 m, gamma: 18 kN/m3, gamma_sat: 20 kN/m3, phi: 30 deg}
    - {name: Silty sand, t: 4 m, gamma: 17 kN/m3, gamma_sat: 19 kN/m3, phi: 27 deg}
    - {name: Rubble, t: 4 m, gamma: 18 kN/m3, gamma_sat: 20 kN/m3, phi: 40 deg}
