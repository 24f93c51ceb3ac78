figures:
  spectra:
    title: {en: Spectra of the records, ko: 입력 지진파의 응답스펙트럼}
    x: {title: {en: Period, ko: 주기}, unit: s, log: true}
    y: {title: {en: Spectral acceleration, ko: 스펙트럼가속도}, unit: g}
    layers:
      - {draw: points, x: T, y: "S_a_record * 1[g]", style: outline, label: {en: Each record, ko: 개별 지진파}}
      - {draw: line, along: period, x: T, y: "mean(S_a_record, over=record) * 1[g]", label: {en: Mean, ko: 평균}}
      - {draw: line, along: period, x: T, y: "S_a * 1[g]", style: limit, label: {en: Design spectrum, ko: 설계스펙트럼}}
