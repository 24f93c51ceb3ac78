figures:
  walls:
    title:
      en: Pressure on each wall of the perforated caisson, as a head of water
      ko: 유공케이슨의 벽체별 파압 분포(파압은 수두로 표시)
    each: [section, condition, phase]
    when: given(P_T)
    x: {unit: m}
    y: {title: {en: Level, ko: 표고}, unit: m}
    to_scale: true
    layers:
      - {draw: area, x: [0, B, B, l, l, 0], y: [z_base, z_base, z_crest, z_crest, -d_s, -d_s], style: solid}
      - draw: area
        when: label(wall) != "rear"
        x: [0, -q_0 / gamma_w, -q_1 / gamma_w, -q_2 / gamma_w, 0]
        y: [z_base + y_0, z_base + y_0, z_base + y_1, z_base + y_1 + h_2, z_base + y_1 + h_2]
        style: load
        label: {en: Wave pressure, ko: 파압}
      - draw: area
        when: label(wall) == "rear"
        x: [l, l + q_0 / gamma_w, l + q_1 / gamma_w, l + q_2 / gamma_w, l]
        y: [z_base + y_0, z_base + y_0, z_base + y_1, z_base + y_1 + h_2, z_base + y_1 + h_2]
        style: load
      - {draw: area, x: [0, l, l, 0], y: [-d_s, -d_s, -d_s - F_M / (l * gamma_w), -d_s - F_M / (l * gamma_w)], style: load}
      - {draw: area, x: [0, 0, B], y: [z_base, z_base - 2 * F_U / (B * gamma_w), z_base], style: load}
      - {draw: line, x: [0, 0], y: [z_slit, z_crest], style: dashed, label: {en: Slit wall, ko: 유공벽}}
      - {draw: line, x: [-B / 2, 1.25 * B], y: [WL, WL], style: water, label: {en: Water level, ko: 설계조위}}
