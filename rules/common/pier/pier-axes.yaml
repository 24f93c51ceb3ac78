# The two directions of sway, and the words that the pier rule sets share.
format: 1
id: pier-axes
abstract: true
title: {en: Axes of a pier, ko: 교각의 좌표축}

references:
  derived:
    document: {en: "Geometry and statics, derived as printed", ko: 기하 및 정역학 관계(표시된 식에 따라 유도)}
    edition: "-"
  manual:
    document: {en: "Road Design Manual, Part 5, 509.2", ko: "도로설계편람 제5편 교량, 509.2"}
    edition: "2008"

words:
  pier: {en: pier, ko: 교각}
  combination: {en: combination, ko: 하중조합}
  load_case: {en: load case, ko: 하중경우}
  sway: {en: direction, ko: 방향}
  longitudinal: {en: longitudinal, ko: 교축방향}
  transverse: {en: transverse, ko: 교축직각방향}
  strength: {en: strength, ko: 극한}
  extreme: {en: extreme event, ko: 극단상황}
  service: {en: service, ko: 사용}
  fatigue: {en: fatigue, ko: 피로}
  column: {en: column, ko: 기둥}
  foundation: {en: foundation, ko: 기초}
  circle: {en: circle, ko: 원형}
  rectangle: {en: rectangle, ko: 사각형}
  hollow_circle: {en: hollow circle, ko: 중공원형}
  hollow_rectangle: {en: hollow rectangle, ko: 중공사각형}
  track: {en: track, ko: 트랙형}
  hoop: {en: hoop, ko: 띠철근}
  spiral: {en: spiral, ko: 나선철근}
  as_entered: {en: as entered, ko: 입력 부호}
  y_reversed: {en: reversed along y, ko: y방향 부호 반전}
  z_reversed: {en: reversed along z, ko: z방향 부호 반전}
  both_reversed: {en: both reversed, ko: 두 방향 부호 반전}

formulas:
  stated_sign:
    arguments: [stated]
    formula: '-1 if stated == "both_reversed" or stated == ("y_reversed" if label(sway) == "longitudinal" else "z_reversed") else 1'

tables:
  directions:
    title: {en: "Directions of sway, from the y axis", ko: y축에서 잰 검토 방향}
    source: derived
    clause: "-"
    basis: derived
    axes: [sway]
    columns: {sway: text, angle: deg}
    rows: [[longitudinal, 0], [transverse, 90]]
