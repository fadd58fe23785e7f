import { atLeast, type Cell, fact, formula, largest, sum, type Value, value } from "../../calc/index.ts";
import { forceX, forceY, joint, welds } from "./inputs.ts";

const { leg: K, length: l, diameter: D, endLoss: Δ } = welds;

export const largestLeg = value(
  "K",
  "mm",
  { en: "Largest leg in the group", ru: "Наибольший катет в группе швов", internal: true },
  (calc) => largest(calc.across(welds, K)),
);

export const isSideWeld = fact({ en: "It is a side weld", ru: "Шов фланговый", per: welds }, (calc) => {
  if (calc.given(D) || !calc.is(joint, "lap")) return false;
  const [alongX, alongY] = [Math.abs(calc.get(forceX)), Math.abs(calc.get(forceY))];
  const [along, across] = calc.is(welds.direction, "x") ? [alongX, alongY] : [alongY, alongX];
  return along > 0 && atLeast(along, across);
});

export const weldLength = value(
  "l_w",
  "mm",
  { en: "Working length of the weld", ru: "Расчётная длина шва", per: welds },
  (calc) => {
    if (calc.given(D)) return formula`pi * ${D}`;
    return calc.get(isSideWeld) ? formula`min(${l} - ${Δ}, 50 * ${K})` : formula`${l} - ${Δ}`;
  },
);

const area = value(
  "A_i",
  "mm2",
  { en: "Area of the weld over its leg", ru: "Площадь шва по катету", per: welds },
  formula`${K} * ${weldLength}`,
);

export const weldArea = value("A", "mm2", { en: "Area of the group", ru: "Площадь швов по катету" }, (calc) =>
  sum(calc.across(welds, area), "mm2"),
);

function centroid(axis: "x" | "y"): Value<number> {
  return value(`${axis}_c`, "mm", { en: `Centroid along ${axis}`, ru: `Центр тяжести швов по оси ${axis}` }, (calc) => {
    const moments = calc.parts(welds).map((name) => formula`${area.at(name)} * ${welds[axis].at(name)}`);
    return formula`${sum(moments, "mm3")} / ${weldArea}`;
  });
}

export const centroidX = centroid("x");
export const centroidY = centroid("y");

function offset(symbol: string, axis: "x" | "y", centre: Cell<number>): Value<number> {
  return value(
    symbol,
    "mm",
    { en: `Offset from the centroid along ${axis}`, ru: `Смещение от центра тяжести по оси ${axis}`, per: welds },
    formula`${welds[axis]} - ${centre}`,
  );
}

const u = offset("u_i", "x", centroidX);
const v = offset("v_i", "y", centroidY);

function inertiaAbout(axis: "x" | "y", arm: Cell<number>): Value<number> {
  const ofWeld = value(
    `I_${axis}i`,
    "mm4",
    { en: `Second moment of the weld about ${axis}`, ru: `Момент инерции шва относительно оси ${axis}`, per: welds },
    (calc) => {
      if (calc.given(D)) return formula`${area} * (${arm}^2 + ${D}^2 / 8)`;
      return calc.is(welds.direction, axis)
        ? formula`${area} * ${arm}^2`
        : formula`${area} * (${arm}^2 + ${weldLength}^2 / 12)`;
    },
  );
  return value(
    `I_${axis}`,
    "mm4",
    {
      en: `Second moment of the group about ${axis}`,
      ru: `Момент инерции швов относительно оси ${axis}`,
      ref: "(1.42)",
    },
    (calc) => sum(calc.across(welds, ofWeld), "mm4"),
  );
}

export const inertiaX = inertiaAbout("x", v);
export const inertiaY = inertiaAbout("y", u);

export const productOfInertia = value(
  "I_xy",
  "mm4",
  { en: "Product of inertia of the group", ru: "Центробежный момент инерции швов", internal: true },
  (calc) =>
    sum(
      calc.parts(welds).map((name) => formula`${area.at(name)} * ${u.at(name)} * ${v.at(name)}`),
      "mm4",
    ),
);
