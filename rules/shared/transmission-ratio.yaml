# For a belt or a chain. The kind that includes it names the clause and the input to adjust.
rules:
  - name: ratio-deviation
    title: { en: Deviation of the ratio, ru: Отклонение передаточного числа }
    severity: warning
    guards:
      - unless: given(nominalRatio)
        status: not-applicable
        reason: { en: no ratio is specified, ru: передаточное число не задано }
    require: ratioDeviation <= 4 %
