constraints:
  - require: material.designResistance <= baseYieldStrength
    blame: material.designResistance
    message:
      en: "the design resistance cannot exceed the yield strength, {baseYieldStrength}; lower it, or give material.yieldStrength"
      ru: "расчётное сопротивление не может превышать предел текучести, {baseYieldStrength}; уменьшите его или задайте material.yieldStrength"
