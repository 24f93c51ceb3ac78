tests:
  - name: {en: Aberrancy from local records, ko: 사고 기록에 의한 항로이탈확률}
    source: {en: "Model-calculated: 3 / 25,000", ko: "언어 모델이 별도로 계산: 3 / 25,000"}
    given: {n_accidents: 3, n_transits: 25000}
    expect: {PA: 1.2e-4}
  - name: {en: "Barges in a transition, average density", ko: "전이영역의 바지선, 평균밀도"}
    source: {en: "Model-calculated: 1.2e-4 × (1 + 30/90) × 1.3", ko: "언어 모델이 별도로 계산: 1.2e-4 × (1 + 30/90) × 1.3"}
    given: {kind: barge, region: transition, theta: 30 deg, V_C: 0 knot, V_XC: 0 knot, density: average}
    expect: {PA: 2.08e-4}
  - name: {en: "Ships in a straight channel, low density", ko: "직선영역의 선박, 저밀도"}
    source: {en: "Model-calculated: the base rate alone", ko: "언어 모델이 별도로 계산: 기본율과 같음"}
    given: {kind: ship, region: straight, V_C: 0 knot, V_XC: 0 knot, density: low}
    expect: {PA: 0.6e-4}
  - name: {en: Aberrancy at Incheon Bridge, ko: 인천대교의 항로이탈확률}
    source: {en: "Bae and Lee, Table 6", ko: "배용귀·이성로, 표 6"}
    given: {kind: ship, region: bend, theta: 21 deg, R_C: 1.2, V_XC: 0 knot, density: high}
    expect: {PA: 1.690e-4}
  - name: {en: The largest class at an Incheon pylon, ko: 인천대교 주탑의 최대 선박 등급}
    source: {en: "Bae and Lee, Tables 3 and 4", ko: "배용귀·이성로, 표 3, 4"}
    given: {x: 243.625 m, x_G: 243.625 m, x_V: 243.625 m, b_pier: 25 m, B_M: 56.7 m, LOA: 340.5 m, W_lane: 312.75 m, V_T: 10 knot, V_MIN: 1.4 knot}
    expect: {PG: 0.0740, V: 4.698 m/s}
  - name: {en: "A skewed crossing, with growth, measured tracks and a low span", ko: "사각 교차, 통행량 증가, 실측 항적, 낮은 경간"}
    source:
      en: "Model-calculated: cos 60° = 0.5; 100 × 1.02^10 × 0.5; Φ(1.5) − Φ(0.5); Φ(7/6) − Φ(1/6); 6 − 5 × 30/250; 6 − 5 × 30/200"
      ko: "언어 모델이 별도로 계산: cos 60° = 0.5; 100 × 1.02^10 × 0.5; Φ(1.5) − Φ(0.5); Φ(7/6) − Φ(1/6); 6 − 5 × 30/250; 6 − 5 × 30/200"
    model:
      bridge:
        skew: 60 deg
        piers: [{name: P, station: 200 m, width: 20 m, length: 34.641 m, water_depth: 8 m}]
        spans: [{name: S, start: 120 m, end: 200 m, clearance: 20 m}]
      waterway:
        {transit_speed: 9 m/s, minimum_speed: 1 m/s, traffic_year: 2020, design_year: 2030, traffic_growth: 2 %, design_vessel_length: 100 m,
         lanes: [{name: L, station: 0 m, width: 100 m, traffic_share: 50 %, track_station: 80 m, track_spread: 60 m}, {name: M, station: -100 m, width: 100 m}],
         traffic: [{class: A, transits: 100 /yr, LOA: 150 m, beam: 20 m, draft: 9 m, speed: 6 m/s, mast_height: 21 m}]}
    expect:
      N[L]: 60.95 /yr
      x[L]: 100 m
      B_P: 40 m
      PG[L]: 0.24173
      V[L]: 5.4 m/s
      V[M]: 5.25 m/s
      reaches: false
      x_span[L]: 60 m
      V_span[L]: 5.8 m/s
      PG_span[L]: 0.31214
      strikes: true
  - name: {en: Speed outside a lane that is wider than 6 LOA, ko: 폭이 6 LOA보다 넓은 항로 밖의 속도}
    source: {en: The rule stated with V, ko: V에 명시한 규칙}
    given: {x_V: 201 m, W_lane: 400 m, LOA: 50 m, V_T: 5 m/s, V_MIN: 1 m/s}
    expect: {V: 1 m/s}
  - name: {en: The two load directions, ko: 충돌하중의 두 방향}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    given: {P_design: 80 MN}
    expect: {P_along: 80 MN, P_across: 40 MN}
  - name: {en: Hydrodynamic mass of the drifting barge, ko: 표류 바지선의 수리동적 질량계수}
    source: {en: "Model-calculated: a clearance of 0.3 drafts lies midway", ko: "언어 모델이 별도로 계산: 여유수심 0.3 흘수는 중간값"}
    given: {d_water: 676 mm}
    expect: {C_H_drift: 1.15}
  - name: {en: A pier in the shallows, ko: 얕은 곳의 교각}
    source: {en: The 600 mm limit, ko: 수심 600 mm 한계}
    given: {d_water: 590 mm, V_C: 2 knot}
    expect: {P_min: not_applicable}
  - name: {en: "A pier in just navigable water", ko: "가항 수심을 갓 넘는 교각"}
    source: {en: "Model-calculated: 1.25 − 0.5 × (81/520 − 0.1)", ko: "언어 모델이 별도로 계산: 1.25 − 0.5 × (81/520 − 0.1)"}
    given: {d_water: 601 mm}
    expect: {navigable: true, C_H_drift: 1.2221}
  - name: {en: "A drifting barge that barely floats", ko: "여유수심이 거의 없는 표류 바지선"}
    source: {en: "Model-calculated", ko: "언어 모델이 별도로 계산"}
    given: {d_water: 540 mm, navigable: true}
    expect: {C_H_drift: 1.25}
  - name: {en: A current that crosses the path, ko: 항로에 비스듬한 흐름}
    source: {en: "Model-calculated: √(0.6² + 0.8²)", ko: "언어 모델이 별도로 계산: √(0.6² + 0.8²)"}
    given: {V_C: 0.6 m/s, V_XC: 0.8 m/s, M_drift: 200 t}
    expect: {V_MIN: 1 m/s, KE_drift: 0.125 MJ}
  - name: {en: Ships that do not use the nearest lane, ko: 최근접 항로를 이용하지 않는 선박}
    source: {en: Model-calculated, ko: 언어 모델이 별도로 계산}
    model:
      bridge: {piers: [{name: P, station: 200 m}]}
      waterway:
        exposure: nearest_lane
        lanes: [{name: Boats, station: 260 m, width: 40 m}, {name: Main, station: 0 m, width: 200 m}, {name: Far, station: -300 m, width: 200 m}]
        traffic: [{class: Ship, lane: Main, transits: 10 /yr}, {class: Boat, transits: 10 /yr}]
    expect: {"x[Boats]": 60 m, "x[Main]": 200 m, "x[Far]": not_applicable}
  - name: {en: A mast given as lower than the deckhouse, ko: 갑판실보다 낮게 입력한 돛대}
    source: {en: "Geometry: the deckhouse cannot pass", ko: "기하 조건: 갑판실이 통과할 수 없음"}
    model:
      bridge: {spans: [{name: S, start: 0 m, end: 90 m, clearance: 25 m}]}
      waterway: {traffic: [{class: A, transits: 1 /yr, mast_height: 12 m, deckhouse_height: 30 m}]}
    expect: {strikes: error}
