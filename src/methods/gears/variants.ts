import { type Calc, type Cell, type Grid, joinTexts, outOfRange, type Text } from "../../calc/index.ts";

export type Check = "contact" | "bending";
export type Slant = keyof typeof SLANTS;
export type PairVariant = `${Check} ${keyof typeof PAIRS}`;

/** One table of the source holds several grids: for each check, hardness of the pair and kind of teeth. */
export type Variant = `${PairVariant} ${Slant}`;

export const PAIRS = {
  soft: { en: "a gear up to 350 HB", ru: "есть колесо до 350 HB" },
  hard: { en: "both gears hard", ru: "оба колеса твёрдые" },
};

export const SLANTS = {
  straight: { en: "straight teeth", ru: "прямые зубья" },
  inclined: { en: "inclined teeth", ru: "непрямые зубья" },
};

const WORDS: Readonly<Record<string, Text>> = {
  contact: { en: "contact", ru: "контакт" },
  bending: { en: "bending", ru: "изгиб" },
  ...PAIRS,
  ...SLANTS,
};

export function variantOf(table: Text, variant: Check | PairVariant | Variant): Text {
  return joinTexts([table, ...variant.split(" ").flatMap((word) => WORDS[word] ?? [])], ", ");
}

export function ofGrade({ en, ru }: Text, grade: number): Text {
  return { en: `${en}, grade ${grade}`, ru: `${ru}, степень ${grade}` };
}

export function gridOfGrade(calc: Calc, grids: Readonly<Record<number, Grid>>, gradeCell: Cell<number>): Grid {
  const grade = Math.round(calc.get(gradeCell));
  const found = grids[grade];
  if (found) return found;
  throw outOfRange({
    en: `the source prints no such norms for grade ${grade}`,
    ru: `для степени точности ${grade} эти нормы в источнике не приведены`,
  });
}
