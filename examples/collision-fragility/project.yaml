# The procedure of Cho, Kim and Oh (2010). Their finite-element responses are not published,
# so responses.csv is made up for illustration.
format: 1
project:
  title: {en: Collision fragility of a sea-crossing bridge, ko: 해상교량의 선박충돌 취약도}
  number: EX-007
  revision: A
  date: 2026-12-21

parameters:
  D_all: 0.3 m                  # the deck's allowed displacement

waterway:
  transit_speed: 6 knot         # assumed

studies:
  - name: Deck displacement
    kind: fragility
    title: {en: Fragility of the deck from a response surface, ko: 응답면에 의한 상판 변위의 취약도}
    description:
      en: >-
        The variables and the allowed displacement are those of Cho, Kim and Oh (2010). The responses are made up for
        illustration, as D = 0.062 v (1 + 0.008 v) cos(θ − 2°) with v in m/s and D in m. They come from no structural analysis.
      ko: >-
        확률변수와 허용변위는 조병일·김동현·오영민(2010)을 따른다. 응답은 예시를 위하여
        D = 0.062 v (1 + 0.008 v) cos(θ − 2°)(v는 m/s, D는 m)로 만든 가상의 값이며 구조해석 결과가 아니다.
    source: {en: "Cho, Kim and Oh (2010)", ko: 조병일·김동현·오영민(2010)}
    limit_state: D_all - D
    response: {name: D, unit: m, table: responses.csv}
    random:
      v: {distribution: normal, mean: 2 m/s, std: 1 m/s, title: {en: Collision speed, ko: 충돌속도}}
      theta: {distribution: normal, mean: 0 deg, std: 15 deg, title: {en: Collision angle, ko: 충돌각}}
    intensity_of: v
    intensities: [2 m/s, 3 m/s, 4 m/s, 5 m/s, 6 m/s, 7 m/s]
    allowed_probability: 10 %

  - name: 30000 DWT
    kind: fragility
    source: {en: "Cho, Kim and Oh (2010), Table 6", ko: 조병일·김동현·오영민(2010) 표 6}
    allowed_probability: 10 %
    points:
      - {intensity: 2 m/s, probability: 0.0171}
      - {intensity: 3 m/s, probability: 0.1320}
      - {intensity: 4 m/s, probability: 0.4534}
      - {intensity: 5 m/s, probability: 0.8113}
      - {intensity: 6 m/s, probability: 0.9701}
      - {intensity: 7 m/s, probability: 0.9937}
