figures:
  strength:
    title: {en: Frequency of collapse against the pier's resistance, ko: 교각의 수평강도에 따른 연간파괴빈도}
    each: pier
    when: P_max > 0
    x: {title: {en: Resistance, ko: 수평강도}, unit: MN}
    y: {title: {en: Frequency of collapse, ko: 연간파괴빈도}, unit: 1/year, log: true}
    layers:
      - {draw: line, sample: {over: H, between: [0.02 * P_max, 0.99 * P_max]}, x: H, y: AF_pier}
      - {draw: line, x: [0, P_max], y: [AF_allowed, AF_allowed], style: limit, label: {en: Allowed, ko: 허용값}}
      - {draw: points, x: H, y: AF_pier, style: accent, label: {en: As designed, ko: 현 설계}}
      - {draw: points, x: H_required, y: AF_allowed, style: limit, label: {en: Required, ko: 소요 강도}}
  allowance:
    title: {en: Each pier's frequency of collapse and its allowance, ko: 교각별 연간파괴빈도와 허용값}
    x: {}
    y: {title: {en: Frequency of collapse, ko: 연간파괴빈도}, unit: 1/year}
    layers:
      - {draw: bars, x: label(pier), y: AF_pier, label: {en: Computed, ko: 계산값}}
      - {draw: bars, x: label(pier), y: AF_allowed, style: limit, label: {en: Allowed, ko: 허용값}}
  classes:
    title: {en: The vessel classes that carry the piers' risk, ko: 선박 등급별 교각 위험도}
    x: {}
    y: {title: {en: Frequency of collapse, ko: 연간파괴빈도}, unit: 1/year}
    layers:
      - {draw: bars, x: label(vessel), y: "sum(AF, over=(pier, lane))"}
