# What the US and SI forms of AASHTO's Method II share: its clauses, and the protection factor.
# AASHTO's own text was not available, so nothing here is marked primary on its account.
format: 1
id: aashto-vessel-collision-common
abstract: true
extends: [vessel-collision-method-ii, vessel-collision-protection]
title: {en: AASHTO vessel collision, ko: AASHTO 선박충돌}

inputs:
  own_lengths: {from: waterway.own_lengths, title: {en: Each class's own length is meant, ko: 등급별 전장의 사용을 명시함}}
  L_dolphin: {from: bridge.piers.dolphins.distance, title: {en: Distance from the dolphin to the pier, ko: 돌핀과 교각의 거리}}
  s_dolphin:
    from: bridge.piers.dolphins.traffic_share
    unit: "%"
    title: {en: Traffic from the dolphin's side, ko: 돌핀 방향의 통행 비율}
  dolphin_lane: {from: bridge.piers.dolphins.lane, symbol: route_D, title: {en: The lane that the dolphin meets, ko: 돌핀이 막는 항로}}

tables:
  density_factor: {clause: "3.14.5.2.3", basis: secondary}

values:
  navigable:
    clause: "3.14.1"
    basis: secondary
    note: &korean
      en: AASHTO's wording on this was not seen. It follows KDS 24 12 21, which adopts the same method.
      ko: 이 사항의 AASHTO 문구는 확인하지 못하여 같은 방법을 채택한 KDS 24 12 21을 따랐다.
  P_design: {clause: "3.14.1", basis: derived}
  P_mast: {clause: "3.14.1", basis: derived}
  M_drift: {clause: "3.14.1", basis: secondary, formula: "200[short_ton]"}
  AF_pier: {clause: "3.14.5", basis: secondary}
  AF_bridge: {clause: "3.14.5", basis: secondary}
  AF_limit: {clause: "3.14.5", basis: secondary}
  in_zone: {clause: "3.14.5", basis: secondary}
  in_zone_span: {clause: "3.14.5", basis: secondary}
  AF_allowed: {clause: "3.14.5", basis: secondary}
  AF_allowed_span: {clause: "3.14.5", basis: secondary}
  AF:
    clause: "3.14.5"
    basis: secondary
    cases:
      - {when: reaches, formula: N * PA * PG * PC * PF}
      - {formula: 0}
  AF_span:
    clause: "3.14.5"
    basis: secondary
    formula: sum(N * PA * PG_span * PC_span * PF_span, over=(lane, vessel))
  N: {clause: "3.14.5.1", basis: derived}
  reaches: {clause: "3.14.5.1", basis: derived}
  strikes: {clause: "3.14.5.1", basis: derived}
  BR: {clause: "3.14.5.2.3", basis: secondary}
  R_B: {clause: "3.14.5.2.3", basis: secondary}
  R_C: {clause: "3.14.5.2.3", basis: secondary}
  R_XC: {clause: "3.14.5.2.3", basis: secondary}
  R_D: {clause: "3.14.5.2.3", basis: secondary}
  PA: {clause: "3.14.5.2.3", basis: secondary}
  L_ref: {clause: "3.14.5.3", basis: secondary}
  sigma: {clause: "3.14.5.3", basis: secondary}
  x: {clause: "3.14.5.3", basis: derived}
  B_zone: {clause: "3.14.5.3", basis: secondary}
  PG: {clause: "3.14.5.3", basis: secondary}
  PC: {clause: "3.14.5.4", basis: secondary}
  PC_span: {clause: "3.14.5.4", basis: secondary}
  D_E:
    title: {en: Effective diameter of the dolphin, ko: 돌핀의 유효지름}
    clause: "3.14.5.5"
    basis: secondary
    applies: given(D_dolphin)
    formula: D_dolphin + 0.75 * B_M
    valid:
      - that: D_E <= 2 * L_dolphin
        otherwise:
          en: the dolphin is too close to the pier for the formula of the shielded angle; give the pier's protection as a percentage
          ko: 돌핀이 교각에 너무 가까워 차폐각 식을 쓸 수 없음(교각의 보호량을 백분율로 입력할 것)
    tabulate: false
  theta_dolphin:
    title: {en: Half-angle that the dolphin shields, ko: 돌핀이 차폐하는 반각}
    clause: "3.14.5.5"
    basis: secondary
    applies: given(D_dolphin)
    formula: asin(D_E / (2 * L_dolphin))
  p_dolphin:
    title: {en: Share of the vessels from its side that the dolphin is in the way of, ko: 해당 방향의 선박 중 돌핀이 가로막는 비율}
    clause: "3.14.5.5"
    basis: secondary
    applies: given(D_dolphin)
    formula: 2 * Phi(theta_dolphin / 30[deg]) - 1
    unit: "%"
  dolphins_by_lane:
    title: {en: The pier's dolphins name their lanes, ko: 교각의 돌핀에 항로를 지정함}
    source: derived
    clause: "-"
    basis: derived
    formula: any(given(dolphin_lane), over=dolphin)
    valid:
      - that: not dolphins_by_lane or all(any(dolphin_lane == label(lane), over=lane), over=dolphin)
        otherwise:
          en: a dolphin names a lane that waterway.lanes does not have; correct its name
          ko: 돌핀에 지정한 항로가 waterway.lanes에 없음(이름을 바로잡을 것)
    tabulate: false
  shielded:
    title: {en: Share of collisions that the protection is in the way of, ko: 충돌보호공이 가로막는 충돌의 비율}
    symbol: p_shield
    clause: "3.14.5.5"
    basis: secondary
    applies: not dolphins_by_lane
    cases:
      - when: any(given(D_dolphin), over=dolphin)
        formula: sum(s_dolphin * p_dolphin, over=dolphin)
      - {when: given(protection), formula: protection}
      - when: rated
        formula: 1
        basis: unconfirmed
        assumption:
          en: Protection that is given by its rating alone surrounds the pier.
          ko: 성능만 입력한 충돌보호공은 교각 전체를 둘러싸는 것으로 본다.
      - formula: 0
        assumption: {en: A pier with no stated protection is unprotected., ko: 보호량을 입력하지 않은 교각은 보호되지 않는 것으로 본다.}
    unit: "%"
    tabulate: false
  shielded_lane:
    title: {en: That share for the vessels of one lane, ko: 항로별로 충돌보호공이 가로막는 충돌의 비율}
    symbol: p_lane
    source: derived
    clause: "-"
    basis: derived
    cases:
      - when: dolphins_by_lane
        formula: sum(first(s_dolphin, 1) * p_dolphin, over=dolphin, where=dolphin_lane == label(lane), empty=0)
      - formula: shielded
    unit: "%"
    tabulate: false
  PF:
    title: {en: Protection factor, ko: 충돌보호계수}
    clause: "3.14.5.5"
    basis: secondary
    applies: x >= 0
    cases:
      - {when: rated and overrun, formula: 1}
      - {formula: 1 - shielded_lane}
  PF_span:
    title: {en: Protection factor of the span, ko: 경간의 충돌보호계수}
    clause: "3.14.5.5"
    basis: secondary
    applies: has_spans
    cases:
      - {when: given(protection_span), formula: 1 - protection_span}
      - formula: 1
        assumption: {en: A span with no stated protection is unprotected., ko: 보호량을 입력하지 않은 경간은 보호되지 않는 것으로 본다.}
  V_class: {clause: "3.14.6", basis: secondary}
  x_V:
    clause: "3.14.6"
    basis: secondary
    note: *korean
  x_C: {clause: "3.14.6", basis: secondary}
  x_L: {clause: "3.14.6", basis: secondary}
  V: {clause: "3.14.6", basis: secondary}
  V_span: {clause: "3.14.6", basis: derived}
  C_H: {clause: "3.14.7", basis: secondary}
  C_H_drift: {clause: "3.14.7", basis: secondary}
  C_H_rated: {clause: "3.14.7", basis: secondary}
  KE: {clause: "3.14.7", basis: secondary}
  KE_drift: {clause: "3.14.7", basis: secondary}
  P_S: {clause: "3.14.8", basis: secondary}
  P_S_span: {clause: "3.14.8", basis: secondary}
  P: {clause: "3.14.8, 3.14.11", basis: secondary}
  DWT_design: {clause: "3.14.8", basis: derived}
  a_S: {clause: "3.14.9", basis: secondary}
  P_span: {clause: "3.14.10", basis: derived}
  R_BH: {clause: "3.14.10.1", basis: derived}
  P_BH: {clause: "3.14.10.1", basis: secondary}
  R_DH: {clause: "3.14.10.2", basis: secondary}
  P_DH: {clause: "3.14.10.2", basis: secondary}
  P_MT: {clause: "3.14.10.3", basis: secondary}
  P_B: {clause: "3.14.11", basis: secondary}
  P_min: {clause: "3.14.11", basis: secondary}
  a_B: {clause: "3.14.12", basis: secondary}
  a_drift: {clause: "3.14.12", basis: secondary}
  P_along: {clause: "3.14.14.1", basis: secondary}
  P_across: {clause: "3.14.14.1", basis: secondary}
  # Practice under this code varies, so a model may choose each class's own length.
  length_open:
    source: derived
    clause: "-"
    basis: derived
    formula: not given(LOA_design) and not first(own_lengths, False) and any(N_0 > 0 and LOA < L_longest, over=vessel)
  dolphins_open:
    title: {en: The pier has dolphins that do not name their lanes, ko: 항로를 지정하지 않은 돌핀이 있음}
    source: derived
    clause: "-"
    basis: derived
    formula: any(given(D_dolphin), over=dolphin) and not dolphins_by_lane
    tabulate: false
  AF_exposed:
    title: {en: Frequency of collapse from the lane's vessels that the protection could stop, ko: 충돌보호공이 막을 수 있는 선박에 의한 항로별 연간파괴빈도}
    source: derived
    clause: "-"
    basis: derived
    applies: dolphins_open
    formula: sum(N * PA * PG * PC, over=vessel, where=reaches and not (rated and overrun), empty=0)
    tabulate: false
  lone_dolphin:
    title: {en: The pier has a dolphin on one side only, ko: 교각의 한쪽에만 돌핀이 있음}
    source: derived
    clause: "-"
    basis: derived
    formula: sum(1, over=dolphin, where=given(D_dolphin), empty=0) == 1
    tabulate: false
  p_weak_side:
    title: {en: Share that is stopped on the pier's least protected side, ko: 보호가 가장 약한 쪽에서 가로막는 비율}
    source: derived
    clause: "-"
    basis: derived
    applies: dolphins_open
    formula: min(p_dolphin, over=dolphin) if sum(s_dolphin, over=dolphin) > 0.999 and not lone_dolphin else 0
    unit: "%"
    tabulate: false
  shielded_worst:
    title: {en: Share that is stopped if the most dangerous traffic comes from that side, ko: 가장 위험한 통행이 그쪽에서 올 때 가로막는 비율}
    source: derived
    clause: "-"
    basis: derived
    applies: dolphins_open
    cases:
      # One lane holds both directions, and its classes may each keep to one of them.
      - {when: "sum(1, over=lane, where=W_lane > 0) == 1 and sum(1, over=vessel, where=N_0 > 0, empty=0) > 1", formula: p_weak_side}
      - {when: "AF_exposed > 1.001 * min(AF_exposed, over=lane)", formula: p_weak_side}
      - {when: "max(AF_exposed, over=lane) > 1.001 * AF_exposed", formula: "max(p_dolphin, over=dolphin)"}
      # Half of the traffic comes from the other side.
      - {when: lone_dolphin, formula: "min(shielded, max(p_dolphin, over=dolphin) / 2)"}
      - {formula: shielded}
    unit: "%"
    tabulate: false
  two_way_open:
    title: {en: A dolphin is credited with all of a lane that may carry both directions, ko: 양방향 통항일 수 있는 항로 전체를 돌핀 하나가 막는 것으로 봄}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: A lane may carry both directions if no other lane passes between the same two piers.
      ko: 같은 두 교각 사이를 지나는 다른 항로가 없으면 그 항로는 양방향 통항일 수 있다.
    formula: >-
      dolphins_by_lane and any(dolphin_lane == label(lane) and not given(s_dolphin), over=dolphin)
      and W_lanes <= W_lane
    tabulate: false
  shielded_two_way:
    title: {en: Share that is stopped if the lane carries both directions, ko: 항로가 양방향 통항일 때 가로막는 비율}
    source: derived
    clause: "-"
    basis: derived
    applies: two_way_open
    cases:
      # The classes may each keep to one direction, as loaded and empty tows do.
      - when: sum(1, over=vessel, where=N > 0, empty=0) > 1
        formula: 0
      - formula: sum(p_dolphin, over=dolphin, where=dolphin_lane == label(lane), empty=0) / 2
    unit: "%"
    tabulate: false
  P_strike:
    title: {en: Force that meets the protection, ko: 충돌보호공에 가해지는 충격력}
    source: derived
    clause: "-"
    basis: derived
    applies: given(H_protection)
    formula: P
    unit: MN
    tabulate: false
  CF_bridge:
    title: {en: "Annual frequency of collisions with the piers, whether or not they collapse", ko: 파괴 여부와 무관한 교각의 연간 충돌빈도}
    source: derived
    clause: "-"
    basis: derived
    formula: sum(N * PA * PG * PF, over=(pier, lane, vessel), where=reaches, empty=0)

checks:
  minimum_impact: {clause: "3.14.1", basis: secondary}
  minimum_mast_impact: {clause: "3.14.1", basis: secondary}
  pier_risk: {clause: "3.14.5", basis: secondary}
  span_risk: {clause: "3.14.5", basis: secondary}
  bridge_risk: {clause: "3.14.5", basis: secondary}
  cross_impact: {clause: "3.14.14.1", basis: secondary}

not_covered:
  cross_force: {clause: "3.14.14.1"}
  superstructure_collision: {clause: "3.14.10"}
  local_impact: {clause: "3.14.14.1"}
  protection_design: {clause: "-"}
  owner_criteria: {clause: "-"}
  collision_combination: {clause: "3.4.1"}
  scour:
    title: {en: Resistance with the bed scoured, ko: 세굴을 고려한 수평강도}
    clause: "-"

guesses:
  dolphin_lane:
    key: bridge.piers.dolphins.lane
    when: dolphins_open
    with: {shielded_lane: shielded_worst}
    reading: {en: the most dangerous traffic comes from the pier's least protected side, ko: 가장 위험한 통행이 교각의 보호가 가장 약한 쪽에서 접근함}
  dolphin_share:
    key: bridge.piers.dolphins.traffic_share
    when: two_way_open
    with: {shielded_lane: shielded_two_way}
    reading:
      en: the dolphin's lane carries both directions, and the dolphin meets only one of them
      ko: 돌핀에 지정한 항로가 양방향 통항이며 돌핀은 그중 한 방향만 막음
  dolphin_rating:
    key: bridge.piers.protection_energy
    when: any(given(D_dolphin), over=dolphin) and not rated
    with: {PF: "1"}
    reading: {en: "the dolphins, which have no rating, are too weak to stop the vessels", ko: 성능을 입력하지 않은 돌핀이 선박을 정지시키지 못함}
  protection_extent:
    key: bridge.piers.protection
    when: rated and not given(protection) and not any(given(D_dolphin), over=dolphin)
    with: {shielded: "0"}
    reading: {en: vessels can pass beside the protection, ko: 선박이 충돌보호공을 비껴 지나갈 수 있음}

comparisons:
  minimum_speed: {clause: "3.14.6", basis: secondary}
  accident_record: {clause: "3.14.5.2.3", basis: secondary}
  narrow_tracks: {clause: "3.14.5.3", basis: secondary}
  wide_tracks: {clause: "3.14.5.3", basis: secondary}
  tracks_up_station: {clause: "3.14.5.3", basis: secondary}
  tracks_down_station: {clause: "3.14.5.3", basis: secondary}

notices:
  unrated_protection:
    when: shielded_lane > 0 and not rated
    text:
      en: >-
        Protection with no stated strength is taken to stop every vessel that it is in the way of. Its own design is not
        checked.
      ko: 강도를 입력하지 않은 충돌보호공은 가로막는 모든 선박을 정지시키는 것으로 보았다. 충돌보호공 자체의 설계는 검토하지 않았다.
  small_ship:
    when: kind == "ship" and DWT < 1000[t]
    clause: "3.14.8"
    text:
      en: A class is under 1,000 DWT, smaller than the steel merchant ships that the force formula was fitted to.
      ko: 1,000 DWT 미만의 등급이 있다. 충격력 식은 이보다 큰 강재 상선을 대상으로 한다.
