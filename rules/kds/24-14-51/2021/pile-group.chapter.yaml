figures:
  plan:
    title: {en: Plan of the piles, ko: 말뚝 배치도}
    each: pier
    to_scale: true
    x: {title: {en: "y, along the bridge", ko: y(교축방향)}, unit: m}
    y: {title: {en: "z, across the bridge", ko: z(교축직각방향)}, unit: m}
    layers:
      - draw: line
        style: outline
        x: [-B_y / 2, B_y / 2, B_y / 2, -B_y / 2, -B_y / 2]
        y: [-B_z / 2, -B_z / 2, B_z / 2, B_z / 2, -B_z / 2]
      - draw: circle
        style: fill
        sample: {over: i, between: [0.5, 1999.5], points: 2000}
        when: i < n_p
        x: (floor(i) - n_y * floor(i / n_y) - (n_y - 1) / 2) * (s_y if n_y > 1 else 0)
        y: (floor(i / n_y) - (n_z - 1) / 2) * (s_z if n_z > 1 else 0)
        radius: D_p / 2
