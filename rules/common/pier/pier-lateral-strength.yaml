# Nothing here reads the collision force, because that force may itself depend on this strength.
format: 1
id: pier-lateral-strength
extends: [kds-column-section, pile-bending]
title: {en: Lateral strength of a pier against a ship, ko: 선박충돌에 대한 교각의 수평강도}
source:
  document:
    en: Bae and Lee, Ship Collision Risk Assessment and Sensitivity Analysis for Sea-crossing Bridges
    ko: Bae·Lee, 해상교량에 대한 선박충돌 위험도 평가 및 민감도 분석
  edition: "-"
  standing: {en: The paper names the method but prints no formula. The formulas here are derived by statics., ko: 논문은 방법만 제시하고 식은 싣지 않았다. 여기의 식은 정역학으로 유도한 것이다.}
description:
  en: >-
    The strength along the channel is the lesser of the column's, as a cantilever, and the foundation's: piles as a frame
    fixed at the virtual fixed point, or a footing as a rigid block. Material factors are those of an extreme event.
  ko: 항로 평행방향 수평강도는 캔틸레버로 본 기둥의 강도와 기초의 강도 중 작은 값이다. 말뚝은 가상고정점에 고정된 라멘으로, 확대기초는 강체로 본다. 재료계수는 극단상황한계상태의 값이다.
references:
  substructure:
    document: {en: "KDS 24 14 51, Bridge substructure design (limit state design)", ko: KDS 24 14 51 교량 하부구조 설계기준(한계상태설계법)}
    edition: "2021"

words:
  rock: {en: rock, ko: 암반}
  sand: {en: sand, ko: 사질토}
  clay: {en: clay, ko: 점성토}

keys:
  bridge.piers.foundation.piles.bars.size: {options: bar_sizes.size}
  bridge.piers.foundation.piles.ties.size: {options: bar_sizes.size}

inputs:
  h_CV: {from: bridge.piers.ship_impact.height, title: {en: Height of the ship's impact above the column's foot, ko: 기둥 하단에서 선박 충돌점까지의 높이}}
  N_u: {from: bridge.piers.ship_impact.dead_load, title: {en: Dead load on the column, ko: 기둥의 고정하중}}
  skew:
    from: bridge.skew
    symbol: phi
    default: 0 deg
    assumption: {en: The bridge crosses the channel at right angles., ko: 교량은 항로와 직각으로 교차한다.}
    title: {en: Skew of the crossing, ko: 교축직각방향과 항로가 이루는 각}
  t_f: {from: bridge.piers.foundation.thickness, title: {en: Thickness of the footing or cap, ko: 확대기초 또는 말뚝캡의 두께}}
  W_base: {from: bridge.piers.foundation.weight, title: {en: Weight of the footing or cap, ko: 확대기초 또는 말뚝캡의 자중}}
  ground: {from: bridge.piers.foundation.footing.ground, title: {en: Ground under the footing, ko: 지지층의 종류}}
  B_fy: {from: bridge.piers.foundation.width_y, applies: given(ground) or given(Q_n), title: {en: Width of the footing along the bridge, ko: 기초의 교축방향 폭}}
  B_fz: {from: bridge.piers.foundation.width_z, applies: given(ground) or given(Q_n), title: {en: Width of the footing across the bridge, ko: 기초의 교축직각방향 폭}}
  precast: {from: bridge.piers.foundation.footing.precast, title: {en: The base is precast, ko: 프리캐스트 기초 여부}}
  phi_f: {from: bridge.piers.foundation.footing.friction_angle, title: {en: Friction angle of the ground, ko: 지반의 내부마찰각}}
  S_u: {from: bridge.piers.foundation.footing.undrained_strength, title: {en: Undrained shear strength, ko: 비배수 전단강도}}
  q_given: {from: bridge.piers.foundation.footing.bearing_resistance, title: {en: "Nominal bearing resistance, from the ground report", ko: 지반조사에 의한 공칭지지력}}
  s_y: {from: bridge.piers.foundation.piles.spacing_y, tabulate: false, title: {en: Spacing along the bridge, ko: 교축방향 말뚝 간격}}
  s_z: {from: bridge.piers.foundation.piles.spacing_z, tabulate: false, title: {en: Spacing across the bridge, ko: 교축직각방향 말뚝 간격}}
  W_p: {from: bridge.piers.foundation.piles.weight, tabulate: false, title: {en: Effective weight of a pile, ko: 말뚝 1본의 유효중량}}
  q_p: {from: bridge.piers.foundation.piles.tip_resistance, tabulate: false, title: {en: Nominal unit tip resistance, ko: 공칭 단위 선단지지력}}
  Q_n:
    from: rules.kds-pile-group.Q_n
    unit: kN
    axes: pier
    tabulate: false
    title: {en: Nominal resistance of a pile in compression, ko: 말뚝의 공칭 압축지지력}
  Q_nup:
    from: rules.kds-pile-group.Q_nup
    unit: kN
    axes: pier
    tabulate: false
    title: {en: Nominal resistance of a pile to uplift, ko: 말뚝의 공칭 인발저항력}
  footing_checked:
    from: rules.kds-spread-footing.here
    unit: truth
    axes: pier
    tabulate: false
    title: {en: "The footing is checked", ko: "확대기초의 검토 여부"}
  N_dead:
    from: rules.kds-load-combinations.N_dead
    unit: kN
    axes: pier
    tabulate: false
    title: {en: Dead load in the load cases, ko: 하중경우의 고정하중}
  f_ckp: {from: bridge.piers.foundation.piles.concrete_strength, title: {en: Strength of the piles' concrete, ko: 말뚝 콘크리트의 기준압축강도}}
  m_cp:
    from: bridge.piers.foundation.piles.concrete_density
    applies: is_shaft
    default: 2300 kg/m^3
    assumption: {en: "The piles' concrete is of normal weight, 2,300 kg/m³.", ko: "말뚝 콘크리트는 단위질량 2,300 kg/m³의 보통 콘크리트로 본다."}
    title: {en: Density of the piles' concrete, ko: 말뚝 콘크리트의 단위질량}
  f_ybp: {from: bridge.piers.foundation.piles.bars.yield_strength, title: {en: Yield strength of the piles' bars, ko: 말뚝 철근의 항복강도}}
  count_p: {from: bridge.piers.foundation.piles.bars.count, title: {en: Number of bars in a pile, ko: 말뚝의 철근 개수}}
  size_p: {from: bridge.piers.foundation.piles.bars.size, title: {en: Size of the piles' bars, ko: 말뚝 철근의 호칭}}
  e_p: {from: bridge.piers.foundation.piles.bars.edge_distance, unit: mm, title: {en: From a pile's face to the bars' centres, ko: 말뚝 표면에서 철근 중심까지의 거리}}
  size_vp: {from: bridge.piers.foundation.piles.ties.size, title: {en: Size of the piles' hoops, ko: 말뚝 횡방향철근의 호칭}}
  s_vp: {from: bridge.piers.foundation.piles.ties.spacing, unit: mm, title: {en: Spacing of the piles' hoops, ko: 말뚝 횡방향철근의 간격}}
  f_vyp: {from: bridge.piers.foundation.piles.ties.yield_strength, title: {en: Yield strength of the piles' hoops, ko: 말뚝 횡방향철근의 항복강도}}

values:
  k_H: {tabulate: true}
  beta: {tabulate: true}
  l_f: {tabulate: true}
  limit_state:
    title: {en: Limit state, ko: 한계상태}
    source: derived
    clause: "-"
    basis: derived
    unit: text
    formula: '"extreme"'
    tabulate: false
  ultimate:
    title: {en: A strength or extreme event combination, ko: 극한 또는 극단상황 하중조합 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: True
  hinge:
    title: {en: A plastic hinge forms, ko: 소성힌지 발생 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: given(A_v)
    tabulate: false
  theta_M:
    title: {en: "Direction of the moment, from the y axis", ko: y축에서 잰 휨 방향}
    source: derived
    clause: "-"
    basis: derived
    unit: deg
    formula: 90[deg] - skew
    tabulate: false
  share:
    title: {en: Component of a unit force along the channel, ko: 항로 평행방향 단위하중의 방향별 성분}
    source: derived
    clause: "-"
    basis: derived
    symbol: c
    formula: sin(skew) if label(sway) == "longitudinal" else cos(skew)
    tabulate: false
  H_column:
    title: {en: Strength of the column, ko: 기둥의 수평강도}
    source: derived
    clause: "-"
    basis: derived
    unit: MN
    formula: min(M_d / h_CV, min(V_d if circular else V_d / share, over=sway, where=share > 0))
    applies: h_CV > 0
  E_concrete:
    title: {en: Elastic modulus of the pile's concrete, ko: 말뚝 콘크리트의 탄성계수}
    source: concrete
    clause: "3.1.2.2"
    basis: primary
    unit: MPa
    formula: E_c
    with: {f_ck: f_ckp, m_c: m_cp}
  n_bp:
    title: {en: Number of bars in a pile, ko: 말뚝의 철근 개수}
    source: derived
    clause: "-"
    basis: derived
    formula: count_p
    applies: rings.key == "bars"
    tabulate: false
  M_shaft:
    title: {en: "Moment strength of a shaft, without axial force", ko: 축력이 없을 때 현장타설말뚝의 휨강도}
    source: concrete
    clause: "4.1.1.2"
    basis: primary
    unit: kN*m
    formula: moment_strength(0, 0, f_cd, n_c, epsilon_co, epsilon_cu, f_yd, E_s, D_p, D_p, D_p / 2, 0, n_bp, lookup(bar_sizes.area, size_p), e_p, over=ring)
    note:
      en: A steel casing is not counted.
      ko: 강재 케이싱은 고려하지 않는다.
    with: {f_ck: f_ckp, f_y: f_ybp}
    applies: is_shaft
  V_shaft:
    title: {en: "Shear strength of a shaft, without axial force", ko: 축력이 없을 때 현장타설말뚝의 전단강도}
    source: concrete
    clause: "4.1.2.1"
    basis: primary
    unit: kN
    formula: min(V_d, over=sway)
    note:
      en: The section is idealised as for a round column, and takes the column's strut angle if one is given.
      ko: 복부 폭, 유효깊이 및 횡방향철근의 유효 단면적은 원형 기둥과 같이 산정하며, 기둥의 스트럿 경사각을 지정하였으면 그 값을 쓴다.
    with:
      f_ck: f_ckp
      f_n: 0
      b_w: D_p
      d: D_p / 2 + (D_p - 2 * e_p) / pi
      A_s: count_p * lookup(bar_sizes.area, size_p)
      A_v: pi / 2 * lookup(bar_sizes.area, size_vp)
      s_v: s_vp
      f_vy: f_vyp
    applies: is_shaft
  M_p:
    title: {en: Moment strength of a pile, ko: 말뚝의 휨강도}
    source: derived
    clause: "-"
    basis: derived
    unit: kN*m
    note:
      en: A pipe is taken to first yield under its share of the dead load, since a thin wall may buckle before it is fully plastic.
      ko: 강관은 전소성에 이르기 전에 국부좌굴할 수 있으므로, 고정하중에 의한 축력을 고려한 초기 항복 모멘트를 쓴다.
    cases:
      - {when: pile_type == "drilled", formula: M_shaft}
      - {formula: "max(f_yp - (N_u + W_base) / (n_p * pi * t_p * (D_p - t_p)), 0) * 2 * I_p / D_p"}
  H_hinges:
    title: {en: Strength of one pile in bending, ko: 휨에 의한 말뚝 1본의 수평강도}
    source: derived
    clause: "-"
    basis: derived
    unit: MN
    note:
      en: Hinges form at the cap and at the virtual fixed point. A single row cannot hold the cap, and hinges only below.
      ko: 말뚝머리와 가상고정점에 소성힌지가 생긴다. 말뚝이 1열이면 말뚝캡의 회전이 구속되지 않으므로 가상고정점에만 생긴다.
    cases:
      - {when: n_z > 1 and (skew == 0 or n_y > 1), formula: 2 * M_p / l_f}
      - {formula: M_p / (l_f + t_f + h_CV)}
  H_pile:
    title: {en: Strength of one pile, ko: 말뚝 1본의 수평강도}
    source: derived
    clause: "-"
    basis: derived
    unit: MN
    cases:
      - {when: is_shaft, formula: "min(H_hinges, V_shaft)"}
      - {formula: H_hinges}
  rows:
    title: {en: Rows of piles in the direction of sway, ko: 검토 방향의 말뚝 열 수}
    source: derived
    clause: "-"
    basis: derived
    formula: n_y if label(sway) == "longitudinal" else n_z
    tabulate: false
  k_N:
    title: {en: Axial force in a corner pile for a unit force along the channel, ko: 항로 평행방향 단위하중에 의한 모서리 말뚝의 축력}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      (max(h_CV + t_f, 0) + l_f / 2) * sum(6 * share / (n_p * (rows + 1) * (s_y if label(sway) == "longitudinal" else
      s_z)), over=sway, where=rows > 1 and share > 0, empty=0)
    note:
      en: The piles bend in double curvature, so their axial forces balance the overturning moment at half their length.
      ko: 말뚝은 복곡률로 휘므로, 그 길이의 중앙에 대한 전도모멘트를 축력으로 저항한다.
    applies: given(Q_n)
    tabulate: false
  H_axial:
    title: {en: Force that pushes a pile down or pulls one out, ko: 말뚝의 압입 또는 인발에 대한 수평강도}
    source: derived
    clause: "-"
    basis: derived
    unit: MN
    formula: >-
      max(min(Q_n - W_p - (first(N_u, N_dead) + W_base) / n_p, Q_nup + (first(N_u, N_dead) + W_base - U_cap) / n_p), 0) / k_N
    applies: given(Q_n) and k_N > 0
  U_cap:
    title: {en: Buoyancy of the cap under sea water, ko: 해수 중 말뚝캡의 부력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: 10.1[kN/m^3] * B_fy * B_fz * t_f
    applies: given(Q_n)
    tabulate: false
  H_piles:
    title: {en: Strength of all the piles, ko: 무리말뚝의 수평강도}
    clause: "-"
    basis: secondary
    unit: MN
    cases:
      - {when: given(Q_n) and k_N > 0, formula: "min(n_p * H_pile, H_axial)", basis: derived}
      - {formula: n_p * H_pile}
    valid:
      - that: h_CV >= 0 or h_CV + t_f >= 0
        otherwise: {en: "the ship strikes the piles below the cap, so they do not share its force", ko: 선박이 말뚝캡 아래의 말뚝에 직접 충돌하므로 말뚝들이 하중을 분담하지 못함}
  N_g:
    title: {en: "Weight on the ground, with the footing under sea water", ko: 기초의 부력을 뺀 저면의 연직력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: max(N_u + W_base - 10.1[kN/m^3] * B_fy * B_fz * t_f, 0)
    applies: given(ground) and h_CV > 0
  H_sliding:
    title: {en: Force that slides the footing, ko: 확대기초의 활동에 대한 수평강도}
    source: substructure
    clause: "3.2.3.3"
    basis: primary
    unit: MN
    applies: given(ground) and h_CV > 0
    cases:
      - {when: ground == "clay", formula: "min(S_u * B_fy * B_fz, 0.5 * N_g)"}
      - {when: ground == "sand", formula: (0.8 if precast else 1) * tan(phi_f) * N_g}
      - {formula: (0.8 if precast else 1) * tan(phi_f) * N_g, basis: unconfirmed}
  H_tilting:
    title: {en: Force that takes the footing to its limit of eccentricity, ko: 확대기초의 편심 한계에 대한 수평강도}
    source: substructure
    clause: "3.2.3.1(5), 3.2.3.2(5)"
    basis: derived
    unit: MN
    formula: >-
      (3 / 8 if ground == "rock" else 1 / 4) * N_g / (h_CV + t_f)
      * min((B_fy if label(sway) == "longitudinal" else B_fz) / share, over=sway, where=share > 0)
    applies: given(ground) and h_CV > 0
  k_e:
    title: {en: Share of the base that a unit force takes out of bearing, ko: 단위 수평력에 의한 유효면적의 감소율}
    source: derived
    clause: "-"
    basis: derived
    unit: 1/MN
    formula: 2 * (h_CV + t_f) / N_g * sum(share / (B_fy if label(sway) == "longitudinal" else B_fz), over=sway)
    applies: given(ground) and h_CV > 0 and N_g > 0
    tabulate: false
  H_bearing:
    title: {en: Force at which the ground under the footing gives way, ko: 확대기초의 지지력에 대한 수평강도}
    source: substructure
    clause: "3.2.3.1, 3.2.3.2"
    basis: derived
    unit: MN
    cases:
      - {when: N_g <= 0, formula: 0}
      - {when: given(q_given), formula: 'max(1 - (4 / 3 if ground == "rock" else 1) * N_g / (q_given * B_fy * B_fz), 0) / k_e'}
      - {formula: "max(1 - N_g / (5.0 * S_u * B_fy * B_fz), 0) / (k_e + 1.3 / N_g)"}
    note:
      en: >-
        The losses from eccentricity and inclination are added, and clay gains nothing from shape or depth. Rock takes the
        peak of a triangular pressure.
      ko: 편심과 하중 경사에 의한 감소를 더하고, 점성토의 형상과 근입깊이에 의한 증가는 무시한다. 암반에서는 삼각형 분포의 최댓값을 적용한다.
    applies: given(ground) and h_CV > 0 and (given(q_given) or ground == "clay")
  H_lateral:
    title: {en: Lateral strength of the pier, ko: 교각의 수평강도}
    source: derived
    clause: "-"
    basis: derived
    unit: MN
    headline: true
    cases:
      - {when: h_CV <= 0, formula: H_piles}
      - {when: given(pile_type), formula: "min(H_column, H_piles)"}
      - {when: given(ground) and (given(q_given) or ground == "clay"), formula: "min(H_column, H_sliding, H_tilting, H_bearing)"}
      - {when: given(ground), formula: "min(H_column, H_sliding, H_tilting)"}
      - formula: H_column
        assumption: {en: "Where no foundation is given, it is taken to be stronger than the column.", ko: 기초를 입력하지 않은 교각은 기초가 기둥보다 강한 것으로 본다.}

comparisons:
  ship_dead_load:
    title: {en: "Dead load under a ship's impact, against the load cases", ko: 하중경우와 비교한 선박충돌 시 고정하중}
    source: derived
    clause: "-"
    basis: derived
    given: N_u
    when: given(N_dead) and N_dead > 0
    formula: N_dead
    unsafe: above
  ship_dead_load_low:
    title: {en: "Dead load under a ship's impact, against the load cases", ko: 하중경우와 비교한 선박충돌 시 고정하중}
    source: derived
    clause: "-"
    basis: derived
    given: N_u
    when: given(N_dead) and N_dead > 0
    formula: N_dead
    unsafe: below
  foundation_weight:
    title: {en: "Weight of the foundation, against a solid block at 24.5 kN/m³", ko: "단위중량 24.5 kN/m³의 충실 블록과 비교한 기초의 자중"}
    source: derived
    clause: "-"
    basis: derived
    given: W_base
    when: given(ground) and not given(footing_checked)
    formula: 24.5[kN/m^3] * B_fy * B_fz * t_f
    unsafe: above
  footing_weight:
    title: {en: "Weight of the footing, against a solid block at 24.5 kN/m³", ko: "단위중량 24.5 kN/m³의 충실 블록과 비교한 확대기초의 자중"}
    source: derived
    clause: "-"
    basis: derived
    given: W_base
    when: given(ground) and not given(footing_checked)
    formula: 24.5[kN/m^3] * B_fy * B_fz * t_f
    unsafe: below

not_covered:
  lateral_pile_axial:
    title: {en: "Axial forces of the piles from overturning, in the lateral strength", ko: 수평강도 산정 시 전도에 의한 말뚝의 축력}
    source: substructure
    clause: "3.3.3.2, 3.3.3.7"
    applies: given(pile_type) and not given(Q_n)
    needed: given(q_p) and not given(Q_n) and given(H_lateral)
    note:
      en: The piles' resistance in the ground may limit the pier's strength. Add kds-pile-group and the piles' layers.
      ko: 말뚝의 지지력이 교각의 수평강도를 제한할 수 있다. kds-pile-group과 말뚝의 지층을 입력하여야 한다.
  lateral_bearing: {title: {en: "Bearing under the footing, in the lateral strength", ko: 수평강도 산정 시 확대기초의 지지력}, clause: "3.2.3.1", source: substructure, applies: given(ground) and not given(H_bearing)}
  lateral_foundation: {title: {en: "A foundation that is not described, in the lateral strength", ko: 수평강도 산정 시 입력하지 않은 기초}, clause: "-", applies: not (given(ground) or given(pile_type))}
  lateral_ground: {title: {en: "Lateral resistance of the ground, in the lateral strength", ko: 수평강도 산정 시 지반의 수평지지력}, clause: "3.3.3.11", source: substructure, applies: given(pile_type)}
  lateral_other_loads: {title: {en: "Other loads and second-order effects, in the lateral strength", ko: 수평강도 산정 시 다른 하중과 2차 효과}, clause: "-"}
  lateral_local_damage: {title: {en: "Local damage at the point of impact, and an impact off the pier's centre", ko: 충돌점의 국부 손상 및 편심 충돌}, clause: "-"}
  lateral_deck: {title: {en: "Help from the deck, and the strength of the bearings", ko: 상부구조의 분담 및 받침의 강도}, clause: "-"}

notices:
  structure_only:
    when: given(H_lateral)
    text:
      en: The derived lateral strength is that of the structure alone. Confirm it with Extreme II.
      ko: 산정한 수평강도는 구조체만의 값이므로 극단상황 II 조합으로 확인하여야 한다.
