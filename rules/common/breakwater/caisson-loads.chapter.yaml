figures:
  forces:
    title: {en: Section to scale with the forces on it, ko: 단면도와 작용력(동일 축척)}
    each: [section, condition, phase]
    when: given(t_e) and given(z_base)
    x: {unit: m}
    y: {title: {en: Level, ko: 표고}, unit: m}
    to_scale: true
    layers:
      # Positions are negated to put the sea on the left. Arrows show where a force acts, and not its size.
      - {draw: area, when: not drawn, x: [-t_h, -t_h - B, -t_h - B, -t_h], y: [z_base, z_base, z_crest, z_crest], style: solid}
      - {draw: area, when: shaped == "fill", x: -x, y: z, along: corner, style: fill, label: {en: Fill, ko: 속채움재}}
      - draw: area
        when: shaped != "fill" and s >= 1
        x: -x
        y: z
        along: corner
        style: solid
        label: {en: Concrete and other parts, ko: 콘크리트 및 기타 부재}
      - draw: area
        when: shaped != "fill" and s < 1
        x: -x
        y: z
        along: corner
        style: dashed
        label: {en: Parts along only a share of the length, ko: 길이방향으로 일부만 차지하는 부재}
      - {draw: line, x: [-1.4 * B_base, 0.3 * B_base], y: [z_base, z_base], style: outline}
      - {draw: line, x: [-1.4 * B_base, 0.3 * B_base], y: [WL, WL], style: water, label: {en: Water level, ko: 설계조위}}
      - {draw: arrow, x: [-M_W / W, -M_W / W], y: [WL - B / 8, WL - 3 * B / 8], style: accent, text: '"W"'}
      - draw: arrow
        x: ["-t_h - B - (B / 3 if P >= 0 else 0)", "-t_h - B - (0 if P >= 0 else B / 3)"]
        y: [z_base + y_P, z_base + y_P]
        style: limit
        text: '"P"'
      - {draw: arrow, when: U > 0 and x_U > 0 and x_U < B_base, x: [-x_U, -x_U], y: [z_base - B / 6, z_base], style: limit, text: '"U"'}
      - {draw: points, x: -t_e if P >= 0 else t_e - B_base, y: z_base, style: accent, label: {en: Resultant on the base, ko: 합력 작용점}}
