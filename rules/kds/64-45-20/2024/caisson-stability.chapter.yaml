figures:
  slip_circle:
    title: {en: Critical slip circle, ko: 임계 활동원}
    each: [section, condition, phase]
    when: FS_bearing <= min(FS_bearing, over=(condition, phase))
    x: {title: {en: "Distance from the circle's start, in the direction of the wave force", ko: 활동 시점에서의 거리(파력 작용 방향)}, unit: m}
    y: {title: {en: Level, ko: 표고}, unit: m}
    to_scale: true
    layers:
      - draw: area
        x: [t_e + t_min - B_base, b_q + b_berm, b_q + b_berm + D / m_mound, t_e + t_min - B_base]
        y: [z_base, z_base, z_seabed, z_seabed]
        style: ground
        label: {en: Mound, ko: 마운드}
      - draw: line
        when: z_soil >= z_base + z_O - R_O - B / 2 or z_soil >= z_seabed
        x: [t_e + t_min - B_base, "max(exit_x(circle), b_q + b_berm + D / m_mound) + B / 4"]
        y: [z_soil, z_soil]
        style: outline
      - draw: text
        when: z_soil >= z_base + z_O - R_O - B / 2 or z_soil >= z_seabed
        x: t_e + t_min - 0.8 * B_base
        y: z_soil - B / 16
        text: label(layer)
      - draw: area
        x: [t_e + t_min - B_base, t_e + t_min, t_e + t_min, t_e + t_min - B_base]
        y: [z_base, z_base, z_base + B / 4, z_base + B / 4]
        style: outline
        label: {en: Base of the caisson, ko: 케이슨 저면 범위}
      - draw: area
        x: [0, b_q, b_q, 0]
        y: [z_base, z_base, z_base + B / 8, z_base + B / 8]
        style: load
        label: {en: Equivalent even load, ko: 환산 등분포하중}
      - draw: line
        sample: {over: u, between: [0, exit_x(circle)]}
        x: u
        y: z_base + z_O - sqrt(max(R_O ** 2 - (u - x_O) ** 2, 0))
        style: limit
        label: {en: Slip circle, ko: 활동원}
      - {draw: line, when: z_O <= B, x: [0, x_O], y: [z_base, z_base + z_O], style: dashed}
      - {draw: points, when: z_O <= B, x: x_O, y: z_base + z_O, style: accent, text: '"O"'}
  ground_circle:
    title: {en: Critical circle under the whole caisson, ko: 제체 전체의 임계 활동원}
    each: [section, condition, phase]
    when: FS_slip <= min(FS_slip, over=(condition, phase))
    x: {title: {en: "Distance from the base's edge, in the direction of the wave force", ko: 저면 끝에서의 거리(파력 작용 방향)}, unit: m}
    y: {title: {en: Level, ko: 표고}, unit: m}
    to_scale: true
    layers:
      - draw: area
        x: [-B_base - B_back - D / m_mound, -B_base - B_back, B_front, B_front + D / m_mound]
        y: [z_seabed, z_base, z_base, z_seabed]
        style: ground
        label: {en: Mound, ko: 마운드}
      - draw: line
        when: z_soil >= z_seabed - 2 * B
        x: ["min(start_x(ground_circle), -B_base - B_back - D / m_mound)", "max(exit_x(ground_circle), B_front + D / m_mound)"]
        y: [z_soil, z_soil]
        style: outline
      - draw: area
        x: [-B_base, 0, 0, -B_base]
        y: [z_base, z_base, z_base + B / 4, z_base + B / 4]
        style: outline
        label: {en: Base of the caisson, ko: 케이슨 저면 범위}
      - draw: line
        sample: {over: u, between: [start_x(ground_circle), exit_x(ground_circle)]}
        x: u
        y: z_base + centre_z(ground_circle) - sqrt(max(circle_radius(ground_circle) ** 2 - (u - centre_x(ground_circle)) ** 2, 0))
        style: limit
        label: {en: Slip circle, ko: 활동원}
