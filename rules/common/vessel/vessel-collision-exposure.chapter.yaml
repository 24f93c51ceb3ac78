figures:
  plan:
    title: {en: "Plan of piers and lanes, with the tracks of the longest vessels", ko: 교각·항로 평면과 최대 선박의 항적 분포}
    x: {title: {en: Station, ko: 측점}, unit: m}
    y: {unit: ""}
    layers:
      - draw: area
        x: [x_lane - x_C / cos(skew), x_lane + x_C / cos(skew), x_lane + x_C / cos(skew), x_lane - x_C / cos(skew)]
        y: [-0.45, -0.45, 1.1, 1.1]
        style: water
      - {draw: text, x: x_lane, y: -0.33, text: label(lane)}
      - draw: line
        sample: {over: s, between: ["x_track - 3 * max(sigma, over=vessel)", "x_track + 3 * max(sigma, over=vessel)"]}
        x: s
        y: exp(-((s - x_track) * cos(skew) / max(sigma, over=vessel)) ** 2 / 2)
        text: label(lane)
      - {draw: line, x: ["min(x_pier, over=pier)", "max(x_pier, over=pier)"], y: [0, 0], style: outline}
      - draw: area
        x: [x_pier - b_pier / 2, x_pier + b_pier / 2, x_pier + b_pier / 2, x_pier - b_pier / 2]
        y: [-0.08, -0.08, 0.08, 0.08]
        style: accent
      - {draw: text, x: x_pier, y: -0.17, text: label(pier)}
