format: 1
id: aashto-vessel-collision-si
extends: aashto-vessel-collision-common
title: {en: "Vessel collision, AASHTO Method II (SI forms)", ko: "선박충돌, AASHTO Method II(SI 식)"}
source:
  document: {en: AASHTO LRFD Bridge Design Specifications (SI units), ko: AASHTO LRFD 교량설계기준(SI 단위)}
  edition: "2007"
  standing:
    en: >-
      AASHTO's own text was not available. The formulas were confirmed against other programs, two papers and the
      Korean code. That the 2007 edition prints them in this form is unconfirmed, and the clauses are numbered as in the 9th edition.
    ko: AASHTO 원문은 확인하지 못하였다. 식은 다른 프로그램, 논문 두 편 및 국내 기준과 대조하였다. 2007년판의 표기와 같은지는 확인하지 못하였으며 조항 번호는 제9판을 따른다.
references:
  road-bridges:
    document: {en: "KDS 24 12 21, Bridge design loads (limit state design)", ko: KDS 24 12 21 교량 설계하중(한계상태설계법)}
    edition: "2021"

values:
  B_one:
    title: {en: Width of one barge of the tow, ko: 선단 중 바지선 한 척의 폭}
    source: derived
    clause: "-"
    basis: derived
    applies: kind == "barge"
    cases:
      - {when: given(B_barge), formula: B_barge}
      # Two standard barges abreast are 70 ft wide.
      - when: B_M < 21[m]
        formula: B_M
        assumption: {en: A tow too narrow for two standard barges is one barge wide., ko: 표준 바지선 두 척보다 좁은 선단은 폭 방향으로 한 척인 것으로 본다.}
      - formula: 10700[mm]
        assumption: {en: A wider tow with no barge width is of standard barges., ko: 그보다 넓고 바지선 폭을 입력하지 않은 선단은 표준 바지선으로 이루어진 것으로 본다.}
    tabulate: false
  P:
    source: road-bridges
    clause: "4.18.8, 4.18.11(3)"
    basis: primary
    note:
      en: >-
        A barge wider than the standard one gives a force greater in the ratio of their widths. This was read in the Korean
        code, which adopts AASHTO's SI provisions. That the 2007 edition words it alike is unconfirmed.
      ko: 표준보다 넓은 바지선의 충격력은 폭의 비만큼 할증한다. AASHTO의 SI 규정을 채택한 국내 기준에서 확인한 것이며, 2007년판의 문구가 같은지는 확인하지 못하였다.
    cases:
      - {when: kind == "ship", formula: P_S}
      - {formula: "P_B * max(B_one / 10700[mm], 1)"}

guesses:
  barge_width:
    key: waterway.traffic.barge_width
    when: kind == "barge" and not given(B_barge) and B_M > B_one
    with: {B_one: B_M}
    reading: {en: a wide tow is a single barge, ko: 폭이 넓은 선단이 바지선 한 척임}
