# Shows two lists of a rule set's own, options from a table, and load combinations.
format: 1
id: example-beams
title: {en: Bending and shear of rectangular beams, ko: 직사각형 보의 휨과 전단}
source:
  document: {en: Example method, ko: 예시 방법}
  edition: "2026"
  standing: {en: "An example of a rule file, and no design code. Its factors are assumed", ko: "규칙 파일의 예시이며 설계기준이 아니다. 계수는 가정한 값이다"}
words:
  beam: {en: beam, ko: 보}
  case: {en: load case, ko: 하중경우}
  combination: {en: combination, ko: 하중조합}

lists:
  beams:
    axis: beam
    title: {en: Beams, ko: 보}
    columns:
      b: {unit: mm, above: 0, title: {en: Width, ko: 폭}}
      d: {unit: mm, above: 0, title: {en: Effective depth, ko: 유효깊이}}
      A_s: {unit: mm2, above: 0, title: {en: Area of the bottom bars, ko: 하부 철근량}}
      A_sw: {unit: mm2, above: 0, title: {en: Area of one link's legs, ko: 스터럽 1조의 단면적}}
      s: {unit: mm, above: 0, title: {en: Spacing of the links, ko: 스터럽 간격}}
      concrete: {options: grades.grade, title: {en: Grade of the concrete, ko: 콘크리트 등급}}
  load_cases:
    axis: case
    of: beam
    title: {en: Load cases, ko: 하중경우}
    columns:
      type: {options: load_types.type, title: {en: Type of load, ko: 하중 종류}}
      M: {unit: kN*m, title: {en: Moment at midspan, ko: 지간 중앙의 모멘트}}
      V: {unit: kN, title: {en: Shear at a support, ko: 지점의 전단력}}

combinations:
  cases: lists.load_cases
  factors: load_factors
  loads: load_types
  forces: [[V], [M]]
  may_add: [Q, W]               # two cases of one of these types are also tried together, unless each has a group

inputs:
  b: {from: lists.beams.b}
  d: {from: lists.beams.d}
  A_s: {from: lists.beams.A_s}
  A_sw: {from: lists.beams.A_sw}
  s: {from: lists.beams.s}
  concrete: {from: lists.beams.concrete}
  M: {from: lists.load_cases.M}
  V: {from: lists.load_cases.V}
  gamma: {from: combinations.beams.rows.terms.factor, title: {en: Load factor with its sign, ko: 부호를 포함한 하중계수}}
  f_yk: {from: parameters.f_yk, unit: MPa, title: {en: Yield strength of the bars, ko: 철근의 항복강도}}

tables:
  load_factors:
    title: {en: Load factors, ko: 하중계수}
    clause: "1"
    basis: derived
    columns: {row: text, G: text, Q: text, W: text}
    rows:
      - [Imposed, 1.35, 1.5, 0.9]
      - [Wind, 1.35, 1.05, 1.5]
      - [Uplift, 1.0, "-", 1.5]
  load_types:
    title: {en: Types of load, ko: 하중 종류}
    clause: "1"
    basis: derived
    columns: {type: text, column: text, acts: text, set: text, signs: text}
    rows:
      - [G, G, permanent, G, one]
      - [Q, Q, variable, Q, one]
      - [W, W, variable, W, both]
  grades:
    title: {en: Grades of concrete, ko: 콘크리트 등급}
    clause: "2"
    basis: derived
    columns: {grade: text, f_ck: MPa}
    rows: [[C25, 25], [C30, 30], [C35, 35], [C40, 40]]

values:
  M_Ed: {title: {en: Design moment, ko: 설계모멘트}, clause: "1", basis: derived, unit: kN*m, formula: "sum(gamma * M, over=case)"}
  V_Ed: {title: {en: Design shear, ko: 설계전단력}, clause: "1", basis: derived, unit: kN, formula: "abs(sum(gamma * V, over=case))"}
  f_cd: {title: {en: Design strength of the concrete, ko: 콘크리트의 설계강도}, clause: "2", basis: derived, unit: MPa, formula: "0.85 * lookup(grades.f_ck, concrete) / 1.5"}
  f_yd: {title: {en: Design strength of the bars, ko: 철근의 설계강도}, clause: "2", basis: derived, unit: MPa, formula: f_yk / 1.15}
  x:
    title: {en: Depth of the neutral axis, ko: 중립축 깊이}
    clause: "3"
    basis: derived
    unit: mm
    formula: A_s * f_yd / (0.8 * f_cd * b)
    valid:
      - that: x <= 0.45 * d
        otherwise: {en: the section has too much steel for this method, ko: 철근량이 많아 이 방법을 적용할 수 없음}
  M_Rd: {title: {en: Bending resistance, ko: 설계휨강도}, clause: "3", basis: derived, unit: kN*m, formula: A_s * f_yd * (d - 0.4 * x)}
  V_Rs: {title: {en: Resistance of the links, ko: 스터럽의 전단강도}, clause: "4", basis: derived, unit: kN, formula: "A_sw / s * 0.9 * d * f_yd * cot(30[deg])"}
  V_Rmax: {title: {en: Resistance of the struts, ko: 압축 스트럿의 전단강도}, clause: "4", basis: derived, unit: kN, formula: "0.5 * f_cd * b * 0.9 * d * sin(30[deg]) * cos(30[deg])"}

checks:
  bending: {title: {en: Bending, ko: 휨}, clause: "3", basis: derived, demand: M_Ed, capacity: M_Rd, signed: true}
  shear: {title: {en: Shear, ko: 전단}, clause: "4", basis: derived, demand: V_Ed, capacity: "min(V_Rs, V_Rmax)"}

not_covered:
  hogging: {title: {en: Hogging at midspan, ko: 지간 중앙의 부모멘트}, clause: "-", needed: M_Ed < 0}
  service: {title: {en: Deflection and cracking, ko: 처짐과 균열}, clause: "-"}

tests:
  - name: {en: A beam of 300 by 500 mm, ko: 폭 300 mm 유효깊이 500 mm인 보}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {b: 300 mm, d: 500 mm, A_s: 1500 mm2, A_sw: 157 mm2, s: 200 mm, concrete: C30, f_yk: 460 MPa}
    expect: {x: 147.06 mm, M_Rd: 264.71 kN*m, V_Rs: 244.74 kN, V_Rmax: 496.88 kN}
