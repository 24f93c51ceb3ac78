# Every cost is a price times a function of the damage. Eq. 3 integrates the functions and the prices are applied
# afterwards, so a sweep of prices, traffic or discount rate repeats neither an integral nor a time history.
format: 1
id: seismic-life-cycle-cost
extends: park-ang-damage
title: {en: Seismic design by minimum expected life-cycle cost, ko: 최소 기대 생애주기비용에 의한 내진설계안 선정}
source:
  document:
    en: Cho and Lim, Minimum Expected Life Cycle Cost Model for Optimal Seismic Design and Upgrading of Long Span PC Bridges
    ko: 조효남·임종권, 장대 PC교량의 최적 내진설계 및 성능개선을 위한 최소 기대 Life Cycle Cost 모델
  edition: "-"
  standing:
    en: A research paper, not a design code. The chosen design must still meet the seismic code.
    ko: 설계기준이 아닌 연구논문이다. 선정한 설계안은 내진설계기준을 별도로 만족하여야 한다.
description:
  en: >-
    Each design's initial cost is added to the present value of the earthquake damage expected in its life: repair or
    replacement, deaths and injuries, road users' detours and the regional loss. Damage is a lognormal Park-Ang index at
    each intensity. Earthquakes arrive as a Poisson process, and the bridge is restored after each. The optimum is the
    cheapest design that meets the limit on fatality risk.
  ko: >-
    설계안별로 초기비용에 공용기간 중 기대되는 지진 손상비용(보수·교체비용, 인적손실비용, 도로이용자비용, 간접적 지역경제
    손실비용)의 현재가치를 더한다. 손상도는 지진강도별로 대수정규분포를 따르는 Park-Ang 손상지수로 나타낸다. 지진은 포아송
    과정으로 발생하고 교량은 지진 후마다 복구되는 것으로 본다. 사망 위험도 한계를 만족하는 설계안 중 비용이 최소인 것을
    최적안으로 한다.

words:
  vehicle_type: {en: vehicle type, ko: 차종}

inputs:
  L: {from: life_cycle.life, title: {en: "Life, or remaining life", ko: 공용수명 또는 잔존수명}}
  q: {from: life_cycle.discount_rate, unit: "%", title: {en: Annual discount rate, ko: 연 할인율}}
  R_FO: {from: life_cycle.fatality_limit, title: {en: Limit on the fatality risk, ko: 허용 사망 위험도}}
  C_IC: {from: life_cycle.designs.construction_cost, title: {en: Construction cost, ko: 시공비용}}
  existing: {from: life_cycle.upgrade.existing, tabulate: false, title: {en: Design that stands for doing nothing, ko: 무보강안}}
  C_IC0: {from: life_cycle.upgrade.construction_cost, applies: given(existing), title: {en: Construction cost of the existing bridge, ko: 기존 교량의 시공비용}}
  adopted: {from: life_cycle.adopted, tabulate: false, title: {en: Adopted design, ko: 채택안}}
  V_F: {from: life_cycle.losses.value_of_life, title: {en: "Cost of a death, with the vehicle's loss", ko: 1인당 사망비용(물적피해 포함)}}
  V_J: {from: life_cycle.losses.injury_cost, title: {en: "Cost of an injury, with the vehicle's loss", ko: 1인당 부상비용(물적피해 포함)}}
  d_J: {from: life_cycle.losses.injury_threshold, title: {en: Damage index at which the injury ratio falls, ko: 부상자 비가 바뀌는 손상지수}}
  k_E: {from: life_cycle.losses.regional_ratio, unit: "%", title: {en: Regional loss over the road users' cost, ko: 도로이용자비용에 대한 지역경제 손실의 비}}
  ADT: {from: life_cycle.traffic.volume, title: {en: Daily traffic, ko: 일교통량}}
  L_BR: {from: life_cycle.traffic.bridge_length, title: {en: Length of the bridge, ko: 교량 연장}}
  N_L: {from: life_cycle.traffic.lanes, title: {en: Lanes in both directions, ko: 차로 수(양방향)}}
  k_j: {from: life_cycle.traffic.jam_density, title: {en: Jam density of a lane, ko: 차로당 최대교통밀도}}
  V_BR: {from: life_cycle.traffic.speed, title: {en: Mean speed, ko: 평균교통속도}}
  V_FREE: {from: life_cycle.traffic.free_speed, title: {en: Free speed, ko: 자유속도}}
  L_route: {from: life_cycle.traffic.route_length, unit: km, title: {en: Length of the route over the bridge, ko: 교량을 포함한 노선 연장}}
  L_DET: {from: life_cycle.traffic.detour_length, unit: km, title: {en: Length of the detour, ko: 우회도로 연장}}
  dt_DET: {from: life_cycle.traffic.detour_delay, symbol: Δt_DET, title: {en: Time lost on the detour, ko: 우회에 따른 추가 운행시간}}
  r_t: {from: life_cycle.traffic.vehicles.share, unit: "%", title: {en: Share of the traffic, ko: 차종별 구성비}}
  n_PEP: {from: life_cycle.traffic.vehicles.occupants, title: {en: People in a vehicle, ko: 평균재차인원}}
  paid_driver: {from: life_cycle.traffic.vehicles.paid_driver, symbol: paid, title: {en: Whether the driver is paid, ko: 영업용 운전자 여부}}
  u_VOT: {from: life_cycle.traffic.vehicles.time_value, title: {en: Value of a person's time, ko: 1인당 시간가치}}
  u_FIXED: {from: life_cycle.traffic.vehicles.fixed_cost, title: {en: Fixed cost of a vehicle, ko: 차량의 시간당 고정비}}
  u_BR: {from: life_cycle.traffic.vehicles.fuel_cost, title: {en: Fuel cost on the route, ko: 기존 노선의 연료비}}
  u_DET: {from: life_cycle.traffic.vehicles.detour_fuel_cost, title: {en: Fuel cost on the detour, ko: 우회도로의 연료비}}

values:
  d_0:
    title: {en: Damage index at the limit of repair, ko: 보수 한계 손상지수}
    clause: "4.2"
    basis: primary
    formula: 0.4
  d_c:
    title: {en: Damage index at collapse, ko: 붕괴 손상지수}
    clause: {en: Eq. 19, ko: 식 (19)}
    basis: primary
    note:
      en: The paper ties deaths to collapse, and Eq. 19 to this index; it does not otherwise define collapse.
      ko: 논문은 사망률을 붕괴확률의 함수로 보며 식 (19)에서 이 값을 쓴다. 붕괴에 대한 별도의 정의는 없다.
    formula: 0.8

  # One earthquake.
  z:
    title: {en: Standard normal variate of the damage, ko: 손상지수의 표준정규변량}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: The integrals run over this. Values that depend on it are shown for the median damage.
      ko: 적분변수이다. 이에 따라 달라지는 값은 손상지수의 중앙값에 대하여 표시한다.
    formula: 0
    tabulate: false
  z_end:
    title: {en: Standard deviations that the integrals cover, ko: 적분 범위(표준편차의 배수)}
    source: derived
    clause: "-"
    basis: derived
    formula: 6
    tabulate: false
  f_z:
    title: {en: Standard normal density, ko: 표준정규 확률밀도}
    source: derived
    clause: "-"
    basis: derived
    formula: exp(-z ** 2 / 2) / sqrt(2 * pi)
    tabulate: false
  d:
    title: {en: Damage index, ko: 손상지수}
    source: derived
    clause: "-"
    basis: derived
    formula: d_m * exp(zeta * z)
    tabulate: false
  r_R:
    title: {en: Cost of repair or replacement over the bridge's cost, ko: 교량 건설비용에 대한 보수·교체비용의 비}
    clause: {en: "Eqs. 5, 17 and 18", ko: "식 (5), (17), (18)"}
    basis: primary
    cases:
      - {when: d < d_0, formula: 2.457 * d ** 2.23, clause: {en: Eq. 17, ko: 식 (17)}}
      - {formula: 1.30, clause: {en: Eq. 18, ko: 식 (18)}}
  t_RES:
    title: {en: Restoration time, ko: 복구기간}
    clause: {en: Eq. 23, ko: 식 (23)}
    basis: primary
    cases:
      - {when: d >= d_0, formula: "946.8[day]"}
      - {when: d <= 0.07, formula: "10[day] * d"}
      - {when: d <= 0.20, formula: "16.92[day] * d - 0.48[day]"}
      - {formula: "412.94[day] * d - 79.69[day]"}
    unit: day
  z_0:
    title: {en: Variate at the limit of repair, ko: 보수 한계의 표준정규변량}
    source: derived
    clause: "-"
    basis: derived
    formula: min(max(ln(d_0 / d_m) / zeta, -z_end), z_end)
    tabulate: false
  z_2:
    title: {en: Variate at the second bend of the restoration time, ko: 복구기간 함수 둘째 절점의 표준정규변량}
    source: derived
    clause: "-"
    basis: derived
    formula: min(max(ln(0.20 / d_m) / zeta, -z_end), z_0)
    tabulate: false
  z_1:
    title: {en: Variate at the first bend of the restoration time, ko: 복구기간 함수 첫째 절점의 표준정규변량}
    source: derived
    clause: "-"
    basis: derived
    formula: min(max(ln(0.07 / d_m) / zeta, -z_end), z_2)
    tabulate: false
  r_R_y:
    title: {en: Mean repair ratio at the intensity, ko: 해당 지진강도의 평균 보수·교체비용 비}
    clause: {en: Eq. 3, ko: 식 (3)}
    basis: primary
    integral: {of: r_R * f_z, over: z, between: [-z_end, z_0, z_end], points: 20}
  t_RES_y:
    title: {en: Mean restoration time at the intensity, ko: 해당 지진강도의 평균 복구기간}
    clause: {en: Eq. 3, ko: 식 (3)}
    basis: primary
    integral: {of: t_RES * f_z, over: z, between: [-z_end, z_1, z_2, z_0, z_end], points: 20}
    unit: day
  P_0_y:
    title: {en: Probability of damage beyond repair at the intensity, ko: 해당 지진강도에서 보수 한계를 넘을 확률}
    source: derived
    clause: "-"
    basis: derived
    formula: Phi(ln(d_m / d_0) / zeta)
  P_c_y:
    title: {en: Probability of collapse at the intensity, ko: 해당 지진강도의 붕괴확률}
    source: derived
    clause: "-"
    basis: derived
    formula: Phi(ln(d_m / d_c) / zeta)
  r_F:
    title: {en: Fatality rate at the intensity, ko: 해당 지진강도의 사망률}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: >-
        The paper does not print the rate. Its Eqs. 19 and 20 make it proportional to this power; the coefficient is taken
        as 1, the most that a rate allows. The probability is read as that at one intensity.
      ko: 논문에는 사망률 식이 없다. 식 (19), (20)에 따르면 이 거듭제곱에 비례하며, 계수는 가능한 최댓값인 1로 한다. 확률은 주어진 지진강도에 대한 조건부 확률로 해석한다.
    formula: P_c_y ** 1.6
  r_J:
    title: {en: Injury rate at the intensity, ko: 해당 지진강도의 상해율}
    clause: "2.3"
    basis: primary
    note:
      en: >-
        There are 34 injuries for each death below the threshold, and 4 above it. The paper's text puts it at 0.4, and its
        Eqs. 19 and 20 at 0.8. Weighting the two by their probabilities is this rule set's own.
      ko: 사망 1명당 부상자 수는 경계값 미만에서 34명, 이상에서 4명이다. 경계값은 논문 본문에서 0.4, 식 (19)와 (20)에서 0.8이다. 두 값을 확률로 가중하는 것은 이 규칙집에서 정한 방법이다.
    formula: r_F * (34 * Phi(ln(d_J / d_m) / zeta) + 4 * Phi(ln(d_m / d_J) / zeta))

  # The mean over all earthquakes.
  nu:
    title: {en: Annual rate of earthquakes, ko: 지진의 연평균 발생률}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: The paper's rate of significant earthquakes is taken as that of the hazard curve's first point.
      ko: 논문의 주요 지진 발생률은 재해도 곡선 첫 점의 초과빈도로 한다.
    formula: 1 / T_min
    unit: 1/year
  E_r_R:
    title: {en: Expected repair ratio in one earthquake, ko: 지진 1회의 기대 보수·교체비용 비}
    symbol: r̄_R
    clause: {en: Eq. 3, ko: 식 (3)}
    basis: primary
    integral: {of: r_R_y * f_s, over: s, between: [s_min, s_max, s_end], points: 64, tolerance: 0.2 %}
  E_t_RES:
    title: {en: Expected restoration time in one earthquake, ko: 지진 1회의 기대 복구기간}
    symbol: t̄_RES
    clause: {en: Eq. 3, ko: 식 (3)}
    basis: primary
    integral: {of: t_RES_y * f_s, over: s, between: [s_min, s_max, s_end], points: 64, tolerance: 0.2 %}
    unit: day
  E_r_F:
    title: {en: Expected fatality rate in one earthquake, ko: 지진 1회의 기대 사망률}
    symbol: r̄_F
    clause: {en: Eq. 3, ko: 식 (3)}
    basis: primary
    integral: {of: r_F * f_s, over: s, between: [s_min, s_max, s_end], points: 64, tolerance: 0.2 %}
  E_r_J:
    title: {en: Expected injury rate in one earthquake, ko: 지진 1회의 기대 상해율}
    symbol: r̄_J
    clause: {en: Eq. 3, ko: 식 (3)}
    basis: primary
    integral: {of: r_J * f_s, over: s, between: [s_min, s_max, s_end], points: 64, tolerance: 0.2 %}
  nu_0:
    title: {en: Annual rate of damage beyond repair, ko: 보수 한계 초과의 연간 발생률}
    source: derived
    clause: "-"
    basis: derived
    integral: {of: nu * P_0_y * f_s, over: s, between: [s_min, s_max, s_end], points: 64, tolerance: 0.2 %}
    unit: 1/year
  nu_c:
    title: {en: Annual rate of collapse, ko: 붕괴의 연간 발생률}
    source: derived
    clause: "-"
    basis: derived
    integral: {of: nu * P_c_y * f_s, over: s, between: [s_min, s_max, s_end], points: 64, tolerance: 0.2 %}
    unit: 1/year
  P_f:
    title: {en: Probability of damage beyond repair in the life, ko: 공용기간 중 보수 한계를 넘을 확률}
    source: derived
    clause: "-"
    basis: derived
    formula: 1 - exp(-nu_0 * L)
  P_fc:
    title: {en: Probability of collapse in the life, ko: 공용기간 중 붕괴확률}
    source: derived
    clause: "-"
    basis: derived
    formula: 1 - exp(-nu_c * L)
  beta:
    title: {en: Reliability index against collapse in the life, ko: 공용기간 중 붕괴에 대한 신뢰도지수}
    source: derived
    clause: "-"
    basis: derived
    formula: -Phi_inverse(P_fc)
  P_c_max:
    title: {en: Probability of collapse at the cut-off, ko: 상한 지진강도의 붕괴확률}
    source: derived
    clause: "-"
    basis: derived
    formula: P_c_y
    with: {s: s_max}
    tabulate: false
  P_0_min:
    title: {en: Probability of damage beyond repair at the lowest intensity, ko: 최소 지진강도에서 보수 한계를 넘을 확률}
    source: derived
    clause: "-"
    basis: derived
    formula: P_0_y
    with: {s: s_min}
    tabulate: false
  r_F_min:
    title: {en: Fatality rate at the lowest intensity, ko: 최소 지진강도의 사망률}
    source: derived
    clause: "-"
    basis: derived
    formula: r_F
    with: {s: s_min}
    tabulate: false
  r_F_max:
    title: {en: Fatality rate at the cut-off, ko: 상한 지진강도의 사망률}
    source: derived
    clause: "-"
    basis: derived
    formula: r_F
    with: {s: s_max}
    tabulate: false
  R_F:
    title: {en: Fatality risk, ko: 사망 위험도}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: >-
        The annual risk to a person who is always on the bridge; the paper does not say over what time its limit holds. Here
        earthquakes past the cut-off count as fatal, so that cutting the curve short cannot make a design pass.
      ko: 교량 위에 상시 있는 사람의 연간 사망 위험도이다(논문에는 기준 기간이 없다). 곡선을 일찍 절단하여 기준을 만족하는 일이 없도록, 상한을 넘는 지진의 사망률은 1로 본다.
    formula: nu * E_r_F + (1 - r_F_max) / T_max
    valid:
      - that: R_FO * T_max > 1 or nu * E_r_F > R_FO
        otherwise:
          en: the hazard curve is cut off too soon to show so small a risk; raise life_cycle.cutoff well above 1 / fatality_limit
          ko: 재해도 곡선의 상한이 짧아 허용 위험도를 확인할 수 없음(life_cycle.cutoff를 허용 위험도의 역수보다 충분히 크게 할 것)
      # A curve that starts where the bridge already kills leaves out the risk of weaker earthquakes.
      - that: R_F > R_FO or R_F + 10 * nu * r_F_min <= R_FO
        otherwise:
          en: earthquakes weaker than the hazard curve's first point could break the limit; add shorter return periods
          ko: 재해도 곡선의 첫 점보다 약한 지진으로 허용 위험도를 넘을 수 있음(더 짧은 재현주기를 추가할 것)
    unit: 1/year
  r_F_counted:
    title: {en: Fatality rate with no fewer collapses than the analyses show, ko: 붕괴한 해석의 비율을 하한으로 한 사망률}
    symbol: r_F_n
    source: derived
    clause: "-"
    basis: derived
    formula: r_F
    with: {P_c_y: Phi(ln(d_m / d_c) / zeta + dz)}
    tabulate: false
  nu_counted:
    title: {en: The annual risk from that rate up to the cut-off, ko: 그 사망률에 의한 상한까지의 연간 위험도}
    symbol: nu_n
    source: derived
    clause: "-"
    basis: derived
    applies: way != "listed"
    integral: {of: nu * r_F_counted * f_s, over: s, between: [s_min, s_max], points: 64, tolerance: 1 %}
    unit: 1/year
    tabulate: false
  R_F_counted:
    title: {en: Fatality risk with no fewer collapses than the analyses show, ko: 붕괴한 해석의 비율을 하한으로 한 사망 위험도}
    symbol: R_F_n
    source: derived
    clause: "-"
    basis: derived
    note:
      en: A lognormal fit can put far less probability on collapse than the share of the analyses that collapsed.
      ko: 대수정규분포로 적합한 붕괴확률은 실제로 붕괴한 해석의 비율보다 훨씬 작을 수 있다.
    applies: way != "listed"
    formula: nu_counted + 1 / T_max
    unit: 1/year

  # Prices.
  k_T:
    title: {en: Mean traffic density (Greenshields), ko: 평균교통밀도(Greenshields 모델)}
    clause: {en: Eq. 9, ko: 식 (9)}
    basis: primary
    formula: k_j * (1 - V_BR / V_FREE)
    valid:
      - {that: k_T > 0, otherwise: {en: the mean speed is not below the free speed, ko: 평균교통속도가 자유속도 이상임}}
    unit: 1/km
  N_0:
    title: {en: People on the bridge, ko: 교량 위의 사람 수}
    clause: {en: Eq. 8, ko: 식 (8)}
    basis: primary
    formula: sum(n_PEP * r_t, over=vehicle_type) * L_BR * N_L * k_T
  ADT_i:
    title: {en: Daily traffic of the type, ko: 차종별 일교통량}
    clause: {en: Eq. 11, ko: 식 (11)}
    basis: primary
    formula: r_t * ADT
    unit: 1/day
  n_VOT:
    title: {en: People whose delay counts, ko: 시간지연비용 산정 인원}
    clause: {en: Eq. 11, ko: 식 (11)}
    basis: primary
    formula: n_PEP - 1 if paid_driver else n_PEP
  c_TDC:
    title: {en: Cost of delay for each day of closure, ko: 통제 1일당 시간지연비용}
    clause: {en: Eqs. 11 and 21, ko: "식 (11), (21)"}
    basis: primary
    formula: sum(n_VOT * ADT_i * u_VOT, over=vehicle_type) * dt_DET
    unit: money/day
  c_VOC_C:
    title: {en: Variable operating cost for each day of closure, ko: 통제 1일당 차량운행비용의 변동비}
    clause: {en: Eqs. 13 and 21, ko: "식 (13), (21)"}
    basis: primary
    formula: sum(ADT_i * (u_DET * L_DET - u_BR * L_route), over=vehicle_type)
    unit: money/day
  c_VOC_F:
    title: {en: Fixed operating cost for each day of closure, ko: 통제 1일당 차량운행비용의 고정비}
    clause: {en: Eqs. 14 and 21, ko: "식 (14), (21)"}
    basis: primary
    formula: sum(ADT_i * u_FIXED, over=vehicle_type) * dt_DET
    unit: money/day
  c_T:
    title: {en: Road users' cost for each day of closure, ko: 통제 1일당 도로이용자비용}
    clause: {en: "Eqs. 10, 12 and 22", ko: "식 (10), (12), (22)"}
    basis: primary
    formula: c_TDC + c_VOC_C + c_VOC_F
    valid:
      - {that: c_T >= 0, otherwise: {en: the detour is cheaper than the bridge; check its length and costs, ko: 우회하는 비용이 교량 통행보다 적음(우회 연장과 비용을 확인할 것)}}
    unit: money/day
  k_I:
    title: {en: "Initial cost over construction cost, with design and testing", ko: 시공비용에 대한 초기비용(설계·시험비용 포함)의 비}
    clause: {en: Eq. 16, ko: 식 (16)}
    basis: primary
    formula: 1 + 0.1 / 0.9
  C_I:
    title: {en: Initial cost, ko: 초기비용}
    clause: {en: Eq. 16, ko: 식 (16)}
    basis: primary
    formula: k_I * C_IC
  C_B:
    title: {en: Cost of the whole bridge, ko: 교량 전체의 건설비용}
    source: derived
    clause: "-"
    basis: derived
    note: {en: An upgraded bridge is repaired or replaced with its upgrade., ko: 보강한 교량은 보강분을 포함하여 보수·교체하는 것으로 본다.}
    cases:
      - {when: given(existing), formula: k_I * C_IC0 + C_I}
      - {formula: C_I}
    valid:
      - that: C_B > 0
        otherwise: {en: the bridge costs nothing; for an upgrade give life_cycle.upgrade, ko: 교량의 건설비용이 0임(보강 검토는 life_cycle.upgrade를 입력할 것)}

  # Present values over the life.
  alpha:
    title: {en: Continuous discount rate, ko: 연속 할인율}
    clause: {en: Eq. 2, ko: 식 (2)}
    basis: primary
    formula: ln(1 + q) / 1[year]
    unit: 1/year
  lambda_q:
    title: {en: Discount factor, ko: 할인계수}
    symbol: lambda
    clause: {en: Eq. 2, ko: 식 (2)}
    basis: primary
    cases:
      - {when: alpha == 0, formula: 1}
      - {formula: (1 - exp(-alpha * L)) / (alpha * L)}
  n_E:
    title: {en: Discounted number of earthquakes in the life, ko: 할인한 공용기간 중 기대 지진 수}
    clause: {en: Eq. 2, ko: 식 (2)}
    basis: primary
    formula: lambda_q * nu * L
  C_R:
    title: {en: Expected cost of repair or replacement, ko: 기대 보수·교체비용}
    clause: {en: Eqs. 2 and 5, ko: "식 (2), (5)"}
    basis: primary
    formula: n_E * E_r_R * C_B
  C_F:
    title: {en: Expected cost of deaths, ko: 기대 사망비용}
    clause: {en: Eqs. 2 and 6, ko: "식 (2), (6)"}
    basis: primary
    formula: n_E * E_r_F * N_0 * V_F
    tabulate: false
  C_J:
    title: {en: Expected cost of injuries, ko: 기대 부상비용}
    clause: {en: Eqs. 2 and 7, ko: "식 (2), (7)"}
    basis: primary
    formula: n_E * E_r_J * N_0 * (0.9 * V_J + 0.1 * V_F)
    tabulate: false
  C_H:
    title: {en: Expected human and vehicle loss, ko: 기대 인적 및 차량손실비용}
    clause: "2.3"
    basis: primary
    formula: C_F + C_J
  C_T:
    title: {en: Expected cost to road users, ko: 기대 도로이용자비용}
    clause: {en: Eqs. 2 and 22, ko: "식 (2), (22)"}
    basis: primary
    formula: n_E * E_t_RES * c_T
  C_E:
    title: {en: Expected regional loss, ko: 기대 간접적 지역경제 손실비용}
    clause: "2.5"
    basis: primary
    formula: k_E * C_T
  C_D:
    title: {en: Expected damage cost, ko: 기대 손상비용}
    clause: {en: Eqs. 2 and 4, ko: "식 (2), (4)"}
    basis: primary
    note:
      en: Eq. 4 also lists the vehicles' loss, which section 2.3 puts in the human loss. It is counted once.
      ko: 식 (4)의 차량손실비용은 2.3절에 따라 인적손실비용에 포함되므로 중복 계상하지 않는다.
    formula: C_R + C_H + C_T + C_E
  E_LCC:
    title: {en: Expected life-cycle cost, ko: 기대 생애주기비용}
    clause: {en: Eq. 1, ko: 식 (1)}
    basis: primary
    formula: C_I + C_D
    headline: true

  # The decision.
  acceptable:
    title: {en: Whether the design meets the fatality limit, ko: 사망 위험도 한계 만족 여부}
    clause: {en: Eq. 1, ko: 식 (1)}
    basis: primary
    formula: R_F <= R_FO and (way == "listed" or R_F_counted <= R_FO)
  E_LCC_min:
    title: {en: Least cost of an acceptable design, ko: 한계를 만족하는 설계안의 최소 기대비용}
    clause: {en: Eq. 1, ko: 식 (1)}
    basis: primary
    applies: any(acceptable, over=design)
    formula: min(E_LCC, over=design, where=acceptable)
  optimum:
    title: {en: Optimum design, ko: 최적 설계안}
    clause: {en: Eq. 1, ko: 식 (1)}
    basis: primary
    applies: any(acceptable, over=design)
    formula: at_max(label(design), -E_LCC, over=design, where=acceptable)
    headline: true
  n_optimum:
    title: {en: Place of the optimum in the list of designs, ko: 최적 설계안의 순번}
    symbol: n_opt
    source: derived
    clause: "-"
    basis: derived
    formula: row_number(label(design) == optimum, over=design)
  beta_optimum:
    title: {en: Reliability index of the optimum, ko: 최적 설계안의 신뢰도지수}
    symbol: beta_opt
    source: derived
    clause: "-"
    basis: derived
    applies: any(acceptable, over=design)
    formula: max(beta, over=design, where=label(design) == optimum)
    headline: true
  C_D0:
    title: {en: Expected damage cost of doing nothing, ko: 무보강 시 기대 손상비용}
    source: derived
    clause: "-"
    basis: derived
    applies: given(existing)
    formula: max(C_D, over=design, where=label(design) == existing)
  net_benefit:
    title: {en: Saving of the upgrade over doing nothing, ko: 무보강안 대비 순편익}
    symbol: NB
    source: derived
    clause: "-"
    basis: derived
    formula: C_D0 - E_LCC
    headline: true
  benefit_ratio:
    title: {en: Damage cost avoided over the upgrade's cost, ko: 보강의 편익·비용비}
    symbol: BCR
    source: derived
    clause: "-"
    basis: derived
    applies: given(existing) and C_I > 0
    formula: (C_D0 - C_D) / C_I

checks:
  fatality_risk:
    title: {en: Fatality risk, ko: 사망 위험도}
    clause: {en: Eq. 1, ko: 식 (1)}
    basis: primary
    note:
      en: A design that fails is left out of the choice. Once a design is adopted, it alone is checked.
      ko: 만족하지 못하는 설계안은 선정 대상에서 제외한다. 채택안을 지정하면 그 안만 검토한다.
    applies: not given(adopted) or label(design) == adopted
    demand: R_F
    capacity: R_FO
    # Eq. 1 is a least cost subject to this limit, so a model that yields no cost is incomplete, and says what it lacks.
    requires:
      - that: R_F > R_FO or (E_LCC_min if given(adopted) else E_LCC) > 0
        otherwise: {en: the life-cycle cost is zero, ko: 생애주기비용이 0임}
      - that: R_F > R_FO or way == "listed" or R_F_counted <= R_FO
        otherwise:
          en: more analyses collapse than the lognormal damage allows for, and counting them breaks the limit
          ko: 붕괴한 해석의 비율이 대수정규분포의 붕괴확률보다 크며, 이를 반영하면 한계를 초과함

not_covered:
  seismic_design:
    title: {en: The chosen design's compliance with the seismic code, ko: 선정한 설계안의 내진설계기준 검토}
    source: seismic-general
    clause: "-"
    note: {en: This rule set compares designs and checks no member., ko: 이 규칙집은 설계안을 비교할 뿐 부재를 검토하지 않는다.}
  other_damage:
    title: {en: "Damage to bearings and foundations, unseating, and shear failure of piers", ko: "받침·기초의 손상, 낙교 및 교각의 전단파괴"}
    source: derived
    clause: "-"
    applies: any(way != "listed", over=design)
    note: {en: "Where these govern, list the damage.", ko: 이들이 지배하면 손상도를 직접 입력한다.}
  other_costs:
    title: {en: "Costs of accidents, discomfort and the environment", ko: "교통사고, 불편 및 환경 비용"}
    clause: "-"
    note: {en: The paper leaves them out too., ko: 논문에서도 제외한다.}

notices:
  none_acceptable:
    when: not any(acceptable, over=design)
    text: {en: "No design meets the fatality limit, so there is no optimum.", ko: 사망 위험도 한계를 만족하는 설계안이 없어 최적안을 정할 수 없다.}
  some_excluded:
    when: any(acceptable, over=design) and not acceptable
    text:
      en: Some of the designs compared exceed the fatality limit. The optimum is chosen from the rest.
      ko: 비교한 설계안 중 일부는 사망 위험도 한계를 초과한다. 최적안은 나머지 설계안에서 선정하였다.
  strongest_wins:
    when: beta_optimum >= max(beta, over=design)
    text:
      en: The optimum is the most reliable design compared. A still stronger one may cost less.
      ko: 최적안이 비교안 중 신뢰도가 가장 높은 안이다. 더 강한 설계안의 비용이 더 적을 수 있다.
  weakest_wins:
    when: not given(existing) and beta_optimum <= min(beta, over=design)
    text:
      en: The optimum is the least reliable design compared. A still weaker one may cost less.
      ko: 최적안이 비교안 중 신뢰도가 가장 낮은 안이다. 더 약한 설계안의 비용이 더 적을 수 있다.
  not_the_optimum:
    when: adopted != optimum
    text: {en: The adopted design is not the optimum., ko: 채택안이 최적안과 다르다.}
  late_hazard:
    when: nu * P_0_min > 0.1 * nu_0
    text:
      en: The hazard curve's weakest earthquake already does serious damage, so the costs are understated. Add shorter return periods.
      ko: 재해도 곡선의 최소 지진강도에서도 큰 손상이 발생하므로 비용이 과소평가된다. 더 짧은 재현주기를 추가할 필요가 있다.
  short_hazard:
    when: label(design) == optimum and (1 - P_c_max) / T_max > nu_c
    text:
      en: Earthquakes past the cut-off could more than double the optimum's rate of collapse. Try a longer cut-off.
      ko: 상한을 넘는 지진으로 최적안의 붕괴 발생률이 2배 이상이 될 수 있다. 상한 재현주기를 늘려 검토할 필요가 있다.
