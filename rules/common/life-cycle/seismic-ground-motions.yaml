# The records that shake a pier. Each is per unit of intensity, so one record serves every level.
format: 1
id: seismic-ground-motions
abstract: true
extends: seismic-hazard-curve
title: {en: Ground motions, ko: 입력 지진파}

words:
  record: {en: record, ko: 지진파}
  period: {en: period, ko: 주기}

inputs:
  T_design: {from: earthquake.return_period, symbol: T_R_d, applies: shaken, title: {en: Return period that sets the spectrum's shape, ko: 스펙트럼 형상을 정하는 재현주기}}
  M_w: {from: life_cycle.analysis.magnitude, symbol: M, applies: shaken and has_artificial, title: {en: Magnitude of the artificial earthquakes, ko: 인공지진의 규모}}
  seed: {from: life_cycle.analysis.records.seed, tabulate: false, title: {en: Seed of the random phases, ko: 위상 난수의 시드}}
  file: {from: life_cycle.analysis.records.file, tabulate: false, title: {en: File of the record, ko: 지진기록 파일}}

tables:
  envelope:
    title: {en: "Durations of the envelope, from each magnitude", ko: 지진규모별 포락함수의 지속시간}
    source: seismic-general
    clause: {en: Table 4.2-9, ko: 표 4.2-9}
    basis: primary
    columns: {M: "", t_r: s, t_m: s, t_d: s}
    rows: [[5.0, 1, 5, 7.5], [5.5, 1, 5.5, 8.0], [6.0, 1, 7, 9], [6.5, 1.5, 9, 10.5], [7.0, 2, 12.5, 13.5]]
  periods:
    title: {en: "Places along the spectrum, whose corners are the whole numbers", ko: 스펙트럼 위의 위치(정수는 전이주기)}
    source: derived
    clause: "-"
    basis: derived
    axes: period
    columns: {period: text, p: ""}
    rows:
      [["1", 0.25], ["2", 0.5], ["3", 1], ["4", 1.2], ["5", 1.4], ["6", 1.6], ["7", 1.8], ["8", 2], ["9", 2.2],
       ["10", 2.4], ["11", 2.6], ["12", 2.8], ["13", 3], ["14", 3.5], ["15", 4]]

values:
  has_artificial:
    title: {en: Whether any record is artificial, ko: 인공지진파 사용 여부}
    source: derived
    clause: "-"
    basis: derived
    formula: any(given(seed), over=record)
    tabulate: false
  has_recorded:
    title: {en: Whether any record is of a real earthquake, ko: 실지진기록 사용 여부}
    source: derived
    clause: "-"
    basis: derived
    formula: any(given(file), over=record)
    tabulate: false
  S:
    title: {en: "Effective ground acceleration that sets the spectrum's shape, in g", ko: 스펙트럼 형상을 정하는 유효수평지반가속도(g 단위)}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: Records are scaled linearly to other intensities, so the site factors stay those of this one.
      ko: 다른 지진강도에는 지진파를 선형으로 증감하므로, 지반증폭계수는 이 강도의 값을 유지한다.
    formula: exp(curve(ln(T_design / 1[year]), ln(T_point / 1[year]), ln(y_point / 1[g]), over=hazard_point))
  T:
    title: {en: Period, ko: 주기}
    source: derived
    clause: "-"
    basis: derived
    applies: shaken
    cases:
      - {when: periods.p < 1, formula: periods.p * T_0}
      - {when: periods.p < 2, formula: T_0 * (T_s / T_0) ** (periods.p - 1)}
      - {when: periods.p < 3, formula: T_s * (T_L / T_s) ** (periods.p - 2)}
      - {formula: T_L * 2 ** (periods.p - 3)}
    unit: s
  F_0:
    title: {en: Peak ground acceleration per unit of intensity, ko: 단위 지진강도당 최대지반가속도}
    source: seismic-general
    clause: 4.2.1.4
    basis: secondary
    applies: shaken
    formula: 1 if site_class == "S1" else F_a
  M_row:
    title: {en: Magnitude that starts the table's row, ko: 표에서 해당 구간의 하한 규모}
    symbol: M_0
    source: seismic-general
    clause: {en: Table 4.2-9, ko: 표 4.2-9}
    basis: primary
    formula: floor(2 * M_w) / 2
    tabulate: false
  t_r:
    title: {en: Rise time, ko: 상승시간}
    source: seismic-general
    clause: 4.2.1.4(10)
    basis: primary
    formula: lookup(envelope.t_r, M_row)
  t_m:
    title: {en: Duration of strong motion, ko: 강진동지속시간}
    source: seismic-general
    clause: 4.2.1.4(10)
    basis: primary
    formula: lookup(envelope.t_m, M_row)
  t_d:
    title: {en: Decay time, ko: 하강시간}
    source: seismic-general
    clause: 4.2.1.4(10)
    basis: primary
    formula: lookup(envelope.t_d, M_row)
  dt:
    title: {en: "Time step of an artificial record, for frequencies up to 50 Hz", ko: 인공지진파의 시간간격(차단진동수 50 Hz)}
    symbol: Δt
    source: seismic-general
    clause: 4.2.1.4(10)
    basis: primary
    applies: shaken and has_artificial
    formula: 1 / (2 * 50[Hz])
    unit: s
  xi_s:
    title: {en: Damping ratio of the spectrum, ko: 스펙트럼의 감쇠비}
    source: seismic-general
    clause: 4.2.1.4(10)
    basis: primary
    applies: shaken
    formula: 0.05
    unit: "%"
  motion:
    title: {en: Ground motion, ko: 입력 지진파}
    symbol: a
    source: derived
    clause: "-"
    basis: derived
    note:
      en: >-
        Artificial records are matched to the site's own spectrum. KDS 17 10 00 matches them on rock and then asks for a
        site response analysis, which is not made here.
      ko: 인공지진파는 해당 지반의 스펙트럼에 직접 맞춘다. KDS 17 10 00은 암반 스펙트럼에 맞춘 뒤 지반응답해석을 하도록 하나, 여기서는 수행하지 않는다.
    applies: shaken
    cases:
      - {when: given(seed), formula: "artificial_motion(seed, T, S_a / S, xi_s, t_r, t_m, t_d, dt, over=period)"}
      - {formula: recorded_motion(file)}
    tabulate: false
  k_a:
    title: {en: Scale of the record per unit of intensity, ko: 단위 지진강도당 지진파의 배율}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: A recorded motion is scaled to the peak ground acceleration of the site's spectrum.
      ko: 실지진기록은 해당 지반 스펙트럼의 최대지반가속도에 맞추어 크기를 조정한다.
    applies: shaken
    formula: 1 if given(seed) else F_0
    tabulate: false
  S_a_record:
    title: {en: "Spectral acceleration of the record, in g", ko: 지진파의 스펙트럼가속도(g 단위)}
    symbol: S_a_j
    source: derived
    clause: "-"
    basis: derived
    formula: k_a * S * response_spectrum(motion, T, xi_s)
    tabulate: false
  r_Sa:
    title: {en: Mean spectrum of the artificial records over the design spectrum, ko: 설계스펙트럼에 대한 인공지진파 평균 스펙트럼의 비}
    source: seismic-general
    clause: 4.2.1.4(10)
    basis: primary
    applies: has_artificial and T >= T_0
    formula: mean(S_a_record, over=record, where=given(seed)) / S_a
  r_Sa_all:
    title: {en: Mean spectrum of all the records over the design spectrum, ko: 설계스펙트럼에 대한 전체 지진파 평균 스펙트럼의 비}
    source: seismic-general
    clause: 4.2.1.4(9)
    basis: primary
    note:
      en: Records that are weaker than the design spectrum understate the damage. Match them to it before use.
      ko: 설계스펙트럼보다 약한 지진파는 손상을 과소평가하므로 스펙트럼에 맞추어 보정한 뒤 사용한다.
    applies: has_recorded and T >= T_0
    formula: mean(S_a_record, over=record) / S_a
  r_PGA:
    title: {en: Mean peak of the artificial records over that of the spectrum, ko: 스펙트럼의 최대지반가속도에 대한 인공지진파 평균 최댓값의 비}
    source: seismic-general
    clause: 4.2.1.4(10)
    basis: primary
    note:
      en: The code compares the peak with S on rock. On soil, the site spectrum's own peak stands in for it.
      ko: 기준은 암반의 유효수평지반가속도 S와 비교한다. 토사지반에서는 해당 스펙트럼의 최대지반가속도로 대신한다.
    applies: has_artificial
    formula: mean(peak_acceleration(motion), over=record, where=given(seed)) / F_0
  artificial:
    title: {en: Artificial record, ko: 인공지진파}
    symbol: a_art
    source: derived
    clause: "-"
    basis: derived
    applies: given(seed)
    formula: motion
    tabulate: false
  rho_max:
    title: {en: Greatest correlation between two artificial records, ko: 두 인공지진파 사이 상관계수의 최댓값}
    source: seismic-general
    clause: 4.2.1.4(10)
    basis: primary
    applies: shaken
    cases:
      - {when: "sum(1 if given(seed) else 0, over=record) > 1", formula: "greatest_correlation(artificial, over=record)"}
      - {formula: 0}

checks:
  record_match:
    title: {en: Match of the artificial records to the design spectrum, ko: 인공지진파의 설계스펙트럼 적합성}
    source: seismic-general
    clause: 4.2.1.4(10)
    basis: primary
    note: &grid
      en: The spectra are compared at 13 periods from T_0 to twice T_L, and may dip between them.
      ko: 스펙트럼은 T_0부터 T_L의 2배까지 13개 주기에서 비교하며, 그 사이에서는 더 낮을 수 있다.
    applies: shaken and has_artificial
    demand: 0.9
    capacity: min(min(r_Sa, over=period), r_PGA)
    requires:
      - that: max(r_Sa, over=period) <= 1.3
        otherwise: {en: the mean spectrum is above 130 % of the design spectrum; add records, ko: 평균 스펙트럼이 설계스펙트럼의 130 %를 초과함(지진파를 추가할 것)}
      - that: rho_max <= 0.16
        otherwise: {en: two records are correlated by more than 0.16; change a seed, ko: 두 지진파의 상관계수가 0.16을 초과함(시드를 바꿀 것)}
  record_strength:
    title: {en: Strength of the records against the design spectrum, ko: 실지진기록을 포함한 입력 지진파의 설계스펙트럼 적합성}
    source: seismic-general
    clause: 4.2.1.4(9)
    basis: primary
    note: *grid
    applies: shaken and has_recorded
    demand: 0.9
    capacity: min(r_Sa_all, over=period)

not_covered:
  site_response:
    title: {en: Site response analysis of motions matched on rock, ko: 암반 스펙트럼에 맞춘 지진파의 지반응답해석}
    source: seismic-general
    clause: 4.2.1.4(10)
    applies: shaken and has_artificial and site_class != "S1"
    note: {en: The records are matched to the soil's own spectrum instead., ko: 지진파를 토사지반의 스펙트럼에 직접 맞추는 것으로 대신한다.}
  record_selection:
    title: {en: Choice of the recorded motions for the site, ko: 부지에 맞는 실지진기록의 선정}
    source: seismic-general
    clause: 4.2.1.4(9)
    applies: shaken and has_recorded
  other_components:
    title: {en: Vertical motion and the second horizontal direction, ko: 수직 지반운동과 직교하는 수평 지반운동}
    source: seismic-general
    clause: 4.2.1.4
    applies: shaken
