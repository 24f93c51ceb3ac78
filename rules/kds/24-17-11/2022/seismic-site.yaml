# The site and its design spectrum. A rule set that extends this defines two plain names:
#   S, the effective ground acceleration in g (Z times a risk factor), and T, the period.
format: 1
id: kds-seismic-site
abstract: true
title: {en: Seismic site and design spectrum, ko: 지진구역과 설계응답스펙트럼}

references:
  seismic-general:
    document: {en: "KDS 17 10 00, General seismic design", ko: KDS 17 10 00 내진설계 일반}
    edition: "2024"

keys:
  earthquake.zone: {options: zone_factor.zone}
  earthquake.site_class: [S1, S2, S3, S4, S5, S6]

inputs:
  zone: {from: earthquake.zone, title: {en: Seismic zone, ko: 지진구역}}
  site_class:
    from: earthquake.site_class
    symbol: site
    title: {en: Site class, ko: 지반종류}
    valid:
      - that: site_class != "S6"
        otherwise: {en: site class S6 needs a site response analysis, ko: S6 지반은 부지 고유의 지반응답해석이 필요함}

tables:
  zone_factor:
    title: {en: Seismic zone factor, ko: 지진구역계수}
    source: seismic-general
    clause: {en: Table 4.2-2, ko: 표 4.2-2}
    basis: primary
    columns: {zone: text, Z: ""}
    rows: [[I, 0.11], [II, 0.07]]
  risk_factor:
    title: {en: Risk factor by mean return period, ko: 평균재현주기별 위험도계수}
    source: seismic-general
    clause: {en: Table 4.2-3, ko: 표 4.2-3}
    basis: primary
    columns: {T_R: year, I: ""}
    rows: [[50, 0.40], [100, 0.57], [200, 0.73], [500, 1.0], [1000, 1.4], [2400, 2.0], [4800, 2.6]]
  amplification:
    title: {en: Site amplification factors, ko: 지반증폭계수}
    source: seismic-general
    clause: {en: Table 4.2-8, ko: 표 4.2-8}
    basis: primary
    columns: {site_class: text, S: "", F_a: "", F_v: ""}
    rows:
      - [S2, 0.1, 1.4, 1.5]
      - [S2, 0.2, 1.4, 1.4]
      - [S2, 0.3, 1.3, 1.3]
      - [S3, 0.1, 1.7, 1.7]
      - [S3, 0.2, 1.5, 1.6]
      - [S3, 0.3, 1.3, 1.5]
      - [S4, 0.1, 1.6, 2.2]
      - [S4, 0.2, 1.4, 2.0]
      - [S4, 0.3, 1.2, 1.8]
      - [S5, 0.1, 1.8, 3.0]
      - [S5, 0.2, 1.3, 2.7]
      - [S5, 0.3, 1.3, 2.4]

values:
  Z:
    title: {en: Seismic zone factor, ko: 지진구역계수}
    source: seismic-general
    clause: 4.2.1.1(2)
    basis: primary
    formula: lookup(zone_factor.Z, zone)
  T_s:
    title: {en: Period at the end of the plateau, ko: 스펙트럼 일정구간의 상한 전이주기}
    source: seismic-general
    clause: 4.2.1.4
    basis: secondary
    unit: s
    cases:
      - {when: site_class == "S1", formula: "0.3[s]", clause: 4.2.1.4(2), basis: primary}
      - {formula: "F_v / (2.5 * F_a) * 1[s]"}
  T_0:
    title: {en: Period at the start of the plateau, ko: 스펙트럼 일정구간의 하한 전이주기}
    source: seismic-general
    clause: 4.2.1.4
    basis: secondary
    unit: s
    formula: 0.2 * T_s
  T_L:
    title: {en: Long transition period, ko: 장주기 전이주기}
    source: seismic-general
    clause: 4.2.1.4
    basis: secondary
    unit: s
    formula: 3[s]
  F_a:
    title: {en: Short-period site amplification, ko: 단주기 지반증폭계수}
    source: seismic-general
    clause: 4.2.1.4(3)
    basis: primary
    applies: site_class != "S1"
    formula: interpolate(amplification.F_a, site_class, max(S, 0.1))
  F_v:
    title: {en: Long-period site amplification, ko: 장주기 지반증폭계수}
    source: seismic-general
    clause: 4.2.1.4(3)
    basis: primary
    applies: site_class != "S1"
    formula: interpolate(amplification.F_v, site_class, max(S, 0.1))
  S_a:
    title: {en: "Spectral acceleration at 5 % damping, in g", ko: "설계스펙트럼가속도(감쇠비 5 %, g 단위)"}
    source: seismic-general
    clause: 4.2.1.4(3)
    basis: secondary
    note:
      en: >-
        The soil spectrum is defined by Figure 4.2-2, which was not legible in the text consulted. Its shape is taken
        from another program. The rock spectrum is from Table 4.2-6.
      ko: 토사지반의 스펙트럼을 정의하는 그림 4.2-2는 참조한 본문에서 확인하지 못하여 그 형상은 다른 프로그램을 따랐다. 암반지반의 스펙트럼은 표 4.2-6에 따른다.
    cases:
      - {when: site_class == "S1" and T <= T_0, formula: "(1 + 30 * T / 1[s]) * S", clause: 4.2.1.4(2), basis: primary}
      - {when: site_class == "S1" and T <= T_s, formula: 2.8 * S, clause: 4.2.1.4(2), basis: primary}
      - {when: site_class == "S1" and T <= T_L, formula: "0.84[s] / T * S", clause: 4.2.1.4(2), basis: primary}
      - {when: site_class == "S1", formula: "2.52[s^2] / T**2 * S", clause: 4.2.1.4(2), basis: primary}
      - {when: T <= T_0, formula: F_a * S * (1 + 1.5 * T / T_0)}
      - {when: T <= T_s, formula: 2.5 * F_a * S}
      - {when: T <= T_L, formula: "F_v * S * 1[s] / T"}
      - {formula: "F_v * S * T_L * 1[s] / T**2"}
