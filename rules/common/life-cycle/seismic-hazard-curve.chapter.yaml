figures:
  hazard:
    title: {en: Hazard curve, ko: 지진재해도 곡선}
    x: {title: {en: Intensity, ko: 지진강도}, unit: g, log: true}
    y: {title: {en: Frequency of exceedance, ko: 연간 초과빈도}, unit: 1/year, log: true}
    layers:
      - {draw: line, sample: {over: s, between: [s_min, "ln(T_last / 1[year])"]}, x: y, y: 1 / T_R, label: {en: Interpolated, ko: 보간}}
      - {draw: line, when: T_max > T_last, x: [y_last, y_max], y: [1 / T_last, 1 / T_max], style: dashed, label: {en: Extended, ko: 외삽}}
      - {draw: points, x: y_point, y: 1 / T_point, style: outline}
      - {draw: points, x: y_max, y: 1 / T_max, style: limit, label: {en: Cut-off, ko: 상한}}
