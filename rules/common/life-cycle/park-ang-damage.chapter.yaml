figures:
  loop:
    title: {en: Hysteresis of a pier damaged to about the limit of repair, ko: 보수 한계 부근까지 손상된 교각의 이력곡선}
    each: design
    when: way == "time_history"
    x: {title: {en: Displacement, ko: 변위}, unit: mm}
    y: {title: {en: Lateral force, ko: 수평력}, unit: kN}
    layers:
      - {draw: line, sample: {over: t, between: [0, 1], points: 2000}, x: "displacement_at(drawn, t)", y: "force_at(drawn, t)"}
  damage:
    title: {en: Median damage against intensity, ko: 지진강도에 따른 손상지수의 중앙값}
    x: {title: {en: Intensity, ko: 지진강도}, unit: g, log: true}
    y: {title: {en: Damage index of the bridge, ko: 교량의 손상지수}, log: true}
    layers:
      - {draw: line, sample: {over: s, between: [s_min, s_max]}, x: y, y: d_m, text: label(design)}
      - {draw: line, x: [y_min, y_max], y: [d_0, d_0], style: dashed, label: {en: Limit of repair, ko: 보수 한계}}
      - {draw: line, x: [y_min, y_max], y: [d_c, d_c], style: limit, label: {en: Collapse, ko: 붕괴}}
