figures:
  spectrum:
    title: {en: Design response spectrum, ko: 설계응답스펙트럼}
    each: pier
    x: {title: {en: Period, ko: 주기}, unit: s}
    y: {title: {en: Spectral acceleration (g), ko: 스펙트럼가속도(g)}, unit: ""}
    layers:
      - {draw: line, when: label(sway) == "longitudinal" and given(role), sample: {over: T, between: ["0[s]", "4[s]"], points: 401}, x: T, y: S_a}
      - {draw: points, style: accent, x: T, y: S_a, label: {en: The pier's modes, ko: 교각의 진동모드}}
