# How often vessels strike each member, and how fast: the part that every vessel collision code shares.
# Empirical formulas are in their SI form. Each code that extends this adds its own clauses and basis.
format: 1
id: vessel-collision-exposure
abstract: true
title: {en: Exposure to vessel collision, ko: 선박충돌 노출도}

references:
  bae-lee:
    document:
      en: Bae and Lee, Ship Collision Risk Assessment and Sensitivity Analysis for Sea-crossing Bridges
      ko: 배용귀·이성로, 해상교량에 대한 선박충돌 위험도 평가 및 민감도 분석
    edition: "-"
  lee-bae:
    document:
      en: Lee and Bae, Ship Collision Risk of Suspension Bridge and Design Vessel Load
      ko: 이성로·배용귀, 현수교의 선박충돌 위험 및 설계선박하중
    edition: "-"
  derived:
    document: {en: "This rule set's own method, as printed", ko: 이 규칙집에서 정한 방법(표시된 식에 따름)}
    edition: "-"

words:
  pier: {en: pier, ko: 교각}
  span: {en: span, ko: 경간}
  lane: {en: lane, ko: 항로}
  vessel: {en: vessel, ko: 선박}
  dolphin: {en: dolphin, ko: 돌핀}
  ship: {en: ship, ko: 선박}
  barge: {en: barge, ko: 바지선}
  loaded: {en: loaded, ko: 만재}
  ballasted: {en: ballasted, ko: 밸러스트}
  straight: {en: straight, ko: 직선영역}
  transition: {en: transition, ko: 전이영역}
  bend: {en: bend, ko: 꺾임·곡선영역}
  low: {en: low, ko: 저밀도}
  average: {en: average, ko: 평균밀도}
  high: {en: high, ko: 고밀도}
  all_lanes: {en: all lanes, ko: 모든 항로}
  nearest_lane: {en: nearest lane, ko: 최근접 항로}

inputs:
  x_pier: {from: bridge.piers.station, title: {en: Station of the pier, ko: 교각의 측점}}
  b_pier: {from: bridge.piers.width, title: {en: Width of the pier along the bridge, ko: 교각의 교축방향 폭}}
  l_pier: {from: bridge.piers.length, title: {en: Length of the pier across the bridge, ko: 교각의 교축직각방향 길이}}
  H:
    from: [bridge.piers.resistance, rules.pier-lateral-strength.H_lateral]
    unit: MN
    axes: pier
    title: {en: Ultimate lateral resistance of the pier, ko: 교각의 횡방향 극한내하력}
  H_across:
    from: bridge.piers.resistance_across
    unit: MN
    title: {en: Ultimate lateral resistance across the channel, ko: 교각의 항로 직각방향 극한내하력}
  B_column_y: {from: bridge.piers.column.width_y, tabulate: false, title: {en: Width of the column along the bridge, ko: 기둥의 교축방향 폭}}
  B_column_z: {from: bridge.piers.column.width_z, tabulate: false, title: {en: Width of the column across the bridge, ko: 기둥의 교축직각방향 폭}}
  D_column: {from: bridge.piers.column.diameter, tabulate: false, title: {en: Diameter of the column, ko: 기둥의 지름}}
  B_base_y: {from: bridge.piers.foundation.width_y, tabulate: false, title: {en: Width of the foundation along the bridge, ko: 기초의 교축방향 폭}}
  B_base_z: {from: bridge.piers.foundation.width_z, tabulate: false, title: {en: Width of the foundation across the bridge, ko: 기초의 교축직각방향 폭}}
  H_stated: {from: bridge.piers.resistance, unit: MN, tabulate: false, title: {en: Resistance that the model gives, ko: 입력한 수평강도}}
  H_derived:
    from: rules.pier-lateral-strength.H_lateral
    unit: MN
    axes: pier
    tabulate: false
    title: {en: Resistance derived from the column and the foundation, ko: 기둥과 기초로부터 산정한 수평강도}
  h_impact: {from: bridge.piers.ship_impact.height, tabulate: false, title: {en: Height of the impact, ko: 충돌 높이}}
  P_combined:
    from: rules.kds-load-combinations.P_across
    unit: MN
    axes: pier
    tabulate: false
    title: {en: Cross force that the load combinations take up, ko: 하중조합에 반영되는 항로 직각방향 충돌하중}
  d_water: {from: bridge.piers.water_depth, title: {en: Water depth at the pier, ko: 교각 위치의 수심}}
  protection: {from: bridge.piers.protection, unit: "%", title: {en: Protection of the pier, ko: 교각의 보호량}}
  skew:
    from: bridge.skew
    symbol: phi
    title: {en: Skew of the crossing, ko: 교축직각방향과 항로가 이루는 각}
    default: 0 deg
    assumption: {en: The bridge crosses the channel at right angles., ko: 교량은 항로와 직각으로 교차한다.}

  x_start: {from: bridge.spans.start, title: {en: Station of the span's start, ko: 경간 시점의 측점}}
  x_end: {from: bridge.spans.end, title: {en: Station of the span's end, ko: 경간 종점의 측점}}
  h_clear: {from: bridge.spans.clearance, title: {en: Clearance under the span, ko: 경간의 형하고}}
  H_span: {from: bridge.spans.resistance, title: {en: Ultimate lateral resistance of the span, ko: 경간의 횡방향 극한내하력}}
  d_span: {from: bridge.spans.water_depth, title: {en: Water depth under the span, ko: 경간 위치의 수심}}
  protection_span: {from: bridge.spans.protection, unit: "%", title: {en: Protection of the span, ko: 경간의 보호량}}

  region: {from: waterway.region, title: {en: Region of the waterway, ko: 수로 영역}}
  theta: {from: waterway.bend_angle, title: {en: Angle of the turn or bend, ko: 꺾임 또는 곡선의 회전각}}
  V_C: {from: waterway.current, unit: knot, title: {en: Current along the transit path, ko: 항로에 평행한 유속}}
  V_XC: {from: waterway.cross_current, unit: knot, title: {en: Current across the transit path, ko: 항로에 직각인 유속}}
  density: {from: waterway.traffic_density, title: {en: Traffic density, ko: 통행 밀도}}
  n_accidents: {from: waterway.accident_record.accidents, title: {en: Accidents on record, ko: 기록된 사고 건수}}
  n_transits: {from: waterway.accident_record.transits, title: {en: Transits in the same period, ko: 같은 기간의 통항 횟수}}
  V_T: {from: waterway.transit_speed, unit: m/s, title: {en: Typical transit speed, ko: 통항속도}}
  V_MIN:
    from: waterway.minimum_speed
    title: {en: Minimum impact speed, ko: 최소 충돌속도}
    default: V_drift
    assumption: {en: The minimum impact speed is the current., ko: 최소 충돌속도는 유속과 같다.}
  exposure: {from: waterway.exposure, title: {en: Lanes that threaten a pier, ko: 교각별로 고려하는 항로}}
  LOA_design: {from: waterway.design_vessel_length, title: {en: Length of the design vessel, ko: 설계선박의 전장}}
  W_channel: {from: waterway.channel_width, title: {en: Width of the channel, ko: 수로 폭}}
  x_channel: {from: waterway.channel_station, title: {en: Station of the channel's centreline, ko: 수로 중심선의 측점}}
  Y_traffic: {from: waterway.traffic_year, tabulate: false, title: {en: Year of the traffic count, ko: 통행량 조사 연도}}
  Y_design: {from: waterway.design_year, tabulate: false, title: {en: Design year, ko: 설계 목표연도}}

  x_lane: {from: waterway.lanes.station, title: {en: Station of the lane's centreline, ko: 항로 중심선의 측점}}
  W_lane: {from: waterway.lanes.width, title: {en: Width of the lane, ko: 항로 폭}}
  x_track: {from: [waterway.lanes.track_station, waterway.lanes.station], title: {en: Mean station of the tracks, ko: 항적 평균의 측점}}
  sigma_track: {from: waterway.lanes.track_spread, title: {en: Measured spread of the tracks, ko: 항적의 실측 표준편차}}
  s_lane:
    from: waterway.lanes.traffic_share
    unit: "%"
    title: {en: Share of the transits that use the lane, ko: 항로의 통행 분담률}
    default: 100 %
    assumption: {en: Each lane carries every transit of the traffic table., ko: 각 항로에 통행량 표의 전체 통항을 적용한다.}

  kind:
    from: waterway.traffic.type
    title: {en: Type of vessel, ko: 선박 종류}
    default: '"ship"'
    assumption: {en: A class with no type is of ships., ko: 종류를 지정하지 않은 등급은 바지선이 아닌 선박으로 본다.}
  may_be_tow: {from: waterway.traffic.may_be_tow, tabulate: false, title: {en: The class has no type and may be of barges, ko: 종류를 지정하지 않았으며 바지선일 수 있는 등급}}
  towing: {from: waterway.traffic.towing, tabulate: false, title: {en: The class holds tugs whose tows are not described, ko: 피예인선을 알 수 없는 예인선을 포함하는 등급}}
  one_way: {from: waterway.traffic.one_way, tabulate: false, title: {en: The transits are counted in one direction only, ko: 한 방향의 통항만 집계함}}
  loading: {from: waterway.traffic.loading, title: {en: Loading, ko: 적재 상태}}
  own_lane: {from: waterway.traffic.lane, symbol: route, title: {en: The one lane that the class uses, ko: 해당 등급의 전용 항로}}
  N_0: {from: waterway.traffic.transits, title: {en: Transits counted, ko: 조사된 통항 횟수}}
  growth: {from: [waterway.traffic.growth, waterway.traffic_growth], symbol: g, unit: "%", title: {en: Yearly growth of traffic, ko: 통행량의 연 증가율}}
  DWT: {from: waterway.traffic.DWT, title: {en: Deadweight tonnage, ko: 재화중량톤수}}
  LOA: {from: waterway.traffic.LOA, title: {en: Length overall, ko: 선박의 전장}}
  B_M: {from: waterway.traffic.beam, title: {en: Beam, ko: 선폭}}
  draft: {from: waterway.traffic.draft, symbol: d, title: {en: Draft, ko: 흘수}}
  d_ballast: {from: waterway.traffic.ballast_draft, title: {en: Draft in ballast, ko: 밸러스트 상태의 흘수}}
  M: {from: waterway.traffic.displacement, title: {en: Displacement, ko: 배수톤수}}
  V_own: {from: waterway.traffic.speed, unit: m/s, title: {en: Transit speed of the class, ko: 등급별 통항속도}}
  h_bow: {from: waterway.traffic.bow_height, title: {en: Height of the bow above the water, ko: 이물의 수면상 높이}}
  h_deckhouse: {from: waterway.traffic.deckhouse_height, title: {en: Height of the deckhouse above the water, ko: 갑판실의 수면상 높이}}
  h_mast:
    from: waterway.traffic.mast_height
    title: {en: Height of the vessel's highest point, ko: 선박 최고점의 수면상 높이}
    valid:
      - that: (not given(h_deckhouse) or h_mast >= h_deckhouse) and (not given(h_bow) or h_mast >= h_bow)
        otherwise:
          en: the mast is lower than the deckhouse or the bow; measure all three from the water
          ko: 돛대가 갑판실 또는 이물보다 낮음(세 높이 모두 수면에서 잴 것)

tables:
  density_factor:
    title: {en: Correction for traffic density, ko: 통행 밀도 보정계수}
    columns: {density: text, R_D: ""}
    rows: [[low, 1.0], [average, 1.3], [high, 1.6]]

values:
  N_design:
    title: {en: Transits in the design year, ko: 목표연도의 통항 횟수}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - {when: given(Y_design) or given(growth), formula: N_0 * (1 + growth) ** (Y_design - Y_traffic)}
      - {formula: N_0}
    tabulate: false
  N:
    title: {en: Yearly transits of the lane, ko: 항로별 연간 통항 횟수}
    cases:
      - {when: not given(own_lane), formula: s_lane * N_design}
      - {when: own_lane == label(lane), formula: N_design}
      - {formula: 0}

  BR:
    title: {en: Base rate of aberrancy, ko: 항로이탈 기본율}
    cases:
      - {when: kind == "ship", formula: 0.6e-4}
      - {formula: 1.2e-4}
  R_B:
    title: {en: Correction for the bridge's location, ko: 교량 위치 보정계수}
    applies: not given(n_accidents) or given(region)
    cases:
      - {when: region == "straight", formula: 1.0}
      - {when: region == "transition", formula: "1 + theta / 90[deg]"}
      - {formula: "1 + theta / 45[deg]"}
  R_C:
    title: {en: Correction for the current, ko: 평행 유속 보정계수}
    applies: not given(n_accidents) or given(V_C)
    formula: 1 + V_C / 19
    empirical: {V_C: km/h, result: ""}
  R_XC:
    title: {en: Correction for the cross-current, ko: 직각 유속 보정계수}
    applies: not given(n_accidents) or given(V_XC)
    formula: 1 + 0.54 * V_XC
    empirical: {V_XC: km/h, result: ""}
  R_D:
    title: {en: Correction for traffic density, ko: 통행 밀도 보정계수}
    applies: not given(n_accidents) or given(density)
    formula: lookup(density_factor.R_D, density)
  PA:
    title: {en: Probability of aberrancy, ko: 항로이탈확률}
    cases:
      - {when: given(n_accidents), formula: n_accidents / n_transits}
      - {formula: BR * R_B * R_C * R_XC * R_D}

  L_ref:
    title: {en: Vessel length for the spread and the speed profile, ko: 표준편차와 속도분포에 쓰는 선박 전장}
    cases:
      - {when: given(LOA_design), formula: LOA_design}
      - formula: LOA
        assumption:
          en: Each class's own length sets its spread of tracks and its 3 LOA limit.
          ko: 항적의 표준편차와 3 LOA 범위에는 등급별 선박의 전장을 쓴다.
    tabulate: false
  L_longest:
    title: {en: Length of the longest class, ko: 최장 등급의 전장}
    source: derived
    clause: "-"
    basis: derived
    formula: max(LOA, over=vessel, where=N_0 > 0, empty=max(LOA, over=vessel))
    tabulate: false
  length_open:
    title: {en: The classes differ in length and the model does not say whose is meant, ko: 등급별 전장이 다르나 기준 전장을 밝히지 않음}
    source: derived
    clause: "-"
    basis: derived
    formula: not given(LOA_design) and any(N_0 > 0 and LOA < L_longest, over=vessel)
    tabulate: false
  sigma:
    title: {en: Standard deviation of the tracks, ko: 항적의 표준편차}
    note:
      en: The codes take a vessel's length. A measured spread, where the model gives one, replaces it.
      ko: 기준의 값은 선박의 전장이다. 실측 표준편차를 입력한 경우에는 그 값으로 대신한다.
    cases:
      - {when: given(sigma_track), formula: sigma_track}
      - {formula: L_ref}
  offset:
    title: {en: Offset of the pier from the lane, ko: 항로 중심선과 교각의 이격거리}
    symbol: x_0
    source: derived
    clause: "-"
    basis: derived
    formula: abs(x_pier - x_lane) * cos(skew)
    tabulate: false
  x:
    title: {en: Distance from the lane's centreline to the pier's centre, ko: 항로 중심선에서 교각 중심까지의 거리}
    # The millimetre keeps both lanes for a pier midway between them, in any units.
    # A class that never uses the pier's nearest lane brings in the nearest that it does use.
    applies: >-
      exposure == "all_lanes" or offset <= min(offset, over=lane) + 1[mm]
      or any(N > 0 and offset <= min(offset, over=lane, where=N > 0, empty=0) + 1[mm], over=vessel)
    formula: offset
  x_G:
    title: {en: Distance from the mean track to the pier's centre, ko: 평균 항적에서 교각 중심까지의 거리}
    source: derived
    clause: "-"
    basis: derived
    applies: x >= 0
    tabulate: false
    cases:
      - {when: x_track == x_lane, formula: x}
      - {formula: abs(x_pier - x_track) * cos(skew)}
  B_P:
    title: {en: Width of the pier as seen along the channel, ko: 항로 방향으로 투영한 교각 폭}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - {when: skew == 0, formula: b_pier}
      - {when: given(l_pier), formula: b_pier * cos(skew) + l_pier * sin(skew)}
      - formula: b_pier
        assumption: {en: A pier with no length is round., ko: 길이를 입력하지 않은 교각은 원형으로 본다.}
  B_struck:
    title: {en: Width of the column or foundation that is struck, ko: 선박이 충돌하는 기둥 또는 기초의 폭}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - {when: given(h_impact) and h_impact <= 0 and given(B_base_y), formula: "B_base_y * cos(skew) + first(B_base_z, B_base_y) * sin(skew)"}
      - {when: given(D_column), formula: D_column}
      - {formula: B_column_y * cos(skew) + B_column_z * sin(skew)}
    applies: given(D_column) or given(B_column_y) or (given(h_impact) and h_impact <= 0 and given(B_base_y))
    tabulate: false
  B_zone:
    title: {en: Width of the impact zone, ko: 충돌영역의 폭}
    formula: B_P + B_M
  PG:
    title: {en: Geometric probability, ko: 기하학적 확률}
    note:
      en: Written with the lower tail, which keeps its precision far from the lane.
      ko: 항로에서 먼 교각에서도 유효숫자를 잃지 않도록 하측 꼬리확률로 나타낸다.
    formula: Phi((B_zone / 2 - x_G) / sigma) - Phi(-(B_zone / 2 + x_G) / sigma)

  V_drift:
    title: {en: Speed of the current, ko: 유속의 크기}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - {when: given(V_XC), formula: sqrt(V_C ** 2 + V_XC ** 2)}
      - formula: V_C
        assumption: {en: "With no cross-current given, the current runs along the path.", ko: 직각 유속을 입력하지 않은 경우 흐름은 항로에 평행한 것으로 본다.}
    unit: knot
    tabulate: false
  V_class:
    title: {en: Transit speed of the class, ko: 등급별 통항속도}
    cases:
      - {when: given(V_own), formula: "max(V_own, V_MIN)"}
      - {formula: "max(V_T, V_MIN)"}
    tabulate: false
  x_V:
    title: {en: Distance from the lane's centreline to the pier's face, ko: 항로 중심선에서 교각 표면까지의 거리}
    formula: max(x - B_P / 2, 0)
  x_C:
    title: {en: Distance to the edge of the lane, ko: 항로 경계까지의 거리}
    formula: W_lane / 2
  # Lanes that pass between the same two piers may be parts of one channel. The pier that follows a lane stands for its opening.
  ends_opening:
    title: {en: The pier stands for the opening that the lane passes through, ko: 항로가 지나는 교각 사이 구간을 대표하는 교각}
    source: derived
    clause: "-"
    basis: derived
    formula: x_pier == min(x_pier, over=pier, where=x_pier >= x_lane, empty=min(x_pier, over=pier) - 1[m])
    tabulate: false
  past_piers:
    title: {en: The lane lies beyond the last pier, ko: 항로가 마지막 교각 밖에 있음}
    source: derived
    clause: "-"
    basis: derived
    formula: x_lane > max(x_pier, over=pier)
    tabulate: false
  x_lanes_low:
    title: {en: Lowest station of the lanes of one opening, ko: 같은 구간 항로들의 최소 측점}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      min(x_lane - W_lane / (2 * cos(skew)), over=lane, where=past_piers, empty=0) if past_piers
      else max(min(x_lane - W_lane / (2 * cos(skew)), over=lane, where=ends_opening, empty=0), over=pier, where=ends_opening)
    tabulate: false
  x_lanes_high:
    title: {en: Highest station of the lanes of one opening, ko: 같은 구간 항로들의 최대 측점}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      max(x_lane + W_lane / (2 * cos(skew)), over=lane, where=past_piers, empty=0) if past_piers
      else max(max(x_lane + W_lane / (2 * cos(skew)), over=lane, where=ends_opening, empty=0), over=pier, where=ends_opening)
    tabulate: false
  W_lanes:
    title: {en: Total width of the lanes of one opening, ko: 같은 구간 항로들의 폭 합계}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      sum(W_lane, over=lane, where=past_piers, empty=0) if past_piers
      else max(sum(W_lane, over=lane, where=ends_opening, empty=0), over=pier, where=ends_opening)
    tabulate: false
  one_channel:
    title: {en: The lanes of the opening adjoin and make one channel, ko: 같은 구간의 항로들이 맞닿아 하나의 수로를 이룸}
    source: derived
    clause: "-"
    basis: derived
    # The 1 % allows for rounded stations.
    formula: W_lanes >= 0.99 * (x_lanes_high - x_lanes_low) * cos(skew)
    tabulate: false
  x_middle:
    title: {en: Station of the middle of the channel, ko: 수로 중앙의 측점}
    source: derived
    clause: "-"
    basis: derived
    applies: given(W_channel)
    formula: first(x_channel, (x_lanes_low + x_lanes_high) / 2)
    tabulate: false
  x_C_low:
    title: {en: Distance from the lane's centreline to the channel's edge at the lower station, ko: 항로 중심선에서 측점이 작은 쪽 수로 경계까지의 거리}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - when: given(W_channel) and abs(x_middle - x_lane) * cos(skew) <= W_channel / 2
        formula: max(W_channel / 2 - (x_middle - x_lane) * cos(skew), (x_lane - x_lanes_low) * cos(skew) if one_channel else 0)
      - {when: one_channel, formula: (x_lane - x_lanes_low) * cos(skew)}
      - {formula: W_lane / 2}
    tabulate: false
  x_C_high:
    title: {en: Distance from the lane's centreline to the channel's edge at the higher station, ko: 항로 중심선에서 측점이 큰 쪽 수로 경계까지의 거리}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - when: given(W_channel) and abs(x_middle - x_lane) * cos(skew) <= W_channel / 2
        formula: max(W_channel / 2 + (x_middle - x_lane) * cos(skew), (x_lanes_high - x_lane) * cos(skew) if one_channel else 0)
      - {when: one_channel, formula: (x_lanes_high - x_lane) * cos(skew)}
      - {formula: W_lane / 2}
    tabulate: false
  x_edge:
    title: {en: Distance to the edge of the channel on the pier's side, ko: 교각 쪽 수로 경계까지의 거리}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: Lanes that adjoin between the same two piers make one channel, and a vessel keeps its speed across all of it.
      ko: 같은 두 교각 사이에서 맞닿은 항로들은 하나의 수로로 보며, 선박은 수로 전체에서 통항속도를 유지한다.
    cases:
      - {when: not given(x_pier) or not given(x_lane), formula: x_C}
      - {when: "x_pier >= x_lane and x_C_high > W_lane / 2 + 1[mm]", formula: "max(x_C, x_C_high)"}
      - {when: "x_pier < x_lane and x_C_low > W_lane / 2 + 1[mm]", formula: "max(x_C, x_C_low)"}
      - {formula: x_C}
  x_L:
    title: {en: Distance at which the speed reaches its minimum, ko: 최소 충돌속도에 이르는 거리}
    formula: 3 * L_ref
  V:
    title: {en: Impact speed, ko: 설계충돌속도}
    note:
      en: >-
        Where the channel's edge lies beyond 3 LOA the code's sloping line is undefined. There the transit speed
        holds to the edge of the channel, and the minimum speed beyond it.
      ko: 수로 경계가 3 LOA보다 멀면 기준의 경사 구간이 정의되지 않는다. 이때 수로 경계까지는 통항속도를, 그 밖에서는 최소 충돌속도를 적용한다.
    cases:
      # The millimetre keeps a face on the very edge inside the channel, in any units.
      - {when: "x_V <= x_edge + 1[mm]", formula: V_class}
      - {when: x_V >= x_L, formula: V_MIN}
      - {formula: V_class - (V_class - V_MIN) * (x_V - x_edge) / (x_L - x_edge)}
  C_H:
    title: {en: Hydrodynamic mass coefficient, ko: 수리동적 질량계수}
    applies: given(M) or kind == "barge"
    cases:
      - when: given(d_water) and given(draft)
        formula: min(max(1.25 - 0.5 * ((d_water - draft) / draft - 0.1), 1.05), 1.25)
      - formula: 1.25
        assumption:
          en: Where the underkeel clearance is not known, the hydrodynamic mass coefficient is its highest, 1.25.
          ko: 용골 여유수심을 알 수 없는 경우 수리동적 질량계수는 최댓값 1.25로 한다.

  d_least:
    title: {en: Least draft of the class, ko: 등급의 최소 흘수}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: A class with a draft in ballast counts at that draft on all its transits.
      ko: 밸러스트 상태의 흘수를 입력한 등급은 모든 통항에 그 흘수를 적용한다.
    formula: first(d_ballast, draft)
    tabulate: false
  in_ballast:
    title: {en: "The class is in ballast", ko: "밸러스트 상태의 등급"}
    source: derived
    clause: "-"
    basis: derived
    formula: given(loading) and loading == "ballasted"
    tabulate: false
  ballast_open:
    title: {en: "Nothing stands for the class in ballast", ko: "해당 등급의 밸러스트 상태를 나타내는 입력이 없음"}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: Classes in ballast stand for those of their own type and range of lengths, give or take 10 %.
      ko: 밸러스트 상태의 등급은 종류가 같고 전장이 그 범위(10 % 여유)에 드는 등급을 대표한다.
    formula: >-
      N_0 > 0 and not in_ballast and not given(d_ballast)
      and not (0.9 * min(LOA, over=vessel, where=in_ballast and N_0 > 0, by=kind, empty=0) <= LOA
      and 0.9 * LOA <= max(LOA, over=vessel, where=in_ballast and N_0 > 0, by=kind, empty=0))
    tabulate: false
  reaches:
    title: {en: The water is deep enough for the vessel to reach the pier, ko: 수심상 교각에 도달할 수 있음}
    tabulate: false
    cases:
      - {when: given(d_water) and given(d_least), formula: "d_least <= d_water + 1[mm]"}
      - formula: "True"
        assumption:
          en: Where a draft or a water depth is not given, every vessel can reach the pier.
          ko: 흘수나 수심을 입력하지 않은 경우 모든 선박이 교각에 도달할 수 있다고 본다.
  out_of_reach:
    title: {en: No class of the traffic can reach the pier, ko: 교각에 도달할 수 있는 등급이 없음}
    source: derived
    clause: "-"
    basis: derived
    formula: not any(reaches and N_0 > 0, over=vessel) and any(N_0 > 0, over=vessel)
    tabulate: false

  # Spans are struck from every lane.
  has_spans:
    title: {en: Spans are assessed, ko: 경간 검토 여부}
    source: derived
    clause: "-"
    basis: derived
    formula: any(given(x_start), over=span)
    tabulate: false
  x_span:
    title: {en: Distance from the lane's centreline to the nearest part of the span, ko: 항로 중심선에서 경간까지의 최단거리}
    source: derived
    clause: "-"
    basis: derived
    applies: has_spans
    formula: max(x_start - x_lane, x_lane - x_end, 0) * cos(skew)
  PG_span:
    title: {en: Geometric probability for the span, ko: 경간의 기하학적 확률}
    source: derived
    clause: "-"
    basis: derived
    applies: has_spans
    formula: >-
      Phi(((x_end - x_track) * cos(skew) + B_M / 2) / sigma) - Phi(((x_start - x_track) * cos(skew) - B_M / 2) / sigma)
  x_edge_span:
    title: {en: Distance to the edge of the channel on the span's side, ko: 경간 쪽 수로 경계까지의 거리}
    source: derived
    clause: "-"
    basis: derived
    applies: has_spans
    cases:
      - {when: not given(x_start) or not given(x_lane) or not given(x_C_high), formula: x_C}
      - {when: "x_start >= x_lane and x_C_high > W_lane / 2 + 1[mm]", formula: "max(x_C, x_C_high)"}
      - {when: "x_start < x_lane and x_C_low > W_lane / 2 + 1[mm]", formula: "max(x_C, x_C_low)"}
      - {formula: x_C}
  V_span:
    title: {en: Impact speed at the span, ko: 경간의 설계충돌속도}
    applies: has_spans
    cases:
      - {when: "x_span <= x_edge_span + 1[mm]", formula: V_class}
      - {when: x_span >= x_L, formula: V_MIN}
      - {formula: V_class - (V_class - V_MIN) * (x_span - x_edge_span) / (x_L - x_edge_span)}
  rises:
    title: {en: "The heights are those of a loaded ship", ko: "높이가 만재 선박의 값임"}
    source: derived
    clause: "-"
    basis: derived
    formula: kind == "ship" and given(loading) and loading == "loaded"
    tabulate: false
  h_rise:
    title: {en: Rise of a loaded ship when it is in ballast, ko: 밸러스트 상태에서 만재 선박이 떠오르는 높이}
    source: derived
    clause: "-"
    basis: derived
    formula: draft - d_least if rises and (given(draft) or given(d_ballast)) else 0
    tabulate: false
  sails_under:
    title: {en: "The class uses a lane under the span, so the water there is deep enough", ko: "경간 아래의 항로를 이용하므로 수심이 충분함"}
    source: derived
    clause: "-"
    basis: derived
    applies: has_spans
    formula: given(d_span) and any(given(x_lane) and x_span <= 0 and N > 0, over=lane)
    tabulate: false
  strikes:
    title: {en: The vessel can reach the span and is too tall to pass, ko: 경간에 도달하며 형하고보다 높음}
    applies: has_spans
    cases:
      - {when: sails_under, formula: h_mast + h_rise > h_clear}
      - {when: given(d_span) and given(d_least), formula: "d_least <= d_span + 1[mm] and h_mast + h_rise > h_clear"}
      - formula: h_mast + h_rise > h_clear
        assumption:
          en: Where a draft or a water depth is not given, every vessel can reach the span.
          ko: 흘수나 수심을 입력하지 않은 경우 모든 선박이 경간에 도달할 수 있다고 본다.

  # These only decide whether to ask a question.
  piers_both_sides:
    title: {en: "The model has piers on both sides of the lane", ko: "항로의 양쪽에 교각이 있음"}
    source: derived
    clause: "-"
    basis: derived
    formula: any(x_pier < x_lane, over=pier) and any(x_pier > x_lane, over=pier)
    tabulate: false
  lanes_apart:
    title: {en: "No lane passes between the members or near any", ko: "부재 사이나 그 부근을 지나는 항로가 없음"}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      any(given(x_pier) and given(x_lane), over=(pier, lane)) and not any(piers_both_sides, over=lane)
      and not any(offset - B_P / 2 <= max(3 * L_longest, x_edge), over=(pier, lane))
      and not (has_spans and any(x_span <= max(3 * L_longest, x_edge_span), over=(span, lane)))
    tabulate: false
  shoal_in_lane:
    title: {en: The pier stands in a lane whose vessels draw more than the water at the pier, ko: 교각이 항로 안에 있으나 그 수심이 통항 선박의 흘수보다 얕음}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      given(d_water) and any(given(draft) and draft > d_water + 1[mm] and N > 0 and offset < W_lane / 2 - 1[mm], over=(lane, vessel))
    tabulate: false
  d_span_piers:
    title: {en: Greatest water depth at the piers of the span, ko: 경간을 지지하는 교각 위치의 최대 수심}
    source: derived
    clause: "-"
    basis: derived
    applies: has_spans
    # A pier's width allows for a span that is measured from the face or the bearing.
    formula: max(d_water, over=pier, where=given(d_water) and x_start - b_pier <= x_pier and x_pier <= x_end + b_pier, empty=0)
    tabulate: false
  blocked:
    title: {en: The class is too tall for the span over its lane, ko: 선박이 항로 위 경간의 형하고보다 높음}
    source: derived
    clause: "-"
    basis: derived
    formula: has_spans and x_span <= 0 and N > 0 and strikes
    tabulate: false
  bound_one_way:
    title: {en: The class is counted in one direction and names its lane, ko: 한 방향만 집계하였으며 전용 항로를 지정한 등급}
    source: derived
    clause: "-"
    basis: derived
    formula: first(one_way, False) and given(own_lane)
    tabulate: false
  L_one_way:
    title: {en: Total length of the vessels of such classes that use the lane in a year, ko: 그러한 등급 중 해당 항로를 이용하는 선박의 연간 전장 합계}
    source: derived
    clause: "-"
    basis: derived
    formula: sum(N_0 * LOA * 1[year], over=vessel, where=bound_one_way and own_lane == label(lane), empty=0)
    tabulate: false
  return_open:
    title: {en: Nothing stands for the return of the class, ko: 해당 등급의 반대 방향 통항을 나타내는 입력이 없음}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: Another lane holds the return if its classes have the same total length, within 1 %.
      ko: 다른 항로의 전장 합계가 1 % 이내로 같으면 그 항로가 반대 방향의 통항을 나타내는 것으로 본다.
    formula: >-
      bound_one_way and not any(own_lane != label(lane)
      and abs(L_one_way - sum(L_one_way, over=lane, where=own_lane == label(lane), empty=0)) <= 0.01 * L_one_way, over=lane)
    tabulate: false
  DWT_by_length:
    title: {en: "Usual tonnage of a ship of that length", ko: "해당 전장 선박의 통상적인 톤수"}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: The inverse of a line fitted to Table 2 of Bae and Lee.
      ko: 배용귀·이성로의 표 2에 적합한 회귀식을 역산한 값이다.
    formula: (LOA / 8.78[m]) ** (1 / 0.288) * 1[t]
    tabulate: false
  P_tow:
    title: {en: "Force of a large tow", ko: "대형 바지선단의 충격력"}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: The barge force of an assumed tow of 30,000 t. It only decides whether unknown tows can matter.
      ko: 30,000 t으로 가정한 선단의 바지선 충격력이다. 규모를 알 수 없는 선단의 영향 여부를 판단하는 데에만 쓴다.
    applies: first(towing, False)
    empirical: {V: m/s, result: N}
    unit: MN
    formula: 6.0e6 + 1600 * 3100 * (sqrt(1 + 1.3e-7 * 500 * 1.25 * 30000 * V ** 2) - 1)
    tabulate: false
  F_tows:
    title: {en: Frequency with which such a tow would exceed the pier's resistance, ko: 그 선단의 충격력이 교각의 내하력을 초과하는 빈도}
    source: derived
    clause: "-"
    basis: derived
    applies: any(first(towing, False), over=vessel)
    formula: sum(N * PA * PG, over=(lane, vessel), where=first(towing, False) and P_tow > H, empty=0)
    tabulate: false
  F_long_tows:
    title: {en: "The same for a tow 300 m long and 32 m wide", ko: "길이 300 m, 폭 32 m인 선단의 같은 빈도"}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: A tow strays further than its tug would alone, and keeps its speed further. These sizes are assumed.
      ko: 선단은 예인선 단독보다 더 멀리 이탈하고 더 멀리까지 속도를 유지한다. 이 치수는 가정값이다.
    applies: any(first(towing, False), over=vessel)
    formula: F_tows
    with: {kind: '"barge"', sigma: "max(sigma, 300[m])", x_L: "max(x_L, 3 * 300[m])", B_M: "max(B_M, 32[m])"}
    tabulate: false
  tows_matter:
    title: {en: "Tows that the traffic does not describe could break the pier", ko: "통행량에 없는 바지선단이 교각을 파괴할 수 있음"}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      any(first(towing, False), over=vessel) and not any(kind == "barge" and N_0 > 0, over=vessel) and navigable
      and max(F_tows, F_long_tows) > 1e-6[1/year]
    tabulate: false

  # The least load: an empty hopper barge adrift.
  navigable:
    title: {en: The pier stands in navigable water, ko: 교각이 가항 수역에 있음}
    formula: not given(d_water) or d_water >= 600[mm]
    tabulate: false
  M_drift:
    title: {en: Mass of the empty drifting barge, ko: 표류하는 빈 바지선의 질량}
    formula: 200[t]
  C_H_drift:
    title: {en: Hydrodynamic mass coefficient of the drifting barge, ko: 표류 바지선의 수리동적 질량계수}
    applies: navigable
    cases:
      - when: given(d_water)
        formula: min(max(1.25 - 0.5 * ((d_water - 520[mm]) / 520[mm] - 0.1), 1.05), 1.25)
      - formula: 1.25
        assumption:
          en: Where the underkeel clearance is not known, the hydrodynamic mass coefficient is its highest, 1.25.
          ko: 용골 여유수심을 알 수 없는 경우 수리동적 질량계수는 최댓값 1.25로 한다.
  KE_drift:
    title: {en: Energy of the drifting barge, ko: 표류 바지선의 충돌에너지}
    formula: 500 * C_H_drift * M_drift * V_drift ** 2
    empirical: {M_drift: t, V_drift: m/s, result: J}
    unit: MJ
  a_drift:
    title: {en: Bow damage of the drifting barge, ko: 표류 바지선의 이물 손상길이}
    formula: 3100 * (sqrt(1 + 1.3e-7 * KE_drift) - 1)
    empirical: {KE_drift: J, result: mm}
    unit: mm
  P_min:
    title: {en: Minimum impact force, ko: 최소 설계충돌하중}
    empirical: {a_drift: mm, result: N}
    cases:
      - {when: "a_drift < 100[mm]", formula: 6.0e4 * a_drift}
      - {formula: 6.0e6 + 1600 * a_drift}
    unit: MN

  P_along:
    title: {en: Design force along the channel (100 %), ko: 항로 평행방향 설계충돌하중(100 %)}
    formula: P_design
    unit: MN
  P_across:
    title: {en: "Design force across the channel (50 %), applied separately", ko: "항로 직각방향 설계충돌하중(50 %, 별도 재하)"}
    formula: 0.5 * P_design
    unit: MN

checks:
  cross_impact:
    title: {en: Force across the channel, ko: 항로 직각방향 충돌하중}
    applies: given(H_across)
    demand: P_across
    capacity: H_across
    remedies: [P_across]

not_covered:
  cross_force:
    title: {en: The 50 % force across the channel, ko: 항로 직각방향의 50 % 충돌하중}
    applies: not given(H_across) and not (given(h_impact) and given(P_combined))
    needed: >-
      (given(l_pier) and l_pier > b_pier) or (given(B_column_z) and given(B_column_y) and B_column_z > B_column_y)
    note:
      en: A pier that is longer than it is wide may be much weaker across the channel. Give its resistance_across to check it here.
      ko: 폭보다 길이가 긴 교각은 항로 직각방향으로 훨씬 약할 수 있다. resistance_across를 입력하면 여기서 검토한다.
  superstructure_collision:
    title: {en: Collision with the superstructure, ko: 상부구조에 대한 충돌}
    applies: not has_spans
    note: {en: The model lists no spans., ko: 모델에 경간이 없다.}
  channel_members:
    title: {en: The piers and spans beside the lanes, ko: 항로에 인접한 교각과 경간}
    source: derived
    clause: "-"
    applies: lanes_apart
    needed: lanes_apart
    note:
      en: Every member lies over 3 LOA to one side of the lanes. Measure the stations of piers and lanes from one origin, or add the nearer members.
      ko: 모든 부재가 항로의 한쪽으로 3 LOA 넘게 떨어져 있다. 교각과 항로의 측점을 같은 원점에서 재거나 더 가까운 부재를 추가하여야 한다.
  lane_depth:
    title: {en: A lane that is too shallow for its vessels, ko: 통항 선박의 흘수보다 얕은 항로}
    source: derived
    clause: "-"
    applies: shoal_in_lane
    needed: shoal_in_lane
    note:
      en: >-
        This pier stands in a lane, in less water than the lane's vessels draw. Measure the stations of piers and lanes from one
        origin, or correct the depth, the lane's width or the lane of the class.
      ko: 이 교각은 항로 안에 있으나 수심이 그 항로를 이용하는 선박의 흘수보다 얕다. 교각과 항로의 측점을 같은 원점에서 재거나 수심, 항로 폭 또는 등급의 항로를 바로잡아야 한다.
  # Each code says when it is needed, since each has its own force on a span.
  lane_clearance:
    title: {en: Vessels that cannot pass under the span over their lane, ko: 항로 위의 경간을 통과할 수 없는 선박}
    source: derived
    clause: "-"
    applies: any(blocked, over=(lane, vessel))
    note:
      en: >-
        A class that is too tall for this span would strike it on every transit, but only aberrant vessels are counted. Correct the
        clearance, the heights or the lane of the class, or show elsewhere what keeps it away.
      ko: 이 경간의 형하고보다 높은 등급은 통항할 때마다 충돌하나 계산에는 항로를 이탈한 선박만 포함된다. 형하고, 선박의 높이 또는 등급의 항로를 바로잡거나 그 선박의 접근을 막는 방법을 별도로 밝혀야 한다.
  unknown_tows:
    title: {en: Collision by the barges that tugs bring, ko: 예인선이 끌거나 미는 바지선의 충돌}
    source: derived
    clause: "-"
    applies: any(first(towing, False), over=vessel) and not any(kind == "barge" and N_0 > 0, over=vessel)
    needed: tows_matter
    note:
      en: The traffic has tugs but no barges, and a large tow could break this pier. Add the tows as classes of type barge.
      ko: 통행량에 예인선은 있으나 바지선이 없으며 대형 선단은 이 교각을 파괴할 수 있다. 선단을 barge 등급으로 추가하여야 한다.
  local_impact:
    title: {en: "The bow's line load, and members that its overhang can touch", ko: 선수의 국부 선하중 및 선수 돌출부가 닿는 부재}
  protection_design:
    title: {en: Design of the protection itself, ko: 충돌보호공 자체의 설계}
  owner_criteria:
    title: {en: "The owner's approval of the traffic, speed, clearance and tolerable damage", ko: "통행량, 속도, 형하고 및 허용 손상에 대한 발주자의 승인"}

guesses:
  channel:
    key: waterway.channel_width
    when: not given(W_channel) and not one_channel
    with: {one_channel: "True"}
    reading: {en: the water between the lanes is part of the channel, ko: 항로 사이의 수역도 수로에 포함됨}
  ballast:
    key: waterway.traffic.ballast_draft
    when: (any(not reaches, over=pier) or has_spans) and ballast_open
    # These drafts only decide whether to ask. No reported number uses them.
    with:
      d_least: draft / 2 if kind == "ship" else min(draft, 520[mm])
      h_rise: first(draft, 0.4 * B_M) / 2 if rises else 0
    reading:
      en: the vessels also pass in ballast, ships at half their draft and barges empty, and so reach shallower water and stand higher
      ko: 선박은 흘수의 절반인 밸러스트 상태로, 바지선은 공선으로도 통항하여 더 얕은 곳에 도달하고 더 높이 떠오름
  loading:
    key: waterway.traffic.loading
    when: has_spans and kind == "ship" and not given(loading) and given(draft) and (given(d_ballast) or ballast_open)
    with: {rises: "True"}
    reading: {en: "the heights are those of loaded ships, which stand higher in ballast", ko: 입력한 높이가 만재 상태의 값이어서 밸러스트 상태에서는 더 높아짐}
  span_depth:
    key: bridge.spans.water_depth
    when: has_spans and given(d_span) and d_span < d_span_piers
    with: {d_span: d_span_piers}
    reading:
      en: the water under the span is as deep as at its pier (give the greatest depth, and split a span over a sloping bed)
      ko: 경간 아래의 수심이 그 교각 위치의 수심과 같음(최대 수심을 입력하고 바닥이 경사진 경간은 나눌 것)
  return_transits:
    key: waterway.traffic.one_way
    when: return_open
    # The lane of the return is not known, so each lane is given it.
    with: {N: N + N_design}
    reading:
      en: the classes that name a lane and are counted in one direction also return, by any lane (add those transits, and set one_way to false)
      ko: 전용 항로를 지정하고 한 방향만 집계한 등급이 어느 항로로든 되돌아감(그 통항을 추가하고 one_way를 false로 할 것)
  tow:
    key: waterway.traffic.type
    when: first(may_be_tow, False)
    with: {kind: '"barge"', M: "first(M, DWT)"}
    reading: {en: a class that is named like a tow is of barges, ko: 이름이 바지선단을 뜻하는 등급이 바지선임}
  bend:
    key: waterway.region
    when: given(region) and region == "straight" and given(theta) and theta > 0
    with: {R_B: "1 + theta / 45[deg]"}
    reading:
      en: the bridge lies in the bend whose angle is given (a straight region takes no bend_angle)
      ko: 교량이 회전각을 입력한 곡선영역에 있음(직선영역에는 bend_angle을 입력하지 않음)

comparisons:
  minimum_speed:
    title: {en: Minimum impact speed, ko: 최소 충돌속도}
    given: V_MIN
    # The 1 % allows for a speed that is typed to two figures.
    when: V_MIN < 0.99 * V_drift
    limit: V_drift
    unsafe: below
  accident_record:
    title: {en: Probability of aberrancy, ko: 항로이탈확률}
    given: PA
    key: waterway.accident_record
    when: given(n_accidents)
    formula: BR * first(R_B, 1) * first(R_C, 1) * first(R_XC, 1) * first(R_D, 1)
    unsafe: below
  design_vessel_length:
    title: {en: Vessel length for the spread and the speed profile, ko: 표준편차와 속도분포에 쓰는 선박 전장}
    source: derived
    clause: "-"
    basis: derived
    given: L_ref
    key: waterway.design_vessel_length
    when: given(LOA_design) and N_0 > 0 and LOA > LOA_design
    formula: LOA
    unsafe: below
  # Tracks that are spread too widely spare a near pier.
  long_design_vessel:
    title: {en: Vessel length for the spread and the speed profile, ko: 표준편차와 속도분포에 쓰는 선박 전장}
    source: derived
    clause: "-"
    basis: derived
    given: L_ref
    key: waterway.design_vessel_length
    when: given(LOA_design) and LOA_design > L_longest
    formula: L_longest
    unsafe: above
  # A ship that calls passes twice, so the shares of a count in one direction total 200 %.
  traffic_share:
    title: {en: Share of a count in one direction that uses the lane, ko: 한 방향 통항량에 대한 항로의 분담률}
    source: derived
    clause: "-"
    basis: derived
    given: s_lane
    when: any(first(one_way, False) and not given(own_lane), over=vessel) and sum(s_lane, over=lane) < 1.99
    limit: 2 * s_lane / sum(s_lane, over=lane)
    unsafe: below
  pier_width:
    title: {en: Width of the pier as seen along the channel, ko: 항로 방향으로 투영한 교각 폭}
    source: derived
    clause: "-"
    basis: derived
    given: B_P
    key: bridge.piers.width
    when: given(B_struck) and B_P < B_struck
    formula: B_struck
    unsafe: below
  resistance:
    title: {en: Ultimate lateral resistance of the pier, ko: 교각의 횡방향 극한내하력}
    source: derived
    clause: "-"
    basis: derived
    given: H
    key: bridge.piers.resistance
    when: given(H_stated) and given(H_derived)
    formula: H_derived
    unsafe: above
  # A loaded vessel displaces more than it carries. The fractions are below those of any usual vessel in ballast.
  displacement:
    title: {en: Displacement, ko: 배수톤수}
    source: derived
    clause: "-"
    basis: derived
    given: M
    when: given(M) and given(DWT) and M < DWT * (1 if not in_ballast else 0.25 if kind == "ship" else 0.1)
    formula: DWT * (1 if not in_ballast else 0.25 if kind == "ship" else 0.1)
    unsafe: below
  # A misread thousands mark is a factor of 1,000. A cruise ship carries about a thirtieth of the usual tonnage.
  DWT:
    title: {en: Deadweight tonnage, ko: 재화중량톤수}
    source: derived
    clause: "-"
    basis: derived
    given: DWT
    when: kind == "ship" and DWT < DWT_by_length / 100
    formula: DWT_by_length
    unsafe: below
  # Narrow tracks spare a far pier, and wide ones a near pier.
  narrow_tracks:
    title: {en: Standard deviation of the tracks, ko: 항적의 표준편차}
    given: sigma
    key: waterway.lanes.track_spread
    when: given(sigma_track) and sigma_track < L_ref
    formula: L_ref
    unsafe: below
  wide_tracks:
    title: {en: Standard deviation of the tracks, ko: 항적의 표준편차}
    given: sigma
    key: waterway.lanes.track_spread
    when: given(sigma_track) and sigma_track > L_ref
    formula: L_ref
    unsafe: above
  # Tracks that lie to one side of the centreline spare whatever stands on the other.
  tracks_up_station:
    title: {en: Mean station of the tracks, ko: 항적 평균의 측점}
    given: x_track
    key: waterway.lanes.track_station
    when: x_track > x_lane + 1[mm] and (any(x_pier < x_track, over=pier) or has_spans)
    limit: x_lane
    unsafe: above
  tracks_down_station:
    title: {en: Mean station of the tracks, ko: 항적 평균의 측점}
    given: x_track
    key: waterway.lanes.track_station
    when: x_track < x_lane - 1[mm] and (any(x_pier > x_track, over=pier) or has_spans)
    limit: x_lane
    unsafe: below

notices:
  nothing_reaches:
    when: out_of_reach
    text:
      en: >-
        No class can reach one of the piers, because each draws more than the water there. Confirm that the depth is at
        high water and after scour, and that the traffic includes vessels in ballast.
      ko: 모든 등급의 흘수가 수심보다 커서 선박이 도달할 수 없는 교각이 있다. 수심이 고수위와 세굴을 반영한 값인지, 통행량에 밸러스트 상태의 선박이 포함되었는지 확인하여야 한다.
  one_lane:
    when: exposure == "nearest_lane"
    text:
      en: Only the nearest lane is counted for each pier. The code counts every lane.
      ko: 각 교각에 대하여 가장 가까운 항로만 고려하였다. 기준은 모든 항로를 고려한다.
  no_spans:
    when: not has_spans
    text:
      en: The model lists no spans, so collisions with the superstructure are not assessed.
      ko: 모델에 경간이 없으므로 상부구조 충돌은 검토하지 않았다.
