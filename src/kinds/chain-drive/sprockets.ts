import { type Calc, formula, noted, value } from "../../calc/index.ts";
import { rollerChains } from "./catalogue-tables.ts";
import { isRoller, pitch as t } from "./chain.ts";
import { chain, sprocket, sprockets } from "./inputs.ts";
import { chainSpeed } from "./kinematics.ts";
import { accuracyClasses } from "./tables.ts";

const { teeth: z } = sprocket;

const isCataloguedRoller = (calc: Calc): boolean => calc.given(chain.designation) && isRoller(calc);

export const pitchDiameter = value(
  "d_д",
  "mm",
  { en: "Pitch diameter", ru: "Диаметр делительной окружности", per: sprockets },
  formula`${t} / sin(180 deg / ${z})`,
);

export const tipDiameter = value(
  "D_e",
  "mm",
  { en: "Tip diameter", ru: "Диаметр окружности выступов", per: sprockets },
  (calc) =>
    isRoller(calc)
      ? formula`0.5 * ${t} + ${t} / tan(180 deg / ${z})`
      : noted("unconfirmed", undefined, formula`${t} / tan(180 deg / ${z})`),
);

const rollerDiameter = value(
  "d_1",
  "mm",
  { en: "Roller diameter", ru: "Диаметр ролика" },
  rollerChains.lookUp("rollerDiameter", chain.designation),
);

export const rootDiameter = value(
  "D_i",
  "mm",
  { en: "Root diameter", ru: "Диаметр окружности впадин", per: sprockets, when: isCataloguedRoller },
  formula`${pitchDiameter} - 2 * (0.5025 * ${rollerDiameter} + 0.05 mm)`,
);

const innerWidth = value(
  "B_вн",
  "mm",
  { en: "Width between the inner plates", ru: "Расстояние между внутренними пластинами" },
  rollerChains.lookUp("innerWidth", chain.designation),
);

export const toothWidth = value(
  "b",
  "mm",
  { en: "Tooth width", ru: "Ширина зуба", when: isCataloguedRoller },
  (calc) => formula`${calc.get(chain.rows) > 1 ? 0.9 : 0.93} * ${innerWidth} - 0.15 mm`,
);

export const coarsestClass = value(
  "[k_т]",
  "1",
  { en: "Coarsest accuracy class for the speed", ru: "Самый грубый класс точности при этой скорости", internal: true },
  accuracyClasses.lookUp("coarsest", chainSpeed),
);
