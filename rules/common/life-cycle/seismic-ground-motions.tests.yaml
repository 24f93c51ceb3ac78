tests:
  - name: {en: Periods and step of records on rock, ko: 암반 지진파의 주기와 시간간격}
    source: {en: "Model-calculated: 0.06 × 5^0.2, 0.3 × 10^0.2 and so on", ko: "언어 모델이 별도로 계산: 0.06 × 5^0.2, 0.3 × 10^0.2 등"}
    model: {earthquake: {zone: I, site_class: S1, return_period: 1000 year}}
    given: {has_artificial: true}
    expect:
      {S: 0.154, F_0: 1, dt: 0.01 s, xi_s: 5 %, rho_max: 0, "T[1]": 0.015 s, "T[2]": 0.03 s, "T[3]": 0.06 s, "T[4]": 0.08278 s,
       "T[5]": 0.11422 s, "T[6]": 0.15759 s, "T[7]": 0.21743 s, "T[8]": 0.3 s, "T[9]": 0.47547 s, "T[10]": 0.75357 s,
       "T[11]": 1.1943 s, "T[12]": 1.8929 s, "T[13]": 3 s, "T[14]": 4.2426 s, "T[15]": 6 s}
  - name: {en: Envelope at magnitude 5.0, ko: 규모 5.0의 포락함수}
    source: &envelope {en: "KDS 17 10 00, Table 4.2-9", ko: "KDS 17 10 00, 표 4.2-9"}
    given: {has_artificial: true, M_w: 5.0}
    expect: {t_r: 1 s, t_m: 5 s, t_d: 7.5 s}
  - name: {en: Envelope at magnitude 5.9, ko: 규모 5.9의 포락함수}
    source: *envelope
    given: {has_artificial: true, M_w: 5.9}
    expect: {t_r: 1 s, t_m: 5.5 s, t_d: 8 s}
  - name: {en: Envelope at magnitude 6.2, ko: 규모 6.2의 포락함수}
    source: *envelope
    given: {has_artificial: true, M_w: 6.2}
    expect: {t_r: 1 s, t_m: 7 s, t_d: 9 s}
  - name: {en: Envelope at magnitude 6.5, ko: 규모 6.5의 포락함수}
    source: *envelope
    given: {has_artificial: true, M_w: 6.5}
    expect: {t_r: 1.5 s, t_m: 9 s, t_d: 10.5 s}
  - name: {en: Envelope at magnitude 7.4, ko: 규모 7.4의 포락함수}
    source: *envelope
    given: {has_artificial: true, M_w: 7.4}
    expect: {t_r: 2 s, t_m: 12.5 s, t_d: 13.5 s}
  - name: {en: Records that match, ko: 기준을 만족하는 지진파}
    source: &match {en: "KDS 17 10 00, 4.2.1.4(10)", ko: "KDS 17 10 00, 4.2.1.4(10)"}
    given: {has_artificial: true, r_Sa: 1.299, r_PGA: 1, rho_max: 0.1599}
    expect: {record_match: pass, record_match.utilisation: 0.9}
  - name: {en: Records that are too strong, ko: 스펙트럼이 과대한 지진파}
    source: *match
    given: {has_artificial: true, r_Sa: 1.301, r_PGA: 1, rho_max: 0.1}
    expect: {record_match: fail}
  - name: {en: Records that are too alike, ko: 상관성이 큰 지진파}
    source: *match
    given: {has_artificial: true, r_Sa: 1, r_PGA: 1, rho_max: 0.1601}
    expect: {record_match: fail}
  - name: {en: Recorded motions that are too weak, ko: 스펙트럼이 부족한 실지진기록}
    source: {en: "KDS 17 10 00, 4.2.1.4(9)", ko: "KDS 17 10 00, 4.2.1.4(9)"}
    given: {has_recorded: true, r_Sa_all: 0.75}
    expect: {record_strength: fail, record_strength.utilisation: 1.2}
  - name: {en: Scale of an artificial record on soil, ko: 토사지반 인공지진파의 배율}
    source: {en: "Model-calculated: 1.6 − 0.2 × 0.54", ko: "언어 모델이 별도로 계산: 1.6 − 0.2 × 0.54"}
    model:
      earthquake: {zone: I, site_class: S4, return_period: 1000 year}
      life_cycle: {analysis: {records: [{name: A, seed: 1}]}}
    expect: {F_0: 1.492, k_a: 1, rho_max: 0}
