import {
  type Amount,
  assume,
  atMost,
  below,
  type Calc,
  type Cell,
  type Formula,
  fact,
  formula,
  outOfRange,
  sum,
  type Text,
  type Value,
  value,
} from "../../calc/index.ts";
import { type Placing, placed } from "../../materials/structural-steel.ts";
import { isBox } from "./layout.ts";
import { endSection, section } from "./section-inputs.ts";

const { flangeThickness: tf, webHeight: hw, webThickness: tw, webSpacing: b1 } = section;

export const bottomWidth = value(
  "b_b",
  "mm",
  { en: "Width of the bottom flange", ru: "Ширина нижнего пояса", internal: true },
  assume(section.bottomFlangeWidth, section.flangeWidth),
);

export const bottomThickness = value(
  "t_b",
  "mm",
  { en: "Thickness of the bottom flange", ru: "Толщина нижнего пояса", internal: true },
  assume(section.bottomFlangeThickness, tf),
);

const tb = bottomThickness;

export const height = value(
  "h",
  "mm",
  { en: "Depth of the beam", ru: "Высота балки", internal: true },
  formula`${tf} + ${hw} + ${tb}`,
);

export const leverArm = value(
  "h_0",
  "mm",
  { en: "Distance between the flanges' axes", ru: "Расстояние между осями поясов", internal: true },
  formula`${hw} + (${tf} + ${tb}) / 2`,
);

export const thinnestBoxPlate = value(
  "t_min",
  "mm",
  { en: "Thinnest plate of the box", ru: "Наименьшая толщина листа коробки", internal: true, when: isBox },
  formula`min(${tw}, ${tb})`,
);

/** The thickness of all the webs together. */
export function webs(calc: Calc): Amount {
  return isBox(calc) ? formula`2 * ${tw}` : tw;
}

export interface Section {
  /** Declares a figure of this section, told from the other's by its symbol and its label. */
  readonly figure: typeof value;
  readonly topWidth: Cell<number>;
  readonly bottomWidth: Cell<number>;
  readonly area: Value<number>;
  readonly toTop: Value<number>;
  readonly toBottom: Value<number>;
  readonly inertiaX: Value<number>;
  readonly inertiaY: Value<number>;
  readonly sectionModulusTop: Value<number>;
  readonly sectionModulusBottom: Value<number>;
  readonly sectionModulusY: Value<number>;
  readonly staticMoment: Value<number>;
  readonly flangeStaticMoment: Value<number>;
}

const AXIS_IN_FLANGE = outOfRange({
  en: "the neutral axis lies in the top flange",
  ru: "нейтральная ось проходит в верхнем поясе",
});

function sectionOf(bf: Cell<number>, bb: Cell<number>, prime: string, placing: Placing): Section {
  const figure: typeof value = (symbol, unit, options, definition) =>
    value(symbol.replace(/^./, `$&${prime}`), unit, placed(options, placing), definition);

  const A = figure(
    "A",
    "mm2",
    { en: "Area", ru: "Площадь сечения" },
    (calc) => formula`${bf} * ${tf} + ${webs(calc)} * ${hw} + ${bb} * ${tb}`,
  );
  const yt = figure(
    "y_t",
    "mm",
    { en: "From the centroid to the top face", ru: "Расстояние от центра тяжести до верхней грани" },
    (calc) =>
      formula`(${bf} * ${tf}^2 / 2 + ${webs(calc)} * ${hw} * (${tf} + ${hw} / 2) + ${bb} * ${tb} * (${height} - ${tb} / 2)) / ${A}`,
  );
  const yb = figure(
    "y_b",
    "mm",
    { en: "From the centroid to the bottom face", ru: "Расстояние от центра тяжести до нижней грани" },
    formula`${height} - ${yt}`,
  );
  const inertiaOf = (subscript: string, part: Text, plate: (calc: Calc) => Formula): Value<number> =>
    figure(`I_x${subscript}`, "cm4", { en: `Second moment of the ${part.en}`, ru: `Момент инерции ${part.ru}` }, plate);
  const plates = [
    inertiaOf("t", { en: "top flange", ru: "верхнего пояса" }, () => rectangle(bf, tf, formula`${yt} - ${tf} / 2`)),
    inertiaOf("w", { en: "web", ru: "стенки" }, (calc) =>
      rectangle(webs(calc), hw, formula`${tf} + ${hw} / 2 - ${yt}`),
    ),
    inertiaOf("b", { en: "bottom flange", ru: "нижнего пояса" }, () => rectangle(bb, tb, formula`${yb} - ${tb} / 2`)),
  ];
  const Ix = figure(
    "I_x",
    "cm4",
    { en: "Second moment about x", ru: "Момент инерции относительно оси x" },
    sum(plates, "cm4"),
  );
  const Iy = figure("I_y", "cm4", { en: "Second moment about y", ru: "Момент инерции относительно оси y" }, (calc) => {
    const flanges = formula`(${tf} * ${bf}^3 + ${tb} * ${bb}^3) / 12`;
    return isBox(calc)
      ? formula`${flanges} + ${hw} * ${tw} * (${b1}^2 / 2 + ${tw}^2 / 6)`
      : formula`${flanges} + ${hw} * ${tw}^3 / 12`;
  });
  const ofTopFlange = formula`${bf} * ${tf} * (${yt} - ${tf} / 2)`;

  return {
    figure,
    topWidth: bf,
    bottomWidth: bb,
    area: A,
    toTop: yt,
    toBottom: yb,
    inertiaX: Ix,
    inertiaY: Iy,
    sectionModulusTop: figure(
      "W_t",
      "cm3",
      { en: "Section modulus at the top", ru: "Момент сопротивления для верхнего волокна" },
      formula`${Ix} / ${yt}`,
    ),
    sectionModulusBottom: figure(
      "W_b",
      "cm3",
      { en: "Section modulus at the bottom", ru: "Момент сопротивления для нижнего волокна" },
      formula`${Ix} / ${yb}`,
    ),
    // In an I-section the top flange alone takes the horizontal load.
    sectionModulusY: figure(
      "W_y",
      "cm3",
      { en: "Section modulus for the horizontal moment", ru: "Момент сопротивления горизонтальному изгибу" },
      (calc) => (isBox(calc) ? formula`2 * ${Iy} / ${bf}` : formula`${tf} * ${bf}^2 / 6`),
    ),
    staticMoment: figure(
      "S",
      "cm3",
      { en: "First moment of the half section", ru: "Статический момент полусечения" },
      (calc) =>
        below(calc.get(yt), calc.get(tf))
          ? AXIS_IN_FLANGE
          : formula`${ofTopFlange} + ${webs(calc)} * (${yt} - ${tf})^2 / 2`,
    ),
    flangeStaticMoment: figure(
      "S_f",
      "cm3",
      { en: "First moment of a flange", ru: "Статический момент пояса" },
      formula`max(${ofTopFlange}, ${bb} * ${tb} * (${yb} - ${tb} / 2))`,
    ),
  };
}

function rectangle(width: Amount, depth: Amount, arm: Amount): Formula {
  return formula`${width} * ${depth} * (${depth}^2 / 12 + ${arm}^2)`;
}

export const main = sectionOf(section.flangeWidth, bottomWidth, "", {});

export const { area, inertiaX, sectionModulusTop, sectionModulusBottom, sectionModulusY, staticMoment } = main;

export const isAxisInWeb = fact(
  { en: "The neutral axis lies in the web", ru: "Нейтральная ось проходит в стенке" },
  (calc) => atMost(calc.get(tf), calc.get(main.toTop)),
);

const AT_THE_ENDS = { when: endSection, of: { en: "narrowed section", ru: "изменённое сечение" } };

const narrowedBottom = value(
  "b′_b",
  "mm",
  placed({ en: "Width of the bottom flange", ru: "Ширина нижнего пояса" }, AT_THE_ENDS),
  formula`min(${bottomWidth}, ${endSection.flangeWidth})`,
);

export const narrowed = sectionOf(endSection.flangeWidth, narrowedBottom, "′", AT_THE_ENDS);

export const endInertiaX = narrowed.inertiaX;

export function sectionAtSupport(calc: Calc): Section {
  return calc.given(endSection) ? narrowed : main;
}

/** The change of section itself belongs to the narrower side. */
export function sectionAt(calc: Calc, x: Amount): Section {
  return calc.given(endSection) && atMost(calc.get(x), calc.get(endSection.length)) ? narrowed : main;
}
