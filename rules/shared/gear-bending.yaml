# Cylindrical and bevel pairs. The kind that includes this file cites its own formula, and names its own sizes.
severity: error
category: strength
each: gears
guards:
  - needs: [bendingStress]

rules:
  - name: bending-fatigue
    title: { en: Bending fatigue, ru: Выносливость при изгибе }
    require: bendingStress <= allowableBendingStress

  - name: peak-bending
    title: { en: Bending strength at the peak load, ru: Прочность при изгибе максимальной нагрузкой }
    source: { formula: "3.61" }
    guards:
      - needs: [allowablePeakBendingStress]
    require: peakBendingStress <= allowablePeakBendingStress
    adjust: [peakFactor]
