tests:
  - name: {en: Protection rated by a vessel, ko: 선박으로 성능을 입력한 충돌보호공}
    source: {en: "Model-calculated: 1.05 × 20,000 t × 5² / 2", ko: "언어 모델이 별도로 계산: 1.05 × 20,000 t × 5² / 2"}
    given: {M_rated: 20000 t, V_rated: 5 m/s, M: 20000 t, V: 5.1 m/s, C_H: 1.05}
    expect: {E_protection: 262.5 MJ, overrun: true}
  - name: {en: Protection rated by energy, ko: 에너지로 성능을 입력한 충돌보호공}
    source: {en: "Model-calculated: 1.25 × 20,000 t × 4² / 2", ko: "언어 모델이 별도로 계산: 1.25 × 20,000 t × 4² / 2"}
    given: {E_given: 201 MJ, M: 20000 t, V: 4 m/s}
    expect: {E_strike: 200 MJ, overrun: false}
