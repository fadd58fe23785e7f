import {
  assume,
  atMost,
  type Cell,
  count,
  designation,
  fact,
  formula,
  type Grid,
  group,
  type NumberInput,
  type Value,
  type Values,
  value,
  type WordInput,
} from "../../calc/index.ts";
import { coarsestGrades } from "./tables.ts";
import { TERMS } from "./terms.ts";
import type { Slant } from "./variants.ts";

const KINEMATIC = { en: "Kinematic accuracy grade", ru: "Степень по нормам кинематической точности" };
const CONTACT = { en: "Tooth contact grade", ru: "Степень по нормам контакта зубьев" };
const TOLERANCE = { en: "Kind of backlash tolerance", ru: "Вид допуска на боковой зазор" };

const OTHER_GRADE = {
  optional: true,
  min: 3,
  max: 12,
  hint: { en: "By default the smoothness grade.", ru: "По умолчанию равна степени по нормам плавности." },
};

type Accuracy = Record<"grade" | "kinematicGrade" | "contactGrade", NumberInput> &
  Record<"backlash" | "backlashTolerance", WordInput>;

export function accuracyInputs(
  grades: { min: number; max: number },
  tolerances: readonly string[],
): ReturnType<typeof group<Accuracy>> {
  return group<Accuracy>(TERMS.accuracy, {
    grade: count("n_ст", {
      en: "Accuracy grade, for smoothness",
      ru: "Степень точности по нормам плавности",
      ...grades,
    }),
    kinematicGrade: count("n_кин", { ...KINEMATIC, ...OTHER_GRADE }),
    contactGrade: count("n_к", { ...CONTACT, ...OTHER_GRADE }),
    backlash: designation<string>(["A", "B", "C", "D", "E", "H"], { ...TERMS.backlash, default: "B" }),
    backlashTolerance: designation(tolerances, {
      ...TOLERANCE,
      optional: true,
      hint: {
        en: "By default the letter of the backlash class; h for E.",
        ru: "По умолчанию та же буква, что у вида сопряжения; h для E.",
      },
    }),
  });
}

type Norms = Values<"kinematicGrade" | "contactGrade" | "coarsestContactGrade" | "coarsestGrade" | "maxSpeed">;

interface Teeth {
  readonly overlapRatio: Cell<number>;
  readonly slant: Cell<Slant>;
  /** Table 3.33, by the grade and the slant. */
  readonly maxSpeeds: Grid;
}

export function normsOf(
  accuracy: Accuracy,
  { overlapRatio, slant, maxSpeeds }: Teeth,
): Norms & { backlashTolerance: Value<string> } {
  const { grade, backlash } = accuracy;
  return {
    kinematicGrade: value("n_кин", "1", { ...KINEMATIC, internal: true }, assume(accuracy.kinematicGrade, grade)),
    contactGrade: value("n_к", "1", { ...CONTACT, internal: true }, assume(accuracy.contactGrade, grade)),
    coarsestContactGrade: value(
      "[n_к]",
      "1",
      {
        en: "Coarsest tooth contact grade",
        ru: "Наиболее грубая степень по нормам контакта",
        ref: "3.8",
        internal: true,
      },
      (calc) => (atMost(calc.get(overlapRatio), 1.25) ? formula`${grade} + 1` : grade),
    ),
    coarsestGrade: value(
      "[n_ст]",
      "1",
      { ...TERMS.coarsestGrade, internal: true },
      coarsestGrades.lookUp("grade", backlash),
    ),
    maxSpeed: value("[v]", "m/s", TERMS.maxSpeed, maxSpeeds.lookUp(grade, slant)),
    backlashTolerance: fact<string>(
      TOLERANCE,
      assume(accuracy.backlashTolerance, (calc) => (calc.is(backlash, "E") ? "h" : calc.get(backlash).toLowerCase())),
    ),
  };
}
