format: 1
id: kds-cable-vessel-collision
extends: [vessel-collision-exposure, vessel-collision-protection]
title: {en: "Vessel collision of cable-supported bridges, KDS 24 12 22", ko: "케이블교량의 선박충돌, KDS 24 12 22"}
source:
  document: {en: "KDS 24 12 22, Bridge design loads (cable-supported bridges)", ko: KDS 24 12 22 교량 설계하중(케이블교량)}
  edition: "2023"
description:
  en: Each member is designed for the load that is exceeded once in 10,000 years, and for no less than a drifting barge.
  ko: 각 부재의 설계충돌하중은 재현주기 10,000년의 하중과 표류 바지선의 하중 중 큰 값으로 한다.
references:
  road-bridges:
    document: {en: "KDS 24 12 21, Bridge design loads (limit state design)", ko: KDS 24 12 21 교량 설계하중(한계상태설계법)}
    edition: "2021"

inputs:
  LOA_design: null
  one_length: {from: waterway.design_vessel_length, symbol: LOA_design, title: {en: Length of the design vessel, ko: 설계선박의 전장}}

tables:
  density_factor: {clause: "4.17.3.5", basis: primary}

values:
  M_drift: {clause: "4.17.3.1", basis: primary}
  G_limit:
    title: {en: Annual frequency of the design load, ko: 설계충돌하중의 연간초과확률}
    clause: "4.17.3.1"
    basis: primary
    formula: 0.0001[1/year]
  Q_rare:
    title: {en: "Load exceeded once in 10,000 years", ko: "재현주기 10,000년의 충돌하중"}
    clause: "4.17.3.1"
    basis: primary
    solve: {find: least, so_that: G_Q <= G_limit, between: [0, "1.5 * max(P_S, over=(lane, vessel))"]}
    with: {H: Q_rare}
    unit: MN
  Q_design:
    title: {en: Design collision load, ko: 설계충돌하중}
    clause: "4.17.3.1"
    basis: primary
    cases:
      - {when: navigable, formula: "max(Q_rare, P_min)"}
      - {formula: Q_rare}
    unit: MN
    headline: true
  Q_rare_span:
    title: {en: "Load on the span exceeded once in 10,000 years", ko: "경간의 재현주기 10,000년 충돌하중"}
    clause: "4.17.3.1"
    basis: primary
    applies: has_spans
    solve: {find: least, so_that: G_Q_span <= G_limit, between: [0, "1.5 * max(P_S_span, over=(lane, vessel))"]}
    with: {H_span: Q_rare_span}
    unit: MN
  P_min_span:
    title: {en: Minimum impact force on a span, ko: 경간의 최소 설계충돌하중}
    clause: "4.17.3.1"
    basis: derived
    note:
      en: The drifting barge, with its hydrodynamic mass coefficient at the highest.
      ko: 표류 바지선의 하중이며 수리동적 질량계수는 최댓값으로 한다.
    applies: has_spans
    formula: max(P_min, over=pier)
    with: {C_H_drift: 1.25}
    unit: MN
  Q_span:
    title: {en: Design collision load of the span, ko: 경간의 설계충돌하중}
    clause: "4.17.3.1"
    basis: primary
    applies: has_spans
    cases:
      - {when: "any(N > 0 and strikes, over=(lane, vessel))", formula: "max(Q_rare_span, P_min_span)"}
      - {formula: Q_rare_span}
    unit: MN
  G_Q:
    title: {en: Annual frequency of a load above the resistance, ko: 수평강도를 초과하는 하중의 연간 빈도}
    clause: "4.17.3.2"
    basis: primary
    formula: sum(N * G_QE * PY, over=(lane, vessel))
  G_Q_span:
    title: {en: Annual frequency of a load above the span's resistance, ko: 경간의 수평강도를 초과하는 하중의 연간 빈도}
    clause: "4.17.3.2"
    basis: primary
    applies: has_spans
    formula: sum(N * G_QE_span * PA * PG_span * PF_span, over=(lane, vessel), where=strikes, empty=0)
  N: {clause: "4.17.3.3", basis: derived}
  reaches: {clause: "4.17.3.3", basis: derived}
  strikes: {clause: "4.17.3.3", basis: derived}
  P_S:
    title: {en: Mean impact force, ko: 평균충돌하중}
    clause: "4.17.3.4"
    basis: primary
    formula: 0.88 * sqrt(DWT) * V / 8.2
    empirical: {DWT: t, V: m/s, result: MN}
    unit: MN
  G_QE:
    title: {en: Probability that a collision exceeds the resistance, ko: 충돌 시 하중이 수평강도를 초과할 조건부 확률}
    clause: "4.17.3.4"
    basis: primary
    note:
      en: The integral of the symmetric triangle from 0.5 to 1.5 times the mean force.
      ko: 평균충돌하중의 0.5배에서 1.5배까지의 대칭삼각형분포를 적분한 식이다.
    cases:
      - {when: H >= 1.5 * P_S, formula: 0}
      - {when: H >= P_S, formula: 2 * (1.5 - H / P_S) ** 2}
      - {when: H >= 0.5 * P_S, formula: 1 - 2 * (H / P_S - 0.5) ** 2}
      - {formula: 1}
  P_S_span:
    title: {en: Mean impact force at the span, ko: 경간의 평균충돌하중}
    clause: "4.17.3.4"
    basis: derived
    note:
      en: The code gives no smaller force for a deckhouse or a mast, so any vessel too tall to pass brings its whole force.
      ko: 기준에 갑판실·돛대의 감소 규정이 없으므로 형하고보다 높은 선박에는 전체 충돌하중을 적용한다.
    formula: 0.88 * sqrt(DWT) * V_span / 8.2
    empirical: {DWT: t, V_span: m/s, result: MN}
    unit: MN
  G_QE_span:
    title: {en: Probability that a collision exceeds the span's resistance, ko: 충돌 시 하중이 경간의 수평강도를 초과할 조건부 확률}
    clause: "4.17.3.4"
    basis: primary
    cases:
      - {when: H_span >= 1.5 * P_S_span, formula: 0}
      - {when: H_span >= P_S_span, formula: 2 * (1.5 - H_span / P_S_span) ** 2}
      - {when: H_span >= 0.5 * P_S_span, formula: 1 - 2 * (H_span / P_S_span - 0.5) ** 2}
      - {formula: 1}
  BR: {clause: "4.17.3.5", basis: primary}
  R_B: {clause: "4.17.3.5", basis: primary}
  R_C: {clause: "4.17.3.5", basis: primary}
  R_XC: {clause: "4.17.3.5", basis: primary}
  R_D: {clause: "4.17.3.5", basis: primary}
  PA:
    clause: "4.17.3.5"
    basis: primary
    note:
      en: >-
        The code allows statistics for the probability of a collision as a whole. An accident record here replaces this
        term alone.
      ko: 기준은 선박충돌사건 발생확률 전체를 통계자료로 구하는 것을 허용한다. 여기서는 사고 기록으로 이 항만을 대신한다.
  sigma: {clause: "4.17.3.5", basis: primary}
  x: {clause: "4.17.3.5", basis: derived}
  B_zone: {clause: "4.17.3.5", basis: primary}
  PG: {clause: "4.17.3.5", basis: primary}
  L_ref: {clause: "4.17.3.5", basis: primary, formula: LOA}
  PF:
    title: {en: Protection factor, ko: 충돌보호계수}
    clause: "4.17.3.5"
    basis: primary
    applies: x >= 0
    cases:
      - {when: rated and overrun, formula: 1}
      - {when: given(protection), formula: 1 - protection}
      - formula: 1
        assumption:
          en: A pier with no stated percentage of protection is unprotected; this code has no formula for dolphins.
          ko: 보호량을 입력하지 않은 교각은 보호되지 않는 것으로 본다. 이 기준에는 돌핀의 산정식이 없다.
  PF_span:
    title: {en: Protection factor of the span, ko: 경간의 충돌보호계수}
    clause: "4.17.3.5"
    basis: primary
    applies: has_spans
    cases:
      - {when: given(protection_span), formula: 1 - protection_span}
      - formula: 1
        assumption: {en: A span with no stated protection is unprotected., ko: 보호량을 입력하지 않은 경간은 보호되지 않는 것으로 본다.}
  PY:
    title: {en: Probability of a collision on one transit, ko: 선박충돌사건 발생확률}
    clause: "4.17.3.5"
    basis: primary
    applies: x >= 0
    cases:
      - {when: reaches, formula: PA * PG * PF}
      - {formula: 0}
  V_class: {clause: "4.17.4", basis: primary}
  x_V: {clause: "4.17.4", basis: primary}
  x_C: {clause: "4.17.4", basis: primary}
  V_span: {clause: "4.17.4", basis: derived}
  x_L:
    clause: "4.17.4"
    basis: primary
    cases:
      - {when: given(one_length), formula: 3 * one_length}
      - formula: 3 * LOA
        assumption: {en: Each class's own length sets its 3 LOA limit., ko: 3 LOA 범위에는 등급별 선박의 전장을 쓴다.}
  V:
    clause: "4.17.4"
    basis: secondary
    note:
      en: >-
        The figure that defines this profile was not legible in the text consulted; its legend was. Where the
        channel's edge lies beyond 3 LOA, the transit speed holds to the edge, and the minimum speed beyond it.
      ko: 참조한 본문에서 속도분포 그림은 확인하지 못하고 기호 설명만 확인하였다. 수로 경계가 3 LOA보다 멀면 경계까지는 통항속도를, 그 밖에서는 최소 충돌속도를 적용한다.
  P_along: {clause: "4.17.5.1", basis: primary}
  P_across: {clause: "4.17.5.1", basis: primary}
  P_design:
    title: {en: Design collision force, ko: 설계충돌하중}
    clause: "4.17.5.1"
    basis: primary
    formula: Q_design
    unit: MN
    tabulate: false
  Q_dynamic:
    title: {en: The same with the optional 30 % for dynamic effects, ko: 동적효과 30 %를 할증한 하중(선택 사항)}
    clause: "4.17.5.2"
    basis: primary
    formula: 1.3 * Q_design
    unit: MN
  # This code names the drifting barge but gives no formula for its force.
  navigable: {source: road-bridges, clause: "4.18.1", basis: primary}
  C_H_drift: {source: road-bridges, clause: "4.18.7", basis: primary}
  C_H: {source: road-bridges, clause: "4.18.7", basis: primary, applies: given(M)}
  C_H_rated: {source: road-bridges, clause: "4.18.7", basis: primary}
  KE_drift: {source: road-bridges, clause: "4.18.7", basis: primary}
  P_min: {source: road-bridges, clause: "4.18.11", basis: primary}
  a_drift: {source: road-bridges, clause: "4.18.12", basis: primary}
  length_open:
    source: derived
    clause: "-"
    basis: derived
    formula: not given(one_length) and any(N_0 > 0 and LOA < L_longest, over=vessel)
  P_strike:
    title: {en: Greatest force that meets the protection, ko: 충돌보호공에 가해지는 최대 충돌하중}
    source: derived
    clause: "-"
    basis: derived
    applies: given(H_protection)
    formula: 1.5 * P_S
    unit: MN
    tabulate: false
  G_bridge:
    title: {en: Annual frequency of a load above the resistance of any member, ko: 부재의 수평강도를 초과하는 하중의 연간 빈도 합계}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - {when: has_spans, formula: "sum(G_Q, over=pier) + sum(G_Q_span, over=span)"}
      - {formula: "sum(G_Q, over=pier)"}

checks:
  collision_load:
    title: {en: Design collision load on the pier, ko: 교각의 설계충돌하중}
    clause: "4.17.3.1"
    basis: primary
    demand: Q_design
    capacity: H
    remedies: [Q_design]
    requires:
      - that: sum(N, over=(lane, vessel)) > 0
        otherwise: {en: the traffic table has no transits, ko: 통행량 표에 통항이 없음}
  span_load:
    title: {en: Design collision load on the span, ko: 경간의 설계충돌하중}
    clause: "4.17.3.1"
    basis: primary
    applies: has_spans
    demand: Q_span
    capacity: H_span
    remedies: [Q_span]
    requires:
      - that: sum(N, over=(lane, vessel)) > 0
        otherwise: {en: the traffic table has no transits, ko: 통행량 표에 통항이 없음}
  cross_impact: {clause: "4.17.5.1", basis: primary}

not_covered:
  cross_force: {clause: "4.17.5.1(1)"}
  superstructure_collision: {clause: "4.17.3.1(1)"}
  local_impact: {clause: "4.17.5.1(2), (3)"}
  protection_design: {clause: "4.17.6"}
  owner_criteria: {clause: "4.17.1(2)"}
  lane_clearance:
    needed: any(blocked and G_QE_span > 0, over=(lane, vessel))
  collision_combination:
    title: {en: "The resistances used here, under the other loads of the extreme event", ko: 극단상황의 다른 하중을 고려한 수평강도의 산정}
    clause: "4.17.2(1)"
  bridge_frequency:
    title: {en: The whole bridge's annual frequency of collapse, ko: 교량 전체의 연간파괴빈도}
    clause: "4.17.2(2)"
    needed: G_bridge > 1.001 * G_limit
    note:
      en: >-
        The code limits the members' total to 0.0001 but gives no formula for a collapse. It is needed where loads above
        the members' resistances are together more frequent than that.
      ko: 기준은 부재별 값의 합을 0.0001 이하로 제한하나 파괴의 산정식은 제시하지 않는다. 부재의 수평강도를 초과하는 하중의 빈도 합이 이를 넘으면 검토가 필요하다.

# In this code the design vessel's length sets only the speed profile.
guesses:
  design_vessel:
    key: waterway.design_vessel_length
    when: length_open
    with: {x_L: 3 * L_longest}
    reading: {en: the longest class is the design vessel, ko: 최장 등급이 설계선박임}

comparisons:
  long_design_vessel: null
  minimum_speed: {clause: "4.17.4", basis: primary}
  accident_record: {clause: "4.17.3.5", basis: primary}
  narrow_tracks: {clause: "4.17.3.5", basis: primary}
  wide_tracks: {clause: "4.17.3.5", basis: primary}
  tracks_up_station: {clause: "4.17.3.5", basis: primary}
  tracks_down_station: {clause: "4.17.3.5", basis: primary}
  design_vessel_length:
    title: {en: Distance at which the speed reaches its minimum, ko: 최소 충돌속도에 이르는 거리}
    source: derived
    clause: "-"
    basis: derived
    given: x_L
    when: given(one_length) and N_0 > 0 and LOA > one_length
    formula: 3 * LOA

notices:
  unrated_protection:
    when: protection > 0 and not rated
    text:
      en: >-
        Protection with no stated strength is taken to stop every vessel that it is in the way of. Its own design is not
        checked.
      ko: 강도를 입력하지 않은 충돌보호공은 가로막는 모든 선박을 정지시키는 것으로 보았다. 충돌보호공 자체의 설계는 검토하지 않았다.
