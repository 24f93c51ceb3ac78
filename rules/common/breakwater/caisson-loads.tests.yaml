tests:
  - name: {en: Weights and buoyancy of a perforated section from its parts, ko: 부재 형상으로 구한 유공 단면의 중량과 부력}
    source: {en: Model-calculated by rectangles and triangles, ko: 직사각형과 삼각형으로 나누어 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    model:
      breakwater:
        sections:
          - name: A
            type: perforated
            width: 10 m
            harbour_toe: 1 m
            sea_toe: 2 m
            base_level: -9 m
            crest_level: 5 m
            chamber_width: 4 m
            chamber_depth: 4 m
            caisson_length: 20 m
            weights:
              - {name: Beacon, material: other, weight_per_caisson: 1000 kN, arm: 3 m}
            parts:
              - {name: Slab, material: reinforced_concrete, x: 0 m, width: 13 m, bottom: -9 m, top: -8 m}
              - {name: Front, material: reinforced_concrete, x: 9 m, width: 2 m, bottom: -8 m, top: -4 m}
              - {name: Slits, material: reinforced_concrete, share: 50 %, x: 10 m, width: 1 m, bottom: -4 m, top: 5 m}
              - {name: Lower, material: fill, unit_weight: 20 kN/m3, x: 1 m, width: 8 m, bottom: -8 m, top: -4 m}
              - {name: Upper, material: fill, unit_weight: 20 kN/m3, x: 1 m, width: 6 m, bottom: -4 m, top: 1 m}
              - name: Cap
                material: plain_concrete
                corners: [{x: 1 m, level: 1 m}, {x: 7 m, level: 1 m}, {x: 7 m, level: 5 m}, {x: 4 m, level: 5 m}]
      sea:
        water_unit_weight: 10 kN/m3
        conditions: [{name: C, water_level: 1 m}]
    given: {P: 500 kN/m, y_P: 6 m, U: 100 kN/m, x_U: 6 m, by_standard: true}
    expect:
      W_c: 406.8 kN/m
      W_r: 612 kN/m
      W_f: 1240 kN/m
      W_o: 50 kN/m
      M_W: 12730.4 kN*m/m
      v_f: 3 m3/m
      b_e: 6.5 m
      F_B: 855 kN/m
      x_B: 5.5058 m
      F_D: 20 kN/m
      V: 1333.8 kN/m
      R_overturning: 7202.9 kN*m/m
  - name: {en: "A solid section with toes, under forces from both sides", ko: 앞뒷굽이 있는 무공 단면에 양방향 파력이 작용하는 경우}
    source: {en: Model-calculated moments about each end of the base, ko: 저면의 양 끝에 대하여 모멘트를 언어 모델이 별도로 계산}
    tolerance: 0.01 %
    model:
      breakwater:
        sections:
          - {name: A, type: solid, width: 10 m, harbour_toe: 1 m, sea_toe: 2 m, base_level: -9 m, footing_volume: 3 m3/m, friction: 0.5,
             weights: [{name: Shell, material: reinforced_concrete, weight: 1000 kN/m, arm: 7 m}, {name: Sand, material: fill, weight: 2000 kN/m, arm: 5 m}]}
      sea:
        water_density: 1000 kg/m3
        conditions:
          - name: C
            water_level: 1 m
            wave_forces:
              - {section: A, phase: In, horizontal: 800 kN/m, height: 6 m, uplift: 100 kN/m, uplift_arm: 8 m}
              - {section: A, phase: Out, horizontal: -500 kN/m, height: 4 m, uplift: -50 kN/m, uplift_arm: 8 m}
    given: {F_sliding: 1.2, F_overturning: 2.5}
    expect:
      F_B: 1010.43 kN/m
      x_c: 6 m
      x_o: 6 m
      "FS_sliding[In]": 1.181
      "FS_overturning[In]": 2.0987
      "FS_sliding[Out]": 2.0396
      "FS_overturning[Out]": 7.6204
      "t_e[Out]": 6.4919 m
      "W_f_sliding[In]": 2030.43 kN/m
      "W_f_overturning[Out]": 719.91 kN/m
      W_f_required: 2385.3 kN/m
      B_required: 10.914 m
  - name: {en: Buoyancy of the dissipating part from the effective width, ko: 유효폭으로 구한 소파부의 부력}
    source: {en: Model-calculated by rectangles and triangles, ko: 직사각형과 삼각형으로 나누어 언어 모델이 별도로 계산}
    given: {by_standard: true, gamma_w: 10 kN/m3, B: 20 m, l: 6 m, b_e: 15 m, z_crest: 5 m, WL: 1 m}
    expect: {F_D: 40 kN/m}
  - name: {en: Toes of unequal length, ko: 길이가 다른 앞뒷굽}
    source: {en: Model-calculated by rectangles and triangles, ko: 직사각형과 삼각형으로 나누어 언어 모델이 별도로 계산}
    given: {B: 10 m, t_h: 2 m, t_s: 4 m, v_f_given: 6 m3/m}
    expect: {Q_f: 58 m3}
  - name: {en: A dry caisson of one material, ko: 한 가지 재료로 된 수면 위의 케이슨}
    source: {en: Model-calculated by rectangles and triangles, ko: 직사각형과 삼각형으로 나누어 언어 모델이 별도로 계산}
    model:
      breakwater:
        sections:
          - {name: A, type: solid, width: 10 m, weights: [{name: Block, material: plain_concrete, weight: 500 kN/m, arm: 4 m}]}
    given: {kind: '"solid"', B: 10 m, v_f_given: 2 m3/m, WL: 0 m, z_base: 1 m}
    expect: {Q_f: 10 m3, x_B: 5 m, x_r: 5 m, x_f: 5 m}
  - name: {en: A shore and a mound just within the limits, ko: 한계값 바로 안쪽의 수심과 마운드}
    source: {en: The printed limits, ko: 표시된 한계값}
    given: {kind: '"solid"', WL: 0 m, z_seabed: -10 m, H_0: 20.1 m, theta: 35 deg, m: 0.0199, z_armour: -6 m}
    expect: {near_shore: true, impact_possible: true}
  - name: {en: A shore and a mound just beyond the limits, ko: 한계값 바로 바깥의 수심과 마운드}
    source: {en: The printed limits, ko: 표시된 한계값}
    given: {kind: '"solid"', WL: 0 m, z_seabed: -10 m, H_0: 20 m, m: 0.0199, z_armour: -6.1 m}
    expect: {near_shore: false, impact_possible: false}
  - name: {en: A seabed of 1 in 50, ko: 해저경사 1/50}
    source: {en: The printed limits, ko: 표시된 한계값}
    given: {kind: '"solid"', m: 0.02}
    expect: {impact_possible: true}
  - name: {en: Waves too oblique for impacts, ko: 충격쇄파력이 생기지 않는 경사 입사}
    source: {en: The printed limits, ko: 표시된 한계값}
    given: {kind: '"solid"', m: 0.02, theta: 35.5 deg}
    expect: {impact_possible: false}
  - name: {en: Model tests that only low water needs, ko: 저조위에서만 필요한 수리모형실험}
    source: {en: The printed limits, ko: 표시된 한계값}
    model:
      breakwater: {sections: [{name: A, type: solid, width: 10 m, seabed_level: -2 m}]}
      sea: {lowest_level: 0 m, conditions: [{name: A, water_level: 3 m, offshore_height: 4.1 m}]}
    given: {z_armour: -1.1 m}
    expect: {near_shore: false, impact_possible: false, near_shore_tide: 1, impact_tide: 1}
