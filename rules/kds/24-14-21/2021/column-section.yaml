# A pier's column, from the model to the names that kds-concrete-section needs.
format: 1
id: kds-column-section
abstract: true
extends: kds-concrete-section
title: {en: Section of a column, ko: 기둥 단면}

keys:
  bridge.piers.column.bars.size: {options: bar_sizes.size}
  bridge.piers.column.inner_bars.size: {options: bar_sizes.size}
  bridge.piers.column.ties.size: {options: bar_sizes.size}

inputs:
  shape: {from: bridge.piers.column.shape, title: {en: Shape of the section, ko: 단면 형상}}
  D: {from: bridge.piers.column.diameter, title: {en: Diameter, ko: 지름}}
  B_y: {from: bridge.piers.column.width_y, title: {en: Width along the bridge, ko: 교축방향 폭}}
  B_z: {from: bridge.piers.column.width_z, title: {en: Width across the bridge, ko: 교축직각방향 폭}}
  t: {from: bridge.piers.column.wall, title: {en: Wall thickness, ko: 벽체 두께}}
  f_ck: {from: bridge.piers.column.concrete_strength, title: {en: Strength of the concrete, ko: 콘크리트의 기준압축강도}}
  m_c:
    from: bridge.piers.column.concrete_density
    default: 2300 kg/m^3
    assumption: {en: "The concrete is of normal weight, 2,300 kg/m³.", ko: "콘크리트는 단위질량 2,300 kg/m³의 보통 콘크리트로 본다."}
    title: {en: Density of the concrete, ko: 콘크리트의 단위질량}
  f_y: {from: bridge.piers.column.bars.yield_strength, title: {en: Yield strength of the bars, ko: 축방향철근의 항복강도}}
  n_1: {from: bridge.piers.column.bars.count, title: {en: Number of outer bars, ko: 외측 철근의 개수}}
  size_1: {from: bridge.piers.column.bars.size, title: {en: Size of the outer bars, ko: 외측 철근의 호칭}}
  e_1: {from: bridge.piers.column.bars.edge_distance, unit: mm, title: {en: From the face to the outer bars' centres, ko: 표면에서 외측 철근 중심까지의 거리}}
  n_2: {from: bridge.piers.column.inner_bars.count, title: {en: Number of inner bars, ko: 내측 철근의 개수}}
  size_2: {from: bridge.piers.column.inner_bars.size, title: {en: Size of the inner bars, ko: 내측 철근의 호칭}}
  e_2: {from: bridge.piers.column.inner_bars.edge_distance, unit: mm, title: {en: From the face to the inner bars' centres, ko: 표면에서 내측 철근 중심까지의 거리}}
  size_v: {from: bridge.piers.column.ties.size, title: {en: Size of the ties, ko: 횡방향철근의 호칭}}
  s_v: {from: bridge.piers.column.ties.spacing, unit: mm, title: {en: Spacing of the ties, ko: 횡방향철근의 간격}}
  f_vy: {from: bridge.piers.column.ties.yield_strength, title: {en: Yield strength of the ties, ko: 횡방향철근의 항복강도}}
  legs_y:
    from: bridge.piers.column.ties.legs_y
    default: "2"
    assumption: {en: Each set of ties has two legs along y., ko: 횡방향철근의 y방향 가닥 수는 2로 본다.}
    applies: given(s_v)
    title: {en: Legs along y, ko: y방향 가닥 수}
  legs_z:
    from: bridge.piers.column.ties.legs_z
    default: "2"
    assumption: {en: Each set of ties has two legs along z., ko: 횡방향철근의 z방향 가닥 수는 2로 본다.}
    applies: given(s_v)
    title: {en: Legs along z, ko: z방향 가닥 수}
  cot_given: {from: bridge.piers.column.strut_cotangent, title: {en: Chosen cotangent of the strut angle, ko: 지정한 스트럿 경사각의 코탄젠트}}

values:
  circular:
    title: {en: The section is circular, ko: 원형 단면 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: shape in ("circle", "hollow_circle")
    tabulate: false
  b_y:
    title: {en: Size along y, ko: y방향 단면 치수}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: D if circular else B_y
    tabulate: false
  b_z:
    title: {en: Size along z, ko: z방향 단면 치수}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: D if circular else B_z
    tabulate: false
  r_c:
    title: {en: Radius of the corners, ko: 모서리의 반지름}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: min(b_y, b_z) / 2 if circular or shape == "track" else 0
    tabulate: false
  h:
    title: {en: Depth in the direction of sway, ko: 검토 방향의 단면 깊이}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: b_y if label(sway) == "longitudinal" else b_z
  n_b:
    title: {en: Number of bars, ko: 철근 개수}
    source: derived
    clause: "-"
    basis: derived
    formula: n_1 if rings.key == "bars" else n_2
    applies: rings.key == "bars" or given(n_2)
  A_b:
    title: {en: Area of a bar, ko: 철근 1개의 단면적}
    source: bars
    clause: "-"
    basis: secondary
    unit: mm^2
    formula: lookup(bar_sizes.area, size_1 if rings.key == "bars" else size_2)
    applies: rings.key == "bars" or given(n_2)
  hollow:
    title: {en: The section is hollow, ko: 중공 단면 여부}
    source: derived
    clause: "-"
    basis: derived
    unit: truth
    formula: shape in ("hollow_circle", "hollow_rectangle")
    tabulate: false
  d_b:
    title: {en: Diameter of a bar, ko: 철근의 지름}
    source: bars
    clause: "-"
    basis: secondary
    unit: mm
    formula: lookup(bar_sizes.diameter, size_1 if rings.key == "bars" else size_2)
    applies: rings.key == "bars" or given(n_2)
  e_b:
    title: {en: From the outer face to the bars' centres, ko: 외측 표면에서 철근 중심까지의 거리}
    source: derived
    clause: "-"
    basis: derived
    unit: mm
    applies: rings.key == "bars" or given(n_2)
    cases:
      - {when: rings.key == "bars", formula: e_1}
      - {when: hollow, formula: t - e_2}
      - {formula: e_2}
    valid:
      - that: bar_spacing(b_y, b_z, r_c, e_b, n_b) > d_b
        otherwise: {en: the bars overlap, ko: 철근이 서로 겹침}
  A_s:
    title: {en: Area of all the bars, ko: 축방향철근의 총단면적}
    source: derived
    clause: "-"
    basis: derived
    unit: mm^2
    formula: sum(n_b * A_b, over=ring)
  e_s:
    title: {en: From the outer face to the centroid of the rings, ko: 외측 표면에서 철근 도심까지의 거리}
    source: derived
    clause: "-"
    basis: derived
    unit: mm
    formula: sum(n_b * A_b * e_b, over=ring) / A_s
    tabulate: false
  d:
    title: {en: Effective depth, ko: 유효깊이}
    source: manual
    clause: "509.2"
    basis: secondary
    unit: m
    note:
      en: The code has no rule for round sections. Their depth is taken to the centroid of the bars in the tension half, and a rectangle's to that of the bars along its tension face.
      ko: 기준에는 원형 단면에 대한 규정이 없다. 원형 단면은 인장측 절반에 있는 철근의 도심까지, 사각형 단면은 인장면 철근의 도심까지를 유효깊이로 본다.
    cases:
      - {when: r_c > 0, formula: h - r_c + 2 * (r_c - e_s) / pi}
      - {formula: h - e_s, basis: derived}
  t_w:
    title: {en: "Wall thickness, or 0 if solid", ko: 벽체 두께(충실 단면은 0)}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: t if hollow else 0
    tabulate: false
  b:
    title: {en: Breadth across it, ko: 검토 방향에 직각인 단면 폭}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: b_z if label(sway) == "longitudinal" else b_y
  A_g:
    title: {en: Gross area, ko: 총단면적}
    source: derived
    clause: "-"
    basis: derived
    unit: m^2
    cases:
      - {when: shape == "circle", formula: pi * D**2 / 4}
      - {when: shape == "hollow_circle", formula: pi * t * (D - t)}
      - {when: shape == "hollow_rectangle", formula: 2 * t * (b_y + b_z - 2 * t)}
      - {formula: b_y * b_z - (4 - pi) * r_c**2}
  I_g:
    title: {en: Gross second moment of area, ko: 총단면의 단면2차모멘트}
    source: derived
    clause: "-"
    basis: derived
    unit: m^4
    cases:
      - {when: shape == "circle", formula: pi * D**4 / 64}
      - {when: shape == "hollow_circle", formula: pi * (D**4 - (D - 2 * t)**4) / 64}
      - {when: shape == "rectangle", formula: b * h**3 / 12}
      - {when: shape == "hollow_rectangle", formula: (b * h**3 - (b - 2 * t) * (h - 2 * t)**3) / 12}
      - {when: h <= b, formula: (b - h) * h**3 / 12 + pi * h**4 / 64}
      - {formula: b * (h - b)**3 / 12 + pi * b**4 / 64 + (h - b) * b**3 / 6 + pi * b**2 * (h - b)**2 / 16}
  b_w:
    title: {en: Web width, ko: 복부 폭}
    source: derived
    clause: "-"
    basis: derived
    unit: m
    formula: 2 * t if hollow else b
    note:
      en: The code gives no web width for a round section. A solid one takes its full width, and a hollow one its two walls.
      ko: 기준에는 원형 단면의 복부 폭 규정이 없다. 충실 단면은 전체 폭, 중공 단면은 양쪽 벽체 두께의 합으로 본다.
  A_t:
    title: {en: Area of one leg of the ties, ko: 횡방향철근 1가닥의 단면적}
    source: bars
    clause: "-"
    basis: secondary
    unit: mm^2
    formula: lookup(bar_sizes.area, size_v)
  A_legs:
    title: {en: Area of the legs in the direction of sway, ko: 검토 방향 가닥의 총단면적}
    source: derived
    clause: "-"
    basis: derived
    unit: mm^2
    formula: A_t * first(legs_y if label(sway) == "longitudinal" else legs_z, 2)
  A_v:
    title: {en: Effective area of the stirrups, ko: 전단철근의 유효 단면적}
    source: derived
    clause: "-"
    basis: derived
    unit: mm^2
    note:
      en: A curved leg crosses a crack at an angle, and so counts as π/4 of a straight one.
      ko: 곡선 가닥은 균열과 비스듬히 만나므로 직선 가닥의 π/4만 유효한 것으로 본다.
    cases:
      - {when: r_c > 0, formula: pi / 4 * A_legs}
      - {formula: A_legs}
