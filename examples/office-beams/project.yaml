# Thirty beams and their load cases, from two tables. All inputs are assumed.
format: 1
project:
  title: {en: "Floor beams, by an example method", ko: 예시 방법에 의한 바닥보 검토}
  number: EX-101
  revision: A
  date: 2026-12-21
rules: [beam-rules.yaml]

parameters:
  f_yk: 500 MPa

lists:
  beams: beams.csv
  load_cases: load-cases.csv
