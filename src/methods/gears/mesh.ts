import { atLeast, type Cell, constant, fact, formula, type Value, type Values, value } from "../../calc/index.ts";
import { topSpeedRatio } from "../load-spectrum.ts";
import { duty } from "./inputs.ts";
import { torque } from "./load.ts";
import { TERMS } from "./terms.ts";
import { SLANTS, type Slant } from "./variants.ts";

/** A cylindrical or a bevel pair, as the calculations that they share see it. */
export interface Mesh {
  readonly module: Cell<number>;
  readonly helixAngle: Cell<number>;
  readonly slant: Cell<Slant>;
  readonly faceWidth: Cell<number>;
  /** Of each gear, for the size factors. */
  readonly diameter: Cell<number>;
  readonly pitchLineSpeed: Cell<number>;
  readonly tangentialForce: Cell<number>;
}

/** The pressure angle of the standard rack. */
export const α = constant(20, "deg");

export function helixOf(
  β: Cell<number>,
): Values<"transversePressureAngle" | "baseHelixAngle"> & { slant: Value<Slant> } {
  const αt = value(
    "α_t",
    "deg",
    { en: "Transverse pressure angle", ru: "Торцовый угол профиля" },
    formula`atan(tan(${α}) / cos(${β}))`,
  );
  return {
    transversePressureAngle: αt,
    baseHelixAngle: value(
      "β_b",
      "deg",
      { en: "Base helix angle", ru: "Основной угол наклона" },
      formula`atan(cos(${αt}) * tan(${β}))`,
    ),
    // Below 8° a helix loses its advantages.
    slant: fact<Slant>(
      { en: "The teeth are rated as", ru: "В расчёте приняты", ref: "3.4.2", meanings: SLANTS },
      (calc) => (atLeast(calc.getIn("deg", β), 8) ? "inclined" : "straight"),
    ),
  };
}

export function leastContactRatioOf(slant: Cell<Slant>): Value<number> {
  return value(
    "[ε_α]",
    "1",
    {
      en: "Least transverse contact ratio",
      ru: "Наименьший коэффициент торцового перекрытия",
      ref: "3.4.2",
      internal: true,
    },
    (calc) => constant(calc.is(slant, "inclined") ? 1 : 1.2),
  );
}

/** What follows from the diameter at which the pinion drives. */
export function motionAt(d1: Cell<number>): Values<"pitchLineSpeed" | "topPitchLineSpeed" | "tangentialForce"> {
  const v = value("v", "m/s", { ...TERMS.pitchLineSpeed, ref: "(3.47)" }, formula`pi * ${d1} * ${duty.speed}`);
  return {
    pitchLineSpeed: v,
    topPitchLineSpeed: value(
      "v_max",
      "m/s",
      { en: "Pitch-line speed on the fastest step", ru: "Окружная скорость на самой быстрой ступени" },
      formula`${v} * ${topSpeedRatio}`,
    ),
    tangentialForce: value("F_t", "N", TERMS.tangentialForce, formula`2 * ${torque.at("pinion")} / ${d1}`),
  };
}
