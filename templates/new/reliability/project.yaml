# yaml-language-server: $schema=model.schema.json
# Reliability index of a limit state
#
# Every figure here is assumed. Replace each with your own, with its unit, then run:
#   codecheck check project.yaml
#   codecheck report project.yaml -o report.pdf
format: 1
project:
  title: Reliability of a member
  number: "000"
  revision: A

parameters:                           # fixed quantities that the formula may use
  D: 1000 kN

studies:
  - name: Strength
    kind: reliability
    limit_state: R - D - L            # fails below zero; with rules, "check: ID" studies one of their checks
    source: Assumed                   # of the distributions; any without a real one is listed as an assumption
    random:                           # normal | lognormal | gumbel | weibull | uniform | truncated_normal
      R: {distribution: lognormal, mean: 3200 kN, cov: 0.12}
      L: {distribution: gumbel, mean: 700 kN, std: 140 kN}
    target_beta: 3.5
