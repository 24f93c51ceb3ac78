# The US forms are rounded separately from the SI ones: the ship force is 0.9 % lower. Tonnages stay metric.
format: 1
id: aashto-vessel-collision
extends: aashto-vessel-collision-common
title: {en: "Vessel collision, AASHTO Method II (US forms)", ko: "선박충돌, AASHTO Method II(미국 단위 식)"}
source:
  document: {en: AASHTO LRFD Bridge Design Specifications, ko: AASHTO LRFD 교량설계기준}
  edition: "9th, 2020"
  standing:
    en: >-
      AASHTO's own text was not available. The formulas were confirmed against other programs, two papers and the
      Korean code, and the clauses are numbered as in the 9th edition.
    ko: AASHTO 원문은 확인하지 못하였다. 식은 다른 프로그램, 논문 두 편 및 국내 기준과 대조하였으며 조항 번호는 제9판을 따른다.

values:
  R_C:
    clause: "3.14.5.2.3"
    basis: secondary
    formula: 1 + V_C / 10
    empirical: {V_C: knot, result: ""}
  R_XC:
    clause: "3.14.5.2.3"
    basis: secondary
    formula: 1 + V_XC
    empirical: {V_XC: knot, result: ""}
  PC:
    clause: "3.14.5.4"
    basis: secondary
    cases:
      - {when: H >= P, formula: 0}
      - {when: H / P < 0.1, formula: 0.1 + 9 * (0.1 - H / P)}
      - {formula: 0.111 * (1 - H / P)}
  PC_span:
    clause: "3.14.5.4"
    basis: secondary
    cases:
      - {when: H_span >= P_span, formula: 0}
      - {when: H_span / P_span < 0.1, formula: 0.1 + 9 * (0.1 - H_span / P_span)}
      - {formula: 0.111 * (1 - H_span / P_span)}
  KE:
    clause: "3.14.7"
    basis: secondary
    formula: C_H * M * V ** 2 / 29.2
    empirical: {M: t, V: ft/s, result: kip*ft}
  KE_drift:
    clause: "3.14.7"
    basis: secondary
    formula: C_H_drift * M_drift * V_drift ** 2 / 29.2
    empirical: {M_drift: t, V_drift: ft/s, result: kip*ft}
  P_S:
    clause: "3.14.8"
    basis: secondary
    formula: 8.15 * V * sqrt(DWT)
    empirical: {V: ft/s, DWT: t, result: kip}
  P_S_span:
    clause: "3.14.8"
    basis: secondary
    formula: 8.15 * V_span * sqrt(DWT)
    empirical: {V_span: ft/s, DWT: t, result: kip}
  DWT_design:
    clause: "3.14.8"
    basis: derived
    formula: (H_required / (8.15 * V_design)) ** 2
    empirical: {H_required: kip, V_design: ft/s, result: t}
  a_S:
    clause: "3.14.9"
    basis: secondary
    formula: 1.54 * KE / P_S
    empirical: {KE: kip*ft, P_S: kip, result: ft}
  P_B:
    clause: "3.14.11"
    basis: secondary
    empirical: {a_B: ft, result: kip}
    cases:
      - {when: "a_B < 0.34[ft]", formula: 4112 * a_B}
      - {formula: 1349 + 110 * a_B}
  P_min:
    clause: "3.14.11"
    basis: secondary
    empirical: {a_drift: ft, result: kip}
    cases:
      - {when: "a_drift < 0.34[ft]", formula: 4112 * a_drift}
      - {formula: 1349 + 110 * a_drift}
  a_B:
    clause: "3.14.12"
    basis: secondary
    formula: 10.2 * (sqrt(1 + KE / 5672) - 1)
    empirical: {KE: kip*ft, result: ft}
  a_drift:
    clause: "3.14.12"
    basis: secondary
    formula: 10.2 * (sqrt(1 + KE_drift / 5672) - 1)
    empirical: {KE_drift: kip*ft, result: ft}

notices:
  wide_barge:
    when: kind == "barge" and first(B_barge, B_M) > 11[m]
    clause: "3.14.11"
    text:
      en: >-
        A barge or its tow is wider than the standard hopper barge. Two programs that follow this edition do not scale
        the force for width, nor do these rules. Earlier editions did.
      ko: 표준 호퍼바지선보다 넓은 바지선 또는 선단이 있다. 이 판을 따르는 두 프로그램과 같이 폭에 따른 할증은 하지 않았다. 이전 판에는 할증이 있다.
