format: 1
id: takahashi-perforated-wall
extends: goda-wave-pressure
title:
  en: Wave pressure by Goda's formula, with Takahashi's phases for a perforated wall
  ko: Goda식과 Takahashi의 유공벽 위상별 파압
source:
  document: {en: "Takahashi and Shimosako, wave pressure on a perforated wall caisson", ko: Takahashi·Shimosako의 유공케이슨 파압 공식}
  edition: "1994"
  standing: {en: "A research method, whose text was not available to confirm the factors", ko: 연구 제안식이며 원문으로 계수를 확인하지 못함}
description:
  en: >-
    Every section takes the crest and the trough of KDS 64 10 10. A perforated caisson with one open chamber also takes
    three crest phases, in which the force peaks on the front wall (I), strikes the rear wall (IIa) and fills the chamber (IIb).
    Each wall has Goda's distribution with its own factors. The three phases add checks and never replace the standard's.
  ko: >-
    모든 단면에 KDS 64 10 10의 파봉과 파곡을 적용한다. 덮개판이 없는 단일 유수실의 유공케이슨에는 전면벽의 파력이 최대인 압파 I,
    후벽에 충격이 작용하는 압파 IIa, 유수실 수위가 최대인 압파 IIb를 추가한다. 각 벽체의 파압은 벽체별 보정계수를 적용한
    Goda 분포이다. 세 위상은 검토를 추가할 뿐 기준의 위상을 대체하지 않는다.

words:
  wall: {en: wall, ko: 벽체}
  slit: {en: slit wall, ko: 유공벽}
  front: {en: front wall below the slits, ko: 전면 무공벽}
  rear: {en: rear wall, ko: 유수실 후벽}
  crest_I: {en: crest I, ko: 압파 I}
  crest_IIa: {en: crest IIa, ko: 압파 IIa}
  crest_IIb: {en: crest IIb, ko: 압파 IIb}

tables:
  walls:
    title: {en: Factors on the pressure of each wall, ko: 벽체별 파압 보정계수}
    clause: "-"
    basis: unconfirmed
    note:
      en: The breaking-wave term is the factor lambda_2 times its coefficient, up to the limit. The rear wall's lambda_1 is an upper bound.
      ko: 쇄파압 항은 lambda_2와 쇄파압 계수의 곱이며 limit을 상한으로 한다. 후벽의 lambda_1은 상한값이다.
    axes: [phase, wall]
    columns: {phase: text, wall: text, lambda_1: "", lambda_2: "", limit: ""}
    rows:
      - [crest_I, slit, 0.85, 0.4, 0.3]
      - [crest_I, front, 1.0, 0.4, 0.2]
      - [crest_I, rear, 0, 0, 0]
      - [crest_IIa, slit, 0.7, 0, 0]
      - [crest_IIa, front, 0.75, 0, 0]
      - [crest_IIa, rear, 1.0, 0.56, 0.5]
      - [crest_IIb, slit, 0.3, 0, 0]
      - [crest_IIb, front, 0.65, 0, 0]
      - [crest_IIb, rear, 1.4, 0, 0]
  base:
    title: {en: Factor on the uplift, ko: 양압력 보정계수}
    clause: "-"
    basis: unconfirmed
    axes: phase
    columns: {phase: text, lambda_3: ""}
    rows: [[crest_I, 1.0], [crest_IIa, 0.75], [crest_IIb, 0.65]]

values:
  d_R:
    title: {en: Depth in the chamber, ko: 유수실의 수심}
    source: statics
    clause: "-"
    basis: derived
    applies: kind == "perforated" and WL >= z_slit
    symbol: d′
    formula: d_s + WL
    unit: m
  L_R:
    title: {en: Wavelength over the mound, ko: 마운드 위의 파장}
    clause: "-"
    basis: unconfirmed
    applies: kind == "perforated" and WL >= z_slit
    symbol: L′
    formula: wavelength(T, d, g)
    unit: m
  alpha_R:
    title: {en: Coefficient of the breaking-wave pressure on the rear wall, ko: 후벽의 쇄파압 계수}
    clause: "-"
    basis: unconfirmed
    note:
      en: "The chamber stands in for the berm: its width, less the rise from the armour to its floor. The wave is unchanged."
      ko: 유수실을 마운드 어깨로 보며, 어깨폭은 유수실 폭에서 피복재 상단과 유수실 바닥의 높이차를 뺀 값이다. 파고는 그대로 둔다.
    applies: kind == "perforated" and WL >= z_slit
    formula: alpha_star
    with: {d: d_R, L: L_R, B_W: l + z_armour + d_s, H_D: H_D, h_b: h_b}
  r_lambda:
    title: {en: Increase for a higher standing-wave factor, ko: 더 큰 중복파압 보정계수에 따른 할증계수}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: The walls' factors take the place of the standard's. One above the standard's 1.0 raises them, and a lower one leaves them.
      ko: 벽체별 보정계수는 기준의 보정계수를 대신한다. 기준의 1.0보다 큰 값은 할증하고, 작은 값은 반영하지 않는다.
    applies: kind == "perforated" and WL >= z_slit
    formula: max(lambda_1, 1)
    tabulate: false
  # Each divisor below repeats Goda's formula term for term, so that a value which nothing changes gives exactly 1.
  r_p:
    title: {en: Change made to the pressure under the crest, ko: 파봉 시 파압의 변경 비율}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: It is 1 unless a departure, an overlay or a study changes Goda's pressure or force. The three phases then change in proportion.
      ko: 변경 적용, 수정 규칙집 또는 신뢰성해석 등에서 Goda식의 파압이나 파력을 바꾸지 않으면 1이다. 바꾸면 세 위상도 같은 비율로 바뀐다.
    applies: kind == "perforated" and WL >= z_slit
    formula: >-
      p1 / (0.5 * (1 + cos(beta)) * (lambda_1 * alpha_1 + lambda_2L * alpha_star * cos(beta) ** 2) * gamma_w * H_D)
      * (P / ((p1 + p3) * h_prime / 2 + (p1 + p4) * h_c_star / 2))
    tabulate: false
  r_u:
    title: {en: Change made to the uplift under the crest, ko: 파봉 시 양압력의 변경 비율}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: It is 1 unless Goda's uplift is changed in the same way, or its factor is above the standard's 1.0.
      ko: Goda식의 양압력을 같은 방법으로 바꾸거나 양압력 보정계수가 기준의 1.0보다 큰 경우가 아니면 1이다.
    applies: kind == "perforated" and WL >= z_slit
    cases:
      - when: lambda_3 > 0
        formula: >-
          max(lambda_3, 1) * (U / (0.5 * (1 + cos(beta)) * lambda_3 * alpha_1 * alpha_3 * gamma_w * H_D
          * (B if solid_uplift else B_U) / 2))
      - {formula: 1}
    tabulate: false
  lambda_w:
    title: {en: Factor on the standing-wave pressure of the wall, ko: 벽체별 중복파압 보정계수}
    clause: "-"
    basis: unconfirmed
    applies: kind == "perforated" and WL >= z_slit
    cases:
      - {when: label(wall) == "rear" and label(phase) == "crest_IIa", formula: "r_lambda * min(20 * l / (3 * L_R), walls.lambda_1)"}
      - {when: label(wall) == "rear" and label(phase) == "crest_IIb", formula: "r_lambda * max(min(1.6 - 2 * H_D / h, walls.lambda_1), 1.0)"}
      - {formula: r_lambda * walls.lambda_1}
  alpha_w:
    title: {en: Breaking-wave term of the wall, ko: 벽체별 쇄파압 항}
    clause: "-"
    basis: unconfirmed
    applies: kind == "perforated" and WL >= z_slit
    cases:
      - {when: label(wall) == "rear", formula: "min(walls.lambda_2 * alpha_R, walls.limit)"}
      - {formula: "min(walls.lambda_2 * alpha_star, walls.limit)"}
  p_w:
    title: {en: Pressure on the wall at the water level, ko: 벽체별 정수면에서의 파압}
    clause: "-"
    basis: unconfirmed
    formula: r_p * 0.5 * (1 + cos(beta)) * (lambda_w * alpha_1 + alpha_w * cos(beta) ** 2) * gamma_w * H_D
    unit: kPa
  eta_w:
    title: {en: Height at which the wall's pressure ends, ko: 벽체별 파압이 0이 되는 높이}
    clause: "-"
    basis: unconfirmed
    formula: 0.75 * (1 + cos(beta)) * lambda_w * H_D
    unit: m
  y_0:
    title: {en: Height of the wall's foot above the base, ko: 저면에서 벽체 하단까지의 높이}
    source: statics
    clause: "-"
    basis: derived
    applies: kind == "perforated" and WL >= z_slit
    cases:
      - {when: label(wall) == "slit", formula: z_slit - z_base}
      - {when: label(wall) == "rear", formula: h_prime - d_R}
      - {formula: 0}
    unit: m
    tabulate: false
  y_1:
    title: {en: Height of the top of the wall's submerged part, ko: 저면에서 벽체 수중부 상단까지의 높이}
    source: statics
    clause: "-"
    basis: derived
    applies: kind == "perforated" and WL >= z_slit
    cases:
      - {when: label(wall) == "front", formula: z_slit - z_base}
      - {formula: h_prime}
    unit: m
    tabulate: false
  h_2:
    title: {en: Loaded height of the wall above the water, ko: 벽체별 정수면 위의 파압 작용 높이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - {when: label(wall) == "front", formula: 0}
      - {formula: "min(eta_w, h_c)"}
    unit: m
    tabulate: false
    applies: kind == "perforated" and WL >= z_slit
  q_0:
    title: {en: Pressure at the wall's foot, ko: 벽체 하단의 파압}
    clause: "-"
    basis: unconfirmed
    formula: p_w * (alpha_3 + (1 - alpha_3) * y_0 / h_prime)
    unit: kPa
  q_1:
    title: {en: Pressure at the top of the wall's submerged part, ko: 벽체 수중부 상단의 파압}
    clause: "-"
    basis: unconfirmed
    formula: p_w * (alpha_3 + (1 - alpha_3) * y_1 / h_prime)
    unit: kPa
    tabulate: false
  q_2:
    title: {en: Pressure at the top of the wall's loaded height, ko: 파압 작용 높이 상단의 파압}
    clause: "-"
    basis: unconfirmed
    cases:
      - {when: h_2 > 0, formula: p_w * (1 - h_2 / eta_w)}
      - {formula: q_1}
    unit: kPa
    tabulate: false
  s_w:
    title: {en: Solid share of the wall, ko: 벽체의 충실률}
    clause: "-"
    basis: unconfirmed
    applies: kind == "perforated"
    cases:
      - {when: label(wall) == "slit", formula: 1 - epsilon}
      - {formula: 1}
    unit: "%"
    tabulate: false
  P_w:
    title: {en: Force on the wall, ko: 벽체별 수평파력}
    source: statics
    clause: "-"
    basis: derived
    formula: s_w * ((q_0 + q_1) * (y_1 - y_0) / 2 + (q_1 + q_2) * h_2 / 2)
    unit: kN/m
  y_w:
    title: {en: Height of the force on the wall, ko: 벽체별 파력의 작용 높이}
    source: statics
    clause: "-"
    basis: derived
    cases:
      - when: (q_0 + q_1) * (y_1 - y_0) + (q_1 + q_2) * h_2 != 0
        formula: >-
          ((y_1 - y_0) * (q_0 * (2 * y_0 + y_1) + q_1 * (y_0 + 2 * y_1)) + h_2 * (q_1 * (3 * y_1 + h_2) + q_2 * (3 * y_1 + 2 * h_2)))
          / (3 * ((q_0 + q_1) * (y_1 - y_0) + (q_1 + q_2) * h_2))
      - {formula: 0}
    unit: m
    tabulate: false
  M_w:
    title: {en: Moment of the force on the wall, ko: 벽체별 수평파력의 모멘트}
    source: statics
    clause: "-"
    basis: derived
    formula: P_w * y_w
    unit: kN*m/m
  P_T:
    title: {en: Horizontal force on the three walls, ko: 세 벽체의 수평파력 합}
    source: statics
    clause: "-"
    basis: derived
    formula: sum(P_w, over=wall)
    unit: kN/m
  M_T:
    title: {en: Moment of the force on the three walls, ko: 세 벽체의 수평파력 모멘트 합}
    source: statics
    clause: "-"
    basis: derived
    formula: P_T * sum(M_w, over=wall) / sum(P_w, over=wall)
    unit: kN*m/m
  F_M:
    title: {en: Downward force on the chamber's floor, ko: 유수실 바닥의 하향 파력}
    clause: "-"
    basis: unconfirmed
    note:
      en: The rear wall's standing-wave pressure at the depth of the floor, over the chamber's width.
      ko: 유수실 바닥 수심에서의 후벽 중복파압을 유수실 폭에 등분포로 작용시킨다.
    applies: kind == "perforated" and WL >= z_slit
    formula: >-
      r_p * 0.5 * (1 + cos(beta)) * sum(lambda_w, over=wall, where=label(wall) == "rear")
      * alpha_1 * (1 - (1 - alpha_3) * d_R / h_prime) * gamma_w * H_D * l
    unit: kN/m
  F_U:
    title: {en: Uplift under the whole width, ko: 전 폭에 작용하는 양압력}
    clause: "-"
    basis: unconfirmed
    applies: kind == "perforated" and WL >= z_slit
    formula: r_u * 0.5 * (1 + cos(beta)) * base.lambda_3 * alpha_1 * alpha_3 * gamma_w * H_D * B / 2
    unit: kN/m
  P_j:
    source: statics
    clause: "-"
    basis: derived
    formula: first(P_T, P if phases.towards == "harbour" else -P_n)
  y_j:
    source: statics
    clause: "-"
    basis: derived
    formula: first(M_T / P_T, M_P / P if phases.towards == "harbour" else M_n / P_n)
  U_j:
    source: statics
    clause: "-"
    basis: derived
    note:
      en: Net of the force on the chamber's floor. Suction under the base in a trough is not counted.
      ko: 유수실 바닥의 하향 파력을 뺀 값이다. 파곡 시 저면의 부압은 고려하지 않는다.
    formula: first(F_U - F_M, U if phases.towards == "harbour" else 0)
  x_j:
    source: statics
    clause: "-"
    basis: derived
    formula: first((F_U * (t_h + 2 * B / 3) - F_M * (t_h + B - l / 2)) / (F_U - F_M), x_U if phases.towards == "harbour" else 0)

notices:
  unconfirmed:
    when: kind == "perforated"
    text:
      en: The factors of Takahashi's three crest phases are unconfirmed. Compare them with the published table before relying on these phases.
      ko: Takahashi의 압파 3위상 보정계수는 원문으로 확인되지 않은 값이다. 이 위상의 결과를 사용하기 전에 원문의 표와 대조하여야 한다.
