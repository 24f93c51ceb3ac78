# Which vessels a pier's protection stops, for the codes that have a protection factor.
# It is laid over vessel-collision-exposure. Each code gives P_strike, the force to compare with a strength.
format: 1
id: vessel-collision-protection
abstract: true
title: {en: Rating of a pier's protection, ko: 충돌보호공의 성능}

inputs:
  H_protection: {from: bridge.piers.protection_strength, title: {en: Strength of the protection, ko: 충돌보호공의 강도}}
  E_given: {from: bridge.piers.protection_energy, unit: MJ, title: {en: Energy that the protection is rated for, ko: 충돌보호공의 설계 흡수에너지}}
  M_rated: {from: bridge.piers.protection_vessel.displacement, title: {en: Displacement of the vessel that the protection is rated for, ko: 충돌보호공 설계선박의 배수톤수}}
  V_rated: {from: bridge.piers.protection_vessel.speed, unit: m/s, title: {en: Speed of that vessel, ko: 충돌보호공 설계선박의 속도}}
  d_rated: {from: bridge.piers.protection_vessel.draft, title: {en: Draft of that vessel, ko: 충돌보호공 설계선박의 흘수}}
  D_dolphin: {from: bridge.piers.dolphins.diameter, title: {en: Diameter of the dolphin, ko: 돌핀의 지름}}
  may_be_PF: {from: bridge.piers.may_be_PF, tabulate: false, title: {en: The pier's protection may be meant as the factor PF, ko: 교각의 보호량이 충돌보호계수 PF일 수 있음}}
  may_be_PF_span: {from: bridge.spans.may_be_PF, tabulate: false, title: {en: The span's protection may be meant as the factor PF, ko: 경간의 보호량이 충돌보호계수 PF일 수 있음}}

values:
  rated_by_energy:
    title: {en: The protection is rated by energy or by a vessel, ko: 충돌보호공의 성능을 에너지 또는 선박으로 입력함}
    source: derived
    clause: "-"
    basis: derived
    formula: given(E_given) or given(M_rated)
    tabulate: false
  rated:
    title: {en: The protection has a rating, ko: 충돌보호공의 성능을 입력함}
    source: derived
    clause: "-"
    basis: derived
    formula: given(H_protection) or rated_by_energy
    tabulate: false
  C_H_rated:
    title: {en: Hydrodynamic mass coefficient of the rated vessel, ko: 충돌보호공 설계선박의 수리동적 질량계수}
    applies: given(M_rated)
    cases:
      - when: given(d_water) and given(d_rated) and d_rated <= d_water
        formula: min(max(1.25 - 0.5 * ((d_water - d_rated) / d_rated - 0.1), 1.05), 1.25)
      - formula: 1.05
        assumption:
          en: Where the underkeel clearance of the protection's rated vessel is not known, its hydrodynamic mass coefficient is the lowest, 1.05.
          ko: 충돌보호공 설계선박의 용골 여유수심을 알 수 없는 경우 수리동적 질량계수는 최솟값 1.05로 한다.
  E_protection:
    title: {en: Energy that the protection absorbs, ko: 충돌보호공의 흡수에너지}
    source: derived
    clause: "-"
    basis: derived
    applies: rated_by_energy
    cases:
      - {when: given(E_given), formula: E_given}
      - {formula: C_H_rated * M_rated * V_rated ** 2 / 2}
    unit: MJ
  E_strike:
    title: {en: Energy that meets the protection, ko: 충돌보호공에 가해지는 에너지}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: >-
        A rating by energy needs each class's displacement. Only to question a rating by force, a class with none
        displaces its DWT, or a third of that in ballast.
      ko: 에너지로 입력한 성능에는 등급별 배수톤수가 필요하다. 강도로만 입력한 성능을 확인할 때에 한하여, 배수톤수가 없는 등급은 DWT(밸러스트 상태는 그 1/3)를 배수톤수로 본다.
    applies: rated
    cases:
      - {when: given(M), formula: C_H * M * V ** 2 / 2}
      - {when: rated_by_energy, formula: M * V ** 2 / 2}
      - {when: given(loading) and loading == "ballasted", formula: DWT / 3 * V ** 2 / 2}
      - {formula: DWT * V ** 2 / 2}
    unit: MJ
    tabulate: false
  E_by_force:
    title: {en: Least energy with which a ship of the traffic gives the protection's strength, ko: 통행 선박이 충돌보호공의 강도와 같은 힘을 낼 때의 최소 에너지}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: A ship's force and the root of its energy both rise with its speed, so each class has one energy for a given force.
      ko: 선박의 충격력과 에너지의 제곱근은 모두 속도에 비례하므로 등급마다 주어진 힘에 대응하는 에너지는 하나이다.
    applies: given(H_protection) and not rated_by_energy and any(kind == "ship" and N > 0 and V > 0, over=(lane, vessel))
    formula: min(E_strike * (H_protection / P_strike) ** 2, over=(lane, vessel), where=kind == "ship" and N > 0 and V > 0)
    unit: MJ
    tabulate: false
  overrun:
    title: {en: The vessel exceeds the rating of the protection, ko: 선박이 충돌보호공의 성능을 초과함}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: Protection earns nothing against a vessel whose force exceeds its strength, or whose energy exceeds what it absorbs.
      ko: 충돌보호공은 충격력이 그 강도를 넘거나 에너지가 그 흡수에너지를 넘는 선박에 대해서는 효과가 없는 것으로 한다.
    applies: rated
    # The 0.1 % lets the rated vessel itself be stopped, in any units.
    formula: >-
      (given(H_protection) and P_strike > H_protection) or (given(E_protection) and E_strike > 1.001 * E_protection)
    tabulate: false

guesses:
  protection_energy:
    key: bridge.piers.protection_energy
    when: given(E_by_force)
    with: {overrun: overrun or E_strike > 1.001 * E_by_force}
    reading:
      en: the protection's strength is that of a light ship, and it absorbs only that ship's energy
      ko: 충돌보호공의 강도가 가벼운 선박을 기준으로 한 값이어서 그 선박의 에너지만 흡수함
  protection_factor:
    key: bridge.piers.protection
    when: first(may_be_PF, False) and given(protection)
    with: {protection: 1 - protection}
    reading: &factor
      en: a protection with no % sign is the factor PF, of which 1 is no protection (write the percentage of collisions that are prevented)
      ko: "% 없이 입력한 보호량이 충돌보호계수 PF(1은 보호 없음)임(방지되는 충돌의 비율을 백분율로 입력할 것)"
  span_protection_factor:
    key: bridge.spans.protection
    when: first(may_be_PF_span, False) and given(protection_span)
    with: {protection_span: 1 - protection_span}
    reading: *factor
