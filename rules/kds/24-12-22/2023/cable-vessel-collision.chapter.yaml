figures:
  exceedance:
    title: {en: Annual frequency with which a load is exceeded, ko: 충돌하중의 연간초과빈도}
    each: pier
    x: {title: {en: Load, ko: 충돌하중}, unit: MN}
    y: {title: {en: Frequency, ko: 연간초과빈도}, unit: 1/year, log: true}
    layers:
      - {draw: line, sample: {over: H, between: [0, "1.4 * max(P_S, over=(lane, vessel))"]}, x: H, y: G_Q}
      - {draw: line, x: [0, "1.4 * max(P_S, over=(lane, vessel))"], y: [G_limit, G_limit], style: limit, label: {en: "Once in 10,000 years", ko: "재현주기 10,000년"}}
      - {draw: points, x: Q_rare, y: G_limit, style: accent, label: {en: Design load, ko: 설계충돌하중}}
