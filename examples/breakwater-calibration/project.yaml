# The twelve breakwaters of Kim (2020). The paper prints no forces or arms: the study's description lists what is assumed.
# They were designed to a safety factor of 1.2, so several fail the factored check as they stand.
format: 1
project:
  title: {en: Calibration of load and resistance factors for perforated caissons, ko: 유공케이슨 방파제의 하중저항계수 보정}
  number: EX-008
  revision: A
  date: 2026-12-21
rules: [perforated-caisson-lrfd]

parameters:
  tide: 1                       # a factor on each site's tide; each chamber's depth below is d_s + WL

studies:
  - name: Kim 2020
    kind: calibration
    description:
      en: >-
        The designs are the twelve breakwaters of Kim (2020), Table 1, under their three crest phases. The paper prints no
        wave forces, arms or effective widths, so these are assumed: the effective width is half the width b; the uplift is
        0.35 of the horizontal force; the forces follow from the sliding safety factors of its Table 2; the variables are
        normal, and the tide's COV is 0.12. Weights that Table 1 gives per caisson (all but cases 1, 2, 3, 7 and 10) are scaled
        to a total of 22 kN/m³ × b × (d_s + d_0). Levels are measured from each site's design tide, so a chamber's
        depth is d_s + WL. Weights and buoyancy act at b/2, the uplift at 2b/3, and the horizontal force at 0.6 (d_s + d_0).
        With these arms the overturning factors only illustrate the method, and are not the paper's.
      ko: >-
        설계사례는 김동현(2020) 표 1의 방파제 12개소이며 압파 3개 위상을 고려한다. 논문에 파력, 팔길이, 유효폭이 없으므로
        다음과 같이 가정하였다. 유효폭은 폭 b의 1/2, 양압력은 수평파력의 0.35배이고, 파력은 논문 표 2의 활동 안전율에서
        역산하였다. 확률변수는 정규분포이고 조위의 변동계수는 0.12이다. 표 1에 케이슨 1함당으로 제시된 중량(1, 2, 3, 7, 10번
        이외)은 합계가 22 kN/m³ × b × (d_s + d_0)가 되도록 환산하였다. 표고는 사례별 설계조위를 기준으로 하므로
        유수실 수심은 d_s + WL이다. 중량과 부력은 b/2, 양압력은 2b/3, 수평파력은 0.6 (d_s + d_0) 위치에
        작용한다. 팔길이가 가정값이므로 전도에 대한 계수는 절차의 예시일 뿐 논문의 값이 아니다.
    source: {en: "Kim (2020), Tables 1 to 3", ko: 김동현(2020) 표 1~3}
    assumptions:
      - {en: The effective width is half the width., ko: 유효폭은 폭의 1/2로 가정한다.}
      - {en: "The wave forces follow from the paper's safety factors, with an uplift of 0.35 of the horizontal force.", ko: 파력은 논문의 안전율에서 역산하고 양압력은 수평파력의 0.35배로 가정한다.}
      - {en: The lever arms are made up., ko: 팔길이는 가정값이다.}
      - {en: Weights given per caisson are scaled to 22 kN/m³., ko: 케이슨 1함당 중량은 22 kN/m³로 환산한다.}
      - {en: "The variables are normal, and the tide's COV is 0.12.", ko: 확률변수는 정규분포이고 조위의 변동계수는 0.12로 가정한다.}
    designs: section
    redesign: W_f
    target_beta: 2.1
    other_targets: [1.7, 2.5]
    target_name: beta_T
    modes:
      - name: sliding
        title: {en: Sliding, ko: 활동}
        resistance: R_sliding
        load: S_sliding
        resistance_factor: gamma_R_sliding   # the overlay replaces these two
        load_factor: gamma_S_sliding
      - {name: overturning, title: {en: Overturning, ko: 전도}, resistance: R_overturning, load: S_overturning}
    random:                     # Table 3
      f: {distribution: normal, bias: 1.06, cov: 0.15}
      W_c: {distribution: normal, bias: 1.02, cov: 0.02}
      W_r: {distribution: normal, bias: 0.98, cov: 0.02}
      W_f: {distribution: normal, bias: 1.02, cov: 0.04}
      tide: {distribution: normal, bias: 1.00, cov: 0.12}
      G: {distribution: normal, bias: 0.799, cov: 0.223, scales: [P, U]}

sea:
  water_unit_weight: 10.3 kN/m3
  conditions:
    - {name: Storm, water_level: 0 m, wave_forces: wave-forces.csv}

breakwater:
  target_reliability: 2.1
  sections:
    - {name: 1 Donghae 3-1 N, type: perforated, friction: 0.6, width: 24 m, effective_width: 12 m, buoyancy_arm: 12 m,
       solid_height: 15.5 m, chamber_depth: "= 6.5[m] + 0.45[m] * tide", footing_volume: 2.7 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 1266.92 kN/m, arm: 12 m},
        {name: Caisson, material: reinforced_concrete, weight: 3341.42 kN/m, arm: 12 m},
        {name: Fill, material: fill, weight: 7243.2 kN/m, arm: 12 m}]}
    - {name: 2 Donghae 3-2 N, type: perforated, friction: 0.6, width: 24 m, effective_width: 12 m, buoyancy_arm: 12 m,
       solid_height: 15.5 m, chamber_depth: "= 6.5[m] + 0.45[m] * tide", footing_volume: 3.4 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 1266.92 kN/m, arm: 12 m},
        {name: Caisson, material: reinforced_concrete, weight: 3341.42 kN/m, arm: 12 m},
        {name: Fill, material: fill, weight: 7243.2 kN/m, arm: 12 m}]}
    - {name: 3 Pohang 2-1, type: perforated, friction: 0.6, width: 31 m, effective_width: 15.5 m, buoyancy_arm: 15.5 m,
       solid_height: 13.5 m, chamber_depth: "= 7.5[m] + 0.4[m] * tide", footing_volume: 2.7 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 1294.28 kN/m, arm: 15.5 m},
        {name: Caisson, material: reinforced_concrete, weight: 3231.62 kN/m, arm: 15.5 m},
        {name: Fill, material: fill, weight: 6064.56 kN/m, arm: 15.5 m}]}
    - {name: 4 Pohang 1-1 S, type: perforated, friction: 0.6, width: 22.2 m, effective_width: 11.1 m, buoyancy_arm: 11.1 m,
       solid_height: 10.5 m, chamber_depth: "= 6.5[m] + 0.4[m] * tide", footing_volume: 1.2 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 783.8 kN/m, arm: 11.1 m},
        {name: Caisson, material: reinforced_concrete, weight: 3070.3 kN/m, arm: 11.1 m},
        {name: Fill, material: fill, weight: 4448.6 kN/m, arm: 11.1 m}]}
    - {name: 5 Pohang, type: perforated, friction: 0.6, width: 18.5 m, effective_width: 9.25 m, buoyancy_arm: 9.25 m,
       solid_height: 8.3 m, chamber_depth: "= 6.2[m] + 0.25[m] * tide", footing_volume: 2.53 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 843.6 kN/m, arm: 9.25 m},
        {name: Caisson, material: reinforced_concrete, weight: 1579.5 kN/m, arm: 9.25 m},
        {name: Fill, material: fill, weight: 3478.3 kN/m, arm: 9.25 m}]}
    - {name: 6 Ulsan 3 N, type: perforated, friction: 0.6, width: 23.1 m, effective_width: 11.55 m, buoyancy_arm: 11.55 m,
       solid_height: 9.9 m, chamber_depth: "= 8.5[m] + 0.66[m] * tide", footing_volume: 2.8 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 1356 kN/m, arm: 11.55 m},
        {name: Caisson, material: reinforced_concrete, weight: 2572.7 kN/m, arm: 11.55 m},
        {name: Fill, material: fill, weight: 5422.2 kN/m, arm: 11.55 m}]}
    - {name: 7 Ulsan 2-1 S, type: perforated, friction: 0.6, width: 30.91 m, effective_width: 15.455 m, buoyancy_arm: 15.455 m,
       solid_height: 11.3 m, chamber_depth: "= 9.7[m] + 0.66[m] * tide", footing_volume: 5.01 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 1713.06 kN/m, arm: 15.455 m},
        {name: Caisson, material: reinforced_concrete, weight: 3954.86 kN/m, arm: 15.455 m},
        {name: Fill, material: fill, weight: 8778.31 kN/m, arm: 15.455 m}]}
    - {name: 8 Ulsan 2-2 S, type: perforated, friction: 0.6, width: 32.5 m, effective_width: 16.25 m, buoyancy_arm: 16.25 m,
       solid_height: 12.5 m, chamber_depth: "= 9.5[m] + 1.42[m] * tide", footing_volume: 1.7 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 2553 kN/m, arm: 16.25 m},
        {name: Caisson, material: reinforced_concrete, weight: 4262.6 kN/m, arm: 16.25 m},
        {name: Fill, material: fill, weight: 8914.4 kN/m, arm: 16.25 m}]}
    - {name: 9 Ulrung 2 E, type: perforated, friction: 0.6, width: 31.5 m, effective_width: 15.75 m, buoyancy_arm: 15.75 m,
       solid_height: 9 m, chamber_depth: "= 9[m] + 0.44[m] * tide", footing_volume: 6.91 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 2674.6 kN/m, arm: 15.75 m},
        {name: Caisson, material: reinforced_concrete, weight: 2919.9 kN/m, arm: 15.75 m},
        {name: Fill, material: fill, weight: 6879.5 kN/m, arm: 15.75 m}]}
    - {name: 10 Gamcheon S, type: perforated, friction: 0.6, width: 26.8 m, effective_width: 13.4 m, buoyancy_arm: 13.4 m,
       solid_height: 10.5 m, chamber_depth: "= 5.5[m] + 1.44[m] * tide", footing_volume: 3 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 2092.19 kN/m, arm: 13.4 m},
        {name: Caisson, material: reinforced_concrete, weight: 2579.63 kN/m, arm: 13.4 m},
        {name: Fill, material: fill, weight: 7142.58 kN/m, arm: 13.4 m}]}
    - {name: 11 Hongdo E, type: perforated, friction: 0.6, width: 31.98 m, effective_width: 15.99 m, buoyancy_arm: 15.99 m,
       solid_height: 5 m, chamber_depth: "= 7[m] + 3.46[m] * tide", footing_volume: 0 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 1724 kN/m, arm: 15.99 m},
        {name: Caisson, material: reinforced_concrete, weight: 2456.5 kN/m, arm: 15.99 m},
        {name: Fill, material: fill, weight: 4262.3 kN/m, arm: 15.99 m}]}
    - {name: 12 Ulsan 2 N, type: perforated, friction: 0.6, width: 27.25 m, effective_width: 13.625 m, buoyancy_arm: 13.625 m,
       solid_height: 7.7 m, chamber_depth: "= 8.3[m] + 0.66[m] * tide", footing_volume: 1.18 m3/m, weights: [
        {name: Cap, material: plain_concrete, weight: 1606.5 kN/m, arm: 13.625 m},
        {name: Caisson, material: reinforced_concrete, weight: 2442.3 kN/m, arm: 13.625 m},
        {name: Fill, material: fill, weight: 5543.2 kN/m, arm: 13.625 m}]}
