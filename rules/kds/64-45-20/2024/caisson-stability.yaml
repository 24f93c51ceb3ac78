format: 1
id: kds-caisson-stability
extends: caisson-loads
title: {en: Stability of a caisson breakwater under waves, ko: 파랑 작용 시 케이슨 방파제의 안정 검토}
source:
  document: {en: "KDS 64 45 20, Breakwaters", ko: KDS 64 45 20 방파제}
  edition: "2024"
references:
  kds-ground:
    document: {en: "KDS 64 11 00, Ground", ko: KDS 64 11 00 지반}
    edition: "2024"
description:
  en: >-
    The upright part is checked by safety factors in every phase of every wave. Only the boxed text of a KDS is
    binding: it requires the checks of sliding, overturning and bearing, names Bishop's method and sets the crest
    height. The safety factors are commentary, and the edge pressure and the armour's stability number are reference notes.
  ko: >-
    각 파랑의 모든 위상에 대하여 직립부를 안전율로 검토한다. KDS는 글상자 안의 본문만 구속력을 가지며, 본문은
    활동·전도·지지력의 검토, Bishop법의 적용과 마루높이를 규정한다. 안전율은 해설, 단부 접지압과 피복재의 안정계수는 참고 사항이다.

words:
  layer: {en: layer, ko: 지층}
  side: {en: side, ko: 방향}
  harbour: {en: harbour, ko: 항내}
  sea: {en: sea, ko: 항외}

inputs:
  z_mound_given: {from: breakwater.sections.mound_level, title: {en: "Level of the mound's top under its armour, as given", ko: 피복층을 제외한 마운드 상단 표고(입력값)}}
  B_M: {from: breakwater.sections.berm_width, title: {en: Width of the seaward berm, ko: 항외측 마운드 어깨폭}}
  B_H: {from: breakwater.sections.mound.harbour_berm_width, title: {en: Width of the harbour-side berm, ko: 항내측 마운드 어깨폭}}
  m_mound: {from: breakwater.sections.mound.slope, title: {en: Slope of the mound, ko: 마운드 비탈경사}}
  gamma_mound: {from: breakwater.sections.mound.unit_weight, title: {en: Saturated unit weight of the rubble, ko: 사석의 포화단위중량}}
  c_mound: {from: breakwater.sections.mound.cohesion, title: {en: Apparent cohesion of the rubble, ko: 사석의 겉보기 점착력}}
  phi_mound: {from: breakwater.sections.mound.friction_angle, title: {en: Friction angle of the rubble, ko: 사석의 내부마찰각}}
  z_soil: {from: breakwater.sections.subsoil.top_level, title: {en: Level of the layer's top, ko: 지층의 상단 표고}}
  gamma_soil: {from: breakwater.sections.subsoil.unit_weight, title: {en: Saturated unit weight of the layer, ko: 지층의 포화단위중량}}
  c_soil: {from: breakwater.sections.subsoil.cohesion, title: {en: Cohesion of the layer, ko: 지층의 점착력}}
  phi_soil: {from: breakwater.sections.subsoil.friction_angle, title: {en: Friction angle of the layer, ko: 지층의 내부마찰각}}
  q_a: {from: breakwater.sections.allowable_pressure, title: {en: Allowable pressure on the mound, ko: 마운드의 허용지지력}}
  small_basin:
    from: breakwater.sections.small_basin
    title: {en: Overtopping must be kept from a small basin, ko: 좁은 정박지의 월파 억제 필요 여부}
    default: "False"
    assumption: {en: The basin does not need the higher crest that small craft call for., ko: 소형선 정박지를 위한 마루높이 할증은 필요하지 않다.}
  M_armour: {from: breakwater.sections.armour_mass, title: {en: Mass of one armour stone, ko: 피복석 1개의 질량}}
  rho_r: {from: breakwater.sections.armour_density, title: {en: Density of the armour stone, ko: 피복석의 밀도}}
  B_F:
    from: breakwater.sections.foot_block_width
    title: {en: Width of the seaward foot blocks, ko: 항외측 근고블록의 폭}
    default: 0 m
    assumption: {en: "The mound's armour reaches the caisson, with no foot blocks between.", ko: 마운드 피복석은 근고블록 없이 케이슨까지 이어진다.}
  head: {from: breakwater.sections.head, title: {en: The section is at the breakwater's head, ko: 제두부 여부}}
  H_s:
    from: [rules.goda-wave-pressure.H_s, sea.conditions.significant_height]
    symbol: H_1/3
    unit: m
    axes: [section, condition]
    title: {en: Significant height at the wall, ko: 제체 전면의 유의파고}

tables:
  sides:
    title: {en: Directions of slip in still water, ko: 평상시의 활동 방향}
    source: statics
    clause: "-"
    basis: derived
    axes: side
    columns: {side: text, towards: text}
    rows: [[harbour, harbour], [sea, sea]]

values:
  h_c_required:
    title: {en: Crest height required above the water, ko: 설계조위 위의 소요 마루높이}
    clause: 4.4.1
    tier: binding
    basis: primary
    cases:
      - {when: small_basin, formula: 1.25 * H_s}
      - {formula: 0.6 * H_s}
    unit: m
  F_B:
    source: null
    tier: binding
    clause: 4.5.4
    note:
      en: The clause requires buoyancy below still water. The displaced volume follows from the section's geometry.
      ko: 조항은 정수면 아래의 제체에 부력을 고려하도록 규정한다. 배수체적은 단면 형상으로부터 구한다.
  R_sliding: {source: null, tier: commentary, clause: {en: "4.6.1, Eq. 4.6-1", ko: "4.6.1, 식 4.6-1"}}
  S_sliding: {source: null, tier: commentary, clause: {en: "4.6.1, Eq. 4.6-1", ko: "4.6.1, 식 4.6-1"}}
  R_overturning: {source: null, tier: commentary, clause: {en: "4.6.1, Eq. 4.6-2", ko: "4.6.1, 식 4.6-2"}}
  S_overturning: {source: null, tier: commentary, clause: {en: "4.6.1, Eq. 4.6-2", ko: "4.6.1, 식 4.6-2"}}
  F_sliding:
    title: {en: Safety factor required against sliding, ko: 활동에 대한 소요 안전율}
    clause: 4.6.1
    tier: commentary
    basis: primary
    formula: 1.2
  F_overturning:
    title: {en: Safety factor required against overturning, ko: 전도에 대한 소요 안전율}
    clause: 4.6.1
    tier: commentary
    basis: primary
    formula: 1.2
  F_bearing:
    title: {en: Safety factor required for bearing, ko: 지지력에 대한 소요 안전율}
    clause: 4.6.1
    tier: commentary
    basis: primary
    formula: 1.0
  F_slip:
    title: {en: Safety factor required against slip through the ground, ko: 원호활동에 대한 소요 안전율}
    clause: 4.6.1
    tier: commentary
    basis: primary
    formula: 1.3
  F_bearing_still:
    title: {en: Safety factor required for bearing in still water, ko: 평상시 지지력에 대한 소요 안전율}
    source: kds-ground
    clause: {en: "4.3.2, Table 4.3-1", ko: "4.3.2, 표 4.3-1"}
    basis: primary
    formula: 1.2
  t_min:
    title: {en: Distance of the resultant from the nearer edge, ko: 합력 작용점에서 가까운 저면 끝까지의 거리}
    source: statics
    clause: "-"
    basis: derived
    applies: V > 0 and t_e > 0 and t_e < B_base
    formula: min(t_e, B_base - t_e)
    unit: m
  b_q:
    title: {en: Width that carries the load evenly, ko: 등분포하중의 환산 재하폭}
    source: kds-ground
    clause: 4.3.2
    tier: reference
    basis: primary
    formula: 2 * t_min
    unit: m
  b_berm:
    title: {en: Distance from the loaded width to the mound's shoulder, ko: 재하폭 끝에서 마운드 어깨까지의 거리}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: P >= 0, formula: B_H + t_e - t_min}
      - {formula: B_M + t_e - t_min}
    unit: m
  D:
    title: {en: Height of the mound, ko: 마운드의 두께}
    source: statics
    clause: "-"
    basis: derived
    formula: z_base - z_seabed
    unit: m
  circle:
    title: {en: Critical slip circle, ko: 임계 활동원}
    source: kds-ground
    clause: 4.3.2
    tier: binding
    basis: primary
    note:
      en: The circle starts at the mirror image of the nearer edge about the resultant. The standard means the method for a load inclined by 0.1 or more; under a nearly vertical load on level sand, Bishop's method overestimates the factor.
      ko: 원호는 합력 작용점에 대하여 가까운 저면 끝과 대칭인 점에서 시작한다. 기준은 하중경사율 0.1 이상을 대상으로 하며, 수평 모래지반에 연직에 가까운 하중이 작용하면 Bishop법은 안전율을 과대평가한다.
    formula: >-
      slip_circle(b_q, V, S_sliding, b_berm, m_mound, D, gamma_mound - gamma_w, c_mound, phi_mound,
      z_base - z_soil, gamma_soil - gamma_w, c_soil, phi_soil, over=layer)
    valid:
      - that: WL >= z_base
        otherwise:
          en: the slip circle is for a mound under water
          ko: 활동원 해석은 마운드가 수중에 있는 경우에만 적용함
    tabulate: false
  R_bearing:
    title: {en: Resisting moment on the circle, ko: 활동원의 저항모멘트}
    source: kds-ground
    clause: {en: "4.3.2, Eq. 4.3-1", ko: "4.3.2, 식 4.3-1"}
    tier: commentary
    basis: secondary
    formula: resisting_moment(circle)
    unit: kN*m/m
  S_bearing:
    title: {en: Driving moment on the circle, ko: 활동원의 활동모멘트}
    source: kds-ground
    clause: {en: "4.3.2, Eq. 4.3-1", ko: "4.3.2, 식 4.3-1"}
    tier: commentary
    basis: secondary
    formula: driving_moment(circle)
    unit: kN*m/m
  FS_bearing:
    title: {en: Safety factor for bearing, ko: 지지력 안전율}
    source: kds-ground
    clause: {en: "4.3.2, Eq. 4.3-1", ko: "4.3.2, 식 4.3-1"}
    tier: commentary
    basis: secondary
    formula: R_bearing / S_bearing
  WL_still:
    title: {en: Lowest still water, ko: 평상시의 최저 조위}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: The tide falls to this level whether or not the design waves come there.
      ko: 설계파의 작용 여부와 관계없이 조위는 이 높이까지 내려간다.
    cases:
      - {when: given(WL_tide_given) or WL_least <= WL_tide, formula: "min(WL_least, WL_tide)"}
      - formula: WL_tide
        assumption: {en: Still water falls to chart datum., ko: 평상시의 조위는 기본수준면까지 내려간다.}
    unit: m
  F_0:
    title: {en: Buoyancy at the lowest water, ko: 최저 조위의 부력}
    source: statics
    clause: "-"
    basis: derived
    note:
      en: Without waves the caisson bears hardest at the lowest water, which KDS 64 45 20, 4.2, names for slip circles.
      ko: 파랑이 없으면 최저 조위에서 제체의 하중이 가장 크며, KDS 64 45 20의 4.2도 원호활동에 이 조위를 제시한다.
    formula: min(F_B, over=condition)
    with: {WL: WL_still}
    unit: kN/m
  V_0:
    title: {en: Net vertical force in still water, ko: 평상시의 연직합력}
    source: statics
    clause: "-"
    basis: derived
    formula: W - F_0
    unit: kN/m
  x_B0:
    title: {en: Arm of the buoyancy at the lowest water, ko: 최저 조위의 부력 팔길이}
    source: statics
    clause: "-"
    basis: derived
    formula: min(x_B, over=condition)
    with: {WL: WL_still}
    unit: m
  M_0:
    title: {en: Moment of the buoyancy at the lowest water, ko: 최저 조위의 부력 모멘트}
    source: statics
    clause: "-"
    basis: derived
    formula: F_0 * x_B0
    unit: kN*m/m
  t_0:
    title: {en: Distance of that force from the edge on the side of the slip, ko: 활동 방향의 저면 끝에서 평상시 합력까지의 거리}
    source: statics
    clause: "-"
    basis: derived
    applies: V_0 > 0
    cases:
      - {when: sides.towards == "harbour", formula: (M_W - M_0) / V_0}
      - {formula: B_base - (M_W - M_0) / V_0}
    unit: m
  B_side:
    title: {en: Width of the berm on the side of the slip, ko: 활동 방향의 마운드 어깨폭}
    source: statics
    clause: "-"
    basis: derived
    formula: B_H if sides.towards == "harbour" else B_M
    unit: m
    tabulate: false
  b_0:
    title: {en: Width that carries the load evenly in still water, ko: 평상시 등분포하중의 환산 재하폭}
    source: statics
    clause: "-"
    basis: derived
    applies: t_0 > 0 and t_0 < B_base
    formula: 2 * min(t_0, B_base - t_0)
    unit: m
    tabulate: false
  still_bearing_circle:
    title: {en: Critical bearing circle in still water, ko: 평상시 지지력의 임계 활동원}
    source: kds-ground
    clause: 4.3.2
    tier: binding
    basis: primary
    formula: >-
      slip_circle(b_0, V_0, 0, B_side + t_0 - b_0 / 2, m_mound, D, gamma_mound - gamma_w, c_mound, phi_mound,
      z_base - z_soil, gamma_soil - gamma_w, c_soil, phi_soil, over=layer)
    valid:
      - that: WL_still >= z_base
        otherwise:
          en: the slip circle is for a mound under water, and this one dries at low tide (chart datum, unless sea.low_tide is given)
          ko: 활동원 해석은 마운드가 수중에 있는 경우에만 적용하나 저조위(sea.low_tide가 없으면 기본수준면)에서 마운드가 노출됨
    tabulate: false
  FS_bearing_still:
    title: {en: Safety factor for bearing in still water, ko: 평상시 지지력 안전율}
    source: kds-ground
    clause: {en: "4.3.2, Eq. 4.3-1", ko: "4.3.2, 식 4.3-1"}
    basis: secondary
    formula: resisting_moment(still_bearing_circle) / driving_moment(still_bearing_circle)
  F_slip_still:
    title: {en: Safety factor required against slip in still water, ko: 평상시 원호활동에 대한 소요 안전율}
    source: kds-ground
    clause: 4.7.1
    tier: reference
    basis: primary
    formula: 1.3
  B_front:
    title: {en: Width of the berm that the wave force points to, ko: 파력 작용 방향의 마운드 어깨폭}
    source: statics
    clause: "-"
    basis: derived
    formula: B_H if P >= 0 else B_M
    unit: m
    tabulate: false
  B_back:
    title: {en: Width of the other berm, ko: 반대쪽의 마운드 어깨폭}
    source: statics
    clause: "-"
    basis: derived
    formula: B_M if P >= 0 else B_H
    unit: m
    tabulate: false
  ground_circle:
    title: {en: Critical circle under the whole caisson, ko: 제체 전체의 임계 활동원}
    source: kds-ground
    clause: 4.7.2
    tier: binding
    basis: primary
    note:
      en: The flattest circles searched are straight, so a straight slip through the mound is held to this factor too. The wave's pressure on the ground is not counted. The soil strengths are those given for bearing.
      ko: 탐색하는 원호에는 직선에 가까운 것도 있으므로 마운드의 직선활동도 이 안전율로 검토된다. 지반면에 작용하는 파압은 고려하지 않으며, 강도정수는 지지력 검토와 같은 값을 쓴다.
    applies: V > 0 and t_e > 0 and t_e < B_base
    formula: >-
      overall_circle(B_base, t_e, V, S_sliding, B_front, B_back, m_mound, D, gamma_mound - gamma_w, c_mound, phi_mound,
      z_base - z_soil, gamma_soil - gamma_w, c_soil, phi_soil, over=layer)
    valid:
      - that: WL >= z_base
        otherwise:
          en: the slip circle is for a mound under water
          ko: 활동원 해석은 마운드가 수중에 있는 경우에만 적용함
    tabulate: false
  R_slip:
    title: {en: Resisting moment on the circle under the whole caisson, ko: 제체 전체 활동원의 저항모멘트}
    source: kds-ground
    clause: {en: "4.7.2, Eq. 4.7-2", ko: "4.7.2, 식 4.7-2"}
    basis: secondary
    formula: resisting_moment(ground_circle)
    unit: kN*m/m
  S_slip:
    title: {en: Driving moment on the circle under the whole caisson, ko: 제체 전체 활동원의 활동모멘트}
    source: kds-ground
    clause: {en: "4.7.2, Eq. 4.7-2", ko: "4.7.2, 식 4.7-2"}
    basis: secondary
    formula: driving_moment(ground_circle)
    unit: kN*m/m
  FS_slip:
    title: {en: Safety factor against slip through the ground, ko: 원호활동 안전율}
    source: kds-ground
    clause: {en: "4.7.2, Eq. 4.7-2", ko: "4.7.2, 식 4.7-2"}
    basis: secondary
    formula: R_slip / S_slip
  still_circle:
    title: {en: Critical circle under the whole caisson in still water, ko: 평상시 제체 전체의 임계 활동원}
    source: kds-ground
    clause: 4.7.2
    tier: binding
    basis: primary
    applies: V_0 > 0 and t_0 > 0 and t_0 < B_base
    formula: >-
      overall_circle(B_base, t_0, V_0, 0, B_side, B_H + B_M - B_side, m_mound, D, gamma_mound - gamma_w, c_mound, phi_mound,
      z_base - z_soil, gamma_soil - gamma_w, c_soil, phi_soil, over=layer)
    valid:
      - that: WL_still >= z_base
        otherwise:
          en: the slip circle is for a mound under water, and this one dries at low tide (chart datum, unless sea.low_tide is given)
          ko: 활동원 해석은 마운드가 수중에 있는 경우에만 적용하나 저조위(sea.low_tide가 없으면 기본수준면)에서 마운드가 노출됨
    tabulate: false
  FS_slip_still:
    title: {en: Safety factor against slip in still water, ko: 평상시 원호활동 안전율}
    source: kds-ground
    clause: {en: "4.7.2, Eq. 4.7-2", ko: "4.7.2, 식 4.7-2"}
    basis: secondary
    formula: resisting_moment(still_circle) / driving_moment(still_circle)
  z_under:
    title: {en: Level under two layers of the armour stone, ko: 피복석 2층의 하면 표고}
    source: statics
    clause: "-"
    basis: derived
    note:
      en: It is never taken below the base. In the standard's section the armour lies on a mound that is level with the base.
      ko: 저면보다 낮게 보지 않는다. 기준의 표준 단면에서는 피복석이 저면과 같은 높이의 마운드 위에 놓인다.
    cases:
      - {when: given(M_armour), formula: "max(z_base, z_armour - 2 * (M_armour / rho_r) ** (1 / 3))"}
      - {formula: z_base}
    unit: m
    tabulate: false
  h_m:
    title: {en: Depth of the mound's top under its armour, ko: 피복층을 제외한 마운드 상단의 수심}
    source: kds-conditions
    clause: 4.3.10.2
    tier: reference
    basis: primary
    symbol: h′
    applies: kind != "block_covered"
    formula: WL - first(z_mound_given, z_under)
    unit: m
  L_m:
    title: {en: Wavelength on the mound, ko: 마운드 상단 수심에서의 파장}
    source: kds-conditions
    clause: 4.3.10.2
    tier: reference
    basis: primary
    symbol: L′
    formula: "wavelength(T, h_m, 9.81[m/s^2])"
    unit: m
  kappa_1:
    title: {en: Effect of depth on the flow at the mound, ko: 마운드 위 유속에 대한 수심의 영향}
    source: kds-conditions
    clause: {en: "4.3.10.2, Eq. 4.3-111", ko: "4.3.10.2, 식 4.3-111"}
    tier: reference
    basis: secondary
    formula: (4 * pi * h_m / L_m) / sinh(4 * pi * h_m / L_m)
  l_M:
    title: {en: Distance from the wall to the mound's shoulder, ko: 벽면에서 항외측 마운드 어깨까지의 거리}
    source: statics
    clause: "-"
    basis: derived
    formula: t_s + B_M
    unit: m
  kappa_M:
    title: {en: Effect of the direction on the flow at the shoulder, ko: 마운드 어깨의 유속에 대한 위치와 파향의 영향}
    source: kds-conditions
    clause: {en: "4.3.10.2, Eq. 4.3-112", ko: "4.3.10.2, 식 4.3-112"}
    tier: reference
    basis: secondary
    note:
      en: The direction is not turned by 15°.
      ko: 15°의 파향 보정은 하지 않는다.
    formula: >-
      max(0.45 * sin(theta) ** 2 * cos(2 * pi * l_M / L_m * cos(theta)) ** 2,
      cos(theta) ** 2 * sin(2 * pi * l_M / L_m * cos(theta)) ** 2)
    valid:
      - that: abs(theta) <= 60[deg]
        otherwise: {en: Tanimoto's formula holds up to 60° from the normal, ko: 다니모토식은 입사각 60°까지만 유효함}
      - that: l_M / L_m < 0.25
        otherwise: {en: Tanimoto's formula holds for a berm under a quarter of the wavelength, ko: 다니모토식은 어깨폭이 파장의 1/4 미만일 때만 유효함}
  l_F:
    title: {en: Distance from the wall to the armour's inner edge, ko: 벽면에서 피복석 안쪽 끝까지의 거리}
    source: statics
    clause: "-"
    basis: derived
    formula: t_s + B_F
    unit: m
  kappa_F:
    title: {en: Effect of the direction on the flow at the armour's inner edge, ko: 피복석 안쪽 끝의 유속에 대한 위치와 파향의 영향}
    source: kds-conditions
    clause: {en: "4.3.10.2, Eq. 4.3-112", ko: "4.3.10.2, 식 4.3-112"}
    tier: reference
    basis: secondary
    formula: >-
      max(0.45 * sin(theta) ** 2 * cos(2 * pi * l_F / L_m * cos(theta)) ** 2,
      cos(theta) ** 2 * sin(2 * pi * l_F / L_m * cos(theta)) ** 2)
  kappa_2:
    title: {en: Effect of the berm and the direction on the flow, ko: 마운드 위 유속에 대한 어깨폭과 파향의 영향}
    source: kds-conditions
    clause: 4.3.10.2
    tier: reference
    basis: primary
    note:
      en: Oblique waves take the worse of two widths. The second is read here as the armour's inner edge, where the flow along the wall is fastest; check it against the standard's Fig. 4.3-66.
      ko: 경사 입사 시에는 두 폭 중 불리한 값을 쓴다. 둘째 폭은 벽면을 따르는 유속이 가장 큰 피복석 안쪽 끝까지로 보았으므로 기준의 참고 그림 4.3-66과 대조하여야 한다.
    formula: max(kappa_M, kappa_F)
  kappa:
    title: {en: Dimensionless flow at the mound, ko: 마운드 위의 무차원 유속}
    source: kds-conditions
    clause: {en: "4.3.10.2, Eq. 4.3-110", ko: "4.3.10.2, 식 4.3-110"}
    tier: reference
    basis: secondary
    formula: kappa_1 * kappa_2
    valid:
      - that: kappa > 0
        otherwise: {en: Tanimoto's formula needs a berm_width above zero, ko: 다니모토식은 어깨폭(berm_width)이 0보다 커야 함}
  N_s:
    title: {en: Stability number by the extended Tanimoto formula, ko: 확장된 다니모토식의 안정계수}
    source: kds-conditions
    clause: {en: "4.3.10.2, Eq. 4.3-109", ko: "4.3.10.2, 식 4.3-109"}
    tier: reference
    basis: secondary
    formula: >-
      max(1.8, 1.3 * (1 - kappa) / kappa ** (1 / 3) * h_m / H_s
      + 1.8 * exp(-1.5 * (1 - kappa) ** 2 / kappa ** (1 / 3) * h_m / H_s))
    valid:
      - that: h_m >= H_s
        otherwise:
          en: the mound is shallower than the significant height; size its armour as on a slope, or by a model test
          ko: 마운드 수심이 유의파고보다 작음. 사면 피복재의 안정계수 또는 수리모형실험으로 산정하여야 함
  S_r:
    title: {en: Specific gravity of the stone in seawater, ko: 해수에 대한 피복석의 비중}
    source: statics
    clause: "-"
    basis: derived
    formula: "rho_r * 9.81[m/s^2] / gamma_w"
    valid:
      - that: S_r > 1
        otherwise:
          en: the armour is no heavier than water
          ko: 피복재가 물보다 무겁지 않음
  M_trunk:
    title: {en: Stable mass of a stone on the trunk, ko: 제간부 피복석의 안정질량}
    source: kds-conditions
    clause: {en: "4.3.10.2, Eq. 4.3-5", ko: "4.3.10.2, 식 4.3-5"}
    tier: commentary
    basis: secondary
    formula: rho_r * H_s ** 3 / (N_s ** 3 * (S_r - 1) ** 3)
    unit: t
  M_required:
    title: {en: Mass of stone required, ko: 피복석의 소요질량}
    source: kds-conditions
    clause: 4.3.10.2
    tier: reference
    basis: primary
    cases:
      - {when: head, formula: 1.5 * M_trunk}
      - {formula: M_trunk}
    unit: t
  W_f_sliding: {source: statics, clause: "-", basis: derived}
  W_f_required: {source: statics, clause: "-", basis: derived, note: {en: The fill keeps its arm., ko: 속채움재의 팔길이는 그대로 둔다.}}
  p_e:
    title: {en: Greatest pressure under the base, ko: 저면의 최대 접지압}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: t_min <= B_base / 3, formula: 2 * V / (3 * t_min)}
      - {formula: 2 * V / B_base * (2 - 3 * t_min / B_base)}
    unit: kPa
  x_O:
    title: {en: Centre's distance from the circle's start, ko: 활동 시점에서 원의 중심까지의 수평거리}
    source: statics
    clause: "-"
    basis: derived
    formula: centre_x(circle)
    unit: m
  z_O:
    title: {en: Centre's height above the base, ko: 저면에서 원의 중심까지의 높이}
    source: statics
    clause: "-"
    basis: derived
    formula: centre_z(circle)
    unit: m
  R_O:
    title: {en: Radius of the circle, ko: 활동원의 반지름}
    source: statics
    clause: "-"
    basis: derived
    formula: sqrt(x_O ** 2 + z_O ** 2)
    unit: m
  h_c:
    title: {en: Height of the crest above the water, ko: 설계조위에서 마루까지의 높이}
    source: statics
    clause: "-"
    basis: derived
    formula: z_crest - WL
    unit: m

checks:
  crest_height:
    title: {en: Crest height, ko: 마루높이}
    clause: 4.4.1
    tier: binding
    basis: primary
    demand: h_c_required
    capacity: h_c
  sliding:
    clause: {en: "4.6.1, Eq. 4.6-1", ko: "4.6.1, 식 4.6-1"}
    tier: commentary
    basis: primary
    demand: F_sliding * S_sliding
    capacity: R_sliding
  overturning:
    clause: {en: "4.6.1, Eq. 4.6-2", ko: "4.6.1, 식 4.6-2"}
    tier: commentary
    basis: primary
    demand: F_overturning * S_overturning
    capacity: R_overturning
  bearing:
    title: {en: Bearing under the eccentric inclined load, ko: 편심·경사하중에 대한 지지력}
    clause: 4.6.1
    tier: commentary
    basis: primary
    demand: F_bearing * S_bearing
    capacity: R_bearing
    requires:
      - {that: V > 0, otherwise: {en: the caisson floats, ko: 케이슨이 부상함}}
      - {that: t_e > 0 and t_e < B_base, otherwise: {en: the resultant lies outside the base, ko: 합력이 저면을 벗어남}}
    # A search for the circle at every level would be slow, so the circles of the listed level find the worst one.
    search: {range: tide, applies: computed, by: "-reloaded_factor(circle, t_min, V, S_sliding)", hold: circle, points: 13}
  overall_slip:
    title: {en: Slip through the ground, ko: 지반의 원호활동}
    clause: 4.6.1
    tier: commentary
    basis: primary
    demand: F_slip * S_slip
    capacity: R_slip
    requires:
      - {that: V > 0, otherwise: {en: the caisson floats, ko: 케이슨이 부상함}}
      - {that: t_e > 0 and t_e < B_base, otherwise: {en: the resultant lies outside the base, ko: 합력이 저면을 벗어남}}
    search: {range: tide, applies: computed, by: "-reloaded_factor(ground_circle, t_e, V, S_sliding)", hold: ground_circle, points: 13}
  edge_pressure:
    title: {en: Pressure at the edge of the base, ko: 저면 단부 접지압}
    source: kds-ground
    clause: 4.3.2
    tier: reference
    basis: primary
    note:
      en: The standard notes that 400 to 500 kPa is commonly allowed, and that 600 kPa has been used on wide caissons. This is the first step of its older method, which it finds unsafe under 10 m of width; the check of bearing is the standard one.
      ko: 기준은 허용값으로 보통 400~500 kPa을 쓰며 폭이 큰 케이슨에는 600 kPa을 쓴 예도 있다고 기술한다. 이 검토는 종래 하중분산법의 제1단계로 제체 폭 10 m 미만에서는 위험측이며, 표준은 지지력 검토이다.
    demand: p_e
    capacity: q_a
    requires:
      - {that: V > 0, otherwise: {en: the caisson floats, ko: 케이슨이 부상함}}
      - {that: t_e > 0 and t_e < B_base, otherwise: {en: the resultant lies outside the base, ko: 합력이 저면을 벗어남}}
    search: {range: tide, applies: computed}
  bearing_still:
    title: {en: Bearing in still water, ko: 평상시의 지지력}
    source: kds-ground
    clause: {en: "4.3.2, Table 4.3-1", ko: "4.3.2, 표 4.3-1"}
    basis: primary
    demand: F_bearing_still
    capacity: FS_bearing_still
    requires:
      - {that: V_0 > 0, otherwise: {en: the caisson floats, ko: 케이슨이 부상함}}
      - {that: t_0 > 0 and t_0 < B_base, otherwise: {en: the resultant lies outside the base, ko: 합력이 저면을 벗어남}}
  overall_slip_still:
    title: {en: Slip through the ground in still water, ko: 평상시 지반의 원호활동}
    source: kds-ground
    clause: 4.7.1
    tier: reference
    basis: primary
    demand: F_slip_still
    capacity: FS_slip_still
    requires:
      - {that: V_0 > 0, otherwise: {en: the caisson floats, ko: 케이슨이 부상함}}
      - {that: t_0 > 0 and t_0 < B_base, otherwise: {en: the resultant lies outside the base, ko: 합력이 저면을 벗어남}}
  armour:
    title: {en: Mass of the mound's armour, ko: 마운드 피복석의 질량}
    source: kds-conditions
    clause: 4.3.10.2
    tier: reference
    basis: primary
    note:
      en: For two layers of stone on the seaward berm. Concrete blocks need their own stability number from a model test.
      ko: 항외측 어깨의 2층 피복석에 대한 검토이다. 콘크리트 블록은 수리모형실험으로 구한 안정계수가 필요하다.
    applies: kind != "block_covered"
    demand: M_required
    capacity: M_armour
    remedies: M_required
    search: {range: tide}

not_covered:
  both_phases:
    title: {en: Stability under both the crest and the trough, ko: 파봉과 파곡 양쪽에 대한 안정}
    source: kds-conditions
    clause: 4.3.9.2.2
    applies: not (any(first(P, 0) < 0, over=phase) and any(first(P, 0) > 0, over=phase))
    needed: any(given(P), over=phase) and not (any(first(P, 0) < 0, over=phase) and any(first(P, 0) > 0, over=phase))
    note:
      en: A condition has no seaward wave force, or none towards the harbour; add that phase to its wave_forces.
      ko: 항외 또는 항내 방향의 파력이 없는 설계조건이 있다. 해당 위상을 wave_forces에 추가할 수 있다.
  blocks:
    title: {en: Mass of the wave-dissipating blocks and of the armour under them, ko: 소파블록과 그 아래 피복재의 소요질량}
    clause: 4.6.2
    applies: kind == "block_covered"
    needed: kind == "block_covered"
    note: {en: The reduced wave pressure holds only if the blocks are stable., ko: 파압 저감은 블록이 안정할 때에만 유효하다.}
  hydraulic_behaviour:
    title: {en: Verifying the hydraulic behaviour of a perforated caisson, ko: 소파 케이슨제의 수리특성 검증}
    clause: 4.9.3
    applies: kind == "perforated"
  settlement: {title: {en: Settlement, ko: 침하}, clause: 4.6.1}
  earthquake: {title: {en: Stability in an earthquake, ko: 지진 시의 안정}, clause: 4.5.6}
  level_difference: {title: {en: A difference in water level across the caisson, ko: 제체 내외의 수위차}, clause: 4.5.3}
  calmness: {title: {en: "Overtopping, transmission and the harbour's calmness", ko: 월파·전달파와 항내 정온도}, clause: "4.2"}
  armour_layers: {title: {en: "Thickness of the armour, its underlayers and the harbour side", ko: 피복층의 두께·중간층과 항내측 피복}, clause: 4.6.2}
  lengthwise_slip: {title: {en: Slip along the breakwater on soft ground, ko: 연약지반에서의 길이방향 활동}, clause: 4.6.4}
  lighthouse: {title: {en: Loads on a lighthouse at the head, ko: 제두부 등대에 작용하는 하중}, clause: 4.6.4, applies: head}
  cap: {title: {en: The lid and the cap, ko: 덮개 및 상치콘크리트}, clause: 4.7.1}
  foot_blocks: {title: {en: Foot blocks and scour, ko: 근고블록과 세굴}, clause: 4.7.2}
  members: {title: {en: Strength of the caisson's members, ko: 케이슨의 부재계산}, clause: "4.8"}
  special_purposes: {title: {en: "Breakwaters for visitors, timber, storm surge or tsunami", ko: 친수·목재취급·폭풍해일·지진해일 방파제}, clause: {en: 4.10 to 4.13, ko: 4.10~4.13}}

guesses:
  # A less buoyant caisson bears harder, so lower water is tried even where the forces can only be held.
  given_forces:
    when: given(P_given) and (above_low_water or (has_formula and WL_high > WL_low))

comparisons:
  low_tide:
    title: {en: Low tide, ko: 저조위}
    source: derived
    clause: "-"
    basis: derived
    note: {en: Chart datum is about the lowest low water., ko: 기본수준면은 약최저저조위이다.}
    given: WL_tide_given
    limit: 0[m]
    unsafe: above
  allowable_pressure:
    title: {en: Allowable pressure on the mound, ko: 마운드의 허용지지력}
    source: kds-ground
    clause: 4.3.2
    basis: primary
    given: q_a
    limit: 600[kPa]
    unsafe: above
  rubble_cohesion:
    title: {en: Apparent cohesion of the rubble, ko: 사석의 겉보기 점착력}
    source: kds-ground
    clause: 4.3.2
    basis: primary
    given: c_mound
    formula: 20[kPa]
    unsafe: above
  rubble_friction:
    title: {en: Friction angle of the rubble, ko: 사석의 내부마찰각}
    source: kds-ground
    clause: 4.3.2
    basis: primary
    given: phi_mound
    formula: 35[deg]
    unsafe: above
  ground_friction:
    title: {en: Friction angle of the layer, ko: 지층의 내부마찰각}
    source: kds-ground
    clause: 4.3.2
    basis: primary
    given: phi_soil
    limit: 45[deg]
    unsafe: above
  armour_density:
    title: {en: Density of the armour stone, ko: 피복석의 밀도}
    source: kds-conditions
    clause: {en: Table 4.8-1, ko: 표 4.8-1}
    basis: primary
    note: {en: The table's value for granite., ko: 표의 화강암에 대한 값이다.}
    given: rho_r
    formula: 26[kN/m^3] / 9.81[m/s^2]
    unsafe: above
  mound_level:
    title: {en: Depth of the mound's top under its armour, ko: 피복층을 제외한 마운드 상단의 수심}
    source: statics
    clause: "-"
    basis: derived
    given: h_m
    key: breakwater.sections.mound_level
    when: given(z_mound_given)
    formula: WL - z_under
    unsafe: above
