# For a belt, a chain or a worm. The kind that includes it names the clause and the input to adjust.
rules:
  - name: ratio-deviation
    title: { en: Deviation of the ratio, ru: Отклонение передаточного числа }
    severity: warning
    guards:
      - unless: given(nominalRatio)
        status: not-applicable
        reason: { en: no nominal ratio is given, ru: номинальное передаточное число не задано }
    require: ratioDeviation <= 4 %
