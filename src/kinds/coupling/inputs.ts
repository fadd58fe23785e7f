import { choice, flag, group, quantity } from "../../calc/index.ts";
import { COUPLING_TYPES } from "../../materials/coupling-types.ts";

export const type = choice(COUPLING_TYPES, { en: "Type of coupling", ru: "Тип муфты" });

export const ratedTorque = quantity("T", "N*m", {
  en: "Rated torque of the coupling",
  ru: "Номинальный крутящий момент муфты",
  plausible: [0.5, 2e6],
  hint: {
    en: "It names the size: the table's row within 2.5 % of it is taken.",
    ru: "Он определяет типоразмер: принимается строка таблицы, отличающаяся от него не более чем на 2,5 %.",
  },
});

export const torque = quantity("T_ном", "N*m", {
  en: "Nominal torque on the shaft",
  ru: "Номинальный крутящий момент на валу",
  plausible: [0.1, 2e6],
});

export const speed = quantity("n", "rpm", {
  en: "Highest speed",
  ru: "Наибольшая частота вращения",
  plausible: [0.1, 5e4],
});

export const shaftDiameter = quantity("d", "mm", {
  en: "Diameter of the larger shaft",
  ru: "Диаметр большего из соединяемых валов",
  plausible: [3, 1000],
});

export const machine = choice(
  {
    generator: { en: "generator", ru: "динамомашина" },
    blower: { en: "blower", ru: "воздуходувка" },
    pump: {
      en: "centrifugal or piston pump, piston compressor",
      ru: "центробежный или поршневой насос, поршневой компрессор",
    },
    "machine-tool": { en: "machine tool with continuous motion", ru: "металлорежущий станок с непрерывным движением" },
    "reciprocating-machine-tool": {
      en: "machine tool with reciprocating motion",
      ru: "металлорежущий станок с возвратно-поступательным движением",
    },
    conveyor: {
      en: "belt or chain conveyor, woodworking machine",
      ru: "ленточный или цепной транспортёр, деревообрабатывающий станок",
    },
    "roller-table": { en: "roller table", ru: "рольганг" },
    crane: { en: "crane or elevator", ru: "подъёмный кран, элеватор" },
  },
  { en: "Driven machine", ru: "Приводимая машина", requiredWhen: "not given(serviceFactor)" },
);

export const driver = choice(
  {
    "electric-motor": { en: "electric motor", ru: "электродвигатель" },
    "piston-engine": { en: "piston engine", ru: "поршневой двигатель" },
  },
  { en: "Driver", ru: "Двигатель", default: "electric-motor" },
);

export const serviceFactor = quantity("K", "1", {
  en: "Service factor",
  ru: "Коэффициент запаса",
  min: 1,
  optional: true,
  hint: {
    en: "By default, the upper end of the machine's range. A given one is final: nothing is added for a piston engine.",
    ru: "По умолчанию — верхняя граница для приводимой машины. Заданный коэффициент окончателен: надбавка на поршневой двигатель не вводится.",
  },
  standsIn: true,
});

export const peakFactor = quantity("K_п", "1", {
  en: "Peak load over the nominal one",
  ru: "Коэффициент перегрузки",
  min: 1,
  optional: true,
});

export const reversing = flag({
  en: "The load reverses",
  ru: "Реверсивная нагрузка",
  optional: true,
  hint: {
    en: "By default, true for a reciprocating machine tool, a roller table or a crane.",
    ru: "По умолчанию — да для станка с возвратно-поступательным движением, рольганга и крана.",
  },
});

export const fluctuating = flag({
  en: "The load fluctuates or has shocks",
  ru: "Динамическая (ударная) нагрузка",
  optional: true,
  hint: { en: "By default, true with a piston engine.", ru: "По умолчанию — да при поршневом двигателе." },
});

export const misalignment = group(
  { en: "Misalignment of the shafts", ru: "Смещения валов" },
  {
    radial: quantity("Δ_r", "mm", {
      en: "Radial offset at the middle of the coupling",
      ru: "Радиальное смещение осей в середине муфты",
      min: 0,
      optional: true,
      plausible: [0.002, 50],
    }),
    angular: quantity("α", "deg", {
      en: "Angle between the axes",
      ru: "Угловое смещение осей",
      min: 0,
      max: 10,
      optional: true,
    }),
    axial: quantity("Δ_a", "mm", {
      en: "Axial displacement",
      ru: "Осевое смещение валов",
      min: 0,
      optional: true,
      plausible: [0.01, 200],
    }),
  },
);

export const limits = group(
  {
    en: "Catalogue limits",
    ru: "Допускаемые значения по каталогу",
    hint: {
      en: "For a later edition of the standard, a taper bore, or a size or type that the tables lack.",
      ru: "Для более поздней редакции стандарта, конической расточки, типоразмера или типа, которых нет в таблицах.",
    },
  },
  {
    speed: quantity("[n]", "rpm", {
      en: "Allowable speed",
      ru: "Допускаемая частота вращения",
      optional: true,
      plausible: [10, 1e5],
    }),
    bore: quantity("d_max", "mm", {
      en: "Largest bore",
      ru: "Наибольшая расточка",
      optional: true,
      plausible: [3, 1000],
    }),
    peakTorque: quantity("[T_max]", "N*m", {
      en: "Allowable short-term torque",
      ru: "Допускаемый кратковременный момент",
      optional: true,
      plausible: [0.5, 1e7],
    }),
    radial: quantity("[Δ_r]", "mm", {
      en: "Allowable radial offset",
      ru: "Допускаемое радиальное смещение",
      optional: true,
      onlyWhen: "type != 'gear'",
      plausible: [0.005, 50],
    }),
    angular: quantity("[α]", "deg", {
      en: "Allowable angle between the axes",
      ru: "Допускаемое угловое смещение",
      optional: true,
      onlyWhen: "type != 'gear'",
      plausible: [0.01, 45],
    }),
    axial: quantity("[Δ_a]", "mm", {
      en: "Allowable axial displacement",
      ru: "Допускаемое осевое смещение",
      optional: true,
      plausible: [0.01, 200],
    }),
  },
);

export const outerDiameter = quantity("D", "mm", {
  en: "Outer diameter of the coupling",
  ru: "Наружный диаметр муфты",
  optional: true,
  onlyWhen: "type == 'pin'",
  plausible: [20, 3000],
});

export const pitchDiameter = quantity("D_1", "mm", {
  en: "Diameter of the pins' circle, or the sprocket's pitch diameter",
  ru: "Диаметр центров пальцев или делительный диаметр звёздочки",
  optional: true,
  onlyWhen: "type in ['pin', 'chain']",
  plausible: [15, 3000],
});

export const toothSpacing = quantity("A", "mm", {
  en: "Distance between the hubs' toothed rims",
  ru: "Расстояние между зубчатыми венцами втулок",
  optional: true,
  onlyWhen: "type == 'gear'",
  plausible: [10, 1e4],
});

export const hub = group(
  { en: "Hub on the larger shaft", ru: "Полумуфта на большем валу" },
  {
    length: quantity("l_ст", "mm", {
      en: "Hub length",
      ru: "Длина ступицы полумуфты",
      optional: true,
      onlyWhen: "not given(series)",
      plausible: [4, 2000],
    }),
    series: choice(
      {
        long: { en: "for a long shaft end", ru: "1, на длинный конец вала" },
        short: { en: "for a short shaft end", ru: "2, на короткий конец вала" },
      },
      { en: "Series of the hub", ru: "Исполнение полумуфты", optional: true, onlyWhen: "type in ['pin', 'chain']" },
    ),
    hardness: quantity("H_п", "HRC", {
      en: "Hardness of the hubs' teeth",
      ru: "Твёрдость зубьев полумуфт",
      optional: true,
      onlyWhen: "type in ['gear', 'chain']",
      plausible: [10, 72],
    }),
  },
);

const sleeve = group(
  { en: "Sleeve", ru: "Обойма" },
  {
    hardness: quantity("H_об", "HRC", {
      en: "Hardness of the sleeve's teeth",
      ru: "Твёрдость зубьев обоймы",
      optional: true,
      onlyWhen: "type == 'gear'",
      plausible: [10, 72],
    }),
  },
);

const bush = group(
  { en: "Bushes", ru: "Упругие втулки" },
  {
    material: group(
      { en: "Rubber of the bushes", ru: "Резина втулок" },
      {
        tensileStrength: quantity("σ_в", "MPa", {
          en: "Tensile strength of the rubber",
          ru: "Предел прочности резины",
          optional: true,
          onlyWhen: "type == 'pin'",
          plausible: [1, 70],
        }),
      },
    ),
  },
);

export const inputs = {
  type,
  ratedTorque,
  torque,
  speed,
  shaftDiameter,
  machine,
  driver,
  serviceFactor,
  peakFactor,
  reversing,
  fluctuating,
  misalignment,
  limits,
  outerDiameter,
  pitchDiameter,
  toothSpacing,
  hub,
  sleeve,
  bush,
};
