# The algebra marked secondary was confirmed in two independent programs, because the typeset equations
# of the copy of the standard that was read are illegible. Its prose and its clause numbers are not.
format: 1
id: goda-wave-pressure
extends: water-levels
title: {en: Wave pressure on an upright wall by Goda's formula, ko: Goda식에 의한 직립벽의 파압}
source:
  document: {en: "KDS 64 10 10, Design conditions", ko: KDS 64 10 10 설계조건}
  edition: "2024"
references:
  takahashi:
    document: {en: "Takahashi and others, impulsive pressure coefficient", ko: Takahashi 등의 충격쇄파력 계수}
    edition: "1992"
  kweon-goda:
    document: {en: "Kweon and Goda, approximation of non-linear shoaling", ko: Kweon·Goda의 비선형 천수계수 근사식}
    edition: "1996"
description:
  en: >-
    The highest wave's pressure under its crest follows the extended Goda formula, and that under its trough the
    standard's reference distribution. Depths are from the design water level, forces are per metre of breakwater,
    and moments are about the harbour-side heel.
  ko: >-
    최대파의 파봉 시 파압은 확장된 Goda식으로, 파곡 시 파압은 기준의 참고 분포로 산정한다. 수심은 설계조위 기준이고,
    힘은 방파제 단위길이당 값이며, 모멘트는 항내측 저면 끝에 대한 값이다.

words:
  section: {en: section, ko: 단면}
  condition: {en: condition, ko: 설계조건}
  phase: {en: phase, ko: 위상}
  solid: {en: solid, ko: 무공 케이슨}
  block_covered: {en: block-covered, ko: 소파블록 피복}
  perforated: {en: perforated, ko: 유공 케이슨}
  crest: {en: crest, ko: 파봉}
  trough: {en: trough, ko: 파곡}
  harbour: {en: harbour, ko: 항내}
  sea: {en: sea, ko: 항외}

inputs:
  B: {from: breakwater.sections.width, title: {en: Width between the wall faces, ko: 케이슨 폭(앞뒷굽 제외)}}
  t_h:
    from: breakwater.sections.harbour_toe
    title: {en: Length of the harbour-side toe, ko: 항내측 굽의 길이}
    default: 0 m
    assumption: {en: The base ends at the harbour-side wall., ko: 저면은 항내측 벽면에서 끝난다.}
  t_s:
    from: breakwater.sections.sea_toe
    title: {en: Length of the seaward toe, ko: 항외측 굽의 길이}
    default: 0 m
    assumption: {en: The base ends at the seaward wall., ko: 저면은 항외측 벽면에서 끝난다.}
  l: {from: breakwater.sections.chamber_width, title: {en: Width of the chamber with its slit wall, ko: 유수실 폭(유공벽 포함)}}
  d_s: {from: breakwater.sections.chamber_depth, title: {en: Depth of the chamber's floor below datum, ko: 유수실 수심(기준면 아래)}}
  b_e_given: {from: breakwater.sections.effective_width, title: {en: "Effective width, as given", ko: 유공부 유효폭(입력값)}}
  z_slit: {from: breakwater.sections.slit_bottom_level, title: {en: Level of the bottom of the slits, ko: 유공부 하단 표고}}
  epsilon: {from: breakwater.sections.opening_ratio, unit: "%", title: {en: Open share of the slit wall, ko: 유공벽의 개구율}}
  z_crest: {from: breakwater.sections.crest_level, title: {en: Level of the crest, ko: 마루 표고}}
  z_armour: {from: breakwater.sections.armour_level, title: {en: Level of the top of the mound's armour, ko: 마운드 피복재 상단 표고}}
  z_base: {from: breakwater.sections.base_level, title: {en: Level of the base, ko: 저면 표고}}
  z_seabed: {from: breakwater.sections.seabed_level, title: {en: Level of the seabed, ko: 해저면 표고}}
  m: {from: breakwater.sections.seabed_slope, title: {en: Slope of the seabed, ko: 해저경사}}
  B_M: {from: breakwater.sections.berm_width, title: {en: Width of the seaward berm, ko: 항외측 마운드 어깨폭}}
  B_H: {from: breakwater.sections.mound.harbour_berm_width, title: {en: Width of the harbour-side berm, ko: 항내측 마운드 어깨폭}}
  m_mound: {from: breakwater.sections.mound.slope, title: {en: Slope of the mound, ko: 마운드 비탈경사}}
  lambda_1_given: {from: breakwater.sections.lambda_1, title: {en: "Factor on the standing-wave pressure, as given", ko: 중복파압 보정계수(입력값)}}
  lambda_2_given: {from: breakwater.sections.lambda_2, title: {en: "Factor on the breaking-wave pressure, as given", ko: 쇄파압 보정계수(입력값)}}
  lambda_3_given: {from: breakwater.sections.lambda_3, title: {en: "Factor on the uplift, as given", ko: 양압력 보정계수(입력값)}}
  theta:
    default: 0 deg
    assumption: {en: The waves meet the wall head on., ko: 파랑은 벽면에 직각으로 입사한다.}
  rho_w: {from: sea.water_density, title: {en: Density of seawater, ko: 해수의 밀도}}
  gamma_w_given: {from: sea.water_unit_weight, title: {en: "Unit weight of seawater, as given", ko: 해수의 단위중량(입력값)}}

tables:
  phases:
    title: {en: Phases of the wave, ko: 파의 위상}
    clause: 4.3.9.2.2
    tier: binding
    basis: primary
    axes: phase
    columns: {phase: text, towards: text}
    rows: [[crest, harbour], [trough, sea]]

values:
  g:
    title: {en: Acceleration of gravity, ko: 중력가속도}
    source: statics
    clause: "-"
    basis: derived
    formula: "9.81[m/s^2]"
    unit: m/s^2
  L_0:
    title: {en: Deep-water wavelength, ko: 심해파장}
    source: statics
    clause: "-"
    basis: derived
    formula: g * T ** 2 / (2 * pi)
    unit: m
    tabulate: false
  s_0:
    title: {en: Deep-water steepness, ko: 환산심해파의 파형경사}
    clause: {en: "4.3.5.3, Eq. 4.3-40", ko: "4.3.5.3, 식 4.3-40"}
    tier: reference
    basis: secondary
    applies: given(H_0)
    formula: H_0 / L_0
  beta_0:
    title: {en: Surf-zone coefficient of the significant wave for the offshore height, ko: 쇄파대 유의파고의 심해파고 계수}
    clause: {en: "4.3.5.3, Eq. 4.3-40", ko: "4.3.5.3, 식 4.3-40"}
    tier: reference
    basis: secondary
    applies: given(H_0)
    formula: 0.028 * s_0 ** -0.38 * exp(20 * m ** 1.5)
  beta_1:
    title: {en: Surf-zone coefficient of the significant wave for the depth, ko: 쇄파대 유의파고의 수심 계수}
    clause: {en: "4.3.5.3, Eq. 4.3-40", ko: "4.3.5.3, 식 4.3-40"}
    tier: reference
    basis: secondary
    applies: given(H_0)
    formula: 0.52 * exp(4.2 * m)
  beta_max:
    title: {en: Surf-zone upper limit of the significant wave, ko: 쇄파대 유의파고의 상한 계수}
    clause: {en: "4.3.5.3, Eq. 4.3-40", ko: "4.3.5.3, 식 4.3-40"}
    tier: reference
    basis: secondary
    applies: given(H_0)
    formula: max(0.92, 0.32 * s_0 ** -0.29 * exp(2.4 * m))
  beta_0_star:
    title: {en: Surf-zone coefficient of the highest wave for the offshore height, ko: 쇄파대 최대파고의 심해파고 계수}
    clause: {en: "4.3.5.3, Eq. 4.3-41", ko: "4.3.5.3, 식 4.3-41"}
    tier: reference
    basis: secondary
    symbol: beta*_0
    applies: given(H_0)
    formula: 0.052 * s_0 ** -0.38 * exp(20 * m ** 1.5)
  beta_1_star:
    title: {en: Surf-zone coefficient of the highest wave for the depth, ko: 쇄파대 최대파고의 수심 계수}
    clause: {en: "4.3.5.3, Eq. 4.3-41", ko: "4.3.5.3, 식 4.3-41"}
    tier: reference
    basis: secondary
    symbol: beta*_1
    applies: given(H_0)
    formula: 0.63 * exp(3.8 * m)
  beta_max_star:
    title: {en: Surf-zone upper limit of the highest wave, ko: 쇄파대 최대파고의 상한 계수}
    clause: {en: "4.3.5.3, Eq. 4.3-41", ko: "4.3.5.3, 식 4.3-41"}
    tier: reference
    basis: secondary
    symbol: beta*_max
    applies: given(H_0)
    formula: max(1.65, 0.53 * s_0 ** -0.29 * exp(2.4 * m))
  K_si:
    title: {en: Shoaling coefficient of a small wave, ko: 미소진폭파의 천수계수}
    source: kweon-goda
    clause: "-"
    basis: secondary
    applies: given(H_0)
    formula: 1 / sqrt(tanh(2 * pi * h_w / L) * (1 + (4 * pi * h_w / L) / sinh(4 * pi * h_w / L)))
  K_sn:
    title: {en: Shoaling coefficient by formula, ko: 산정식에 의한 천수계수}
    source: kweon-goda
    clause: "-"
    basis: secondary
    formula: K_si + 0.0015 * (h_w / L_0) ** -2.87 * s_0 ** 1.27
    tabulate: false
  K_s:
    title: {en: Shoaling coefficient, ko: 천수계수}
    source: kweon-goda
    clause: "-"
    basis: secondary
    note:
      en: The standard reads this from its Fig. 4.3-12. A value from that chart may be given instead.
      ko: 기준은 참고 그림 4.3-12에서 읽도록 한다. 도표에서 읽은 값을 직접 입력할 수도 있다.
    applies: given(H_0)
    cases:
      - {when: given(K_s_given), formula: K_s_given}
      - {formula: K_sn}
  H_s_surf:
    title: {en: Significant height from the offshore wave, ko: 환산심해파로부터 구한 유의파고}
    clause: {en: "4.3.5.3, Eq. 4.3-40", ko: "4.3.5.3, 식 4.3-40"}
    tier: reference
    basis: secondary
    symbol: H_1/3,surf
    applies: given(H_0)
    cases:
      - {when: h_w / L_0 >= 0.2, formula: K_s * H_0}
      - {formula: "min(beta_0 * H_0 + beta_1 * h_w, beta_max * H_0, K_s * H_0)"}
    unit: m
    tabulate: false
  H_surf:
    title: {en: Highest wave at the depth h_b, ko: 수심 h_b에서의 최대파고}
    clause: {en: "4.3.5.3, Eq. 4.3-41", ko: "4.3.5.3, 식 4.3-41"}
    tier: reference
    basis: secondary
    note:
      en: The breaking limits are those at h_b. A wave that does not break is 1.8 times the significant wave at the wall, as 4.3.9.2.2 says.
      ko: 쇄파 한계는 수심 h_b에서의 값이다. 쇄파의 영향을 받지 않는 파는 4.3.9.2.2에 따라 제체 전면 유의파고의 1.8배로 한다.
    applies: given(H_0)
    cases:
      - {when: "max(h_b, h_w) / L_0 >= 0.2", formula: 1.8 * K_s * H_0}
      - {formula: "min(beta_0_star * H_0 + beta_1_star * max(h_b, h_w), beta_max_star * H_0, 1.8 * K_s * H_0)"}
    unit: m
  unbroken:
    title: {en: The wall stands outside the surf zone, ko: 쇄파대 바깥 여부}
    clause: 4.3.5.3
    tier: reference
    basis: primary
    formula: h > 3 * first(H_0, H_s)
    tabulate: false
  h:
    title: {en: Depth in front of the wall, ko: 직립벽 전면의 수심}
    clause: 4.3.9.2.2
    tier: commentary
    basis: primary
    formula: WL - z_seabed
    unit: m
  h_prime:
    title: {en: Depth of the base, ko: 직립벽 저면의 수심}
    clause: 4.3.9.2.2
    tier: commentary
    basis: primary
    symbol: h′
    formula: WL - z_base
    valid:
      - that: h_prime > 0
        otherwise:
          en: Goda's formula needs the water level above the mound and its armour
          ko: Goda식은 조위가 마운드와 피복재보다 높아야 적용할 수 있음
    unit: m
  d:
    title: {en: Depth over the mound's armour, ko: 마운드 피복재 상단의 수심}
    clause: 4.3.9.2.2
    tier: commentary
    basis: primary
    formula: WL - z_armour
    valid:
      - that: d > 0
        otherwise:
          en: Goda's formula needs the water level above the mound and its armour
          ko: Goda식은 조위가 마운드와 피복재보다 높아야 적용할 수 있음
    unit: m
  h_c:
    title: {en: Height of the crest above the water, ko: 정수면에서 마루까지의 높이}
    clause: 4.3.9.2.2
    tier: commentary
    basis: primary
    formula: z_crest - WL
    valid:
      - that: h_c >= 0
        otherwise:
          en: Goda's formula does not cover a wall whose crest is under water
          ko: 마루가 수면 아래인 직립벽에는 Goda식을 적용할 수 없음
    unit: m
  L:
    title: {en: Wavelength, ko: 파장}
    clause: 4.3.9.2.2
    tier: commentary
    basis: primary
    formula: wavelength(T, h_w, g)
    unit: m
  H_s:
    title: {en: Significant height at the wall, ko: 제체 전면의 유의파고}
    clause: 4.3.9.2.2
    tier: commentary
    basis: primary
    symbol: H_1/3
    cases:
      - {when: given(H_s_given) or not given(H_0), formula: H_s_given}
      - {formula: H_s_surf}
    unit: m
  h_b:
    title: {en: Depth five significant heights seaward, ko: 유의파고의 5배만큼 외해쪽 지점의 수심}
    clause: 4.3.9.2.2
    tier: commentary
    basis: primary
    formula: h + 5 * H_s * m
    unit: m
  r_H:
    title: {en: Increase for a higher significant wave, ko: 더 큰 유의파고에 따른 할증계수}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: Where the height at the wall, as given or as a study varies it, is more than the offshore wave would make, the highest wave grows in proportion.
      ko: 입력하거나 변동시킨 제체 전면의 유의파고가 환산심해파로부터 구한 값보다 크면 최대파고를 같은 비율로 할증한다.
    applies: given(H_0)
    formula: max(H_s / H_s_surf, 1)
  H_D:
    title: {en: Design wave height, ko: 설계파고(최대파고)}
    clause: 4.3.9.2.2
    tier: commentary
    basis: primary
    cases:
      - {when: given(H_max_given), formula: H_max_given}
      - {when: given(H_0), formula: r_H * H_surf}
      - formula: 1.8 * H_s
        assumption: {en: Breaking does not limit the highest wave., ko: 최대파고는 쇄파의 영향을 받지 않는다.}
    valid:
      - that: H_D >= H_s
        otherwise:
          en: the highest wave is lower than the significant wave; check the heights
          ko: 최대파고가 유의파고보다 작음. 파고 입력값 확인 필요
    unit: m
  beta:
    title: {en: Direction turned 15° towards the normal, ko: 벽면에 직각인 방향으로 15° 보정한 입사각}
    clause: 4.3.9.2.2
    tier: commentary
    basis: primary
    formula: "max(abs(theta) - 15[deg], 0)"
    unit: deg
  alpha_1:
    title: {en: Coefficient for the period, ko: 주기의 영향을 나타내는 계수}
    clause: {en: "4.3.9.2.2, Eq. 4.3-2", ko: "4.3.9.2.2, 식 4.3-2"}
    tier: commentary
    basis: secondary
    formula: 0.6 + 0.5 * ((4 * pi * h / L) / sinh(4 * pi * h / L)) ** 2
  alpha_2:
    title: {en: Coefficient for the mound, ko: 마운드의 영향을 나타내는 계수}
    clause: {en: "4.3.9.2.2, Eq. 4.3-2", ko: "4.3.9.2.2, 식 4.3-2"}
    tier: commentary
    basis: secondary
    formula: min((h_b - d) / (3 * h_b) * (H_D / d) ** 2, 2 * d / H_D)
  alpha_3:
    title: {en: Coefficient for the depth of the base, ko: 저면 수심의 영향을 나타내는 계수}
    clause: {en: "4.3.9.2.2, Eq. 4.3-2", ko: "4.3.9.2.2, 식 4.3-2"}
    tier: commentary
    basis: secondary
    formula: 1 - h_prime / h * (1 - 1 / cosh(2 * pi * h / L))
  lambda_1:
    title: {en: Factor on the standing-wave pressure, ko: 중복파압 보정계수}
    clause: 4.3.9.2.2
    tier: reference
    basis: primary
    cases:
      - {when: given(lambda_1_given), formula: lambda_1_given}
      - {when: kind == "block_covered", formula: lambda_b, clause: 4.3.9.2.4}
      - {when: kind == "perforated", formula: 1.0, clause: 4.3.9.2.9}
      - {formula: 1.0}
  lambda_2:
    title: {en: Factor on the breaking-wave pressure, ko: 쇄파압 보정계수}
    clause: 4.3.9.2.2
    tier: reference
    basis: primary
    cases:
      - {when: given(lambda_2_given), formula: lambda_2_given}
      - {when: kind == "block_covered", formula: 0, clause: 4.3.9.2.4}
      - {when: kind == "perforated", formula: 0, clause: 4.3.9.2.9}
      - {formula: 1.0}
  lambda_3:
    title: {en: Factor on the uplift, ko: 양압력 보정계수}
    clause: 4.3.9.2.2
    tier: reference
    basis: primary
    cases:
      - {when: given(lambda_3_given), formula: lambda_3_given}
      - {when: kind == "block_covered", formula: lambda_b, clause: 4.3.9.2.4}
      - {when: kind == "perforated", formula: 1.0, clause: 4.3.9.2.9}
      - {formula: 1.0}
  eta_star:
    title: {en: Height at which the pressure ends, ko: 파압이 0이 되는 높이}
    clause: {en: "4.3.9.2.2, Eq. 4.3-2", ko: "4.3.9.2.2, 식 4.3-2"}
    tier: commentary
    basis: secondary
    symbol: eta*
    formula: 0.75 * (1 + cos(beta)) * lambda_1 * H_D
    unit: m
  gamma_w:
    title: {en: Unit weight of seawater, ko: 해수의 단위중량}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: given(gamma_w_given), formula: gamma_w_given}
      - {formula: rho_w * g}
    unit: kN/m^3
  B_W:
    title: {en: Distance from the wall to the mound's shoulder, ko: 벽면에서 항외측 마운드 어깨까지의 거리}
    source: statics
    clause: "-"
    basis: derived
    formula: t_s + B_M
    unit: m
  dry:
    title: {en: The slits are above the water, ko: 유공부가 수면 위에 있는지 여부}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: A perforated wall whose slits are dry is taken as solid. Unless their level is given, the slits start at the chamber's floor.
      ko: 유공부가 수면 위에 있으면 무공벽으로 본다. 유공부 하단 표고가 없으면 유수실 바닥에서 시작하는 것으로 본다.
    formula: kind == "perforated" and WL < first(z_slit, -d_s, WL)
    tabulate: false
  solid_uplift:
    title: {en: A perforated caisson takes the uplift of a solid one, ko: 유공케이슨에 무공 케이슨의 양압력을 적용하는지 여부}
    source: derived
    clause: "-"
    basis: derived
    formula: dry
    tabulate: false
  lambda_2D:
    title: {en: Factor on the breaking-wave pressure while the slits are dry, ko: 유공부가 수면 위에 있을 때의 쇄파압 보정계수}
    source: derived
    clause: "-"
    basis: derived
    formula: lambda_2 if given(lambda_2_given) else 1.0
    tabulate: false
  lambda_2L:
    title: {en: Factor on the breaking-wave pressure at this water level, ko: 해당 조위의 쇄파압 보정계수}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - {when: dry, formula: lambda_2D}
      - {formula: lambda_2}
    tabulate: false
  p1:
    title: {en: Pressure at the water level, ko: 정수면에서의 파압}
    clause: {en: "4.3.9.2.2, Eq. 4.3-2", ko: "4.3.9.2.2, 식 4.3-2"}
    tier: commentary
    basis: secondary
    formula: 0.5 * (1 + cos(beta)) * (lambda_1 * alpha_1 + lambda_2L * alpha_star * cos(beta) ** 2) * gamma_w * H_D
    valid:
      - that: B_W <= wavelength(T, d, g) / 2
        otherwise:
          en: the berm is wider than half a wavelength; give its top as the seabed, with the wave that stands on it
          ko: 어깨폭이 파장의 1/2보다 큼. 마운드 상단을 해저면으로 보고 그 위의 파랑을 입력하여야 함
    unit: kPa
  p3:
    title: {en: Pressure at the base, ko: 저면에서의 파압}
    clause: {en: "4.3.9.2.2, Eq. 4.3-2", ko: "4.3.9.2.2, 식 4.3-2"}
    tier: commentary
    basis: secondary
    formula: alpha_3 * p1
    unit: kPa
  h_c_star:
    title: {en: Loaded height above the water, ko: 정수면 위의 파압 작용 높이}
    source: statics
    clause: "-"
    basis: derived
    symbol: h*_c
    formula: min(eta_star, h_c)
    unit: m
  p4:
    title: {en: Pressure at the crest, ko: 마루에서의 파압}
    clause: 4.3.9.2.2
    tier: commentary
    basis: primary
    formula: p1 * (1 - h_c_star / eta_star)
    unit: kPa
  p_u:
    title: {en: Uplift pressure at the seaward edge, ko: 항외측 끝에서의 양압력 강도}
    clause: {en: "4.3.9.2.2, Eq. 4.3-3", ko: "4.3.9.2.2, 식 4.3-3"}
    tier: commentary
    basis: secondary
    formula: 0.5 * (1 + cos(beta)) * lambda_3 * alpha_1 * alpha_3 * gamma_w * H_D
    unit: kPa
  B_U:
    title: {en: Width under the uplift, ko: 양압력 작용 폭}
    clause: 4.3.9.2.2
    tier: reference
    basis: primary
    note:
      en: Toes of ordinary length are ignored. A perforated caisson takes the uplift on its main body.
      ko: 통상적인 길이의 앞뒷굽은 무시한다. 유공케이슨은 소파부를 제외한 본체에 양압력을 작용시킨다.
    cases:
      - {when: kind == "perforated", formula: B - l, clause: 4.3.9.2.9}
      - {formula: B}
    unit: m
  h_n:
    title: {en: Depth over which the trough's pressure grows, ko: 부압이 증가하는 구간의 깊이}
    clause: {en: "4.3.9.2.2, Eq. 4.3-67", ko: "4.3.9.2.2, 식 4.3-67"}
    tier: reference
    basis: primary
    formula: min(0.5 * H_D, h_prime)
    unit: m
  p_n:
    title: {en: Seaward pressure under the trough, ko: 파곡 시 부의 파압}
    clause: {en: "4.3.9.2.2, Eq. 4.3-67", ko: "4.3.9.2.2, 식 4.3-67"}
    tier: reference
    basis: primary
    note:
      en: In deep water the standard advises finite-amplitude theory instead.
      ko: 수심이 큰 경우 기준은 유한진폭 중복파 이론의 사용을 권장한다.
    formula: gamma_w * h_n
    unit: kPa
  delta_11:
    title: {en: First measure of the mound's shape, ko: 마운드 형상의 제1 지표}
    source: takahashi
    clause: "-"
    basis: secondary
    formula: 0.93 * (B_W / L - 0.12) + 0.36 * ((h - d) / h - 0.6)
    tabulate: false
  delta_1:
    title: {en: "First measure, scaled", ko: 제1 지표의 환산값}
    source: takahashi
    clause: "-"
    basis: secondary
    cases:
      - {when: delta_11 <= 0, formula: 20 * delta_11}
      - {formula: 15 * delta_11}
    tabulate: false
  delta_22:
    title: {en: Second measure of the mound's shape, ko: 마운드 형상의 제2 지표}
    source: takahashi
    clause: "-"
    basis: secondary
    formula: -0.36 * (B_W / L - 0.12) + 0.93 * ((h - d) / h - 0.6)
    tabulate: false
  delta_2:
    title: {en: "Second measure, scaled", ko: 제2 지표의 환산값}
    source: takahashi
    clause: "-"
    basis: secondary
    cases:
      - {when: delta_22 <= 0, formula: 4.9 * delta_22}
      - {formula: 3 * delta_22}
    tabulate: false
  alpha_I1:
    title: {en: Effect of the mound's shape on impulsive pressure, ko: 충격쇄파력에 대한 마운드 형상의 영향}
    source: takahashi
    clause: "-"
    basis: secondary
    note:
      en: KDS 64 10 10 gives this coefficient only as a chart, its Fig. 4.3-44.
      ko: KDS 64 10 10은 이 계수를 참고 그림 4.3-44의 도표로만 제시한다.
    cases:
      - {when: delta_2 <= 0, formula: cos(delta_2) / cosh(delta_1)}
      - {formula: 1 / (cosh(delta_1) * sqrt(cosh(delta_2)))}
    tabulate: false
  alpha_I:
    title: {en: Takahashi's impulsive pressure coefficient, ko: Takahashi의 충격쇄파력 계수}
    clause: {en: "4.3.9.2.3, Eqs. 4.3-69 and 4.3-70", ko: "4.3.9.2.3, 식 4.3-69, 4.3-70"}
    tier: reference
    basis: secondary
    formula: min(H_D / d, 2) * alpha_I1
  alpha_star:
    title: {en: Coefficient of the breaking-wave pressure, ko: 쇄파압 계수}
    clause: 4.3.9.2.3
    tier: reference
    basis: primary
    symbol: alpha*
    cases:
      - {when: "beta <= 20[deg]", formula: "max(alpha_2, alpha_I)"}
      - {formula: alpha_2}
  steep_bed:
    title: {en: Waves break on a steep seabed, ko: 급경사 해저에서의 쇄파 여부}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: The slope and the steepness are those of KDS 64 10 10, 4.3.9.2.3. Breaking is taken to matter within the depth of 4.3.5.3. Without an offshore height, that at the wall stands in.
      ko: 해저경사와 파형경사의 한계는 KDS 64 10 10의 4.3.9.2.3에 따른다. 쇄파의 영향 범위는 4.3.5.3의 수심으로 한다. 환산심해파고가 없으면 제체 전면의 파고로 대신한다.
    formula: m > 1 / 30 and first(H_0, H_s) / L_0 <= 0.03 and h <= 3 * first(H_0, H_s)
    tabulate: false
  high_mound:
    title: {en: The mound is high enough to trip the wave, ko: 높은 마운드에 의한 쇄파 여부}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: KDS 64 10 10, 4.3.9.2.3, says only when large impacts may be ruled out. Elsewhere they are expected here if the impulsive coefficient governs.
      ko: KDS 64 10 10의 4.3.9.2.3은 큰 충격쇄파력을 배제할 수 있는 조건만 제시한다. 그 밖의 경우에는 충격쇄파력 계수가 지배하면 발생이 예상되는 것으로 본다.
    formula: (d / h <= 0.6 or m >= 1 / 50) and alpha_I > alpha_2
    tabulate: false
  impulsive:
    title: {en: Impulsive breaking load is expected, ko: 충격쇄파력 발생 예상 여부}
    clause: 4.3.9.2.3
    tier: reference
    basis: primary
    formula: kind != "block_covered" and beta <= 20[deg] and (steep_bed or high_mound)
  lambda_b:
    title: {en: Reduction by wave-dissipating blocks, ko: 소파블록 피복에 의한 파압 저감률}
    clause: 4.3.9.2.4
    tier: reference
    basis: primary
    note:
      en: The standard generally uses 0.8. The larger value for a low wave is on the safe side of that.
      ko: 기준은 일반적으로 0.8을 사용한다. 파고가 작을 때의 더 큰 값은 이보다 안전측이다.
    applies: kind == "block_covered"
    cases:
      - {when: H_D / h > 0.6, formula: 0.8}
      - {formula: "min(1.2 - 2 / 3 * H_D / h, 1.0)", basis: unconfirmed}
  h_w:
    title: {en: Depth at which the wave is taken, ko: 파의 제원을 구하는 수심}
    clause: 4.3.9.2.7
    tier: reference
    basis: primary
    cases:
      - {when: given(H_0), formula: "max(h, 0.5 * H_0)"}
      - {formula: h}
    unit: m
  H_code:
    title: {en: Highest wave that the significant wave implies, ko: 유의파로부터 구한 최대파고}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: A given highest wave is compared with this. Without an offshore height, that at the wall stands in for it in the breaking limit of Eq. 4.3-41.
      ko: 입력한 최대파고와 비교하는 값이다. 환산심해파고가 없으면 식 4.3-41의 쇄파 한계에 제체 전면의 파고를 대신 쓴다.
    applies: given(H_max_given)
    cases:
      - {when: given(H_0), formula: r_H * H_surf}
      - {when: h_b / L_0 >= 0.2, formula: 1.8 * H_s}
      - {formula: "min(1.8 * H_s, 0.052 * (H_s / L_0) ** -0.38 * exp(20 * m ** 1.5) * H_s + 0.63 * exp(3.8 * m) * h_b)"}
    unit: m
    tabulate: false
  impulsive_tide:
    title: {en: Impulsive breaking load (1 if expected), ko: 충격쇄파력 발생 예상(예상되면 1)}
    source: derived
    clause: "-"
    basis: derived
    formula: 1 if impulsive else 0
    search: {range: tide}
  shoreline_tide:
    title: {en: Depth short of half the offshore height, ko: 환산심해파고의 1/2에 대한 수심 부족량}
    source: derived
    clause: "-"
    basis: derived
    formula: h_w - h
    search: {range: tide, applies: given(H_0)}
    unit: m
    tabulate: false
  slight_chamber:
    title: {en: The chamber may be too slight to take the breaking pressure, ko: 유수실이 쇄파압을 흡수하기에 부족할 가능성}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: The standard gives no least size. These limits only decide whether the wall is tried as a solid one too.
      ko: 기준에는 최소 제원이 없다. 이 한계값은 무공벽으로도 검토해 볼지를 정하는 데에만 쓴다.
    formula: >-
      kind == "perforated" and (l < L / 40 or first(B - b_e_given, l) < 0.4 * l
      or WL - first(z_slit, -d_s, z_base) < H_s / 4 or first(epsilon, 1) < 0.1)
    tabulate: false
  slight_somewhere:
    title: {en: The chamber may be too slight at some level of the tide, ko: 조위에 따라 유수실이 부족할 가능성}
    source: derived
    clause: "-"
    basis: derived
    formula: >-
      kind == "perforated"
      and (slight_chamber or min(WL_least, WL_tide) - first(z_slit, -d_s, z_base) < max(H_s, over=condition) / 4)
    tabulate: false
  P:
    title: {en: Horizontal force under the crest, ko: 파봉 시 수평파력}
    source: statics
    clause: "-"
    basis: derived
    formula: (p1 + p3) * h_prime / 2 + (p1 + p4) * h_c_star / 2
    unit: kN/m
  y_crest:
    title: {en: Height of the force under the crest, ko: 파봉 시 수평파력의 작용 높이}
    source: statics
    clause: "-"
    basis: derived
    formula: >-
      ((2 * p1 + p3) * h_prime ** 2 + 3 * (p1 + p4) * h_prime * h_c_star + (p1 + 2 * p4) * h_c_star ** 2)
      / (3 * ((p1 + p3) * h_prime + (p1 + p4) * h_c_star))
    unit: m
    tabulate: false
  M_P:
    title: {en: Moment of the horizontal force, ko: 수평파력의 모멘트}
    source: statics
    clause: "-"
    basis: derived
    formula: P * y_crest
    unit: kN*m/m
  U:
    title: {en: Uplift under the crest, ko: 파봉 시 양압력}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: solid_uplift, formula: p_u * B / 2}
      - {formula: p_u * B_U / 2}
    unit: kN/m
  x_U:
    title: {en: Arm of the uplift, ko: 양압력의 팔길이}
    source: statics
    clause: "-"
    basis: derived
    formula: t_h + 2 * B_U / 3
    unit: m
  M_U:
    title: {en: Moment of the uplift, ko: 양압력의 모멘트}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: solid_uplift, formula: U * (t_h + 2 * B / 3)}
      - {formula: U * x_U}
    unit: kN*m/m
  P_n:
    title: {en: Seaward force under the trough, ko: 파곡 시 항외 방향 파력}
    source: statics
    clause: "-"
    basis: derived
    formula: p_n * (h_prime - h_n / 2)
    unit: kN/m
  M_n:
    title: {en: Moment of the seaward force, ko: 파곡 시 파력의 모멘트}
    source: statics
    clause: "-"
    basis: derived
    formula: P_n * ((h_prime - h_n) ** 2 + h_n * (h_prime - 2 * h_n / 3)) / (2 * h_prime - h_n)
    unit: kN*m/m
  in_range:
    title: {en: The section is within the range of Goda's formula, ko: Goda식의 적용 범위 내 여부}
    source: derived
    clause: "-"
    basis: derived
    formula: WL > max(z_armour, z_base) and z_crest >= WL and B_W <= wavelength(T, d, g) / 2
    tabulate: false
  P_j:
    title: {en: "Horizontal force of the phase, towards the harbour", ko: 위상별 수평파력(항내 방향이 양)}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: phases.towards == "harbour", formula: P}
      - {formula: -P_n}
    unit: kN/m
  y_j:
    title: {en: Height of the horizontal force above the base, ko: 위상별 수평파력의 작용 높이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: phases.towards == "harbour", formula: M_P / P}
      - {formula: M_n / P_n}
    unit: m
  U_j:
    title: {en: Uplift of the phase, ko: 위상별 양압력}
    source: statics
    clause: "-"
    basis: derived
    note:
      en: Suction under the base in a trough is not counted. It would help against sliding and overturning, but add to the pressure at the seaward edge.
      ko: 파곡 시 저면의 부압은 고려하지 않는다. 이 부압은 활동과 전도에는 유리하나 항외측 단부 접지압을 증가시킨다.
    cases:
      - {when: phases.towards == "harbour", formula: U}
      - {formula: 0}
    unit: kN/m
  x_j:
    title: {en: Arm of the uplift of the phase, ko: 위상별 양압력의 팔길이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: phases.towards == "harbour", formula: x_U}
      - {formula: 0}
    unit: m
  x_L:
    title: {en: Arm of the uplift of the phase at this water level, ko: 해당 조위의 위상별 양압력 팔길이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: solid_uplift and label(phase) == "crest", formula: t_h + 2 * B / 3}
      - {formula: x_j}
    unit: m
    tabulate: false

not_covered:
  impulsive_test:
    title: {en: Hydraulic model test for impulsive breaking load, ko: 충격쇄파력에 대한 수리모형실험}
    clause: 4.3.9.2.3
    applies: impulsive or first(impulsive_tide, 0) > 0
    needed: impulsive or first(impulsive_tide, 0) > 0
    note:
      en: Impulsive load is to be expected, which Goda's formula can underestimate, so the standard requires a hydraulic model test.
      ko: 충격쇄파력이 예상되면 Goda식이 이를 과소평가할 수 있으므로 기준은 수리모형실험을 요구한다.
  shoreline_test:
    title: {en: Hydraulic model test near the shoreline, ko: 정선 부근의 파력에 대한 수리모형실험}
    clause: 4.3.9.2.7
    applies: h < h_w or first(shoreline_tide, 0) > 0
    needed: h < h_w or first(shoreline_tide, 0) > 0
    note: {en: It is required in less water than half the offshore height., ko: 수심이 환산심해파고의 1/2보다 얕으면 필요하다.}
  concave_corner:
    title: {en: Higher waves where the breakwater bends, ko: 기준선 굴곡부의 파고 증대}
    clause: 4.3.9.2.5
  sudden_depth:
    title: {en: Wave force where the depth changes suddenly, ko: 수심 급변부의 파력}
    clause: 4.3.9.2.6
  sloping_top:
    title: {en: Wave force on a sloping top, ko: 상부사면 케이슨제의 파력}
    clause: 4.3.9.2.8
  ceiling:
    title: {en: Impact under a chamber's ceiling slab, ko: 유수실 덮개판에 의한 충격압}
    clause: 4.3.9.2.9
    applies: kind == "perforated"

guesses:
  dry_slits:
    key: breakwater.sections.slit_bottom_level
    when: kind == "perforated" and not given(z_slit) and not (given(lambda_2_given) and given(lambda_3_given))
    with: {dry: "True"}
    reading: {en: "the slits are above the water, so that the wall acts as a solid one", ko: 유공부가 수면 위에 있어 무공벽으로 거동}
  slight_chamber:
    key: breakwater.sections.lambda_2
    when: slight_somewhere and not given(lambda_2_given)
    with: {lambda_2L: lambda_2D if slight_chamber else lambda_2L}
    reading:
      en: "so narrow or so full a chamber, or slits so shallow or so few, leave the breaking pressure of a solid wall"
      ko: 유수실이 좁거나 막혀 있거나 유공부가 얕거나 개구율이 작아 무공벽과 같은 쇄파압이 작용
  slight_uplift:
    key: breakwater.sections.lambda_3
    when: slight_somewhere and not given(lambda_3_given)
    with: {solid_uplift: solid_uplift or slight_chamber}
    reading:
      en: "so slight a chamber leaves the uplift under the whole width, as on a solid caisson"
      ko: 유수실이 부족하여 무공 케이슨과 같이 전 폭에 양압력이 작용

comparisons:
  significant_height:
    title: {en: Significant height at the wall, ko: 제체 전면의 유의파고}
    clause: 4.3.5.3
    basis: secondary
    given: H_s
    key: sea.conditions.significant_height
    when: given(H_s_given) and given(H_0)
    formula: H_s_surf
    unsafe: below
  maximum_height:
    title: {en: Height of the highest wave, ko: 최대파고}
    clause: 4.3.9.2.2
    basis: derived
    given: H_D
    key: sea.conditions.maximum_height
    when: given(H_max_given) and not (unbroken and H_D < 0.995 * H_code)
    formula: H_code
    unsafe: below
  unbroken_height:
    title: {en: Height of the highest wave outside the surf zone, ko: 쇄파대 바깥의 최대파고}
    clause: 4.3.9.2.2
    basis: primary
    given: H_D
    key: sea.conditions.maximum_height
    # A height that is only rounded to its last digit is not remarked on.
    when: given(H_max_given) and unbroken and H_D < 0.995 * H_code
    limit: H_code
    unsafe: below
  shoaling_coefficient:
    title: {en: Shoaling coefficient, ko: 천수계수}
    source: kweon-goda
    clause: "-"
    basis: secondary
    given: K_s
    key: sea.conditions.shoaling_coefficient
    when: given(K_s_given) and K_s >= 0.995 * K_si
    formula: K_sn
    unsafe: below
  least_shoaling:
    title: {en: "Shoaling coefficient, which cannot be less than a small wave's", ko: 천수계수(미소진폭파의 값 이상이어야 함)}
    source: kweon-goda
    clause: "-"
    basis: secondary
    given: K_s
    key: sea.conditions.shoaling_coefficient
    when: given(K_s_given) and K_s < 0.995 * K_si
    limit: K_sn
    unsafe: below
  lambda_1:
    title: {en: Factor on the standing-wave pressure, ko: 중복파압 보정계수}
    clause: 4.3.9.2.2
    basis: primary
    given: lambda_1
    key: breakwater.sections.lambda_1
    when: given(lambda_1_given)
    formula: lambda_b if kind == "block_covered" else 1.0
    unsafe: below
  lambda_2:
    title: {en: Factor on the breaking-wave pressure, ko: 쇄파압 보정계수}
    clause: 4.3.9.2.2
    basis: primary
    given: lambda_2L
    key: breakwater.sections.lambda_2
    when: given(lambda_2_given)
    formula: 1.0 if kind == "solid" or dry else 0
    unsafe: below
  dry_lambda_2:
    title: {en: Factor on the breaking-wave pressure while the slits are dry, ko: 유공부가 수면 위에 있을 때의 쇄파압 보정계수}
    source: derived
    clause: "-"
    basis: derived
    given: lambda_2D
    key: breakwater.sections.lambda_2
    # The comparison above sees the listed levels only.
    when: >-
      kind == "perforated" and given(lambda_2_given) and not dry
      and min(WL_least, first(WL_least_given, WL_tide)) < first(z_slit, -d_s, WL_least)
    formula: 1.0
    unsafe: below
  lambda_3:
    title: {en: Factor on the uplift, ko: 양압력 보정계수}
    clause: 4.3.9.2.2
    basis: primary
    given: lambda_3
    key: breakwater.sections.lambda_3
    when: given(lambda_3_given)
    formula: lambda_b if kind == "block_covered" else 1.0
    unsafe: below

notices:
  own_factors:
    when: given(lambda_1_given) or given(lambda_2_given) or given(lambda_3_given)
    text:
      en: Factors on the wave pressure were given in the model, in place of those of KDS 64 10 10. They need their own justification.
      ko: 파압 보정계수를 KDS 64 10 10의 값 대신 직접 입력하였다. 입력값에 대한 별도의 근거가 필요하다.
  dry:
    when: dry
    text:
      en: Where the slits are above the water, the perforated caisson takes the wave pressure of a solid wall.
      ko: 유공부가 수면 위에 있는 조위에서는 유공케이슨에 무공벽의 파압을 적용하였다.
  blocks:
    when: kind == "block_covered"
    clause: 4.3.9.2.4
    text:
      en: The reduced pressure on a block-covered wall holds only if the blocks are stable and reach about the level of its crest. A wall whose base is near the water level may have no reduction under long waves.
      ko: 소파블록 피복에 의한 파압 저감은 블록이 안정하고 소파공의 마루높이가 직립벽의 마루와 같은 정도일 때에만 유효하다. 저면이 정수면 부근인 벽체는 주기가 긴 파에서 저감되지 않을 수 있다.
  chamber:
    when: kind == "perforated"
    clause: 4.3.9.2.9
    text:
      en: The wave force on a perforated caisson is for a chamber with no ceiling slab. A ceiling traps air and adds an impact that is not included.
      ko: 유공케이슨의 파력은 유수실에 덮개판이 없는 경우의 값이다. 덮개판이 있으면 갇힌 공기에 의한 충격압이 발생하며 이는 포함되어 있지 않다.
