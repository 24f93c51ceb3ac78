# An office's own factors in the three-factor format, gamma_R R >= gamma_m gamma_S S. The factors are made up.
# For two factors, only the first four values are needed.
format: 1
id: office-factors
extends: perforated-caisson-lrfd
title: {en: Sliding and overturning by the office's factors, ko: 사내 계수에 의한 활동·전도 검토}
source:
  document: {en: Example office standard, ko: 사내 기준(예시)}
  edition: "2026"
  standing: {en: Made up for illustration, ko: 설명을 위한 가상의 기준}
description:
  en: Each phase is checked with a resistance factor, a load factor and an adjustment factor.
  ko: 모든 위상을 저항계수, 하중계수와 조정계수로 검토한다.

values:
  gamma_R_sliding: {clause: "1", basis: primary, formula: 0.85}
  gamma_S_sliding: {clause: "1", basis: primary, formula: 1.10}
  gamma_R_overturning: {clause: "1", basis: primary, formula: 0.95}
  gamma_S_overturning: {clause: "1", basis: primary, formula: 1.20}
  gamma_m: {title: {en: Adjustment factor, ko: 조정계수}, clause: "2", basis: primary, formula: 1.05}
  S_d_sliding: {clause: "2", basis: primary, formula: gamma_m * gamma_S_sliding * S_sliding}
  S_d_overturning: {clause: "2", basis: primary, formula: gamma_m * gamma_S_overturning * S_overturning}
  covered: {clause: "3", basis: primary, formula: 'kind in ("solid", "perforated")'}

checks:
  sliding: {clause: "2", basis: primary, demand: S_d_sliding}
  overturning: {clause: "2", basis: primary, demand: S_d_overturning}

notices:
  standing: null
  other_types:
    when: not covered
    text: {en: The office's factors do not cover block-covered sections., ko: 사내 계수는 소파블록 피복 단면에 적용하지 않는다.}

tests:
  - name: {en: Three factors, ko: 세 계수 형식}
    source: {en: "1.05 × 1.10 × 1000 / (0.85 × 1400), and 1.05 × 1.20 × 9000 / (0.95 × 20000)", ko: "1.05 × 1.10 × 1000 / (0.85 × 1400), 1.05 × 1.20 × 9000 / (0.95 × 20000)"}
    given: {kind: '"solid"', B: 20 m, f: 0.5, V: 2800 kN/m, P: 1000 kN/m, y_P: 9 m, R_overturning: 20000 kN*m/m}
    expect: {sliding.utilisation: 0.9706, overturning.utilisation: 0.5968}
