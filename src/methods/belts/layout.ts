import { type Cell, constant, formula, type Values, value } from "../../calc/index.ts";
import { drivenShaftOf } from "../open-drive/driving-shaft.ts";
import { ACTUAL_RATIO, CENTER_DISTANCE } from "../open-drive/terms.ts";
import { largePulley, smallPulley } from "./inputs.ts";

const { diameter: d1 } = smallPulley;
const { diameter: d2 } = largePulley;

interface Belt {
  readonly slip: number;
  /** The travel that takes up its stretch, as a share of its length. */
  readonly takeUp: number;
  readonly length: Cell<number>;
  /** A belt that is cut to length may be given by this instead. */
  readonly centerDistance?: Cell<number>;
}

export type Layout = Values<
  "ratio" | "length" | "centerDistance" | "wrapAngle" | "requiredIncrease" | "touchingLength"
>;

const FROM_DISTANCE = { ref: "(2.6)", mark: "restored" } as const;

const touchingLength = value(
  "L_min",
  "mm",
  { en: "Length at which the pulleys would touch", ru: "Длина ремня при касании шкивов", internal: true },
  formula`(1 + pi / 2) * (${d1} + ${d2}) + (${d2} - ${d1})^2 / (2 * (${d1} + ${d2}))`,
);

/** The ratio and the geometry of an open drive. The ratio needs no load, so the drive that gives the load may take it. */
export function layoutOf(belt: Belt): Layout {
  const { length: L, centerDistance: a } = belt;
  const ε = value("ε", "1", { en: "Elastic slip", ru: "Коэффициент упругого скольжения" }, constant(belt.slip));
  const ratio = value(
    "u_р",
    "1",
    { ...ACTUAL_RATIO, ref: "(2.3)", mark: "restored" },
    formula`${d2} / (${d1} * (1 - ${ε}))`,
  );
  const length = value("L", "mm", { en: "Belt length", ru: "Длина ремня", ...(a && FROM_DISTANCE) }, (calc) =>
    a && calc.given(a) ? formula`2 * ${a} + pi * (${d1} + ${d2}) / 2 + (${d2} - ${d1})^2 / (4 * ${a})` : L,
  );
  const w = value(
    "w",
    "mm",
    { en: "Auxiliary length", ru: "Вспомогательная величина" },
    formula`2 * ${L} - pi * (${d1} + ${d2})`,
  );
  const centerDistance = value("a", "mm", { ...CENTER_DISTANCE, ref: "(2.9)", mark: "restored" }, (calc) =>
    a && calc.given(a) ? a : formula`(${w} + sqrt(${w}^2 - 8 * (${d2} - ${d1})^2)) / 8`,
  );
  const wrapAngle = value(
    "α_1",
    "deg",
    { en: "Wrap angle of the small pulley", ru: "Угол обхвата меньшего шкива", ref: "(2.10)", mark: "restored" },
    formula`180 deg - 60 deg * (${d2} - ${d1}) / ${centerDistance}`,
  );
  const requiredIncrease = value(
    "[Δa_+]",
    "mm",
    { en: "Travel needed to take up the stretch", ru: "Требуемое увеличение межосевого расстояния при вытяжке ремня" },
    formula`${belt.takeUp} * ${length}`,
  );
  return { ratio, ...drivenShaftOf(ratio), touchingLength, length, centerDistance, wrapAngle, requiredIncrease };
}
