# Shows a borehole log as an ordered list, and solving for a length.
format: 1
id: example-pile
title: {en: Bearing of a closed-ended driven pile, ko: 폐단 타입말뚝의 지지력}
source:
  document: {en: Example method, ko: 예시 방법}
  edition: "2026"
  standing: {en: "An example of a rule file, and no design code. Its factors are assumed", ko: "규칙 파일의 예시이며 설계기준이 아니다. 계수는 가정한 값이다"}
words:
  layer: {en: layer, ko: 지층}
  sand: {en: sand, ko: 사질토}
  clay: {en: clay, ko: 점성토}

lists:
  borehole:
    axis: layer
    ordered: true
    title: {en: Borehole log, ko: 시추주상도}
    columns:
      soil: {options: resistances.soil, title: {en: Kind of soil, ko: 토질}}
      t: {unit: m, above: 0, headings: [thickness, 두께], title: {en: Thickness, ko: 두께}}
      N: {unit: "", min: 0, title: {en: Blow count, ko: N값}}

inputs:
  soil: {from: lists.borehole.soil}
  t: {from: lists.borehole.t}
  N: {from: lists.borehole.N}
  D: {from: parameters.diameter, unit: m, title: {en: Diameter of the pile, ko: 말뚝 지름}}
  L: {from: parameters.length, unit: m, title: {en: Length of the pile, ko: 말뚝 길이}}
  Q: {from: parameters.load, unit: kN, title: {en: Working load, ko: 사용하중}}

tables:
  resistances:
    title: {en: Unit resistances for each blow, ko: N값 1당 단위 저항력}
    clause: "1"
    basis: derived
    columns: {soil: text, side: kPa, tip: kPa}
    rows: [[sand, 2, 250], [clay, 5, 50]]

values:
  z_top: {title: {en: Depth of the layer's top, ko: 지층 상단의 깊이}, clause: "1", basis: derived, unit: m, formula: "sum(t, before=layer)"}
  z_end: {title: {en: Depth of the borehole, ko: 시추 깊이}, clause: "1", basis: derived, unit: m, formula: "sum(t, over=layer)"}
  l: {title: {en: Length of pile in the layer, ko: 지층별 관입 길이}, clause: "1", basis: derived, unit: m, formula: "min(max(L - z_top, 0), t)"}
  R_side: {title: {en: Side resistance in the layer, ko: 지층별 주면저항력}, clause: "1", basis: derived, unit: kN, formula: "lookup(resistances.side, soil) * N * pi * D * l"}
  q_p:
    title: {en: Least unit resistance within three diameters of the tip, ko: 선단 위아래 3D 범위의 최소 단위 선단저항력}
    clause: "2"
    basis: derived
    unit: kPa
    formula: min(lookup(resistances.tip, soil) * N, over=layer, where=z_top < L + 3 * D and z_top + t > L - 3 * D)
    valid:
      - that: L + 3 * D <= z_end
        otherwise: {en: the borehole ends too near the tip, ko: 시추 깊이가 선단 아래로 부족함}
  R_u: {title: {en: Ultimate resistance, ko: 극한지지력}, clause: "3", basis: derived, unit: kN, formula: "sum(R_side, over=layer) + q_p * pi * D**2 / 4"}
  L_required:
    title: {en: Least length of the pile, ko: 소요 말뚝 길이}
    clause: "3"
    basis: derived
    unit: m
    headline: true
    with: {L: L_required}
    solve:
      find: least
      so_that: 3 * Q <= R_u
      between: [D, z_end - 3 * D]
      otherwise: {en: no length within the borehole is enough, ko: 시추 깊이 안에서는 지지력이 부족함}

checks:
  bearing: {title: {en: Bearing, ko: 지지력}, clause: "3", basis: derived, demand: 3 * Q, capacity: R_u, remedies: L_required}

not_covered:
  settlement: {title: {en: Settlement and downdrag, ko: 침하와 부주면마찰력}, clause: "-"}
  structure: {title: {en: Strength of the pile itself, ko: 말뚝 본체의 강도}, clause: "-"}

tests:
  - name: {en: One layer of sand, ko: 단일 사질토층}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {D: 1 m, L: 10 m}
    model: {lists: {borehole: [{soil: sand, t: 20 m, N: 10}]}}
    expect: {R_u: 2591.8 kN}
