# The distribution of a bridge's damage index at any intensity. Each design takes it one of three ways.
# Responses, whether listed or computed, share the axes level, record and pier_group, and one Eq. 15.
format: 1
id: park-ang-damage
abstract: true
extends: seismic-ground-motions
title: {en: Park-Ang damage index, ko: Park-Ang 손상지수}

words:
  design: {en: design, ko: 설계안}
  level: {en: level, ko: 강도 단계}
  pier_group: {en: pier group, ko: 교각군}
  strength: {en: strength sample, ko: 강도 표본}
  low: {en: low, ko: 하한}
  middle: {en: middle, ko: 중앙}
  high: {en: high, ko: 상한}
  listed: {en: listed, ko: 직접 입력}
  responses: {en: listed responses, ko: 입력한 해석 결과}
  time_history: {en: time history, ko: 시간이력해석}
  worst: {en: worst pier, ko: 최대 손상 교각}
  energy_weighted: {en: weighted by energy, ko: 에너지 가중평균}

inputs:
  y_given: {from: life_cycle.designs.damage.intensity, symbol: y_d, tabulate: false, title: {en: Intensity of the listed damage, ko: 입력한 손상도의 지진강도}}
  d_given: {from: life_cycle.designs.damage.median, symbol: d_in, applies: way == "listed", tabulate: false, title: {en: Median as listed, ko: 입력한 중앙값}}
  zeta_given: {from: life_cycle.designs.damage.dispersion, symbol: zeta_in, applies: way == "listed", tabulate: false, title: {en: Dispersion as listed, ko: 입력한 대수표준편차}}
  y_analysed: {from: life_cycle.designs.responses.intensity, symbol: y_r, tabulate: false, title: {en: Intensity of the listed response, ko: 입력한 해석 결과의 지진강도}}
  delta_given: {from: life_cycle.designs.responses.peak_displacement, symbol: delta_in, applies: way == "responses", tabulate: false, title: {en: Peak displacement as listed, ko: 입력한 최대변위}}
  E_given: {from: life_cycle.designs.responses.hysteretic_energy, symbol: E_in, applies: way == "responses", tabulate: false, title: {en: Hysteretic energy as listed, ko: 입력한 이력에너지}}
  n_P: {from: life_cycle.designs.piers.count, applies: way != "listed" and combination == "energy_weighted", title: {en: Number of piers, ko: 교각 수}}
  m: {from: life_cycle.designs.piers.mass, applies: way == "time_history", title: {en: Mass that moves with the pier, ko: 교각의 유효질량}}
  K: {from: life_cycle.designs.piers.stiffness, applies: way == "time_history", title: {en: Stiffness to yield, ko: 항복강성}}
  Q_y: {from: life_cycle.designs.piers.yield_strength, applies: way != "listed", title: {en: Median yield strength, ko: 항복강도의 중앙값}}
  delta_u: {from: life_cycle.designs.piers.ultimate_displacement, unit: mm, applies: way != "listed", title: {en: Ultimate displacement, ko: 극한변위}}
  beta_0:
    from: [life_cycle.designs.piers.energy_factor, life_cycle.analysis.energy_factor]
    applies: way != "listed"
    title: {en: Weight of the energy term, ko: 에너지 항의 계수}
  combination:
    from: life_cycle.analysis.pier_combination
    applies: any(way != "listed", over=design)
    title: {en: How the piers' indices combine, ko: 교각 손상지수의 조합 방법}
    default: '"worst"'
    assumption: {en: The bridge's damage index is that of its worst pier., ko: 교량의 손상지수는 손상이 가장 큰 교각의 값으로 한다.}
  zeta_add: {from: life_cycle.analysis.added_dispersion, applies: 'any(way != "listed", over=design)', title: {en: Dispersion added for the model's own error, ko: 모델 불확실성에 의한 추가 대수표준편차}}
  all_listed:
    from: life_cycle.analysis.all_analyses_listed
    symbol: complete
    tabulate: false
    title: {en: Whether the responses list every analysis that was run, ko: 수행한 해석을 모두 입력하였는지 여부}
  xi: {from: life_cycle.analysis.damping, unit: "%", applies: shaken, title: {en: Viscous damping ratio, ko: 점성감쇠비}}
  r_h: {from: life_cycle.analysis.hardening, unit: "%", applies: shaken, title: {en: Stiffness after yield over that before, ko: 항복 후 강성비}}
  gamma_u: {from: life_cycle.analysis.unloading_exponent, applies: shaken, title: {en: Degradation exponent of the unloading stiffness, ko: 제하강성 저하지수}}
  V_Q: {from: life_cycle.analysis.strength_cov, applies: shaken, title: {en: Coefficient of variation of the strength, ko: 강도의 변동계수}}

tables:
  levels:
    title: {en: "Levels of intensity, as parts of its logarithmic range", ko: 지진강도 단계(대수 범위에 대한 비율)}
    source: derived
    clause: "-"
    basis: derived
    axes: level
    columns: {level: text, p: ""}
    rows: [["1", 0], ["2", 0.2], ["3", 0.35], ["4", 0.5], ["5", 0.6], ["6", 0.7], ["7", 0.8], ["8", 0.9], ["9", 1]]
  samples:
    title: {en: "Samples of strength: the three-point Gauss-Hermite rule", ko: 강도 표본(3점 Gauss-Hermite 구적법)}
    source: derived
    clause: "-"
    basis: derived
    axes: strength
    columns: {strength: text, z: "", w: ""}
    rows: [[low, -1.7320508, 1], [middle, 0, 4], [high, 1.7320508, 1]]

values:
  way:
    title: {en: Source of the damage, ko: 손상도 산정 방법}
    symbol: method
    source: derived
    clause: "-"
    basis: derived
    cases:
      - {when: "any(given(y_given), over=level)", formula: '"listed"'}
      - {when: "any(given(y_analysed), over=(level, record, pier_group))", formula: '"responses"'}
      - {formula: '"time_history"'}
  shaken:
    title: {en: Whether any design needs time histories, ko: 시간이력해석 필요 여부}
    source: derived
    clause: "-"
    basis: derived
    formula: any(way == "time_history", over=design)
    tabulate: false
  T_n:
    title: {en: Elastic period of the pier, ko: 교각의 탄성 고유주기}
    source: derived
    clause: "-"
    basis: derived
    formula: 2 * pi * sqrt(m / K)
    unit: s
  y_run:
    title: {en: Intensity of the time history, ko: 시간이력해석의 지진강도}
    symbol: y_h
    source: derived
    clause: "-"
    basis: derived
    applies: way == "time_history"
    formula: y_min * (y_max / y_min) ** levels.p
    unit: g
    tabulate: false
  Q:
    title: {en: Sampled yield strength, ko: 표본 항복강도}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: Strength is lognormal, and all piers are weak or strong together. The stiffness and ultimate displacement do not vary.
      ko: 강도는 대수정규분포를 따르며 모든 교각에서 완전상관이다. 강성과 극한변위는 확정값으로 한다.
    cases:
      - {when: way == "time_history", formula: Q_y * exp(samples.z * sqrt(ln(1 + V_Q ** 2)))}
      - {formula: Q_y}
    unit: kN
    tabulate: false
  history:
    title: {en: Nonlinear time history of the pier, ko: 교각의 비선형 시간이력}
    symbol: u
    source: derived
    clause: "-"
    basis: derived
    formula: time_history(motion, k_a * y_run, m, K, Q, r_h, gamma_u, xi)
    tabulate: false
  delta_m:
    title: {en: Peak displacement, ko: 최대변위}
    clause: {en: Eq. 15, ko: 식 (15)}
    basis: primary
    formula: first(delta_given, peak_displacement(history))
    unit: mm
    tabulate: false
  E_h:
    title: {en: Hysteretic energy, ko: 이력에너지}
    symbol: E
    clause: {en: Eq. 15, ko: 식 (15)}
    basis: primary
    formula: first(E_given, hysteretic_energy(history))
    unit: kJ
    tabulate: false
  D:
    title: {en: Park-Ang damage index of the pier, ko: 교각의 Park-Ang 손상지수}
    clause: {en: Eq. 15, ko: 식 (15)}
    basis: primary
    formula: delta_m / delta_u + beta_0 * E_h / (Q * delta_u)
    tabulate: false
  D_B:
    title: {en: Damage index of the bridge, ko: 교량 전체의 손상지수}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: >-
        The paper does not say how piers combine. One lost pier closes a viaduct, so the worst governs unless the mean
        weighted by energy is chosen, which is never higher.
      ko: 논문에는 교각 손상지수의 조합 방법이 없다. 교각 하나만 파괴되어도 통행이 불가하므로 최댓값을 쓰며, 선택에 따라 그 이하의 값인 에너지 가중평균을 쓴다.
    cases:
      - when: combination == "energy_weighted" and max(E_h, over=pier_group) > 0
        formula: sum(n_P * E_h * D, over=pier_group) / sum(n_P * E_h, over=pier_group)
      - formula: max(D, over=pier_group)
    tabulate: false
  n_R:
    title: {en: Number of records, ko: 지진파의 수}
    source: derived
    clause: "-"
    basis: derived
    formula: sum(1, over=record, where=max(D_B, over=strength) > 0)
    valid:
      - that: n_R > 1
        otherwise: {en: a dispersion needs two or more records, ko: 분산을 구하려면 지진파가 둘 이상 필요함}
    tabulate: false
  w_Q:
    title: {en: Weight of the strength sample, ko: 강도 표본의 가중치}
    source: derived
    clause: "-"
    basis: derived
    applies: any(way != "listed", over=design)
    formula: samples.w / sum(samples.w, over=strength)
    tabulate: false
  d_runs:
    title: {en: Median damage index of the analyses, ko: 해석 결과의 손상지수 중앙값}
    symbol: d_r
    source: derived
    clause: "-"
    basis: derived
    formula: exp(sum(w_Q * ln(D_B), over=(record, strength)) / n_R)
    tabulate: false
  zeta_runs:
    title: {en: Dispersion of the analyses, ko: 해석 결과의 대수표준편차}
    symbol: zeta_r
    source: derived
    clause: "-"
    basis: derived
    formula: sqrt(sum(w_Q * ln(D_B / d_runs) ** 2, over=(record, strength)) / (n_R - 1))
    tabulate: false
  y_table:
    title: {en: Intensity of the listed damage or responses, ko: 입력한 손상도 또는 해석 결과의 지진강도}
    symbol: y_t
    source: derived
    clause: "-"
    basis: derived
    applies: way != "time_history"
    formula: first(y_given, max(y_analysed, over=(record, pier_group), where=Q_y > 0))
    unit: g
    tabulate: false
  y_level:
    title: {en: Intensity of the level, ko: 단계별 지진강도}
    symbol: y_k
    source: derived
    clause: "-"
    basis: derived
    formula: first(y_table, y_run)
    unit: g
  d_level:
    title: {en: Median damage index at the level, ko: 단계별 손상지수 중앙값}
    symbol: d_k
    source: derived
    clause: "-"
    basis: derived
    formula: first(d_given, d_runs)
  zeta_level:
    title: {en: Dispersion at the level, ko: 단계별 대수표준편차}
    symbol: zeta_k
    source: derived
    clause: "-"
    basis: derived
    formula: first(zeta_given, sqrt(zeta_runs ** 2 + zeta_add ** 2))
  d_m:
    title: {en: Median damage index, ko: 손상지수의 중앙값}
    source: derived
    clause: "-"
    basis: derived
    note: {en: Straight between the levels on logarithmic axes., ko: 단계 사이는 양대수 좌표에서 직선보간한다.}
    formula: exp(curve(ln(y / 1[g]), ln(y_level / 1[g]), ln(d_level), over=level))
    valid:
      - that: min(y_level, over=level) <= y_min + 1e-12[g] and max(y_level, over=level) >= y_max - 1e-12[g]
        otherwise:
          en: the listed intensities do not span the hazard curve, from y_min to y_max; add rows
          ko: 입력한 지진강도가 재해도 곡선의 범위(y_min부터 y_max까지)를 포함하지 않음(행을 추가할 것)
  zeta:
    title: {en: Dispersion of the damage index, ko: 손상지수의 대수표준편차}
    source: derived
    clause: "-"
    basis: derived
    formula: curve(ln(y / 1[g]), ln(y_level / 1[g]), zeta_level, over=level)
  n_lost:
    title: {en: Analyses that collapsed and are not listed, ko: 붕괴하여 입력에서 빠진 해석의 수}
    source: derived
    clause: "-"
    basis: derived
    applies: way != "listed"
    formula: 0 * n_R
    tabulate: false
  p_counted:
    title: {en: Share of the analyses in which a pier collapses, ko: 교각이 붕괴한 해석의 비율}
    symbol: p_c
    source: derived
    clause: "-"
    basis: derived
    formula: (sum(w_Q * (1 if max(D, over=pier_group) >= d_c else 0), over=(record, strength)) + n_lost) / (n_R + n_lost)
    tabulate: false
  dz_level:
    title: {en: "Excess of the counted collapses over the lognormal damage, in standard deviations", ko: 대수정규분포에 대한 붕괴 비율의 초과분(표준편차의 배수)}
    symbol: Δz_k
    source: derived
    clause: "-"
    basis: derived
    note:
      en: Where every analysis collapses, half of one is taken to stand, since a count cannot show certainty.
      ko: 모든 해석에서 붕괴한 경우에는 유한한 표본이므로 0.5회는 붕괴하지 않은 것으로 본다.
    cases:
      - {when: way == "listed", formula: 0 * d_level}
      - {when: p_counted == 0, formula: 0}
      - {formula: "max(Phi_inverse(min(p_counted, 1 - 0.5 / (n_R + n_lost))) - ln(d_level / d_c) / zeta_level, 0)"}
    tabulate: false
  dz:
    title: {en: That excess at the intensity, ko: 해당 지진강도에서의 초과분}
    symbol: Δz
    source: derived
    clause: "-"
    basis: derived
    formula: curve(ln(y / 1[g]), ln(y_level / 1[g]), dz_level, over=level)
    tabulate: false
  drawn:
    title: {en: "Time history that is drawn: the one whose damage is nearest to the limit of repair", ko: 도시하는 시간이력(손상지수가 보수 한계에 가장 가까운 경우)}
    symbol: u_fig
    source: derived
    clause: "-"
    basis: derived
    applies: way == "time_history"
    formula: at_max(history, -abs(D - d_0), over=(level, record, pier_group, strength))
    tabulate: false

guesses:
  lost_analyses:
    key: life_cycle.analysis.all_analyses_listed
    when: >-
      way == "responses" and not (given(all_listed) and all_listed)
      and y_level > min(y_level, over=level, where=n_R == max(n_R, over=level))
    with: {n_lost: "max(n_R, over=level) - n_R"}
    reading:
      en: the records that drop out at higher intensities are analyses that collapsed
      ko: 높은 지진강도에서 빠진 지진파가 붕괴한 해석인 경우

notices:
  fewer_records:
    when: way == "responses" and n_R < max(n_R, over=level)
    text:
      en: >-
        Some intensities list fewer records than others. If the analyses left out are those that collapsed or did not
        converge, the damage is understated.
      ko: 일부 지진강도의 지진파 수가 다른 강도보다 적다. 붕괴하였거나 수렴하지 않은 해석을 제외한 것이라면 손상이 과소평가된다.
  hidden_collapse:
    when: D >= d_c and D_B < d_c
    text:
      en: >-
        In some analyses a pier collapses while the mean weighted by energy stays below collapse, so the costs may be
        understated. The fatality limit must also be met with those collapses counted.
      ko: 일부 해석에서 교각이 붕괴하여도 에너지 가중평균은 붕괴 손상지수 미만이므로 비용이 과소평가될 수 있다. 사망 위험도 한계는 이 붕괴를 포함하여서도 만족하여야 한다.
