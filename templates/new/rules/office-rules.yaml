# yaml-language-server: $schema=rules.schema.json
# The document, clauses and factors here are placeholders. Replace them with your standard's own.
format: 1
id: office-rules
title: {en: Berthing energy of a fender, ko: 방충재의 접안에너지}   # or one plain string
source: {document: Your office standard, edition: draft}
author: Your name                     # the report says who wrote the rules

inputs:                               # from: parameters.NAME, or a model path such as bridge.piers.width
  M: {from: parameters.displacement, unit: t, title: {en: Displacement, ko: 배수량}}
  V: {from: parameters.berthing_speed, unit: m/s, title: {en: Berthing speed, ko: 접안속도}}
  E_R: {from: parameters.rated_energy, unit: kJ, title: {en: Rated energy, ko: 정격 흡수에너지}}

values:                               # each formula is computed, printed and proved for its dimensions
  C:
    title: {en: Berthing factor, ko: 접안계수}
    clause: "1.1"
    basis: unconfirmed                # primary, once you have read it in the source itself
    cases:                            # the first that holds is taken; a number with a unit is 5000[t]
      - {when: "M < 5000[t]", formula: 2.0}
      - {formula: 1.5}
  E:
    title: {en: Berthing energy, ko: 접안에너지}
    clause: "1.2"
    basis: unconfirmed
    formula: C * M * V**2 / 2
    unit: kJ

checks:                               # passes if demand <= capacity
  energy:
    title: {en: Energy absorption, ko: 에너지 흡수}
    clause: "1.3"
    basis: unconfirmed
    demand: E
    capacity: E_R

not_covered:                          # the report lists what your standard asks and this file does not check
  reaction:
    title: {en: Reaction on the hull, ko: 선체에 작용하는 반력}
    clause: "1.4"                     # with "needed: condition", a model that meets it cannot pass

tests:                                # work the expected values out apart from this file
  - name: {en: A large ship, ko: 대형 선박}
    source: 1.5 × 10000 × 0.2² / 2 = 300
    given: {M: 10000 t, V: 0.2 m/s, E_R: 290 kJ}
    expect: {E: 300 kJ, energy: fail}
  - name: {en: A small ship, ko: 소형 선박}
    source: 2.0 × 1000 × 0.2² / 2 = 40
    given: {M: 1000 t, V: 0.2 m/s, E_R: 50 kJ}
    expect: {E: 40 kJ, energy: pass}
