tests:
  - name: {en: The hazard curve of zone I, ko: 지진구역 I의 재해도 곡선}
    source: {en: "KDS 17 10 00, Tables 4.2-2 and 4.2-3; model-calculated: ln 2 / ln 1.3", ko: "KDS 17 10 00 표 4.2-2, 표 4.2-3; 언어 모델이 별도로 계산: ln 2 / ln 1.3"}
    model: {earthquake: {zone: I}}
    expect:
      {"y_point[50 yr]": 0.044 g, "y_point[100 yr]": 0.0627 g, "y_point[200 yr]": 0.0803 g, "y_point[500 yr]": 0.11 g,
       "y_point[1000 yr]": 0.154 g, "y_point[2400 yr]": 0.22 g, "y_point[4800 yr]": 0.286 g,
       k_H: 2.6419, y_max: 0.286 g, y: 0.286 g, T_R: 4800 year, s_min: 3.912, s_end: 28.476}
  - name: {en: Between two listed points, ko: 입력한 두 점 사이의 보간}
    source: {en: "Model-calculated: √(0.1 × 0.4) at 400 years", ko: "언어 모델이 별도로 계산: 400년에서 √(0.1 × 0.4)"}
    model: &listed
      life_cycle:
        hazard: [{return_period: 100 year, intensity: 0.1 g}, {return_period: 1600 year, intensity: 0.4 g}]
        cutoff: 6400 year
    given: {s: ln(400)}
    expect: {y: 0.2 g, f_s: 0.25, k_H: 2, y_max: 0.8 g}
  - name: {en: Past the cut-off, ko: 상한을 넘는 지진}
    source: {en: "Model-calculated: 0.4 × √4", ko: "언어 모델이 별도로 계산: 0.4 × √4"}
    model: *listed
    given: {s: ln(100000)}
    expect: {y: 0.8 g}
  - name: {en: A cut-off before the last point, ko: 마지막 점보다 짧은 상한}
    source: {en: The range of validity, ko: 적용범위}
    model: {earthquake: {zone: I}, life_cycle: {cutoff: 4790 year}}
    expect: {y_max: error}
