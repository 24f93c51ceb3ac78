format: 1
id: kds-spread-footing
extends: kds-foundation-forces
title: {en: "Spread footing, KDS 24 14 51", ko: "확대기초, KDS 24 14 51"}
source:
  document: {en: "KDS 24 14 51, Bridge substructure design (limit state design)", ko: KDS 24 14 51 교량 하부구조 설계기준(한계상태설계법)}
  edition: "2021"
description:
  en: A rectangular base on level ground is checked for eccentricity, sliding and bearing. A gravity caisson is treated as such a base.
  ko: 평탄한 지반 위의 직사각형 기초에 대하여 편심, 활동 및 지지력을 검토한다. 중력식 케이슨도 확대기초로 보아 검토한다.

words:
  rock: {en: rock, ko: 암반}
  sand: {en: sand, ko: 사질토}
  clay: {en: clay, ko: 점성토}
  sand_cpt: {en: "theory, sand, CPT", ko: "이론식, 사질토, CPT"}
  sand_spt: {en: "theory, sand, SPT", ko: "이론식, 사질토, SPT"}
  empirical: {en: semi-empirical, ko: 반경험적 방법}
  plate_test: {en: plate test, ko: 평판재하시험}

inputs:
  precast: {from: bridge.piers.foundation.footing.precast, title: {en: The base is precast, ko: 프리캐스트 기초 여부}}
  phi_f: {from: bridge.piers.foundation.footing.friction_angle, title: {en: Friction angle of the ground, ko: 지반의 내부마찰각}}
  S_u: {from: bridge.piers.foundation.footing.undrained_strength, title: {en: Undrained shear strength, ko: 비배수 전단강도}}
  D_f: {from: bridge.piers.foundation.footing.depth, title: {en: Depth of the base below the scoured bed, ko: 세굴 후 근입깊이}}
  gamma: {from: bridge.piers.foundation.footing.unit_weight, title: {en: "Unit weight of the soil beside the base, submerged if buoyancy acts", ko: 근입부 흙의 단위중량(부력 재하 시 수중단위중량)}}
  q_given: {from: bridge.piers.foundation.footing.bearing_resistance, title: {en: "Nominal bearing resistance, from the ground report", ko: 지반조사에 의한 공칭지지력}}
  f_ck: {from: bridge.piers.foundation.footing.concrete_strength, title: {en: Strength of the footing's concrete, ko: 기초 콘크리트의 기준압축강도}}
  method:
    from: bridge.piers.foundation.footing.bearing_method
    title: {en: Method behind that resistance, ko: 공칭지지력의 산정 방법}
    valid:
      - that: method in ("empirical", "plate_test") or method == ground or (ground == "sand" and method in ("sand_cpt", "sand_spt"))
        otherwise: {en: the bearing method is for another kind of ground, ko: 공칭지지력의 산정 방법이 지지층의 종류와 맞지 않음}
  A_col:
    from: rules.kds-concrete-pier.A_g
    unit: m^2
    axes: pier
    tabulate: false
    title: {en: "Gross area of the column", ko: "기둥의 총단면적"}
  other_checked:
    from: rules.kds-pile-group.here
    unit: truth
    axes: pier
    tabulate: false
    title: {en: The piles are checked, ko: 말뚝기초의 검토 여부}

tables:
  bearing_factors:
    title: {en: Resistance factors for bearing, ko: 지지력에 대한 저항계수}
    clause: {en: Table 3.1-1, ko: 표 3.1-1}
    basis: primary
    columns: {method: text, phi_b: ""}
    rows: [[clay, 0.50], [sand_cpt, 0.50], [sand_spt, 0.45], [empirical, 0.45], [rock, 0.45], [plate_test, 0.55]]

values:
  phi_b:
    title: {en: Resistance factor for bearing, ko: 지지력에 대한 저항계수}
    clause: "3.1.5, 3.1.6"
    basis: primary
    applies: checked
    tabulate: false
    cases:
      - {when: limit_state == "extreme", formula: 1}
      - {when: ground == "clay" and not given(q_given), formula: 'lookup(bearing_factors.phi_b, "clay")'}
      - {formula: "lookup(bearing_factors.phi_b, method)"}
  phi_tau:
    title: {en: Resistance factor for sliding, ko: 활동에 대한 저항계수}
    clause: "3.1.5, 3.1.6"
    basis: primary
    applies: checked
    tabulate: false
    cases:
      - {when: limit_state == "extreme", formula: 1}
      - {when: ground == "clay", formula: 0.85}
      - {when: ground == "rock", formula: 0.90 if precast else 0.80, basis: unconfirmed}
      - {when: precast, formula: 0.90}
      - {formula: 0.80}
  here:
    title: {en: The pier has no piles, ko: 말뚝이 없는 교각 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: not given(pile_type)
    tabulate: false
  checked:
    title: {en: A strength or extreme event combination, ko: 극한 또는 극단상황 하중조합 여부}
    clause: "3.2.3"
    basis: primary
    unit: truth
    formula: here and limit_state in ("strength", "extreme")
    tabulate: false
  q_n:
    title: {en: Nominal bearing resistance, ko: 공칭지지력}
    clause: "3.2.3.1"
    basis: primary
    unit: kPa
    applies: checked
    tabulate: false
    cases:
      - {when: ground == "clay" and not given(q_given), formula: S_u * N_cm + gamma * D_f, clause: 3.2.3.1(2)}
      - {formula: q_given, assumption: {en: The given bearing resistance holds for the effective width and the load's inclination in every combination., ko: 입력한 공칭지지력은 모든 하중조합의 유효폭과 하중 경사에 대하여 유효한 것으로 본다.}}
  f_ck_used:
    title: {en: Strength of the concrete that limits the bearing, ko: 지지력을 제한하는 콘크리트 강도}
    source: derived
    clause: "-"
    basis: derived
    unit: MPa
    formula: f_ck
    tabulate: false
  q_R:
    title: {en: Design bearing resistance, ko: 설계지지력}
    clause: "3.2.3.1(1)"
    basis: primary
    unit: kPa
    cases:
      - {when: ground == "rock" and given(f_ck_used), formula: "min(phi_b * q_n, q_concrete)", clause: 3.2.3.2(2)}
      - {formula: phi_b * q_n}
  D_e:
    title: {en: Depth of the base that is counted, ko: 유효 근입깊이}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: first(D_f, 0) if given(q_given) else D_f
    applies: ground == "clay"
    tabulate: false
  N_cm:
    title: {en: Bearing capacity factor on clay, ko: 점성토의 수정지지력계수}
    clause: "3.2.3.1(2)"
    basis: primary
    formula: 5.0 * (1 + 0.2 * min(D_e / min(B_e, over=sway), 2.5)) * (1 + 0.2 * min(B_e, over=sway) / max(B_e, over=sway)) * (1 - 1.3 * H_base / N_base)
    applies: ground == "clay" and (not given(q_given) or H_base <= 0.4 * N_base)
    tabulate: false
    valid:
      - that: H_base <= 0.4 * N_base
        otherwise: {en: the formula holds only up to H/V = 0.4, ko: 이 식은 H/V가 0.4 이하일 때에만 적용함}
  e:
    title: {en: Eccentricity, ko: 편심거리}
    clause: "3.2.3.1(5)"
    basis: primary
    unit: m
    formula: abs(M_base) / N_base
    applies: checked
    tabulate: false
    valid:
      - that: N_base > 0
        otherwise: {en: the base lifts off, ko: 기초가 들림}
  e_max:
    title: {en: Greatest eccentricity, ko: 허용 편심거리}
    clause: "3.2.3.1(5)"
    basis: primary
    unit: m
    note:
      en: The code relaxes the limit only for earthquake, so a collision keeps the ordinary one.
      ko: 기준은 지진 시에만 한계를 완화하므로 충돌 시에는 평상시의 한계를 적용한다.
    applies: checked
    tabulate: false
    cases:
      - {when: quake, formula: 0.4 * B, clause: "3.2.3.1(5), 3.2.3.2(5)"}
      - {when: ground == "rock", formula: 3 / 8 * B, clause: 3.2.3.2(5)}
      - {formula: B / 4}
  B_e:
    title: {en: Effective width, ko: 유효폭}
    clause: "3.2.3.1(5)"
    basis: primary
    unit: m
    formula: max(B - 2 * e, 0)
    tabulate: false
  A_e:
    title: {en: Effective area, ko: 유효면적}
    clause: "3.2.3.1(5)"
    basis: primary
    unit: m^2
    formula: min(B_e, over=sway) * max(B_e, over=sway)
  q_u:
    title: {en: Bearing pressure, ko: 접지압}
    clause: "3.2.3.1(5)"
    basis: primary
    unit: kPa
    note:
      en: On rock the peaks of the two directions are multiplied, which errs on the safe side.
      ko: 암반에서는 두 방향의 비를 곱하며, 이는 안전측의 근사이다.
    cases:
      - {when: ground == "rock", formula: "N_base / (B_y * B_z) * product(k_q, over=sway)", clause: 3.2.3.2(5)}
      - {formula: N_base / A_e}
  k_q:
    title: {en: Peak of a linear pressure over its mean, ko: 선형분포 접지압의 평균에 대한 최댓값의 비}
    clause: "3.2.3.2(5)"
    basis: primary
    applies: ground == "rock"
    tabulate: false
    cases:
      - {when: e <= B / 6, formula: 1 + 6 * e / B}
      - {formula: 4 * B / (3 * B_e)}
  Q_tau:
    title: {en: Nominal sliding resistance, ko: 공칭 전단저항력}
    clause: "3.2.3.3"
    basis: primary
    unit: kN
    note:
      en: Passive pressure is not counted. On clay the pressure is taken as uniform over the effective area.
      ko: 수동토압은 고려하지 않는다. 점성토에서는 접지압이 유효면적에 등분포하는 것으로 본다.
    applies: checked
    tabulate: false
    cases:
      - {when: ground == "clay", formula: "min(S_u * A_e, 0.5 * N_base)"}
      - when: ground == "rock"
        formula: (0.8 if precast else 1) * tan(phi_f) * N_base
        basis: unconfirmed
        assumption:
          en: The code has no rule for sliding on rock. That for sand is used, and the friction angle is taken to be that between concrete and the rock.
          ko: 기준에 암반의 활동 규정이 없어 사질토의 규정을 준용하며, 입력한 마찰각은 콘크리트와 암반 사이의 값으로 본다.
      - {when: precast, formula: 0.8 * tan(phi_f) * N_base}
      - {formula: tan(phi_f) * N_base}
  Q_R:
    title: {en: Design sliding resistance, ko: 설계 활동저항력}
    clause: "3.2.3.3"
    basis: primary
    unit: kN
    formula: phi_tau * Q_tau
  W_typed:
    title: {en: "Weight of earth that the load cases hold", ko: "하중경우로 입력한 흙의 중량"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: sum(abs(N_case), over=load_case, where=given(N_case) and case_type in ("EV", "EV_wall"), empty=0)
    tabulate: false
  W_fill:
    title: {en: "Weight of the backfill", ko: "되메움 흙의 중량"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: first(W_typed, 0)
    tabulate: false
  N_fill:
    source: combinations
    clause: {en: Table 4.1-2, ko: 표 4.1-2}
    basis: derived
    formula: 1.35 * (W_fill - first(W_typed, 0))
  q_concrete:
    title: {en: Design compressive strength of the footing's concrete, ko: 기초 콘크리트의 설계압축강도}
    source: concrete
    clause: "1.4.2.3, 3.1.2.6"
    basis: primary
    unit: kPa
    formula: (0.65 if limit_state == "strength" else 1) * 0.85 * f_ck_used
    applies: checked and ground == "rock"
    tabulate: false
  W_soil:
    title: {en: "Weight of the soil over the footing", ko: "기초 위 흙의 중량"}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    formula: first(gamma, 20[kN/m^3]) * (D_f - t_f) * max(B_y * B_z - first(A_col, 0), 0)
    applies: here and given(D_f) and given(t_f) and D_f > t_f
    note:
      en: Soil of unknown weight is tried at 20 kN/m³.
      ko: 단위중량을 입력하지 않은 흙은 20 kN/m³으로 본다.
    tabulate: false
  H_slide:
    title: {en: "Horizontal force, with that which stands for the torsion", ko: 비틀림을 환산하여 더한 수평력}
    source: derived
    clause: "-"
    basis: derived
    unit: kN
    cases:
      - {when: T_base > 0, formula: "H_base + 4 * T_base / max(B_e, over=sway)"}
      - {formula: H_base}
    note:
      en: Friction resists torsion at a quarter of the longer effective width, which errs on the safe side.
      ko: 비틀림에 저항하는 마찰력의 팔길이는 긴 쪽 유효폭의 1/4로 보며, 이는 안전측의 근사이다.
    applies: checked
    tabulate: false

checks:
  bearing:
    title: {en: Bearing, ko: 지지력}
    clause: "3.2.3.1, 3.2.3.2"
    basis: primary
    demand: q_u
    capacity: q_R
    applies: checked
    requires:
      - that: N_base > 0 and A_e > 0
        otherwise: {en: the resultant lies outside the base, ko: 합력이 기초 저면을 벗어남}
  eccentricity:
    title: {en: Eccentricity, ko: 편심}
    clause: "3.2.3.1(5), 3.2.3.2(5)"
    basis: primary
    demand: e
    capacity: e_max
    applies: checked
    requires:
      - that: N_base <= 0 or ground == "rock" or e != e_max
        otherwise: {en: on soil the eccentricity must be less than its limit, ko: 토사지반에서 편심거리는 한계값 미만이어야 함}
      - that: N_base > 0
        otherwise: {en: the base lifts off, ko: 기초가 들림}
  base_sliding:
    title: {en: Sliding, ko: 활동}
    clause: "3.2.3.3"
    basis: primary
    demand: H_slide
    capacity: Q_R
    applies: checked

guesses:
  weak_concrete:
    key: bridge.piers.foundation.footing.concrete_strength
    when: here and ground == "rock" and not given(f_ck) and given(q_given) and q_given > 0.65 * 0.85 * 18[MPa]
    with: {f_ck_used: "18[MPa]"}
    reading: {en: "the footing's concrete is of 18 MPa, and so weaker than the rock", ko: 기초 콘크리트의 강도가 18 MPa여서 암반보다 약한 경우}
  backfill:
    key: bridge.piers.load_cases.type
    when: >-
      given(W_soil) and not any(given(case_type) and case_type in ("EV", "EV_wall"), over=load_case) and (combined or
      any(carried, over=combination))
    with: {W_fill: W_soil}
    reading:
      en: the soil over the footing weighs on it, though no case of type EV holds that weight (foundation.design_forces may hold it instead)
      ko: EV 하중경우가 없으나 기초 위의 흙이 기초에 재하되는 경우(foundation.design_forces에 포함하여도 됨)

comparisons:
  bearing_resistance:
    title: {en: "Nominal bearing resistance of clay, from its strength and the depth given", ko: 전단강도와 입력한 근입깊이로 구한 점성토의 공칭지지력}
    clause: "3.2.3.1(2)"
    basis: primary
    given: q_n
    key: bridge.piers.foundation.footing.bearing_resistance
    when: checked and ground == "clay" and given(q_given)
    formula: S_u * N_cm + first(gamma, 0) * D_e
    unsafe: above
  footing_weight:
    title: {en: "Weight of the footing, against a solid block at 24.5 kN/m³", ko: "단위중량 24.5 kN/m³의 충실 블록과 비교한 확대기초의 자중"}
    source: derived
    clause: "-"
    basis: derived
    given: W_base
    formula: 24.5[kN/m^3] * B_y * B_z * t_f
    unsafe: below
  backfill_weight:
    title: {en: "Weight of earth in the load cases, against the soil over the footing", ko: "기초 위 흙의 중량과 비교한 하중경우의 연직토압"}
    source: derived
    clause: "-"
    basis: derived
    given: W_fill
    key: bridge.piers.load_cases.axial
    when: W_typed > 0
    formula: W_soil
    unsafe: below
  submerged_soil:
    title: {en: "Unit weight of soil under water, where buoyancy acts", ko: "부력 재하 시 수중에 있는 흙의 단위중량"}
    source: derived
    clause: "-"
    basis: derived
    given: gamma
    when: here and ground == "clay" and U_typed > 0 and first(h_water, 0) > 0 and gamma > 14[kN/m^3]
    formula: gamma - 10.1[kN/m^3]
    unsafe: above

not_covered:
  column_foundation:
    title: {en: "The foundation, to KDS 24 14 51", ko: KDS 24 14 51에 따른 기초의 검토}
    clause: "-"
    applies: given(pile_type) and not given(other_checked)
    needed: given(pile_type) and not combined
    note:
      en: The model describes a foundation that no rule set checks. Add kds-spread-footing or kds-pile-group to its rules.
      ko: 입력한 기초를 검토하는 규칙이 없다. rules에 kds-spread-footing 또는 kds-pile-group을 추가하여야 한다.
  footing_strength: {title: {en: "Flexure, shear and punching of the footing, and its bars", ko: "확대기초의 휨, 전단, 뚫림전단 및 배근"}, clause: "3.2.4", applies: here}
  footing_bearing_formulas: {title: {en: Bearing resistance of sand and rock from the ground's tests, ko: 지반조사 결과에 의한 사질토와 암반의 지지력 산정}, clause: "3.2.3.1, 3.2.3.2", applies: here}
  footing_layers: {title: {en: Bearing on layered ground or beside a slope, ko: 다층 지반 및 비탈면 부근의 지지력}, clause: "3.2.3.1", applies: here}
  footing_settlement: {title: {en: Settlement of the footing, ko: 확대기초의 침하}, clause: "3.2.2.2", applies: here}
  footing_service_bearing: {title: {en: Bearing in the service limit state, ko: 사용한계상태의 지지력}, clause: "3.2.2.3", applies: here}
  footing_depth: {title: {en: Depth below scour and frost, ko: 세굴면 및 동결선 아래의 근입깊이}, clause: "3.2.1.2", applies: here}
  footing_anchorage: {title: {en: Anchorage on sloping rock, ko: 경사진 암반에서의 정착}, clause: "3.2.1.3", applies: here}
  footing_neighbours: {title: {en: Effects on nearby structures, ko: 인접 구조물에 대한 영향}, clause: "3.2.1.6", applies: here}
