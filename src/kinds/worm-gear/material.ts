import { assume, type Calc, constant, fact, value } from "../../calc/index.ts";
import { CASTINGS, FINISHES, LABELS, RIM_GRADES, wheel, worm } from "./inputs.ts";
import { strengths } from "./tables.ts";

const FAMILIES = {
  "tin-bronze": { en: "tin bronze", ru: "оловянная бронза" },
  "tinless-bronze": { en: "tin-free bronze", ru: "безоловянная бронза" },
  iron: { en: "grey iron", ru: "серый чугун" },
};

export const rimMaterial = fact<keyof typeof FAMILIES>(
  { en: "Material of the rim", ru: "Материал венца", meanings: FAMILIES },
  (calc) => RIM_GRADES[calc.get(wheel.material.grade)],
);

export const isIron = (calc: Calc): boolean => calc.is(rimMaterial, "iron");
export const isBronze = (calc: Calc): boolean => !isIron(calc);
export const isTinBronze = (calc: Calc): boolean => calc.is(rimMaterial, "tin-bronze");

export const casting = fact<string>(
  { ...LABELS.casting, meanings: CASTINGS, when: isBronze },
  assume<string>(wheel.casting, (calc) => (calc.is(wheel.material.grade, "БрОНФ10-1-1") ? "centrifugal" : "sand")),
);

const ROWS = Object.fromEntries(
  Object.keys(RIM_GRADES).flatMap((grade) =>
    Object.entries(CASTINGS).map(([way, { en, ru }]) => [
      `${grade} ${way}`,
      { en: `${grade}, ${en}`, ru: `${grade}, ${ru}` },
    ]),
  ),
);

/** The wheel's row in the tables of strength. */
export const rim = fact<string>({ en: "Rim", ru: "Венец", meanings: ROWS }, (calc) => {
  const grade = calc.get(wheel.material.grade);
  return isIron(calc) ? grade : `${grade} ${calc.get(casting)}`;
});

export const isCastingKnown = fact(
  { en: "The tables cover this grade, so cast", ru: "Марка с этим способом отливки есть в таблицах" },
  (calc) => strengths.keys.includes(calc.get(rim)),
);

const HARDNESSES = {
  unhardened: { en: "below 45 HRC", ru: "менее 45 HRC" },
  hard: { en: "45 HRC or more", ru: "45 HRC и выше" },
};

export const wormHardness = fact<keyof typeof HARDNESSES>(
  { en: "Hardness of the worm", ru: "Твёрдость червяка", meanings: HARDNESSES },
  (calc) => (calc.is(worm.treatment, "unhardened") ? "unhardened" : "hard"),
);

export const finish = fact<string>(
  { ...LABELS.finish, meanings: FINISHES },
  assume<string>(worm.finish, (calc) => (calc.is(wormHardness, "hard") ? "ground" : "turned")),
);

export const isHardAndGround = fact(
  { en: "The worm is hardened and ground", ru: "Червяк закалён и шлифован" },
  (calc) => calc.is(wormHardness, "hard") && calc.is(finish, "ground"),
);

const SLIDING_SPEEDS = { "tin-bronze": 25, "tinless-bronze": 8, iron: 1.5 };

export const maxSlidingSpeed = value(
  "[v_s]",
  "m/s",
  {
    en: "Highest sliding speed for the material",
    ru: "Наибольшая скорость скольжения для материала",
    ref: "3.7.8",
    internal: true,
  },
  (calc) => constant(SLIDING_SPEEDS[calc.get(rimMaterial)], "m/s"),
);
