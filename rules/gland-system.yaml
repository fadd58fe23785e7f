source: { document: rtm-108.020.33-86, clause: "6.1.3" }
severity: error
category: practice

rules:
  - name: compartments
    title: { en: Number of compartments, ru: Число отсеков концевого уплотнения }
    source: { clause: "6.1.1" }
    require: compartments >= 3
    advice:
      en: A gland needs a chamber that draws off steam and air, and behind it one above the atmosphere.
      ru: Нужны камера отсоса паровоздушной смеси и за ней камера с давлением выше атмосферного.

  - name: vent-pressure
    title: { en: Vacuum in the outer chamber, ru: Разрежение во внешней камере }
    require: 0 <= ventVacuum <= 3000 Pa
    adjust: [chambers.NAME.pressure]

  - name: supply-pressure
    title: { en: Excess pressure in the second chamber, ru: Избыточное давление во второй камере }
    guards:
      - &second-chamber
        unless: chamberCount >= 2
        status: not-applicable
        reason: { en: the gland has one chamber, ru: в уплотнении одна камера }
    require: 0 <= supplyExcess <= 3000 Pa
    adjust: [chambers.NAME.pressure]

  - name: self-sealing
    title: { en: The gland can seal itself, ru: Возможность самоуплотнения }
    source: { clause: "6.3.1, 6.3.2" }
    guards:
      - unless: mode == 'self-sealing'
        status: not-applicable
        reason: { en: sealing steam is supplied, ru: подводится посторонний пар }
      - *second-chamber
    require: pressureBehindSupply > supplyPressure
    advice:
      en: Nothing feeds chamber 2 in this regime; supply it with steam.
      ru: В этом режиме камера 2 не получает пара изнутри; нужен подвод постороннего пара.

  - name: last-leak-off-pressure
    title: { en: Pressure in the last leak-off chamber, ru: Давление в камере последнего отсоса }
    guards:
      - unless: mode == 'external'
        status: not-applicable
        reason: { en: the gland seals itself, ru: режим самоуплотнения }
      - unless: chamberCount >= 3
        status: not-applicable
        reason: { en: the gland has no leak-off chambers, ru: камер отсоса пара нет }
      - &temperatures-differ
        when: temperaturesMatched
        status: not-applicable
        reason:
          en: the sealing steam's temperature matches the metal's
          ru: температура уплотняющего пара соответствует температуре металла
    require: lastLeakOffExcess <= 3000 Pa
    adjust: [chambers.NAME.pressure]

  - name: drainage
    title: { en: Drainage of the chambers and pipes, ru: Дренирование камер и трубопроводов }
    require: drained
    adjust: [drained]
    advice:
      en: Slope the pipes away from the turbine, drain them all the time, and give the valves orificed bypasses.
      ru: Выполните трубы с уклоном от турбины, с постоянным дренажем и шайбированными байпасами.

  - each: chambers
    rules:
      - name: pressure-margin
        title:
          { en: Distance of the chamber's pressure from the atmosphere, ru: Отличие давления в камере от атмосферного }
        source: { clause: "6.5.1" }
        guards:
          - &regulated
            unless: position == 2 or (position == 1 and not atmosphericVent)
            status: not-applicable
            reason: { en: the chamber's pressure is not regulated, ru: давление в камере не регулируется }
        require: pressureMargin >= permittedUnevenness
        adjust: [chambers.NAME.pressure, permittedUnevenness]

      - name: leak-off-order
        title: { en: The flow keeps its direction, ru: Постоянство направления течения }
        guards:
          - unless: position >= 3
            status: not-applicable
            reason: { en: this is no leak-off chamber, ru: это не камера отсоса пара }
          - *temperatures-differ
        require: pressure <= innerPressure
        adjust: [chambers.NAME.pressure]

      - name: chamber-area
        title: { en: Cross-section of the chamber, ru: Проходное сечение камеры }
        source: { clause: "6.5.1" }
        category: geometry
        guards:
          - unless: position <= 2
            status: not-applicable
            reason: { en: the formula is for the two outer chambers, ru: формула дана для двух внешних камер }
        require: area >= requiredArea
        adjust: [chambers.NAME.area, chambers.NAME.nozzles]

      - name: pipe-capacity
        title: { en: Reserve of the pipe's capacity, ru: Запас трубопровода по расходу }
        require: pipe.designFlow >= requiredPipeFlow
        adjust: [chambers.NAME.pipe.designFlow]

      - source: { clause: "6.1.4" }
        guards:
          - *regulated
          - when: individualValves
            status: not-applicable
            reason: { en: the line has its own regulating valve, ru: на линии есть вентиль индивидуальной регулировки }
        rules:
          - name: pipe-loss
            title: { en: Pressure loss in the pipe, ru: Потери давления в трубопроводе }
            require: pipe.loss < 1000 Pa
            adjust: [chambers.NAME.pipe.loss]
            advice: &wider-pipe
              en: Widen the pipe, or give the line its own regulating valve.
              ru: Увеличьте диаметр трубы или установите вентиль индивидуальной регулировки.

          - name: pipe-loss-spread
            title: { en: Difference of the losses between glands, ru: Различие потерь между уплотнениями }
            require: pipe.lossSpread < 300 Pa
            adjust: [chambers.NAME.pipe.lossSpread]
            advice: *wider-pipe

constraints:
  - each: chambers
    require: position <= chamberCount and hasOwnPosition
    blame: chambers.NAME.position
    message:
      en: "number the chambers from 1 to {chamberCount}, each number once, from the hall inwards"
      ru: "пронумеруйте камеры от 1 до {chamberCount} без повторов, начиная от внешней"
