figures:
  section:
    title: {en: The wall and its ground, ko: 벽체와 배면 지반}
    to_scale: true
    x: {title: {en: Distance from the toe, ko: 앞굽에서의 거리}, unit: m}
    y: {title: {en: Height above the base, ko: 저면에서의 높이}, unit: m}
    layers:
      - {draw: area, x: [-B / 2, 0, 0, -B / 2], y: [0, 0, H - z_w, H - z_w], style: water, label: {en: Sea, ko: 해수}}
      - {draw: area, x: [0, B, B, 0], y: [0, 0, H, H], style: solid, label: {en: Wall, ko: 벽체}}
      - {draw: area, x: [B, B + H, B + H, B], y: [y, y, y + t, y + t], style: ground}
      - {draw: line, x: [B, B + H], y: [H - z_w, H - z_w], style: dashed, label: {en: Ground water, ko: 지하수위}}
      - {draw: text, x: B + H / 2, y: y + t / 2, text: label(layer)}
  pressure:
    title: {en: Active pressure on the wall, ko: 벽체에 작용하는 주동토압}
    x: {title: {en: Pressure, ko: 토압}, unit: kPa}
    y: {title: {en: Height above the base, ko: 저면에서의 높이}, unit: m}
    layers:
      - {draw: area, x: [0, p_1, p_2, p_3, 0], y: [y + t, y + t, y + t_wet, y, y], style: load}
