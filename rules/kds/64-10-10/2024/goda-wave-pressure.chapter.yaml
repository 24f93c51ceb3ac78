figures:
  crest:
    title:
      en: Section to scale, with the pressure under the crest as a head of water
      ko: 단면도와 파봉 시 파압 분포(파압은 수두로 표시, 동일 축척)
    each: [section, condition]
    when: given(P)
    x: {unit: m}
    y: {title: {en: Level, ko: 표고}, unit: m}
    to_scale: true
    layers:
      # The sea is on the left, and x = 0 is the seaward wall.
      - {draw: area, x: [-B_M - B, 2 * B, 2 * B, -B_M - B], y: [z_seabed, z_seabed, WL, WL], style: water}
      - {draw: line, x: [-B_M - B, 2 * B], y: [z_seabed, z_seabed], style: outline}
      - draw: area
        x:
          - -B_W - (z_base - z_seabed) / m_mound
          - -B_W
          - B + t_h + B_H
          - B + t_h + B_H + (z_base - z_seabed) / m_mound
        y: [z_seabed, z_base, z_base, z_seabed]
        style: ground
        label: {en: Mound, ko: 마운드}
      - draw: area
        when: not given(m_mound)
        x: [-B_W, -B_W, B + t_h, B + t_h]
        y: [z_seabed, z_base, z_base, z_seabed]
        style: ground
        label: {en: Mound (slopes not given), ko: 마운드(비탈면 미입력)}
      - {draw: area, x: [0, B, B, 0], y: [z_base, z_base, z_crest, z_crest], style: solid}
      - {draw: area, x: [0, l, l, 0], y: [-d_s, -d_s, z_crest, z_crest], style: water}
      - {draw: line, x: [-B_W, 0], y: [z_armour, z_armour], style: dashed, label: {en: Top of the armour, ko: 피복재 상단}}
      - {draw: text, x: 1.6 * B, y: z_crest, text: '"harbour"'}
      - {draw: text, x: -B_M - 0.8 * B, y: z_crest, text: '"sea"'}
      - draw: area
        x: [0, -p3 / gamma_w, -p1 / gamma_w, -p4 / gamma_w, 0]
        y: [z_base, z_base, WL, WL + h_c_star, WL + h_c_star]
        style: load
        label: {en: Wave pressure, ko: 파압}
      - {draw: area, x: [B - 2 * U / p_u, B - 2 * U / p_u, B], y: [z_base, z_base - p_u / gamma_w, z_base], style: load}
      - {draw: arrow, x: [-p1 / gamma_w, 0], y: [z_base + M_P / P, z_base + M_P / P], style: limit, text: '"P"'}
      - {draw: text, x: "-p1 / gamma_w - 0.1 * B", y: WL, text: '"p₁"'}
      - {draw: text, x: "-p3 / gamma_w - 0.1 * B", y: z_base + h_prime / 10, text: '"p₃"'}
      - {draw: text, x: "-p4 / gamma_w - 0.1 * B", y: WL + h_c_star, text: '"p₄"'}
      - {draw: text, x: B - 2 * B_U / 3, y: z_base - p_u / gamma_w / 3, text: '"U"'}
  trough:
    title:
      en: Section to scale, with the seaward pressure under the trough as a head of water
      ko: 단면도와 파곡 시 부압 분포(파압은 수두로 표시, 동일 축척)
    each: [section, condition]
    when: given(P_n)
    x: {unit: m}
    y: {title: {en: Level, ko: 표고}, unit: m}
    to_scale: true
    layers:
      # The sea is on the left, and x = 0 is the seaward wall.
      - {draw: area, x: [-B_M - B, 2 * B, 2 * B, -B_M - B], y: [z_seabed, z_seabed, WL, WL], style: water}
      - {draw: line, x: [-B_M - B, 2 * B], y: [z_seabed, z_seabed], style: outline}
      - draw: area
        x:
          - -B_W - (z_base - z_seabed) / m_mound
          - -B_W
          - B + t_h + B_H
          - B + t_h + B_H + (z_base - z_seabed) / m_mound
        y: [z_seabed, z_base, z_base, z_seabed]
        style: ground
        label: {en: Mound, ko: 마운드}
      - draw: area
        when: not given(m_mound)
        x: [-B_W, -B_W, B + t_h, B + t_h]
        y: [z_seabed, z_base, z_base, z_seabed]
        style: ground
        label: {en: Mound (slopes not given), ko: 마운드(비탈면 미입력)}
      - {draw: area, x: [0, B, B, 0], y: [z_base, z_base, z_crest, z_crest], style: solid}
      - {draw: area, x: [0, l, l, 0], y: [-d_s, -d_s, z_crest, z_crest], style: water}
      - {draw: line, x: [-B_W, 0], y: [z_armour, z_armour], style: dashed, label: {en: Top of the armour, ko: 피복재 상단}}
      - {draw: text, x: 1.6 * B, y: z_crest, text: '"harbour"'}
      - {draw: text, x: -B_M - 0.8 * B, y: z_crest, text: '"sea"'}
      - draw: area
        x: [0, -p_n / gamma_w, -p_n / gamma_w, 0]
        y: [z_base, z_base, WL - h_n, WL]
        style: load
        label: {en: Negative wave pressure, ko: 부의 파압}
      - {draw: arrow, x: [0, -2 * p_n / gamma_w], y: [z_base + M_n / P_n, z_base + M_n / P_n], style: limit, text: '"Pₙ"'}
