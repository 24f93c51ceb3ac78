# The published figures that turn port calls and AIS reports into vessel classes.
deadweight:
  source:
    en: Bae and Lee's Table 1 (Ship Collision Risk Assessment and Sensitivity Analysis for Sea-crossing Bridges) after Drewry Shipping Consultants
    ko: Bae·Lee 논문(Ship Collision Risk Assessment and Sensitivity Analysis for Sea-crossing Bridges)의 표 1(원자료 Drewry Shipping Consultants)
  basis: primary
  # DWT in tonnes = factor × GT. A band includes its lower bound.
  bands:
    - {from_GT: 0, factor: 1.333}
    - {from_GT: 10000, factor: 1.524}
    - {from_GT: 20000, factor: 1.623}
    - {from_GT: 30000, factor: 1.695}
    - {from_GT: 40000, factor: 1.818}
    - {from_GT: 60000, factor: 1.818}
    - {from_GT: 80000, factor: 1.852}
    - {from_GT: 110000, factor: 1.887}
    - {from_GT: 140000, factor: 2.000}

classes:
  source:
    en: the AASHTO Guide Specifications (2009) as quoted in section 3.1 of Bae and Lee
    ko: AASHTO Guide Specifications(2009)(Bae·Lee 논문 3.1절에서 재인용)
  basis: secondary
  intervals:
    - {from_DWT: 0 t, width: 20000 t}
    - {from_DWT: 100000 t, width: 50000 t}

# The paper plots its regressions without their coefficients. These are fitted to the rows of its Table 2.
dimensions:
  source:
    en: a fit to Bae and Lee's Table 2 (Port of Incheon 2010)
    ko: Bae·Lee 논문 표 2(2010년 인천항)에 맞춘 식
  basis: secondary
  # Metres = coefficient × (DWT in tonnes) ^ exponent.
  LOA: {coefficient: 8.78, exponent: 0.288}
  beam: {coefficient: 1.350, exponent: 0.2944}
  smallest: 3047 t
  largest: 327844 t
