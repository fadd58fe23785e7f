import { choice, count, designation, freeText, group, parts, quantity } from "../../calc/index.ts";
import { motors } from "./tables.ts";

export const OUTPUT_POWER = { en: "Power on the working shaft", ru: "Мощность на выходном валу" };
export const OUTPUT_TORQUE = { en: "Torque on the working shaft", ru: "Крутящий момент на выходном валу" };
export const OUTPUT_SPEED = {
  en: "Specified speed of the working shaft",
  ru: "Заданная частота вращения выходного вала",
};

const WITH_LINEAR_SPEED = { optional: true, onlyWhen: "given(linearSpeed)" };

export const output = group(
  {
    en: "Driven machine",
    ru: "Рабочая машина",
    oneOf: [
      ["power", "torque", "force"],
      ["speed", "linearSpeed"],
    ],
  },
  {
    power: quantity("N_в", "kW", { ...OUTPUT_POWER, optional: true, plausible: [0.005, 3000] }),
    torque: quantity("T_в", "N*m", { ...OUTPUT_TORQUE, optional: true, plausible: [0.1, 1e6] }),
    force: quantity("F_tв", "N", { en: "Pull", ru: "Тяговое усилие", optional: true, plausible: [20, 3e6] }),
    speed: quantity("n_в", "rpm", { ...OUTPUT_SPEED, optional: true, plausible: [0.001, 3e4] }),
    linearSpeed: quantity("v", "m/s", {
      en: "Speed of the belt, rope or traction chain",
      ru: "Скорость ленты, каната или тяговой цепи",
      optional: true,
      plausible: [0.001, 30],
    }),
    drumDiameter: quantity("D", "mm", {
      en: "Drum diameter",
      ru: "Диаметр барабана",
      ...WITH_LINEAR_SPEED,
      plausible: [20, 1e4],
    }),
    chainPitch: quantity("t", "mm", {
      en: "Pitch of the traction chain",
      ru: "Шаг тяговой цепи",
      ...WITH_LINEAR_SPEED,
      requiredWhen: "given(sprocketTeeth)",
      plausible: [5, 2000],
    }),
    sprocketTeeth: count("z", {
      en: "Teeth of the traction sprocket",
      ru: "Число зубьев тяговой звёздочки",
      min: 3,
      ...WITH_LINEAR_SPEED,
      requiredWhen: "given(chainPitch)",
    }),
  },
);

export const MOTOR_POWER = { en: "Rated power of the motor", ru: "Номинальная мощность двигателя" };
export const MOTOR_SPEED = { en: "Speed at the rated load", ru: "Частота вращения при номинальной нагрузке" };
export const STARTING_RATIO = { en: "Starting torque over the rated one", ru: "Кратность пускового момента" };
export const MAX_RATIO = { en: "Pull-out torque over the rated one", ru: "Кратность максимального момента" };

const OTHER_MOTOR = {
  en: "For any other motor give power and speed.",
  ru: "Для другого двигателя задайте power и speed.",
};
const FROM_CATALOGUE = { hint: { en: "By default, that of the type.", ru: "По умолчанию по типу двигателя." } };

export const motor = group(
  { en: "Motor", ru: "Электродвигатель" },
  {
    type: designation(motors.keys, {
      en: "Type of series 4А",
      ru: "Тип двигателя серии 4А",
      optional: true,
      // У3 is the climatic version, which changes none of the figures.
      respell: (written) => written.replace(/[УY][3З]\s*$/i, ""),
      hint: OTHER_MOTOR,
      ifUnlisted: OTHER_MOTOR,
    }),
    power: quantity("N", "kW", {
      ...MOTOR_POWER,
      ...FROM_CATALOGUE,
      requiredWhen: "not given(type)",
      plausible: [0.01, 3000],
      standsIn: true,
    }),
    speed: quantity("n_э", "rpm", {
      ...MOTOR_SPEED,
      ...FROM_CATALOGUE,
      requiredWhen: "not given(type)",
      plausible: [100, 2e4],
      standsIn: true,
    }),
    startingTorqueRatio: quantity("λ_п", "1", {
      ...STARTING_RATIO,
      ...FROM_CATALOGUE,
      optional: true,
      plausible: [0.2, 6],
      standsIn: true,
    }),
    maxTorqueRatio: quantity("λ_max", "1", {
      ...MAX_RATIO,
      ...FROM_CATALOGUE,
      min: 1,
      optional: true,
      plausible: [1, 8],
    }),
  },
);

const startingFactor = quantity("[λ_п]", "1", {
  en: "Starting torque that the machine needs, over the rated one",
  ru: "Требуемая кратность пускового момента",
  optional: true,
});

export const loadBasis = choice(
  {
    output: { en: "what the machine needs", ru: "по потребной мощности" },
    motor: { en: "the motor's rated power", ru: "по номинальной мощности двигателя" },
  },
  { en: "Basis of the shafts' loads", ru: "Расчёт нагрузок на валах", default: "output" },
);

export const reducerRatio = quantity("u_ред.ном", "1", {
  en: "Nominal ratio of the reducer",
  ru: "Номинальное передаточное число редуктора",
  min: 1,
  optional: true,
  hint: {
    en: "The reducer is made of the cylindrical-gear, bevel-gear and worm-gear stages.",
    ru: "Редуктор составляют ступени cylindrical-gear, bevel-gear и worm-gear.",
  },
});

const TRANSMISSIONS = {
  coupling: { en: "coupling", ru: "муфта" },
  "cylindrical-gear": { en: "cylindrical gears", ru: "закрытая цилиндрическая" },
  "bevel-gear": { en: "bevel gears", ru: "закрытая коническая" },
  "open-cylindrical-gear": { en: "open cylindrical gears", ru: "открытая цилиндрическая" },
  "open-bevel-gear": { en: "open bevel gears", ru: "открытая коническая" },
  "worm-gear": { en: "worm gear", ru: "червячная" },
  "flat-belt": { en: "flat belt", ru: "плоскоременная" },
  "v-belt": { en: "V-belts", ru: "клиноременная" },
  "poly-v-belt": { en: "poly-V belt", ru: "поликлиновая" },
  chain: { en: "enclosed chain", ru: "цепная закрытая" },
  "open-chain": { en: "open chain", ru: "цепная открытая" },
  other: { en: "other", ru: "прочая" },
};

export type Transmission = keyof typeof TRANSMISSIONS;

export const RATIO = { en: "Ratio", ru: "Передаточное число" };
export const EFFICIENCY = { en: "Efficiency of the transmission", ru: "КПД передачи без подшипников" };
export const BEARING_EFFICIENCY = { en: "Efficiency of the pair of bearings", ru: "КПД пары подшипников" };

const LOW_END = {
  hint: { en: "By default, the low end of the source's range.", ru: "По умолчанию нижняя граница по источнику." },
};

export const shafts = parts(
  {
    en: "Shafts",
    ru: "Валы",
    hint: {
      en: "Each shaft with the transmission that drives it, in any order. The last of the line is the working shaft.",
      ru: "Каждый вал вместе с передачей перед ним, в любом порядке. Последний вал цепи — выходной.",
    },
  },
  {
    drivenBy: freeText({
      en: "Driven by",
      ru: "Ведущий вал",
      hint: { en: "The word motor, or the name of another shaft.", ru: "Слово motor или имя другого вала." },
    }),
    transmission: choice(TRANSMISSIONS, { en: "Transmission", ru: "Передача или муфта перед валом" }),
    ratio: quantity("u_i", "1", { ...RATIO, requiredWhen: "transmission != 'coupling'" }),
    starts: count("z_1", {
      en: "Starts of the worm",
      ru: "Число заходов червяка",
      min: 1,
      max: 4,
      requiredWhen: "transmission == 'worm-gear'",
      onlyWhen: "transmission == 'worm-gear'",
    }),
    efficiency: quantity("η_i", "1", {
      ...EFFICIENCY,
      ...LOW_END,
      max: 1,
      requiredWhen: "transmission == 'other' or (transmission == 'worm-gear' and starts >= 3)",
      standsIn: true,
    }),
    efficiencyBasis: choice(
      {
        estimate: { en: "a first estimate", ru: "принят предварительно" },
        calculation: { en: "calculated for the worm set by (3.73)", ru: "рассчитан по формуле (3.73)" },
      },
      { en: "Basis of the efficiency", ru: "Как найден КПД", default: "estimate" },
    ),
    bearings: choice(
      {
        rolling: { en: "rolling", ru: "качения" },
        "plain-fluid": { en: "plain, with fluid friction", ru: "скольжения, жидкостное трение" },
        "plain-mixed": { en: "plain, with mixed friction", ru: "скольжения, полужидкостное трение" },
        none: { en: "counted elsewhere", ru: "не учитываются" },
      },
      { en: "Bearings", ru: "Опоры вала", default: "rolling" },
    ),
    bearingEfficiency: quantity("η_пi", "1", {
      ...BEARING_EFFICIENCY,
      ...LOW_END,
      max: 1,
      optional: true,
      standsIn: true,
    }),
  },
);

export const inputs = { output, motor, startingFactor, loadBasis, reducerRatio, shafts };
