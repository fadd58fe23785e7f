rules:
  - name: wrap-angle
    title: { en: Wrap angle of the small pulley, ru: Угол обхвата меньшего шкива }
    source: { clause: "2.2.4, 2.3.3" }
    category: geometry
    require: wrapAngle >= minWrapAngle
    adjust: [length]
