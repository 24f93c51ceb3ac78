# A long vertical pile in uniform elastic ground. A rule set that extends this defines E_concrete.
format: 1
id: pile-bending
abstract: true
extends: pier-axes
title: {en: Bending of a pile, ko: 말뚝의 휨}

references:
  cable-substructure:
    document: {en: "KDS 24 14 52, Bridge substructure design (cable-supported bridges)", ko: KDS 24 14 52 교량 하부구조 설계기준(케이블교량)}
    edition: "2023"

words:
  drilled: {en: drilled shaft, ko: 현장타설말뚝}
  steel_pipe: {en: steel pipe, ko: 강관말뚝}

inputs:
  pile_type: {from: bridge.piers.foundation.piles.type, title: {en: Type of pile, ko: 말뚝의 종류}}
  D_p: {from: bridge.piers.foundation.piles.diameter, title: {en: Diameter of a pile, ko: 말뚝의 지름}}
  n_y: {from: bridge.piers.foundation.piles.count_y, title: {en: Rows along the bridge, ko: 교축방향 말뚝 열 수}}
  n_z: {from: bridge.piers.foundation.piles.count_z, title: {en: Rows across the bridge, ko: 교축직각방향 말뚝 열 수}}
  h_p: {from: bridge.piers.foundation.piles.free_length, title: {en: Free length above the bed, ko: 말뚝의 돌출길이}}
  L_p: {from: bridge.piers.foundation.piles.embedded_length, title: {en: Embedded length, ko: 말뚝의 근입길이}}
  t_p: {from: bridge.piers.foundation.piles.wall, unit: mm, title: {en: "Wall of the pipe, after corrosion", ko: 부식을 뺀 강관 두께}}
  f_yp: {from: bridge.piers.foundation.piles.yield_strength, title: {en: Yield strength of the pipe, ko: 강관의 항복강도}}
  E_given: {from: bridge.piers.foundation.piles.elastic_modulus, title: {en: "Elastic modulus of the pile, as entered", ko: 입력한 말뚝의 탄성계수}}
  k_given: {from: bridge.piers.foundation.piles.subgrade_modulus, title: {en: "Lateral subgrade modulus, as entered", ko: 입력한 수평지반반력계수}}
  N_SPT: {from: bridge.piers.foundation.piles.blow_count, title: {en: SPT blow count near the bed, ko: 해저면 부근의 N값}}

values:
  is_shaft:
    title: {en: The piles are drilled shafts, ko: 현장타설말뚝 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: given(pile_type) and pile_type == "drilled"
    tabulate: false
  n_p:
    title: {en: Number of piles, ko: 말뚝 개수}
    source: derived
    clause: "-"
    basis: derived
    formula: n_y * n_z
  E_p:
    title: {en: Elastic modulus of the pile, ko: 말뚝의 탄성계수}
    source: derived
    clause: "-"
    basis: derived
    unit: MPa
    cases:
      - {when: is_shaft and not given(E_given), formula: E_concrete}
      - {formula: E_given}
  I_p:
    title: {en: Second moment of the pile, ko: 말뚝의 단면2차모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: m^4
    cases:
      - {when: pile_type == "drilled", formula: pi * D_p**4 / 64}
      - {formula: pi * (D_p**4 - (D_p - 2 * t_p)**4) / 64}
  alpha_H:
    title: {en: Factor on the ground's modulus, ko: 지반 변형계수의 보정계수}
    source: manual
    clause: "509.2.5"
    basis: secondary
    formula: 1
    tabulate: false
  k_H:
    title: {en: Lateral subgrade modulus, ko: 수평지반반력계수}
    source: manual
    clause: "509.2.5"
    basis: secondary
    unit: kN/m^3
    note:
      en: The manual iterates k = (2800 α N / 0.3)(B / 0.3)^(-3/4) with the loaded width B = √(D/β). This is that solution in closed form.
      ko: 편람은 k = (2800 α N / 0.3)(B / 0.3)^(-3/4)와 환산재하폭 B = √(D/β)를 반복 계산한다. 이 식은 그 해를 닫힌 형태로 나타낸 것이다.
    tabulate: false
    cases:
      - {when: given(N_SPT), formula: (2800 * alpha_H * N_SPT / 0.3**0.25 / (4 * E_p * I_p * D_p**3)**(3 / 32))**(32 / 29), empirical: {E_p: kPa, I_p: m^4, D_p: m, result: kN/m^3}}
      - {formula: k_given}
  beta:
    title: {en: Characteristic value of the pile, ko: 말뚝의 특성값}
    source: cable-substructure
    clause: "4.11.3(2)"
    basis: primary
    unit: 1/m
    formula: (k_H * D_p / (4 * E_p * I_p))**(1 / 4)
    note:
      en: The clause gives only the definition. The limit βL ≥ 3 is the usual one for the theory of a long pile.
      ko: 해당 조항은 정의만 제시한다. βL ≥ 3은 반무한장 말뚝 이론의 통상적인 적용 범위이다.
    tabulate: false
    valid:
      - that: beta * L_p >= 3
        otherwise: {en: "the pile is too short to be treated as long, with βL below 3", ko: βL이 3 미만이어서 반무한장 말뚝으로 볼 수 없음}
  l_f:
    title: {en: From the cap to the virtual fixed point, ko: 말뚝머리에서 가상고정점까지의 길이}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: h_p + 1 / beta
    tabulate: false
