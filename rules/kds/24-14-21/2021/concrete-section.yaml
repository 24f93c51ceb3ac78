# Materials, flexure and shear of a reinforced section. A rule set that extends this defines
#   the materials  f_ck, f_y, f_vy, m_c, limit_state
#   the section    b_y, b_z, r_c, t_w, A_g, A_s, and n_b, A_b, e_b over the axis ring
#   the web        b_w, d, A_v, s_v, cot_given
#   the forces     N_u, theta_M, hinge
format: 1
id: kds-concrete-section
abstract: true
extends: pier-axes
title: {en: Reinforced concrete section, ko: 철근콘크리트 단면}

references:
  concrete:
    document: {en: "KDS 24 14 21, Concrete bridge design (limit state design)", ko: KDS 24 14 21 콘크리트교 설계기준(한계상태설계법)}
    edition: "2021"
  bars:
    document: {en: "KS D 3504, Steel bars for concrete reinforcement", ko: KS D 3504 철근 콘크리트용 봉강}
    edition: "-"

words:
  ring: {en: ring, ko: 철근 단}
  outer: {en: outer, ko: 외측}
  inner: {en: inner, ko: 내측}

tables:
  rings:
    title: {en: Rings of bars, ko: 철근 단의 구분}
    source: derived
    clause: "-"
    basis: derived
    axes: [ring]
    columns: {ring: text, key: text}
    rows: [[outer, bars], [inner, inner_bars]]
  bar_sizes:
    title: {en: Nominal sizes of deformed bars, ko: 이형철근의 공칭 치수}
    source: bars
    clause: "-"
    basis: secondary
    columns: {size: text, diameter: mm, area: mm^2}
    rows:
      - [D10, 9.53, 71.33]
      - [D13, 12.7, 126.7]
      - [D16, 15.9, 198.6]
      - [D19, 19.1, 286.5]
      - [D22, 22.2, 387.1]
      - [D25, 25.4, 506.7]
      - [D29, 28.6, 642.4]
      - [D32, 31.8, 794.2]
      - [D35, 34.9, 956.6]
      - [D38, 38.1, 1140]
      - [D41, 41.3, 1340]
      - [D51, 50.8, 2027]
  material:
    title: {en: Material factors, ko: 재료계수}
    source: concrete
    clause: {en: Table 1.4-1, ko: 표 1.4-1}
    basis: primary
    columns: {limit_state: text, phi_c: "", phi_s: ""}
    rows: [[strength, 0.65, 0.90], [extreme, 1.0, 1.0]]
  durability:
    title: {en: Cover and strength by exposure class, ko: 노출등급별 피복두께와 최소 강도}
    source: concrete
    clause: "4.4.1, 4.4.4.2"
    basis: primary
    note:
      en: The merged cells of Table 4.4-1, for the least strength, were rebuilt from flattened text.
      ko: 최소 강도에 대한 표 4.4-1의 병합된 칸은 본문 배열로부터 복원하였다.
    columns: {exposure: text, t_dur: mm, t_chloride: mm, f_ck: MPa}
    rows:
      - [E0, 20, 0, 18]
      - [EC1, 25, 0, 21]
      - [EC2, 35, 0, 24]
      - [EC3, 35, 0, 30]
      - [EC4, 40, 0, 30]
      - [ED1, 45, 5, 30]
      - [ED2, 50, 10, 30]
      - [ED3, 55, 15, 35]
      - [ES1, 45, 5, 30]
      - [ES2, 50, 10, 35]
      - [ES3, 55, 15, 35]

values:
  ultimate:
    title: {en: A strength or extreme event combination, ko: 극한 또는 극단상황 하중조합 여부}
    source: concrete
    clause: "1.4.2.3"
    basis: derived
    unit: truth
    formula: limit_state in ("strength", "extreme")
    tabulate: false
  phi_c:
    title: {en: Material factor of concrete, ko: 콘크리트의 재료계수}
    source: concrete
    clause: "1.4.2.3"
    basis: primary
    formula: lookup(material.phi_c, limit_state)
    applies: ultimate
    tabulate: false
  phi_s:
    title: {en: Material factor of the bars, ko: 철근의 재료계수}
    source: concrete
    clause: "1.4.2.3"
    basis: primary
    formula: lookup(material.phi_s, limit_state)
    applies: ultimate
    tabulate: false
  f_cm:
    title: {en: Mean compressive strength, ko: 평균압축강도}
    source: concrete
    clause: "3.1.2.1"
    basis: primary
    unit: MPa
    formula: f_ck + min(max(f_ck / 10, 4[MPa]), 6[MPa])
    valid:
      - that: m_c > 2150[kg/m^3]
        otherwise: {en: "lightweight concrete, up to 2,150 kg/m³ in Table 3.1-1, is not covered", ko: "경량콘크리트(표 3.1-1의 단위질량 2,150 kg/m³ 이하)는 검토할 수 없음"}
  f_ctm:
    title: {en: Mean tensile strength, ko: 평균인장강도}
    source: concrete
    clause: "3.1.2.1"
    basis: primary
    unit: MPa
    formula: 0.30 * f_cm**(2 / 3)
    empirical: {f_cm: MPa, result: MPa}
  f_ctk:
    title: {en: Characteristic tensile strength, ko: 기준인장강도}
    source: concrete
    clause: "3.1.2.1"
    basis: primary
    unit: MPa
    formula: 0.70 * f_ctm
  E_c:
    title: {en: Elastic modulus of concrete, ko: 콘크리트의 탄성계수}
    source: concrete
    clause: "3.1.2.2"
    basis: primary
    unit: MPa
    formula: 0.077 * m_c**1.5 * f_cm**(1 / 3)
    empirical: {m_c: kg/m^3, f_cm: MPa, result: MPa}
  n_c:
    title: {en: Exponent of the stress-strain curve, ko: 응력-변형률 곡선의 형상 지수}
    source: concrete
    clause: "3.1.2.5"
    basis: primary
    symbol: n
    cases:
      - {when: "f_ck <= 40[MPa]", formula: 2.0}
      - {formula: "min(1.2 + 1.5 * ((100 - f_ck) / 60)**4, 2.0)", empirical: {f_ck: MPa, result: ""}}
    valid:
      - that: f_ck <= 90[MPa]
        otherwise: {en: the code covers concrete up to 90 MPa, ko: 기준의 적용 범위는 콘크리트 강도 90 MPa 이하임}
      - that: m_c > 2150[kg/m^3]
        otherwise: {en: "lightweight concrete, up to 2,150 kg/m³ in Table 3.1-1, is not covered", ko: "경량콘크리트(표 3.1-1의 단위질량 2,150 kg/m³ 이하)는 검토할 수 없음"}
  epsilon_co:
    title: {en: Strain at peak stress, ko: 정점변형률}
    source: concrete
    clause: "3.1.2.5"
    basis: primary
    formula: 0.002 + max(f_ck - 40, 0) / 100000
    empirical: {f_ck: MPa, result: ""}
  epsilon_cu:
    title: {en: Ultimate strain, ko: 극한변형률}
    source: concrete
    clause: "3.1.2.5"
    basis: primary
    formula: 0.0033 - max(f_ck - 40, 0) / 100000
    empirical: {f_ck: MPa, result: ""}
  alpha_cc:
    title: {en: Effectiveness factor of concrete, ko: 콘크리트의 유효계수}
    source: concrete
    clause: "3.1.2.6"
    basis: primary
    formula: 0.85
  f_cd:
    title: {en: Design compressive strength, ko: 설계압축강도}
    source: concrete
    clause: "3.1.2.6"
    basis: primary
    unit: MPa
    formula: phi_c * alpha_cc * f_ck
    tabulate: false
  E_s:
    title: {en: Elastic modulus of the bars, ko: 철근의 탄성계수}
    source: concrete
    clause: "3.2.3"
    basis: primary
    unit: MPa
    formula: 200[GPa]
  f_yd:
    title: {en: Design yield strength, ko: 설계항복강도}
    source: concrete
    clause: "3.2.3"
    basis: primary
    unit: MPa
    formula: phi_s * f_y
    tabulate: false
    valid:
      - that: f_y <= 600[MPa]
        otherwise: {en: the code covers bars up to 600 MPa, ko: 기준의 적용 범위는 철근 항복강도 600 MPa 이하임}
  M_d:
    title: {en: Moment strength at that axial force, ko: 계수축력에서의 설계휨강도}
    source: concrete
    clause: "4.1.1.2, 4.1.1.3"
    basis: primary
    unit: kN*m
    formula: moment_strength(N_u, theta_M, f_cd, n_c, epsilon_co, epsilon_cu, f_yd, E_s, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring)
  V_d:
    title: {en: Design shear strength, ko: 설계전단강도}
    source: concrete
    clause: "4.1.2.1"
    basis: primary
    unit: kN
    tabulate: false
    cases:
      - {when: hinge, formula: "min(V_sd, V_dmax)"}
      - {when: given(A_v), formula: "min(max(V_cd, V_sd), V_dmax)"}
      - {basis: derived, formula: "min(V_cd, 0.5 * alpha_cw * nu * phi_c * f_ck * b_w * z)", assumption: {en: "Where the ties are not fully given, concrete alone carries the shear.", ko: 띠철근 입력이 없으면 콘크리트만 전단력을 부담하는 것으로 본다.}}
  f_n:
    title: {en: Mean axial stress, ko: 평균 축응력}
    source: concrete
    clause: "4.1.2.2"
    basis: primary
    unit: MPa
    formula: N_u / A_g
    tabulate: false
  kappa:
    title: {en: Size factor, ko: 크기효과 계수}
    source: concrete
    clause: "4.1.2.2"
    basis: primary
    formula: min(1 + sqrt(200[mm] / d), 2)
  rho_w:
    title: {en: "Ratio of the tension bars, taken as half of all", ko: 인장철근비(전체 철근의 1/2)}
    source: concrete
    clause: "4.1.2.2"
    basis: derived
    unit: "%"
    formula: min(A_s / 2 / (b_w * d), 0.02)
    note:
      en: The code does not say which of a column's bars are in tension. Taking half is a convention of these rules.
      ko: 기준에는 기둥의 주인장철근을 구분하는 규정이 없다. 전체의 1/2로 보는 것은 이 계산서의 가정이다.
  v_c:
    title: {en: Shear stress that concrete alone carries, ko: 콘크리트가 부담하는 전단응력}
    source: concrete
    clause: "4.1.2.2"
    basis: primary
    unit: MPa
    formula: max(0.85 * phi_c * kappa * (rho_w * f_ck)**(1 / 3), 0.4 * phi_c * f_ctk)
    empirical: {f_ck: MPa, f_ctk: MPa, result: MPa}
    tabulate: false
  V_cd:
    title: {en: Shear strength without stirrups, ko: 전단철근이 없는 부재의 설계전단강도}
    source: concrete
    clause: "4.1.2.2"
    basis: primary
    unit: kN
    formula: max(v_c + 0.15 * min(f_n, 0.2 * phi_c * f_ck), 0) * b_w * d
    tabulate: false
  nu:
    title: {en: Effectiveness factor of the struts, ko: 압축강도 유효계수}
    source: concrete
    clause: "4.1.2.2"
    basis: primary
    formula: 0.6 * (1 - f_ck / 250[MPa])
  z:
    title: {en: Lever arm, ko: 단면 내부 팔길이}
    source: concrete
    clause: "4.1.2.3"
    basis: primary
    unit: mm
    formula: 0.9 * d
  cot_theta:
    title: {en: Cotangent of the strut angle, ko: 스트럿 경사각의 코탄젠트}
    source: concrete
    clause: "4.1.2.3(1)"
    basis: primary
    note:
      en: Unless it is given, the angle is that at which the stirrups and the struts fail together.
      ko: 입력하지 않으면 전단철근과 스트럿이 동시에 강도에 도달하는 각도를 쓴다.
    tabulate: false
    cases:
      - {when: given(cot_given), formula: cot_given}
      - {basis: derived, formula: "min(sqrt(max(alpha_cw * nu * phi_c * f_ck * b_w / q_v - 1, 1)), 2.5)"}
    valid:
      - that: cot_theta >= 1 and cot_theta <= 2.5
        otherwise: {en: the strut's cotangent must be from 1 to 2.5, ko: 스트럿 경사각의 코탄젠트는 1 이상 2.5 이하이어야 함}
  q_v:
    title: {en: Yield force of the stirrups for each length, ko: 단위 길이당 전단철근의 항복력}
    source: concrete
    clause: "4.1.2.3(2)"
    basis: primary
    unit: kN/m
    formula: min(phi_s * f_vy * A_v / s_v, 0.5 * nu * phi_c * f_ck * b_w)
    tabulate: false
    valid:
      - that: f_vy <= 600[MPa]
        otherwise: {en: the code covers bars up to 600 MPa, ko: 기준의 적용 범위는 철근 항복강도 600 MPa 이하임}
  V_sd:
    title: {en: Shear strength of the stirrups, ko: 전단철근에 의한 설계전단강도}
    source: concrete
    clause: "4.1.2.3(2)"
    basis: primary
    unit: kN
    formula: q_v * z * cot_theta
    tabulate: false
  alpha_cw:
    title: {en: Effect of compression on the struts, ko: 축압축력에 따른 스트럿 강도 계수}
    source: concrete
    clause: "4.1.2.3(4)"
    basis: primary
    note:
      en: No increase is taken under earthquake, by KDS 24 17 11, 4.6.2.6.
      ko: 지진 시에는 KDS 24 17 11의 4.6.2.6에 따라 증가를 고려하지 않는다.
    tabulate: false
    cases:
      - {when: f_n <= 0, formula: 1}
      - {when: hinge, formula: "max(min(1, 2.5 * (1 - f_n / (phi_c * f_ck))), 0)"}
      - {formula: "max(min(1 + f_n / (phi_c * f_ck), 1.25, 2.5 * (1 - f_n / (phi_c * f_ck))), 0)"}
  V_dmax:
    title: {en: Shear strength of the struts, ko: 최대설계전단강도}
    source: concrete
    clause: "4.1.2.3(4)"
    basis: primary
    unit: kN
    formula: alpha_cw * nu * phi_c * f_ck * b_w * z / (cot_theta + 1 / cot_theta)
    tabulate: false
