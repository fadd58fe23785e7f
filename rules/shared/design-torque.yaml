rules:
  - name: design-torque
    title: { en: Choice of the design torque, ru: Выбор расчётного момента }
    source: { clause: "3.6.2" }
    severity: error
    category: life
    guards:
      - unless: topLoadRatio > 1
        status: not-applicable
        reason: { en: no step exceeds the stated load, ru: ступеней с нагрузкой выше расчётной нет }
    require: overloadCycles <= 50000
    advice:
      en: The overload acts for long. State it as the design load, and scale the spectrum to it.
      ru: Перегрузка действует длительно. Примите её за расчётную нагрузку и пересчитайте циклограмму.
