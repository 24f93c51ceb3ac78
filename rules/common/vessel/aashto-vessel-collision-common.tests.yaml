tests:
  - name: {en: Collisions with the Key Bridge piers behind their dolphins, ko: 돌핀이 있는 Key Bridge 교각의 충돌빈도}
    source:
      en: Johns Hopkins bridge collision study, with each dolphin credited to its own pier
      ko: Johns Hopkins 교량 충돌 연구(각 돌핀을 해당 교각에 대응시킨 값)
    tolerance: 0.001 %
    given: {PA: 0.6e-4}
    model:
      bridge:
        piers:
          - name: "1"
            station: -195.3062 m
            width: 20 m
            dolphins: [{diameter: 8.5 m, distance: 152.864 m, traffic_share: 50 %}, {diameter: 9.5 m, distance: 112.576 m, traffic_share: 50 %}]
          - name: "2"
            station: 169.1062 m
            width: 20 m
            dolphins: [{diameter: 8.5 m, distance: 144.427 m, traffic_share: 50 %}, {diameter: 8.5 m, distance: 114.472 m, traffic_share: 50 %}]
      waterway:
        lanes: [{name: Channel, station: 0 m, width: 200 m}]
        traffic:
          - {class: "165", transits: "= 2208[1/year] / 6", LOA: 165 m, beam: 26.7568 m}
          - {class: "197.5", transits: "= 6195[1/year] / 6", LOA: 197.5 m, beam: 31.6909 m}
          - {class: "232.5", transits: "= 2979[1/year] / 6", LOA: 232.5 m, beam: 32.6568 m}
          - {class: "262.5", transits: "= 871[1/year] / 6", LOA: 262.5 m, beam: 34.6268 m}
          - {class: "287.5", transits: "= 2947[1/year] / 6", LOA: 287.5 m, beam: 39.4144 m}
          - {class: "300", transits: "= 1976[1/year] / 6", LOA: 300 m, beam: 42.9894 m}
    expect: {CF_bridge: 0.0183358 /yr}
  - name: {en: Collisions with the Chesapeake Bay Bridge piers, ko: Chesapeake Bay Bridge 교각의 충돌빈도}
    source: {en: Johns Hopkins bridge collision study, ko: Johns Hopkins 교량 충돌 연구}
    tolerance: 0.001 %
    given: {PA: 0.6e-4}
    model:
      bridge: {piers: [{name: "1", station: 284.9133 m, width: 3 m}, {name: "2", station: -209.0468 m, width: 3 m}]}
      waterway:
        lanes: [{name: Channel, station: 0 m, width: 200 m}]
        traffic:
          - {class: "165", transits: "= 2246[1/year] / 6", LOA: 165 m, beam: 26.7331 m}
          - {class: "197.5", transits: "= 5816[1/year] / 6", LOA: 197.5 m, beam: 31.7171 m}
          - {class: "232.5", transits: "= 2863[1/year] / 6", LOA: 232.5 m, beam: 32.6834 m}
          - {class: "262.5", transits: "= 889[1/year] / 6", LOA: 262.5 m, beam: 34.5939 m}
          - {class: "287.5", transits: "= 2989[1/year] / 6", LOA: 287.5 m, beam: 39.3611 m}
          - {class: "300", transits: "= 2012[1/year] / 6", LOA: 300 m, beam: 43.0087 m}
    expect: {CF_bridge: 0.0116833182 /yr}
  - name: {en: Protection that holds, ko: 충격력을 견디는 충돌보호공}
    source: {en: "Model-calculated: 1 − 0.6", ko: "언어 모델이 별도로 계산: 1 − 0.6"}
    given: {x: 0 m, protection: 60 %, H_protection: 50 MN, P: 49 MN, has_spans: true, protection_span: 30 %}
    expect: {PF: 0.4, PF_span: 0.7}
  - name: {en: Protection that is overrun, ko: 충격력을 견디지 못하는 충돌보호공}
    source: {en: The rule stated with PF, ko: PF에 명시한 규칙}
    given: {x: 0 m, H_protection: 50 MN, P: 51 MN, has_spans: true}
    expect: {shielded: 1, PF: 1, PF_span: 1}
  - name: {en: A dolphin too close for the formula, ko: 식의 적용범위보다 가까운 돌핀}
    source: {en: "Model-calculated", ko: "언어 모델이 별도로 계산"}
    given: {D_dolphin: 20 m, B_M: 40 m, L_dolphin: 24.9 m}
    expect: {D_E: error, theta_dolphin: error}
  - name: {en: One dolphin on a lane that may carry both directions, ko: 양방향 통항일 수 있는 항로의 돌핀 하나}
    source: {en: "Model-calculated: 0.8 / 2", ko: "언어 모델이 별도로 계산: 0.8 / 2"}
    given: {p_dolphin: 80 %, N: 0.5 /yr}
    model:
      bridge: {piers: [{name: P, station: 200 m, width: 5 m, dolphins: [{diameter: 9 m, distance: 90 m, lane: Main}]}]}
      waterway:
        lanes: &main [{name: Main, station: 0 m, width: 200 m}]
        traffic: [{class: A, transits: 0.5 /yr}]
    expect: {two_way_open: true, shielded_two_way: 0.4}
  - name: {en: The same with classes that may each keep to one direction, ko: 등급별로 방향이 다를 수 있는 같은 경우}
    source: {en: The rule stated with the value, ko: 해당 값에 명시한 규칙}
    given: {p_dolphin: 80 %, N: 0.5 /yr}
    model:
      bridge: {piers: [{name: P, station: 200 m, width: 5 m, dolphins: [{diameter: 9 m, distance: 90 m, lane: Main}]}]}
      waterway:
        lanes: *main
        traffic: [{class: A, transits: 0.5 /yr}, {class: B, transits: 0.5 /yr}]
    expect: {shielded_two_way: 0}
  - name: {en: A lone dolphin that is given all the traffic, ko: 통행량 전체를 지정한 돌핀 하나}
    source: {en: "Model-calculated: 0.8 / 2", ko: "언어 모델이 별도로 계산: 0.8 / 2"}
    given: {p_dolphin: 80 %, AF_exposed: 1e-3 /yr}
    model:
      bridge: {piers: [{name: P, station: 200 m, width: 5 m, dolphins: [{diameter: 9 m, distance: 90 m, traffic_share: 100 %}]}]}
      waterway:
        lanes: *main
        traffic: [{class: A, transits: 100 /yr}]
    expect: {lone_dolphin: true, p_weak_side: 0, shielded_worst: 0.4}
