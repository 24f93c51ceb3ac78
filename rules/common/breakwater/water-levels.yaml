# The water levels and their waves, and the tide between them: the part that the wave and the stability rule sets share.
# A check is made at the least stable level too by "search: {range: tide}".
format: 1
id: water-levels
abstract: true
title: {en: Water levels and their waves, ko: 조위와 파랑}

references:
  statics:
    document: {en: "Geometry and statics, derived as printed", ko: 기하 및 정역학 관계(표시된 식에 따라 유도)}
    edition: "-"
  derived:
    document: {en: "This rule set's own method, as printed", ko: 이 규칙집에서 정한 방법(표시된 식에 따름)}
    edition: "-"
  kds-breakwaters:
    document: {en: "KDS 64 45 20, Breakwaters", ko: KDS 64 45 20 방파제}
    edition: "2024"

inputs:
  kind: {from: breakwater.sections.type, symbol: type, title: {en: Type of caisson, ko: 케이슨 형식}}
  WL: {from: sea.conditions.water_level, title: {en: Design water level, ko: 설계조위}}
  WL_least_given: {from: sea.lowest_level, title: {en: "Lowest water level under these waves, as given", ko: 설계파가 작용하는 최저 조위(입력값)}}
  WL_tide_given: {from: sea.low_tide, title: {en: "Low tide, as given", ko: 저조위(입력값)}}
  WL_reach_given: {from: sea.conditions.lowest_level, title: {en: "Lowest water level under this wave, as given", ko: 해당 파랑이 작용하는 최저 조위(입력값)}}
  H_s_given: {from: sea.conditions.significant_height, title: {en: "Significant height at the wall, as given", ko: 제체 전면의 유의파고(입력값)}}
  H_max_given: {from: sea.conditions.maximum_height, title: {en: "Height of the highest wave, as given", ko: 최대파고(입력값)}}
  H_0: {from: sea.conditions.offshore_height, symbol: H′_0, title: {en: Equivalent deep-water height, ko: 환산심해파고}}
  K_s_given: {from: sea.conditions.shoaling_coefficient, title: {en: "Shoaling coefficient, as given", ko: 천수계수(입력값)}}
  T: {from: sea.conditions.period, title: {en: Significant period, ko: 유의파 주기}}
  theta: {from: sea.conditions.direction, title: {en: Principal direction from the wall's normal, ko: 벽면에 직각인 선과 주파향이 이루는 각}}

values:
  listed_levels:
    title: {en: Water levels that are listed, ko: 설계조건의 조위}
    source: derived
    clause: "-"
    basis: derived
    formula: tide_conditions(WL, abs(first(theta, 0)), first(H_s_given, 0), first(H_max_given, 0), first(H_0, 0), first(K_s_given, 0), first(T, 0), over=condition)
    tabulate: false
  listed_stretch:
    title: {en: Stretch of the tide between the condition's neighbours, ko: 이웃 설계조건 사이의 조위 범위}
    source: derived
    clause: "-"
    basis: derived
    formula: tide_stretch(listed_levels, WL, abs(first(theta, 0)), first(H_s_given, 0), first(H_max_given, 0), first(H_0, 0), first(K_s_given, 0), first(T, 0))
    tabulate: false
  WL_tide:
    title: {en: Low tide, ko: 저조위}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: It is chart datum unless it is given.
      ko: 입력하지 않으면 기본수준면으로 한다.
    formula: first(WL_tide_given, 0)
    unit: m
    tabulate: false
  WL_least:
    title: {en: Lowest water level under these waves, ko: 설계파가 작용하는 최저 조위}
    source: derived
    clause: "-"
    basis: derived
    formula: min(min(WL, first(WL_least_given, WL), first(WL_reach_given, WL)), over=condition)
    unit: m
    tabulate: false
  last_of_storm:
    title: {en: No lower condition lists this storm, ko: 같은 파랑을 더 낮은 조위에 입력한 설계조건이 없는지 여부}
    source: derived
    clause: "-"
    basis: derived
    note:
      en: Without a period, storms cannot be told apart, so a condition at low water answers for them all.
      ko: 주기가 없으면 파랑을 구별할 수 없으므로 저조위의 설계조건이 모든 파랑을 대표하는 것으로 본다.
    cases:
      - {when: given(T), formula: WL <= storm_level(listed_stretch)}
      - {formula: "min(WL_least, first(WL_least_given, WL_tide)) < min(WL, over=condition)"}
    tabulate: false
  WL_reach:
    title: {en: Level down to which the wave is held, ko: 해당 파랑을 그대로 적용하는 최저 조위}
    source: derived
    clause: "-"
    basis: derived
    cases:
      - {when: given(WL_reach_given), formula: "min(WL_reach_given, WL)"}
      - {when: "WL <= min(WL, over=condition)", formula: WL_least}
      - {when: "last_of_storm and first(WL_least_given, WL) < min(WL, over=condition)", formula: WL_least_given}
      - {formula: WL}
    unit: m
    tabulate: false
  stretch:
    title: {en: Stretch of the tide that the condition answers for, ko: 설계조건이 담당하는 조위 범위}
    source: derived
    clause: "-"
    basis: derived
    formula: held_stretch(listed_stretch, WL_reach, any(WL_reach < WL and WL > min(WL, over=condition), over=condition))
    tabulate: false
  WL_low:
    title: {en: Lowest level searched, ko: 탐색 조위의 하한}
    source: derived
    clause: "-"
    basis: derived
    formula: lowest_level(stretch)
    unit: m
  WL_high:
    title: {en: Highest level searched, ko: 탐색 조위의 상한}
    source: derived
    clause: "-"
    basis: derived
    formula: highest_level(stretch)
    unit: m
  z_tide:
    title: {en: Water level being tried, ko: 탐색 중인 조위}
    source: derived
    clause: "-"
    basis: derived
    formula: WL
    unit: m
    tabulate: false

ranges:
  tide:
    title: {en: "{title}, searched over the tide", ko: "{title}(조위 탐색)"}
    source: kds-breakwaters
    clause: 4.5.2
    tier: binding
    basis: derived
    over: z_tide
    between: [WL_low, WL_high]
    points: 65
    grids: 2
    applies: WL_high > WL_low
    # caisson-loads repeats these entries.
    with:
      WL: z_tide
      H_s_given: H_s_given * wave_factor(stretch, z_tide, "significant")
      H_max_given: H_max_given * wave_factor(stretch, z_tide, "highest")
      H_0: H_0 * wave_factor(stretch, z_tide, "offshore")
      K_s_given: K_s_given * wave_factor(stretch, z_tide, "shoaling")
      T: T * wave_factor(stretch, z_tide, "period")
      theta: wave_direction(stretch, z_tide)

guesses:
  low_water:
    key: sea.lowest_level
    when: not given(WL_least_given) and WL_least > WL_tide
    with: {WL_least: WL_tide}
    reading:
      en: the same waves come at low tide (chart datum, unless low_tide is given), for which no condition is listed
      ko: 설계조건에 없는 저조위(low_tide가 없으면 기본수준면)에서도 같은 파랑이 작용
  other_storms:
    key: sea.conditions.lowest_level
    when: >-
      not given(WL_reach_given) and last_of_storm and WL > min(WL, over=condition)
      and first(WL_least_given, WL) >= min(WL, over=condition)
    with: {WL_reach: WL_least}
    reading:
      en: a wave that is listed at higher water only also comes at the lowest
      ko: 높은 조위에만 입력한 파랑이 최저 조위에서도 작용
