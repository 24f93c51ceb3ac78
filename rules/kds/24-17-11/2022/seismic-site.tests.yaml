tests:
  - name: {en: "Site class S4 at S = 0.154, 1 s", ko: "S4 지반, S = 0.154, 주기 1초"}
    source: &calculated {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {zone: I, site_class: S4, S: 0.154, T: 1 s}
    expect: {Z: 0.11, F_a: 1.492, F_v: 2.092, T_s: 0.5609 s, T_0: 0.11217 s, S_a: 0.3222}
  - name: {en: "Site class S4, on the plateau", ko: "S4 지반, 일정구간"}
    source: *calculated
    given: {zone: II, site_class: S4, S: 0.154, T: 0.3 s}
    expect: {Z: 0.07, S_a: 0.5744}
  - name: {en: "Site class S5, a short period", ko: "S5 지반, 단주기"}
    source: *calculated
    given: {site_class: S5, S: 0.05, T: 0.1 s}
    expect: {F_a: 1.8, F_v: 3.0, S_a: 0.19125}
  - name: {en: "Site class S3, a long period", ko: "S3 지반, 장주기"}
    source: *calculated
    given: {site_class: S3, S: 0.25, T: 4 s}
    expect: {F_a: 1.4, F_v: 1.55, S_a: 0.072656}
  - name: {en: "Rock, a short period", ko: "암반지반, 단주기"}
    source: *calculated
    given: {site_class: S1, S: 0.1, T: 0.03 s}
    expect: {T_s: 0.3 s, S_a: 0.19}
  - name: {en: "Rock, on the plateau", ko: "암반지반, 일정구간"}
    source: *calculated
    given: {site_class: S1, S: 0.1, T: 0.2 s}
    expect: {S_a: 0.28}
  - name: {en: "Rock, 2 s", ko: "암반지반, 주기 2초"}
    source: *calculated
    given: {site_class: S1, S: 0.1, T: 2 s}
    expect: {S_a: 0.042}
  - name: {en: "Rock, a long period", ko: "암반지반, 장주기"}
    source: *calculated
    given: {site_class: S1, S: 0.1, T: 4 s}
    expect: {S_a: 0.01575}
