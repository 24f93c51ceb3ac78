figures:
  costs:
    title: {en: Costs against reliability, ko: 신뢰도에 따른 비용}
    x: {title: {en: Reliability index against collapse in the life, ko: 공용기간 중 붕괴에 대한 신뢰도지수}}
    y: {title: {en: Present value, ko: 현재가치}, unit: money}
    layers:
      - {draw: line, along: design, x: beta, y: E_LCC, label: {en: Total, ko: 총비용}}
      - {draw: line, along: design, x: beta, y: C_I, label: {en: Initial, ko: 초기비용}}
      - {draw: line, along: design, x: beta, y: C_D, label: {en: Damage, ko: 손상비용}}
      - {draw: points, x: beta, y: E_LCC, style: outline, text: label(design)}
      - {draw: points, when: not acceptable, x: beta, y: E_LCC, style: limit, label: {en: Over the fatality limit, ko: 사망 위험도 한계 초과}}
      - {draw: points, x: beta_optimum, y: E_LCC_min, style: accent}
      - {draw: line, x: [beta_optimum, beta_optimum], y: [0, E_LCC_min], style: limit, label: {en: Optimum, ko: 최적안}}
  components:
    title: {en: Expected damage cost by component, ko: 항목별 기대 손상비용}
    x: {}
    y: {title: {en: Present value, ko: 현재가치}, unit: money}
    layers:
      - {draw: bars, x: label(design), y: C_R, label: {en: Repair, ko: 보수·교체}}
      - {draw: bars, x: label(design), y: C_H, label: {en: Human, ko: 인적손실}}
      - {draw: bars, x: label(design), y: C_T, label: {en: Road users, ko: 도로이용자}}
      - {draw: bars, x: label(design), y: C_E, label: {en: Regional, ko: 지역경제}}
