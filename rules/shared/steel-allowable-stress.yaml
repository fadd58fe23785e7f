constraints:
  - require: material.allowableStress <= 0.9 * baseYieldStrength
    blame: material.allowableStress
    message:
      en: "keep the allowable stress within 0.9 of the yield strength, {baseYieldStrength}"
      ru: "допускаемое напряжение не должно превышать 0,9 предела текучести, равного {baseYieldStrength}"
