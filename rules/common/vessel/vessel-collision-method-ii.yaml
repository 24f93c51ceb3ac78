# The annual frequency of collapse (Method II), as AASHTO and KDS 24 12 21 share it.
# Empirical formulas are in their SI form. Each code that extends this adds its own clauses and basis.
format: 1
id: vessel-collision-method-ii
abstract: true
extends: vessel-collision-exposure
title: {en: Annual frequency of collapse by vessel collision, ko: 선박충돌에 의한 연간파괴빈도}

references:
  pedersen:
    document:
      en: Pedersen and others, bow impact force, as summarised from Marine Structures 74 (2020) 102810
      ko: Pedersen 등의 선수 충돌력(Marine Structures 74 (2020) 102810의 요약에서 인용)
    edition: "1993"

words:
  critical: {en: critical, ko: 중요}
  typical: {en: typical, ko: 보통}
  pylon: {en: pylon, ko: 주탑}
  pylons: {en: pylons, ko: 주탑 집중}
  given: {en: given, ko: 직접 입력}
  equal: {en: equal, ko: 균등}
  replacement_cost: {en: replacement cost, ko: 교체비용}
  predicted_risk: {en: predicted risk, ko: 예측 위험도}

inputs:
  importance: {from: bridge.importance, title: {en: Importance of the bridge, ko: 교량의 중요도 등급}}
  allocation: {from: bridge.risk_allocation, title: {en: How the limit is shared, ko: 허용기준의 분배 방법}}
  role: {from: bridge.piers.role, title: {en: Pier or pylon, ko: 교각·주탑 구분}}
  section: {from: [bridge.piers.section, bridge.piers.role], tabulate: false, title: {en: Section of the pier, ko: 교각의 단면 구분}}
  s_given: {from: bridge.piers.risk_share, unit: "%", title: {en: Share given to the pier, ko: 입력한 교각의 분배율}}
  C_pier: {from: bridge.piers.replacement_cost, title: {en: Replacement cost of the pier, ko: 교각의 교체비용}}
  s_given_span: {from: bridge.spans.risk_share, unit: "%", title: {en: Share given to the span, ko: 입력한 경간의 분배율}}
  C_span: {from: bridge.spans.replacement_cost, title: {en: Replacement cost of the span, ko: 경간의 교체비용}}
  D_span: {from: bridge.spans.depth, title: {en: Depth of the superstructure, ko: 상부구조의 형고}}
  B_barge: {from: waterway.traffic.barge_width, title: {en: Width of one barge, ko: 바지선 한 척의 폭}}
  D_bow: {from: waterway.traffic.bow_depth, title: {en: Depth of the bow, ko: 이물의 깊이}}

values:
  KE:
    title: {en: Collision energy, ko: 충돌에너지}
    formula: 500 * C_H * M * V ** 2
    empirical: {M: t, V: m/s, result: J}
    unit: MJ
  P_S:
    title: {en: Head-on ship force, ko: 선박의 정면 충격력}
    applies: kind == "ship"
    formula: 1.2e5 * V * sqrt(DWT)
    empirical: {V: m/s, DWT: t, result: N}
    unit: MN
    tabulate: false
  a_S:
    title: {en: Bow damage of the ship, ko: 선박의 이물 손상길이}
    applies: kind == "ship" and V > 0
    formula: 1.54e3 * KE / P_S
    empirical: {KE: J, P_S: N, result: mm}
  a_B:
    title: {en: Bow damage of the barge, ko: 바지선의 이물 손상길이}
    applies: kind == "barge"
    formula: 3100 * (sqrt(1 + 1.3e-7 * KE) - 1)
    empirical: {KE: J, result: mm}
  P_B:
    title: {en: Barge force, ko: 바지선의 충격력}
    empirical: {a_B: mm, result: N}
    cases:
      - {when: "a_B < 100[mm]", formula: 6.0e4 * a_B}
      - {formula: 6.0e6 + 1600 * a_B}
    unit: MN
    tabulate: false
  P:
    title: {en: Impact force on the pier, ko: 교각에 작용하는 충격력}
    cases:
      - {when: kind == "ship", formula: P_S}
      - {formula: P_B}
    unit: MN
  PC:
    title: {en: Probability of collapse, ko: 파괴확률}
    cases:
      - {when: H >= P, formula: 0}
      - {when: H / P < 0.1, formula: 0.1 + 9 * (0.1 - H / P)}
      - {formula: (1 - H / P) / 9}
  AF:
    title: {en: Annual frequency of collapse, ko: 연간파괴빈도}
    applies: x >= 0
    cases:
      - {when: reaches, formula: N * PA * PG * PC}
      - {formula: 0}
  AF_pier:
    title: {en: Annual frequency of collapse of the pier, ko: 교각의 연간파괴빈도}
    formula: sum(AF, over=(lane, vessel))

  P_S_span:
    title: {en: Head-on ship force at the span, ko: 경간 위치에서의 정면 충격력}
    applies: strikes
    formula: 1.2e5 * V_span * sqrt(DWT)
    empirical: {V_span: m/s, DWT: t, result: N}
    valid:
      - that: kind == "ship"
        otherwise:
          en: the code gives no force for a barge tow against a span; describe its towboat as a ship class
          ko: 기준에는 바지선단의 경간 충격력이 없으므로 예인선을 선박 등급으로 입력해야 함
    unit: MN
  R_BH:
    title: {en: Exposed share of the bow's depth, ko: 이물 깊이 중 상부구조와 겹치는 비율}
    note:
      en: The overlap of the bow and the span is taken at its greatest.
      ko: 이물과 상부구조가 겹치는 깊이는 가능한 최댓값으로 한다.
    applies: strikes
    cases:
      - {when: h_bow + h_rise <= h_clear, formula: 0}
      - {formula: "min(h_bow + h_rise - h_clear, D_span, D_bow) / D_bow"}
  P_BH:
    title: {en: Bow force on the span, ko: 이물의 충격력}
    formula: R_BH * P_S_span
    unit: MN
  R_DH:
    title: {en: Reduction for the deckhouse, ko: 갑판실 감소계수}
    applies: has_spans and kind == "ship"
    cases:
      - {when: "DWT >= 100000[t]", formula: 0.10}
      - {formula: "0.2 - 0.10 * DWT / 100000[t]"}
  P_DH:
    title: {en: Deckhouse force on the span, ko: 갑판실의 충격력}
    formula: P_S_span * R_DH
    unit: MN
  P_MT:
    title: {en: Mast force on the span, ko: 돛대의 충격력}
    formula: 0.10 * P_DH
    unit: MN
  P_mast:
    title: {en: Minimum impact force on the span, ko: 경간의 최소 설계충돌하중}
    note:
      en: The greatest mast force among the ships that can strike the span.
      ko: 경간에 충돌할 수 있는 선박의 돛대 충격력 중 최댓값으로 한다.
    applies: has_spans and any(N > 0 and strikes and kind == "ship", over=(lane, vessel))
    formula: max(P_MT, over=(lane, vessel), where=N > 0 and strikes and kind == "ship")
    unit: MN
  P_span:
    title: {en: Impact force on the span, ko: 경간에 작용하는 충격력}
    note:
      en: The greatest force of the parts that are too tall to pass. The code does not say how they combine.
      ko: 형하고보다 높은 부분의 충격력 중 최댓값으로 한다. 기준에는 조합 방법이 없다.
    cases:
      - {when: not strikes, formula: 0}
      - {when: kind == "barge", formula: P_S_span}
      - {when: h_deckhouse + h_rise > h_clear, formula: "max(P_BH, P_DH)"}
      - {formula: "max(P_BH, P_MT)"}
    unit: MN
  PC_span:
    title: {en: Probability of collapse of the span, ko: 경간의 파괴확률}
    applies: has_spans
    cases:
      - {when: H_span >= P_span, formula: 0}
      - {when: H_span / P_span < 0.1, formula: 0.1 + 9 * (0.1 - H_span / P_span)}
      - {formula: (1 - H_span / P_span) / 9}
  AF_span:
    title: {en: Annual frequency of collapse of the span, ko: 경간의 연간파괴빈도}
    formula: sum(N * PA * PG_span * PC_span, over=(lane, vessel))

  AF_bridge:
    title: {en: Annual frequency of collapse of the bridge, ko: 교량 전체의 연간파괴빈도}
    cases:
      - {when: has_spans, formula: "sum(AF_pier, over=pier) + sum(AF_span, over=span)"}
      - {formula: "sum(AF_pier, over=pier)"}
    headline: true
  AF_share:
    title: {en: The pier's part of the bridge's frequency, ko: 교량 전체 연간파괴빈도 중 교각의 비율}
    source: derived
    clause: "-"
    basis: derived
    applies: AF_bridge > 0
    formula: AF_pier / AF_bridge
    unit: "%"
  AF_limit:
    title: {en: Limit for the whole bridge, ko: 교량 전체의 허용 연간파괴빈도}
    cases:
      - {when: importance == "critical", formula: "0.0001[1/year]"}
      - {formula: "0.001[1/year]"}

  # Sharing the limit. Where several methods are listed, a member gets the mean of its shares.
  in_zone:
    title: {en: The pier is within 3 LOA of a lane's centreline or inside the channel, ko: 교각이 수로 안 또는 중심선에서 3 LOA 이내에 있음}
    formula: any(x_V <= max(x_L, x_edge), over=(lane, vessel))
  in_zone_span:
    title: {en: The span is within that zone and can be struck, ko: 경간이 같은 범위 안에 있고 충돌할 수 있음}
    applies: has_spans
    formula: any(strikes and x_span <= max(x_L, x_edge_span), over=(lane, vessel))
  n_members:
    title: {en: Members that share the limit, ko: 허용기준을 분배받는 부재 수}
    source: lee-bae
    clause: "2.2"
    basis: primary
    applies: '"equal" in allocation or ("predicted_risk" in allocation and AF_bridge == 0)'
    formula: sum(1, over=pier, where=in_zone, empty=0) + sum(1, over=span, where=in_zone_span, empty=0)
  C_total:
    title: {en: Replacement cost of those members, ko: 해당 부재의 교체비용 합계}
    source: lee-bae
    clause: "2.2"
    basis: primary
    applies: '"replacement_cost" in allocation'
    formula: sum(C_pier, over=pier, where=in_zone, empty=0) + sum(C_span, over=span, where=in_zone_span, empty=0)
  n_methods:
    title: {en: Number of sharing methods averaged, ko: 평균하는 분배 방법의 수}
    source: bae-lee
    clause: "2.7"
    basis: primary
    formula: >-
      (1 if "given" in allocation else 0) + (1 if "equal" in allocation else 0) + (1 if "pylons" in allocation else 0)
      + (1 if "replacement_cost" in allocation else 0) + (1 if "predicted_risk" in allocation else 0)
    tabulate: false
  s_equal:
    title: {en: Equal share, ko: 균등 분배율}
    source: lee-bae
    clause: "2.2"
    basis: primary
    applies: given(n_members)
    formula: 1 / n_members if in_zone else 0
    unit: "%"
  s_cost:
    title: {en: Share by replacement cost, ko: 교체비용에 따른 분배율}
    source: lee-bae
    clause: "2.2"
    basis: primary
    applies: '"replacement_cost" in allocation'
    formula: C_pier / C_total if in_zone else 0
    unit: "%"
  s_risk:
    title: {en: Share by predicted risk, ko: 예측 위험도에 따른 분배율}
    source: lee-bae
    clause: {en: Eqs. 6 and 7, ko: "식 (6), (7)"}
    basis: primary
    applies: '"predicted_risk" in allocation'
    cases:
      - {when: AF_bridge > 0, formula: AF_pier / AF_bridge}
      - {formula: s_equal}
    unit: "%"
  s_pylon:
    title: {en: Share when the pylons take the whole limit, ko: 주탑 집중 분배율}
    source: lee-bae
    clause: "3.3.2"
    basis: primary
    applies: '"pylons" in allocation'
    formula: (1 if role == "pylon" else 0) / sum(1, over=pier, where=role == "pylon")
    valid:
      - that: any(role == "pylon", over=pier)
        otherwise: {en: 'no pier has "role: pylon"', ko: '"role: pylon"인 교각이 없음'}
    unit: "%"
  share:
    title: {en: The pier's share of the limit, ko: 교각의 허용기준 분배율}
    symbol: s
    source: bae-lee
    clause: "2.7"
    basis: primary
    cases:
      - {when: allocation == "given", formula: s_given}
      - {when: allocation == "equal", formula: s_equal}
      - {when: allocation == "replacement_cost", formula: s_cost}
      - {when: allocation == "predicted_risk", formula: s_risk}
      - {when: allocation == "pylons", formula: s_pylon}
      - formula: >-
          ((s_given if "given" in allocation else 0) + (s_equal if "equal" in allocation else 0)
          + (s_cost if "replacement_cost" in allocation else 0) + (s_risk if "predicted_risk" in allocation else 0)
          + (s_pylon if "pylons" in allocation else 0)) / n_methods
    unit: "%"
  share_span:
    title: {en: The span's share of the limit, ko: 경간의 허용기준 분배율}
    symbol: s_span
    source: derived
    clause: "-"
    basis: derived
    applies: has_spans
    formula: >-
      ((s_given_span if "given" in allocation else 0)
      + (1 / n_members if "equal" in allocation and in_zone_span else 0)
      + (C_span / C_total if "replacement_cost" in allocation and in_zone_span else 0)
      + (AF_span / AF_bridge if "predicted_risk" in allocation and AF_bridge > 0 else 0)) / n_methods
    unit: "%"
  AF_allowed:
    title: {en: Allowed frequency for the pier, ko: 교각의 허용 연간파괴빈도}
    formula: share * AF_limit
  AF_allowed_span:
    title: {en: Allowed frequency for the span, ko: 경간의 허용 연간파괴빈도}
    formula: share_span * AF_limit
  assessed:
    title: {en: "The pier has an allowance, or a risk inside the zone", ko: 교각에 허용값이 있거나 범위 안에서 위험이 있음}
    source: derived
    clause: "-"
    basis: derived
    formula: AF_allowed > 0 or (in_zone and AF_pier > 0)
    tabulate: false
  assessed_span:
    title: {en: "The span has an allowance, or a risk inside the zone", ko: 경간에 허용값이 있거나 범위 안에서 위험이 있음}
    source: derived
    clause: "-"
    basis: derived
    formula: has_spans and (AF_allowed_span > 0 or (in_zone_span and AF_span > 0))
    tabulate: false

  # What would comply.
  P_max:
    title: {en: Greatest impact force on the pier, ko: 교각의 최대 충격력}
    source: derived
    clause: "-"
    basis: derived
    formula: max(P, over=(lane, vessel), where=reaches and N > 0, empty=0)
    unit: MN
  H_required:
    title: {en: Resistance that the pier needs, ko: 교각의 소요 수평강도}
    source: bae-lee
    clause: "2.8"
    basis: primary
    solve: {find: least, so_that: AF_pier <= AF_allowed, between: [0, P_max]}
    with: {H: H_required}
    unit: MN
    headline: true
  H_required_span:
    title: {en: Resistance that the span needs, ko: 경간의 소요 수평강도}
    source: derived
    clause: "-"
    basis: derived
    applies: has_spans
    solve: {find: least, so_that: AF_span <= AF_allowed_span, between: [0, "max(P_span, over=(lane, vessel))"]}
    with: {H_span: H_required_span}
    unit: MN
  P_design:
    title: {en: Design collision force, ko: 설계충돌하중}
    note:
      en: The code sets the minimum. Above it, the force is the resistance that the pier needs.
      ko: 기준은 최솟값을 정한다. 그 이상에서는 교각의 소요 수평강도를 설계충돌하중으로 한다.
    cases:
      - {when: navigable, formula: "max(H_required, P_min)"}
      - {formula: H_required}
    unit: MN
  ship_reaches:
    title: {en: Ships of the class use the lane and can reach the pier, ko: 해당 등급의 선박이 항로를 이용하며 교각에 도달할 수 있음}
    source: derived
    clause: "-"
    basis: derived
    formula: kind == "ship" and N > 0 and reaches
    tabulate: false
  V_design:
    title: {en: Impact speed of the design vessel, ko: 설계선박의 충돌속도}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: That of the largest ship that reaches the pier.
      ko: 교각에 도달하는 최대 선박의 충돌속도로 한다.
    applies: any(ship_reaches, over=(lane, vessel))
    formula: max(V, over=(lane, vessel), where=ship_reaches and DWT == max(DWT, over=(lane, vessel), where=ship_reaches))
  DWT_design:
    title: {en: Design vessel, ko: 설계선박}
    note:
      en: The force formula solved for the tonnage, as Bae and Lee do in their section 2.8.
      ko: 배용귀·이성로의 2.8절과 같이 충격력 식을 톤수에 대하여 역산한 값이다.
    applies: V_design > 0
    formula: (H_required / (1.2e5 * V_design)) ** 2
    empirical: {H_required: N, V_design: m/s, result: t}
    headline: true

  P_section:
    title: {en: Greatest impact force among piers of the same section, ko: 같은 단면 교각의 최대 충격력}
    source: lee-bae
    clause: "3.3.1"
    basis: primary
    formula: max(P_max, over=pier, by=section)
    unit: MN
  k_sized:
    title: {en: Least ratio of strength to impact force that meets the bridge's limit, ko: 교량 허용기준을 만족하는 최소 강도/충격력 비}
    source: lee-bae
    clause: "3.3.1"
    basis: primary
    solve:
      find: least
      so_that: AF_bridge <= AF_limit
      between: [0, 1]
      otherwise: {en: the spans alone exceed the limit, ko: 경간의 위험만으로 허용기준을 초과함}
    with: {H: k_sized * P_section}
  H_sized:
    title: {en: Resistance when piers are sized by section, ko: 단면별로 산정한 설계수평강도}
    source: lee-bae
    clause: "3.3.1"
    basis: primary
    formula: k_sized * P_section
    unit: MN
  DWT_sized:
    title: {en: Design vessel when piers are sized by section, ko: 단면별 설계수평강도에 대응하는 설계선박}
    source: lee-bae
    clause: "3.4"
    basis: primary
    applies: P_max == P_section
    formula: DWT_design
    with: {H_required: H_sized}

  AF_excess:
    title: {en: Greatest excess over any allowed frequency, ko: 허용 연간파괴빈도에 대한 최대 초과량}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      max(AF_bridge - AF_limit, max(AF_pier - AF_allowed, over=pier, where=assessed, empty=0),
      max(AF_span - AF_allowed_span, over=span, where=assessed_span, empty=0), 0)
    tabulate: false
  V_limit:
    title: {en: Highest transit speed at which the bridge meets its allowed frequencies, ko: 현 상태로 허용 연간파괴빈도를 만족하는 최대 통항속도}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: Classes with a speed of their own keep it where it is lower. The search stops at 30 knots.
      ko: 등급별 속도가 더 낮은 선박은 그 속도를 유지한다. 탐색 상한은 30노트이다.
    solve:
      find: greatest
      so_that: AF_excess <= 0
      between: [V_MIN, "30[knot]"]
      otherwise: {en: the bridge does not comply even at the minimum speed, ko: 최소 충돌속도에서도 기준을 만족하지 않음}
    with: {V_class: "max(min(V_own, V_limit), V_MIN) if given(V_own) else V_limit"}
    unit: knot
  # A remedy must also hold in the other reading of the model.
  H_required_long:
    title: {en: Resistance that the pier needs if the longest class is the design vessel, ko: 최장 등급이 설계선박일 때 교각의 소요 수평강도}
    source: derived
    clause: "-"
    basis: derived
    applies: length_open
    formula: H_required
    with: {L_ref: L_longest, V_MIN: "max(V_MIN, V_drift)"}
    replaces: H
    unit: MN
    tabulate: false
  V_limit_long:
    title: {en: Highest transit speed if the longest class is the design vessel, ko: 최장 등급이 설계선박일 때의 최대 통항속도}
    source: derived
    clause: "-"
    basis: derived
    applies: length_open and not any(given(V_own), over=vessel)
    formula: V_limit
    with: {L_ref: L_longest, V_MIN: "max(V_MIN, V_drift)"}
    replaces: V_T
    unit: knot
    tabulate: false

  # For comparison only: no check uses these.
  l_Pedersen:
    title: {en: "Relative length of the ship, with LOA for its length between perpendiculars", ko: 선박의 상대 길이(수선간장 대신 전장 사용)}
    symbol: l_P
    source: pedersen
    clause: "-"
    basis: secondary
    applies: kind == "ship" and given(M)
    formula: LOA / 275[m]
    tabulate: false
  e_Pedersen:
    title: {en: "Relative energy, with 5 % added mass", ko: 상대 에너지(부가질량 5 % 포함)}
    symbol: e_P
    source: pedersen
    clause: "-"
    basis: secondary
    applies: kind == "ship" and given(M)
    formula: 1.05 * M * V ** 2 / 2 / 1425[MJ]
    tabulate: false
  P_Pedersen:
    title: {en: "Pedersen's peak bow force, for comparison", ko: Pedersen의 최대 선수 충돌력(비교용)}
    source: pedersen
    clause: "-"
    basis: secondary
    cases:
      - when: e_Pedersen >= l_Pedersen ** 2.6
        formula: 210[MN] * l_Pedersen * sqrt(e_Pedersen + (5 - l_Pedersen) * l_Pedersen ** 1.6)
      - formula: 2.24 * 210[MN] * sqrt(e_Pedersen * l_Pedersen)
    unit: MN

checks:
  pier_risk:
    title: {en: Risk of collapse of the pier, ko: 교각의 연간파괴빈도}
    applies: assessed
    demand: AF_pier
    capacity: AF_allowed
    remedies: [H_required, H_required_long, V_limit, V_limit_long]
  span_risk:
    title: {en: Risk of collapse of the span, ko: 경간의 연간파괴빈도}
    applies: assessed_span
    demand: AF_span
    capacity: AF_allowed_span
    remedies: [H_required_span, V_limit, V_limit_long]
  bridge_risk:
    title: {en: Risk of collapse of the bridge, ko: 교량 전체의 연간파괴빈도}
    demand: AF_bridge
    capacity: AF_limit
    requires:
      - that: sum(N, over=(lane, vessel)) > 0
        otherwise: {en: the traffic table has no transits, ko: 통행량 표에 통항이 없음}
    remedies: [V_limit, V_limit_long]
  minimum_impact:
    title: {en: Impact of the empty drifting barge, ko: 표류 바지선의 최소 충돌하중}
    applies: navigable
    demand: P_min
    capacity: H
    remedies: [P_min]
  minimum_mast_impact:
    title: {en: Impact of a mast on a low span, ko: 낮은 경간의 돛대 최소 충돌하중}
    applies: has_spans and any(N > 0 and strikes and kind == "ship", over=(lane, vessel))
    demand: P_mast
    capacity: H_span
    remedies: [P_mast]

not_covered:
  # A single pier with a stated share is knowingly a part of the bridge.
  channel_members:
    needed: lanes_apart and not (allocation == "given" and sum(1, over=pier, where=given(x_pier), empty=0) == 1)
  lane_clearance:
    needed: any(blocked and PC_span > 0, over=(lane, vessel))
  collision_combination:
    title: {en: "The resistances used here, under the other loads of the extreme event", ko: 극단상황의 다른 하중을 고려한 수평강도의 산정}

guesses:
  design_vessel:
    key: waterway.design_vessel_length
    when: length_open
    with: {L_ref: L_longest}
    reading: {en: the longest class is the design vessel, ko: 최장 등급이 설계선박임}
  other_side:
    key: bridge.piers.risk_share
    when: allocation != "given" and any(N > 0 and not piers_both_sides, over=(lane, vessel))
    with: {AF_limit: AF_limit / 2}
    reading:
      en: like piers on the other side of the lanes, which the model leaves out, take half of the limit (add them, or use risk_allocation given)
      ko: 모델에 없는 항로 반대쪽의 같은 교각이 허용기준의 절반을 차지함(그 교각을 추가하거나 risk_allocation을 given으로 할 것)
