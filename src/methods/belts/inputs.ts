import { alike, cases, choice, count, group, quantity } from "../../calc/index.ts";
import { CAST_IRON } from "../../materials/metal-types.ts";
import { drivingShaft } from "../open-drive/driving-shaft.ts";
import { SHIFTS } from "../open-drive/terms.ts";

const WITHOUT_DUTY_FACTOR = { requiredWhen: "not given(factors.dutyFactor)" };

export const duty = choice(
  {
    light: {
      en: "I: centrifugal and rotary pumps and compressors, belt conveyors, lathes, drills, grinders, separators, light screens",
      ru: "I: центробежные и ротационные насосы и компрессоры, ленточные конвейеры, токарные, сверлильные и шлифовальные станки, сепараторы, лёгкие грохоты",
    },
    medium: {
      en: "II: generators, piston machines of three or more cylinders, fans, chain conveyors, elevators, milling machines, circular saws",
      ru: "II: генераторы, поршневые машины с тремя и более цилиндрами, вентиляторы, цепные конвейеры, элеваторы, фрезерные станки, дисковые пилы",
    },
    heavy: {
      en: "III: piston machines of one or two cylinders, heavy fans, screw and scraper conveyors, planers, slotters, presses, looms",
      ru: "III: поршневые машины с одним или двумя цилиндрами, тяжёлые вентиляторы, винтовые и скребковые конвейеры, строгальные и долбёжные станки, прессы, ткацкие машины",
    },
    "very-heavy": {
      en: "IV: hoists, excavators, dredges, presses with a light flywheel, shears, hammers, mills, crushers, frame saws",
      ru: "IV: подъёмники, экскаваторы, драги, прессы с лёгким маховиком, ножницы, молоты, мельницы, дробилки, лесопильные рамы",
    },
  },
  { en: "Group of the driven machine", ru: "Группа рабочей машины", ...WITHOUT_DUTY_FACTOR },
);

export const motorGroup = choice(
  {
    "soft-start": {
      en: "А: single-phase; three-phase with a star-delta or autotransformer start; shunt DC",
      ru: "А: однофазный; трёхфазный с пуском через автотрансформатор или переключением со звезды на треугольник; шунтовой постоянного тока",
    },
    "high-torque": {
      en: "Б: AC with a high starting torque; compound DC; an engine of two or three cylinders",
      ru: "Б: переменного тока с высоким пусковым моментом; компаундный постоянного тока; ДВС с двумя или тремя цилиндрами",
    },
    "direct-start": {
      en: "В: squirrel cage started on line; series DC; a one-cylinder engine",
      ru: "В: короткозамкнутый с прямым пуском; сериесный постоянного тока; одноцилиндровый ДВС",
    },
  },
  { en: "Group of the motor", ru: "Группа двигателя", ...WITHOUT_DUTY_FACTOR },
);

export const shifts = count("", { ...SHIFTS, ...WITHOUT_DUTY_FACTOR });

const ambientTemperature = quantity("t", "degC", {
  en: "Ambient temperature",
  ru: "Температура окружающей среды",
  optional: true,
});

/** The load and the service, which head the inputs of every belt drive. */
export const service = { ...drivingShaft, duty, motorGroup, shifts, ambientTemperature };

export const DUTY_FACTOR = { en: "Duty factor", ru: "Коэффициент режима работы" };
export const dutyFactor = quantity("C_p", "1", { ...DUTY_FACTOR, max: 1, optional: true });

export const TRAVEL = { en: "Adjustment of the centre distance", ru: "Регулировка межосевого расстояния" };

export const TRAVEL_RANGE = { min: 0, optional: true, plausible: [1, 3000] } as const;

export const increase = quantity("Δa_+", "mm", {
  en: "Travel that tightens the belt",
  ru: "Возможное увеличение межосевого расстояния",
  ...TRAVEL_RANGE,
});

export const SMALL_PULLEY = { en: "Small pulley", ru: "Меньший шкив" };
export const LARGE_PULLEY = { en: "Large pulley", ru: "Больший шкив" };

const MATERIALS = {
  ...CAST_IRON,
  "cast-steel": { en: "cast steel", ru: "стальное литьё" },
  "welded-steel": { en: "welded steel", ru: "стальной сварной" },
};

const DESIGNS = {
  solid: { en: "solid", ru: "монолитный" },
  disc: { en: "with a disc", ru: "с диском" },
  spoked: { en: "with spokes", ru: "со спицами" },
};

function pulleyFields(index: 1 | 2) {
  return {
    diameter: quantity(`d_${index}`, "mm", {
      en: "Pitch diameter",
      ru: "Расчётный диаметр шкива",
      plausible: [15, 6000],
    }),
    material: group(
      { en: "Material", ru: "Материал" },
      { type: choice(MATERIALS, { en: "Material of the pulley", ru: "Материал шкива", default: "cast-iron" }) },
    ),
    design: choice(DESIGNS, { en: "Design", ru: "Конструкция шкива", optional: true }),
    bore: quantity(`d_в${index}`, "mm", {
      en: "Bore",
      ru: "Диаметр вала",
      plausible: [2, 1500],
      requiredWhen: "given(hubDiameter) or given(hubLength) or given(discThickness)",
    }),
    hubDiameter: quantity(`d_ст${index}`, "mm", {
      en: "Hub diameter",
      ru: "Диаметр ступицы",
      optional: true,
      plausible: [3, 3000],
    }),
    hubLength: quantity(`l_ст${index}`, "mm", {
      en: "Hub length",
      ru: "Длина ступицы",
      optional: true,
      plausible: [3, 3000],
    }),
    discThickness: quantity(`δ_${index}`, "mm", {
      en: "Disc thickness",
      ru: "Толщина диска",
      optional: true,
      onlyWhen: "given(design) and design == 'disc'",
      plausible: [1, 300],
    }),
    spokes: group(
      { en: "Spokes", ru: "Спицы", optional: true, onlyWhen: "given(design) and design == 'spoked'" },
      {
        count: count(`z_с${index}`, { en: "Number of spokes, in all rows", ru: "Число спиц во всех рядах", min: 3 }),
        height: quantity(`c_${index}`, "mm", {
          en: "Major axis of a spoke, continued to the pulley's axis",
          ru: "Большая ось сечения спицы, продолженной до оси шкива",
          plausible: [5, 600],
        }),
      },
    ),
  };
}

export const smallPulley = group(SMALL_PULLEY, pulleyFields(1));
export const largePulley = group(LARGE_PULLEY, pulleyFields(2));

export const pulleys = cases(
  { en: "Pulleys", ru: "Шкивы" },
  { smallPulley: { ...SMALL_PULLEY, subscript: "1" }, largePulley: { ...LARGE_PULLEY, subscript: "2" } },
);

export const pulley = alike({ smallPulley, largePulley });
