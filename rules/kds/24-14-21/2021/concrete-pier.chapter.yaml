figures:
  section:
    title: {en: Section and bars, ko: 단면과 철근 배치}
    each: pier
    to_scale: true
    x: {title: {en: "y, along the bridge", ko: y(교축방향)}, unit: m}
    y: {title: {en: "z, across the bridge", ko: z(교축직각방향)}, unit: m}
    layers:
      - draw: line
        style: outline
        sample: {over: u, between: [0, 1], points: 721}
        x: outline_y(b_y, b_z, r_c, u)
        y: outline_z(b_y, b_z, r_c, u)
      - draw: line
        style: outline
        when: hollow
        sample: {over: u, between: [0, 1], points: 721}
        x: outline_y(b_y - 2 * t_w, b_z - 2 * t_w, max(r_c - t_w, 0), u)
        y: outline_z(b_y - 2 * t_w, b_z - 2 * t_w, max(r_c - t_w, 0), u)
      - draw: circle
        style: solid
        sample: {over: i, between: [0.5, 1999.5], points: 2000}
        when: i < n_b
        x: bar_y(b_y, b_z, r_c, e_b, n_b, floor(i))
        y: bar_z(b_y, b_z, r_c, e_b, n_b, floor(i))
        radius: d_b / 2
  interaction:
    title:
      en: P-M diagram in the governing direction. Moments in other directions are scaled to keep their utilisation
      ko: 지배 방향의 P-M 상관도(다른 방향의 모멘트는 사용률이 같도록 환산)
    each: pier
    x: {title: {en: Moment, ko: 휨모멘트}, unit: MN*m}
    y: {title: {en: Axial force, ko: 축력}, unit: MN}
    layers:
      - draw: line
        label: {en: Strength, ko: 극한한계상태}
        sample:
          over: P
          between: ['-A_s * lookup(material.phi_s, "strength") * f_y', '(A_g - A_s) * lookup(material.phi_c, "strength") * alpha_cc * f_ck + A_s * min(lookup(material.phi_s, "strength") * f_y, E_s * epsilon_co)']
        x: moment_strength(P, theta_g, lookup(material.phi_c, "strength") * alpha_cc * f_ck, n_c, epsilon_co, epsilon_cu, lookup(material.phi_s, "strength") * f_y, E_s, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring)
        y: P
      - draw: points
        label: {en: Strength combinations, ko: 극한 하중조합}
        when: limit_state == "strength"
        x: usage * moment_strength(N_u, theta_g, f_cd, n_c, epsilon_co, epsilon_cu, f_yd, E_s, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring) if M_d > 0 else M_u
        y: N_u
      - draw: line
        style: dashed
        label: {en: Extreme event, ko: 극단상황한계상태}
        sample:
          over: P
          between: ['-A_s * lookup(material.phi_s, "extreme") * f_y', '(A_g - A_s) * lookup(material.phi_c, "extreme") * alpha_cc * f_ck + A_s * min(lookup(material.phi_s, "extreme") * f_y, E_s * epsilon_co)']
        x: moment_strength(P, theta_g, lookup(material.phi_c, "extreme") * alpha_cc * f_ck, n_c, epsilon_co, epsilon_cu, lookup(material.phi_s, "extreme") * f_y, E_s, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring)
        y: P
      - draw: points
        style: accent
        label: {en: Extreme event combinations, ko: 극단상황 하중조합}
        when: limit_state == "extreme"
        x: usage * moment_strength(N_u, theta_g, f_cd, n_c, epsilon_co, epsilon_cu, f_yd, E_s, b_y, b_z, r_c, t_w, n_b, A_b, e_b, over=ring) if M_d > 0 else M_u
        y: N_u
