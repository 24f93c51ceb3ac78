# The length of a driven pile from a borehole log, and its reliability. All inputs are assumed.
format: 1
project:
  title: {en: "Length of a driven pile, by an example method", ko: 예시 방법에 의한 타입말뚝의 길이}
  number: EX-103
  revision: A
  date: 2026-12-21
rules: [pile-rules.yaml]

parameters:
  diameter: 0.6 m
  length: 22 m
  load: 1280 kN

lists:
  borehole: borehole.csv

studies:
  - name: Bearing
    title: {en: Reliability of the pile, ko: 말뚝의 신뢰성}
    kind: reliability
    source: {en: Assumed for this example, ko: 예제를 위한 가정}
    limit_state: R_u - Q
    target_beta: 3
    random:
      lists.borehole.N: {distribution: lognormal, bias: 1, cov: 0.25}
      Q: {distribution: lognormal, bias: 1, cov: 0.1}
