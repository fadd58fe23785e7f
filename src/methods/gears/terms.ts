import type { Text } from "../../calc/index.ts";

export const inTable = (number: string): Text => ({ en: `table ${number}`, ru: `табл. ${number}` });
export const inFigure = (number: string): Text => ({ en: `fig. ${number}`, ru: `рис. ${number}` });

export const IN_PLACE_OF_TABLE = {
  optional: true,
  hint: {
    en: "Replaces the method's own figure, and lifts its range.",
    ru: "Заменяет значение по методике и снимает ограничения его таблицы.",
  },
};

export const OVERHUNG = {
  "overhung-ball": { en: "overhung, on ball bearings", ru: "консольно, на шариковых опорах" },
  "overhung-roller": { en: "overhung, on roller bearings", ru: "консольно, на роликовых опорах" },
};

/** What figures are called where several kinds of pair find them, each in its own way. */
export const TERMS = {
  ratio: { en: "Gear ratio", ru: "Передаточное число" },
  nominalRatio: { en: "Nominal ratio", ru: "Номинальное передаточное число" },
  speed: { en: "Speed", ru: "Частота вращения" },
  torque: { en: "Torque", ru: "Вращающий момент" },
  requiredLife: { en: "Required life, in hours of running", ru: "Требуемый ресурс в часах работы" },
  peakFactor: { en: "Peak load over the stated one", ru: "Кратность пиковой нагрузки" },
  accuracy: { en: "Accuracy", ru: "Точность" },
  backlash: { en: "Backlash class", ru: "Вид сопряжения" },
  coarsestGrade: { en: "Coarsest grade for the backlash class", ru: "Наиболее грубая степень для вида сопряжения" },
  minBacklash: { en: "Least backlash", ru: "Гарантированный боковой зазор" },
  teeth: { en: "Number of teeth", ru: "Число зубьев" },
  toothType: { en: "Kind of teeth", ru: "Вид зубьев" },
  shift: { en: "Profile shift coefficient", ru: "Коэффициент смещения" },
  centerDistance: { en: "Centre distance", ru: "Межосевое расстояние" },
  pitchDiameter: { en: "Pitch diameter", ru: "Делительный диаметр" },
  workingDiameter: { en: "Working diameter", ru: "Начальный диаметр" },
  tipDiameter: { en: "Tip diameter", ru: "Диаметр вершин" },
  rootDiameter: { en: "Root diameter", ru: "Диаметр впадин" },
  widthRatio: { en: "Face width ratio", ru: "Коэффициент ширины венца" },
  equivalentTeeth: { en: "Equivalent number of teeth", ru: "Эквивалентное число зубьев" },
  minTeeth: { en: "Fewest teeth without undercut", ru: "Наименьшее число зубьев без подрезания" },
  tipPressureAngle: { en: "Pressure angle at the tip", ru: "Угол профиля на окружности вершин" },
  transverseContactRatio: { en: "Transverse contact ratio", ru: "Коэффициент торцового перекрытия" },
  overlapRatio: { en: "Overlap ratio", ru: "Коэффициент осевого перекрытия" },
  totalContactRatio: { en: "Total contact ratio", ru: "Суммарный коэффициент перекрытия" },
  pitchLineSpeed: { en: "Pitch-line speed", ru: "Окружная скорость" },
  maxSpeed: { en: "Highest speed for the accuracy grade", ru: "Наибольшая скорость для степени точности" },
  tangentialForce: { en: "Tangential force", ru: "Окружная сила", ref: inTable("5.2") },
  radialForce: { en: "Radial force", ru: "Радиальная сила", ref: inTable("5.2") },
  axialForce: { en: "Axial force", ru: "Осевая сила", ref: inTable("5.2") },
  zoneFactor: { en: "Zone factor", ru: "Коэффициент формы сопряжённых поверхностей" },
  contactRatioFactor: { en: "Contact ratio factor", ru: "Коэффициент суммарной длины контактных линий" },
  formFactor: { en: "Tooth form factor", ru: "Коэффициент формы зуба" },
  contactStress: { en: "Contact stress", ru: "Контактное напряжение" },
  bendingStress: { en: "Bending stress", ru: "Напряжение изгиба" },
  contactCycles: { en: "Equivalent cycles in contact", ru: "Эквивалентное число циклов по контакту" },
  bendingCycles: { en: "Equivalent cycles in bending", ru: "Эквивалентное число циклов по изгибу" },
  contactLifeFactor: { en: "Life factor in contact", ru: "Коэффициент долговечности по контакту" },
  bendingLifeFactor: { en: "Life factor in bending", ru: "Коэффициент долговечности по изгибу" },
  allowableContactStress: { en: "Allowable contact stress", ru: "Допускаемое контактное напряжение" },
  allowableBendingStress: { en: "Allowable bending stress", ru: "Допускаемое напряжение изгиба" },
  peakContactStress: { en: "Peak contact stress", ru: "Максимальное контактное напряжение" },
  peakBendingStress: { en: "Peak bending stress", ru: "Максимальное напряжение изгиба" },
  allowablePeakContactStress: { en: "Allowable peak contact stress", ru: "Предельное контактное напряжение" },
  allowablePeakBendingStress: { en: "Allowable peak bending stress", ru: "Предельное напряжение изгиба" },
  yieldStrength: { en: "Yield strength", ru: "Предел текучести" },
  tensileStrength: { en: "Tensile strength", ru: "Предел прочности" },
  viscosity50: { en: "Viscosity of the oil at 50 °C", ru: "Вязкость масла при 50 °C" },
  requiredViscosity50: { en: "Required viscosity at 50 °C", ru: "Требуемая вязкость масла при 50 °C" },
  chord: { en: "Constant chord", ru: "Постоянная хорда зуба" },
  chordHeight: { en: "Height to the chord", ru: "Высота до хорды" },
  chordDeviation: { en: "Least deviation of the chord", ru: "Наименьшее отклонение толщины зуба" },
  chordTolerance: { en: "Tolerance of the chord", ru: "Допуск на толщину зуба" },
  drawingChord: { en: "Chord on the drawing", ru: "Толщина по хорде на чертеже" },
  runoutTolerance: { en: "Runout tolerance", ru: "Допуск на радиальное биение" },
} as const;

export const HEADINGS = {
  materials: { en: "Materials", ru: "Материалы" },
  load: { en: "Load", ru: "Нагрузка" },
  geometry: { en: "Geometry", ru: "Геометрия передачи" },
  loadFactors: { en: "Load factors", ru: "Коэффициенты нагрузки" },
  contact: { en: "Contact fatigue", ru: "Контактная выносливость" },
  bending: { en: "Bending fatigue", ru: "Выносливость при изгибе" },
  peak: { en: "Strength at the peak load", ru: "Прочность при максимальной нагрузке" },
  oil: { en: "Lubrication", ru: "Смазывание" },
  measurement: { en: "Sizes for measurement", ru: "Размеры для контроля" },
  mesh: { en: "Geometry of the mesh", ru: "Параметры зацепления" },
  forces: { en: "Forces in the mesh", ru: "Силы в зацеплении" },
} as const;
