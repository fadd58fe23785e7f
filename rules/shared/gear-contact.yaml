# Cylindrical and bevel pairs. The kind that includes this file cites its own formula, and names its own sizes.
severity: error
category: strength

rules:
  - name: contact-fatigue
    title: { en: Contact fatigue, ru: Контактная выносливость }
    guards:
      - unless: enclosure == 'closed'
        status: not-applicable
        reason:
          en: an open pair wears before it pits
          ru: "открытая передача изнашивается раньше, чем выкрашивается"
    require: contactStress <= allowablePairContactStress * (1 + allowedOverstress)
    adjust: [wheel.hardness, pinion.hardness]

  - name: peak-contact
    title: { en: Contact strength at the peak load, ru: Контактная прочность при максимальной нагрузке }
    source: { formula: "3.60" }
    each: gears
    guards:
      - needs: [contactStress]
    require: peakContactStress <= allowablePeakContactStress
    adjust: [NAME.material.yieldStrength, peakFactor]
