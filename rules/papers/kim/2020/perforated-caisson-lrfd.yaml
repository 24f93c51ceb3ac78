format: 1
id: perforated-caisson-lrfd
extends: caisson-loads
title:
  en: Sliding and overturning of a perforated caisson, by load and resistance factors
  ko: 하중저항계수에 의한 유공케이슨의 활동·전도 검토
source:
  document:
    en: Kim, Load and Resistance Factors Calibration for Sliding and Overturning Limit State Design of Perforated Caisson Breakwater
    ko: 김동현, 유공케이슨 방파제 활동 및 전도 한계상태설계를 위한 하중저항계수 보정
  edition: "2020"
  standing: {en: A research proposal and not a design code, ko: 연구 제안이며 설계기준이 아님}
description:
  en: >-
    Each phase of each wave is checked with one resistance factor and one load factor. The paper calibrated them on
    the crest phases of eleven Korean perforated caissons. Bearing and earthquakes are outside its scope.
  ko: >-
    각 파랑의 모든 위상에 대하여 저항계수와 하중계수를 하나씩 적용하여 검토한다. 논문의 계수는 국내 유공케이슨 11개소의
    압파 위상으로 보정한 값이다. 지지력과 지진은 논문의 범위에 포함되지 않는다.

inputs:
  beta_T:
    from: breakwater.target_reliability
    title: {en: Target reliability index, ko: 목표신뢰성지수}
    valid:
      - that: beta_T >= 1.7 and beta_T <= 2.5
        otherwise:
          en: the factors were calibrated for a target reliability of 1.7 to 2.5 only
          ko: 계수는 목표신뢰성지수 1.7~2.5에 대해서만 보정되었음

tables:
  factors:
    title: {en: Resistance and load factors by target reliability index, ko: 목표신뢰성지수별 저항계수와 하중계수}
    clause: {en: Table 5, ko: 표 5}
    basis: primary
    note:
      en: The table leaves out the paper's over-designed case 11. Interpolating between two rows is this rule set's own choice.
      ko: 논문의 과다설계 사례(11번)를 제외한 값이다. 표의 두 행 사이의 목표값을 선형보간하는 것은 이 규칙집에서 정한 방법이다.
    columns: {beta_T: "", R_sliding: "", S_sliding: "", R_overturning: "", S_overturning: ""}
    rows:
      - [1.7, 0.87, 1.03, 0.96, 1.19]
      - [1.8, 0.85, 1.03, 0.96, 1.24]
      - [1.9, 0.84, 1.05, 0.95, 1.25]
      - [2.0, 0.82, 1.05, 0.95, 1.28]
      - [2.1, 0.81, 1.06, 0.94, 1.30]
      - [2.2, 0.80, 1.08, 0.94, 1.33]
      - [2.3, 0.78, 1.08, 0.93, 1.34]
      - [2.4, 0.77, 1.10, 0.92, 1.35]
      - [2.5, 0.75, 1.10, 0.92, 1.38]

values:
  S_d_overturning:
    title: {en: Design overturning moment, ko: 설계 전도모멘트}
    clause: {en: "Eq. 2, Table 5", ko: "식 2, 표 5"}
    basis: primary
    applies: covered
    formula: gamma_S_overturning * S_overturning
    unit: kN*m/m
  covered:
    title: {en: The factors cover this type of caisson, ko: 계수의 적용 대상 형식 여부}
    clause: "4.1"
    basis: primary
    formula: kind == "perforated"
    tabulate: false
  F_sliding:
    title: {en: Safety factor that the sliding factors amount to, ko: 활동에 대한 겉보기 소요 안전율}
    clause: "4.5"
    basis: primary
    formula: S_d_sliding / (gamma_R_sliding * S_sliding)
    tabulate: false
  F_overturning:
    title: {en: Safety factor that the overturning factors amount to, ko: 전도에 대한 겉보기 소요 안전율}
    clause: "4.5"
    basis: primary
    formula: S_d_overturning / (gamma_R_overturning * S_overturning)
    tabulate: false
  gamma_R_sliding:
    title: {en: Resistance factor for sliding, ko: 활동 저항계수}
    clause: {en: Table 5, ko: 표 5}
    basis: primary
    formula: interpolate(factors.R_sliding, beta_T)
  gamma_S_sliding:
    title: {en: Load factor for sliding, ko: 활동 하중계수}
    clause: {en: Table 5, ko: 표 5}
    basis: primary
    formula: interpolate(factors.S_sliding, beta_T)
  gamma_R_overturning:
    title: {en: Resistance factor for overturning, ko: 전도 저항계수}
    clause: {en: Table 5, ko: 표 5}
    basis: primary
    formula: interpolate(factors.R_overturning, beta_T)
  gamma_S_overturning:
    title: {en: Load factor for overturning, ko: 전도 하중계수}
    clause: {en: Table 5, ko: 표 5}
    basis: primary
    formula: interpolate(factors.S_overturning, beta_T)
  S_d_sliding:
    title: {en: Design sliding force, ko: 설계 활동력}
    clause: {en: Eq. 12, ko: 식 12}
    basis: primary
    applies: covered
    formula: gamma_S_sliding * S_sliding
    unit: kN/m

checks:
  sliding:
    clause: {en: Eqs. 1 and 12, ko: "식 1, 12"}
    basis: primary
    applies: covered
    demand: S_d_sliding
    capacity: gamma_R_sliding * R_sliding
  overturning:
    clause: {en: "Eq. 2, Table 5", ko: "식 2, 표 5"}
    basis: primary
    applies: covered
    demand: S_d_overturning
    capacity: gamma_R_overturning * R_overturning

not_covered:
  sliding:
    title: {en: Sliding of a section of another type, ko: 다른 형식 단면의 활동}
    source: kds-breakwaters
    clause: 4.6.1
    applies: not covered
    needed: not covered
    note: {en: The factors do not cover this type; kds-caisson-stability does., ko: 이 형식에는 계수를 적용할 수 없으며 kds-caisson-stability로 검토할 수 있다.}
  overturning:
    title: {en: Overturning of a section of another type, ko: 다른 형식 단면의 전도}
    source: kds-breakwaters
    clause: 4.6.1
    applies: not covered
    needed: not covered
    note: {en: The factors do not cover this type; kds-caisson-stability does., ko: 이 형식에는 계수를 적용할 수 없으며 kds-caisson-stability로 검토할 수 있다.}
  crest:
    title: {en: Stability under the wave's crest, ko: 파봉(압파) 시의 안정}
    source: kds-conditions
    clause: 4.3.9.2.2
    applies: covered and any(given(P), over=phase) and not any(first(P, 0) > 0, over=phase)
    needed: covered and any(given(P), over=phase) and not any(first(P, 0) > 0, over=phase)
    note:
      en: A condition has only seaward wave forces; a force towards the harbour is positive.
      ko: 항외 방향의 파력만 있는 설계조건이 있다. 파력은 항내 방향이 양이다.
  trough:
    title: {en: Stability under the wave's trough, ko: 파곡(인파) 시의 안정}
    source: kds-conditions
    clause: 4.3.9.2.2
    applies: not any(P < 0, over=phase)
    note:
      en: A section has no seaward wave force in some condition. The paper calibrates the crest phases only.
      ko: 항외 방향의 파력이 없는 단면·설계조건이 있다. 논문은 압파 위상만 보정한다.
  bearing: {title: {en: Bearing under the eccentric inclined load, ko: 편심·경사하중에 대한 지지력}, source: kds-breakwaters, clause: 4.6.1}
  overall_slip: {title: {en: Slip through the ground, ko: 지반의 원호활동}, source: kds-breakwaters, clause: 4.6.3}
  settlement: {title: {en: Settlement, ko: 침하}, source: kds-breakwaters, clause: 4.6.1}
  crest_height: {title: {en: Crest height, ko: 마루높이}, source: kds-breakwaters, clause: 4.4.1}
  armour: {title: {en: Mass of the mound's armour, ko: 마운드 피복석의 질량}, source: kds-breakwaters, clause: 4.6.2}
  earthquake: {title: {en: Stability in an earthquake, ko: 지진 시의 안정}, source: kds-breakwaters, clause: 4.5.6}
  members: {title: {en: Strength of the caisson's members, ko: 케이슨의 부재계산}, source: kds-breakwaters, clause: "4.8"}

notices:
  standing:
    text:
      en: The load and resistance factors of Kim (2020) are a research proposal and not a design code.
      ko: 김동현(2020)의 하중저항계수는 연구 제안이며 설계기준이 아니다.
  other_types:
    when: not covered
    text:
      en: The load and resistance factors are for perforated caissons. Sections of other types are not checked with them.
      ko: 하중저항계수는 유공케이슨에 대한 값이므로 다른 형식의 단면은 이 계수로 검토하지 않는다.
