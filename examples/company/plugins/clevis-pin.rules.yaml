source: { document: Works standard 31 }
category: strength

rules:
  - name: shear
    title: { en: Shear of the pin, ru: Срез пальца }
    require: shearStress <= allowableShear
    adjust: [diameter]

  - name: pressure
    title: { en: Pressure in the eye, ru: Давление в проушине }
    require: pressure <= allowablePressure
    adjust: [eyeThickness, diameter]
