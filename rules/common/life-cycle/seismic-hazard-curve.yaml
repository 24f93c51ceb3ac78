# How often each intensity is exceeded. The running variable s is the logarithm of the return period:
# in it the curve is continuous, whereas the density of the intensity jumps at every listed point.
format: 1
id: seismic-hazard-curve
abstract: true
extends: kds-seismic-site
title: {en: Seismic hazard curve, ko: 지진재해도 곡선}

references:
  derived:
    document: {en: "This rule set's own method, as printed", ko: 이 규칙집에서 정한 방법(표시된 식에 따름)}
    edition: "-"

words:
  hazard_point: {en: hazard point, ko: 재해도 점}

inputs:
  T_listed: {from: life_cycle.hazard.return_period, symbol: "T_R_in", tabulate: false, title: {en: Return period as listed, ko: 입력한 재현주기}}
  y_listed: {from: life_cycle.hazard.intensity, symbol: y_in, tabulate: false, title: {en: Intensity as listed, ko: 입력한 지진강도}}
  T_max:
    from: life_cycle.cutoff
    title: {en: Return period at the cut-off, ko: 재해도 곡선의 상한 재현주기}
    default: T_last
    assumption: {en: The hazard curve is cut off at its last point., ko: 재해도 곡선은 마지막 점에서 절단한다.}
    valid:
      - that: T_max >= T_last
        otherwise: {en: the cut-off is before the hazard curve's last point, ko: 상한 재현주기가 재해도 곡선의 마지막 점보다 짧음}

tables:
  zone_points:
    title: {en: Return periods of the zone's hazard curve, ko: 지진구역 재해도 곡선의 평균재현주기}
    source: seismic-general
    clause: {en: Table 4.2-3, ko: 표 4.2-3}
    basis: primary
    axes: hazard_point
    columns: {hazard_point: text, T_R: year}
    rows: [[50 yr, 50], [100 yr, 100], [200 yr, 200], [500 yr, 500], [1000 yr, 1000], [2400 yr, 2400], [4800 yr, 4800]]

values:
  T_zone:
    title: {en: Return period of the zone's point, ko: 지진구역 재해도 점의 평균재현주기}
    symbol: T_R_Z
    source: seismic-general
    clause: 4.2.1.1(3)
    basis: primary
    applies: not any(given(T_listed), over=hazard_point)
    formula: zone_points.T_R
    unit: year
    tabulate: false
  y_zone:
    title: {en: Effective ground acceleration from the zone, ko: 지진구역에 따른 유효수평지반가속도}
    symbol: y_Z
    source: seismic-general
    clause: {en: Eq. 4.2-2, ko: 식 (4.2-2)}
    basis: primary
    formula: Z * lookup(risk_factor.I, T_zone) * 1[g]
    unit: g
    tabulate: false
  T_point:
    title: {en: Return period of the point, ko: 재해도 점의 재현주기}
    symbol: T_R_i
    source: derived
    clause: "-"
    basis: derived
    formula: first(T_listed, T_zone)
    unit: year
  y_point:
    title: {en: Intensity of the point, ko: 재해도 점의 지진강도}
    symbol: y_i
    source: derived
    clause: "-"
    basis: derived
    note:
      en: The intensity is the effective ground acceleration on rock, unless the damage is given against another measure.
      ko: 지진강도는 암반의 유효수평지반가속도이다. 손상도를 다른 척도에 대해 입력한 경우에는 그 척도를 따른다.
    formula: first(y_listed, y_zone)
    unit: g
  T_min:
    title: {en: Shortest return period, ko: 최소 재현주기}
    source: derived
    clause: "-"
    basis: derived
    note: {en: More frequent earthquakes are taken to cost nothing., ko: 이보다 자주 발생하는 지진에 의한 손실은 없는 것으로 본다.}
    formula: min(T_point, over=hazard_point)
    unit: year
  T_last:
    title: {en: Return period of the last point, ko: 마지막 점의 재현주기}
    source: derived
    clause: "-"
    basis: derived
    formula: max(T_point, over=hazard_point)
    unit: year
  y_min:
    title: {en: Lowest intensity, ko: 최소 지진강도}
    source: derived
    clause: "-"
    basis: derived
    formula: min(y_point, over=hazard_point)
    unit: g
  y_last:
    title: {en: Intensity of the last point, ko: 마지막 점의 지진강도}
    source: derived
    clause: "-"
    basis: derived
    formula: max(y_point, over=hazard_point)
    unit: g
  k_H:
    title: {en: Slope of the last segment on logarithmic axes, ko: 양대수 좌표에서 마지막 구간의 기울기}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      ln(T_last / max(T_point, over=hazard_point, where=T_point < T_last))
      / ln(y_last / max(y_point, over=hazard_point, where=y_point < y_last))
  y_max:
    title: {en: Intensity at the cut-off, ko: 상한 지진강도}
    source: derived
    clause: "-"
    basis: derived
    formula: y_last * (T_max / T_last) ** (1 / k_H)
    unit: g
  s_min:
    title: {en: Logarithm of the shortest return period, ko: 최소 재현주기의 대수}
    source: derived
    clause: "-"
    basis: derived
    formula: ln(T_min / 1[year])
    tabulate: false
  s_max:
    title: {en: Logarithm of the cut-off, ko: 상한 재현주기의 대수}
    source: derived
    clause: "-"
    basis: derived
    formula: ln(T_max / 1[year])
    tabulate: false
  s_end:
    title: {en: End of the integrals, ko: 적분 상한}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: It stands for infinity, and leaves out two in a thousand million of the earthquakes past the cut-off.
      ko: 무한대를 대신하는 값이며, 상한을 넘는 지진 중 10억분의 2가 제외된다.
    formula: s_max + 20
    tabulate: false
  s:
    title: {en: Logarithm of the return period, ko: 재현주기의 대수}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: The integrals run over this. Values that depend on it are shown for the earthquake of the last point.
      ko: 적분변수이다. 이에 따라 달라지는 값은 마지막 점의 지진에 대하여 표시한다.
    formula: ln(T_last / 1[year])
    tabulate: false
  T_R:
    title: {en: Return period, ko: 재현주기}
    source: derived
    clause: "-"
    basis: derived
    formula: exp(s) * 1[year]
    unit: year
  y:
    title: {en: Intensity, ko: 지진강도}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: >-
        Straight between the points on logarithmic axes, and along the last segment up to the cut-off. Rarer
        earthquakes are not dropped: they count at the cut-off's intensity.
      ko: 점 사이는 양대수 좌표에서 직선보간하고, 상한까지는 마지막 구간을 연장한다. 상한보다 드문 지진은 버리지 않고 상한 지진강도로 계산한다.
    cases:
      - when: T_R < T_last
        formula: exp(curve(s, ln(T_point / 1[year]), ln(y_point / 1[g]), over=hazard_point)) * 1[g]
      - formula: y_last * (min(T_R, T_max) / T_last) ** (1 / k_H)
    unit: g
  f_s:
    title: {en: "Probability density of s, given an earthquake", ko: 지진 발생 시 s의 확률밀도}
    source: derived
    clause: "-"
    basis: derived
    formula: T_min / T_R
    tabulate: false

comparisons:
  hazard_floor:
    title: {en: Intensity of the hazard curve, ko: 재해도 곡선의 지진강도}
    source: seismic-general
    clause: 4.2.1.1
    basis: secondary
    note:
      en: The code sets this floor for a value from its hazard map. The risk factor is interpolated between its return periods.
      ko: 국가지진위험지도의 값에 대한 기준의 하한이다. 위험도계수는 재현주기 사이에서 직선보간한다.
    given: y_point
    key: life_cycle.hazard.intensity
    when: given(T_listed) and T_point >= 50[year] and T_point <= 4800[year]
    limit: 0.8 * Z * interpolate(risk_factor.I, T_point) * 1[g]
    unsafe: below

not_covered:
  hazard_floor:
    title: {en: Floor of 80 % of the zone's acceleration under a listed hazard curve, ko: 입력한 재해도 곡선의 하한(지진구역에 따른 값의 80 %)}
    source: seismic-general
    clause: 4.2.1.1
    applies: any(given(T_listed), over=hazard_point) and not given(zone)
    note: {en: Give earthquake.zone to have it compared., ko: earthquake.zone을 입력하면 비교한다.}

notices:
  extended_hazard:
    when: T_max > T_last
    text:
      en: The hazard curve is extended past its last point along its last segment. No hazard study supports that part.
      ko: 재해도 곡선을 마지막 점 이후로 외삽하였다. 이 구간은 지진재해도 분석에 근거한 값이 아니다.
