import {
  above,
  atMost,
  type Calc,
  constant,
  type Definition,
  fact,
  formula,
  noted,
  override,
  sum,
  value,
} from "../../calc/index.ts";
import { pace, spectrum, stepsOf } from "../../methods/load-spectrum.ts";
import { acts, conicalParameter, bearingAxialLoad as Fa, net } from "./axial-load.ts";
import {
  angularTable,
  basicStaticRating,
  bearingType,
  contactAngle,
  inCatalogue,
  isSpherical,
  isThrust,
  isType,
} from "./bearing.ts";
import { catalogue } from "./catalogue-tables.ts";
import { bearing, doubled, radialLoad as Fr } from "./inputs.ts";
import { duty, loadFactor as givenLoadFactor, minLoadRatio, rotatingRing, temperature } from "./service-inputs.ts";
import {
  type ballsAt12Degrees,
  conicalFactors,
  duties,
  radialBalls,
  steepBalls,
  temperatureFactors,
} from "./tables.ts";

const takesBothLoads = (calc: Calc): boolean => !isThrust(calc) && !isType(calc, "cylindrical-roller");

export const rotationFactor = value("V", "1", { en: "Rotation factor", ru: "Коэффициент вращения" }, (calc) =>
  constant(!isThrust(calc) && calc.is(rotatingRing, "outer") ? 1.2 : 1),
);

export const relativeAxialLoad = value(
  "F_a/C_0",
  "1",
  {
    en: "Relative axial load",
    ru: "Относительная осевая нагрузка",
    when: (calc) => isType(calc, "radial-ball") || (isType(calc, "angular-ball") && angularTable(calc) !== steepBalls),
  },
  formula`${Fa} / ${basicStaticRating}`,
);

function angularFactor(calc: Calc, column: Parameters<typeof ballsAt12Degrees.lookUp>[0]): Definition<number> {
  const table = angularTable(calc);
  return table.lookUp(column, table === steepBalls ? contactAngle : relativeAxialLoad);
}

export const axialParameter = value(
  "e",
  "1",
  { en: "Axial load parameter", ru: "Параметр осевого нагружения", when: takesBothLoads },
  (calc) => {
    if (isType(calc, "radial-ball")) return radialBalls.lookUp("e", relativeAxialLoad);
    return isType(calc, "angular-ball") ? angularFactor(calc, "e") : conicalParameter;
  },
);

export const axialRatio = value(
  "r",
  "1",
  {
    en: "Ratio of the axial load to the radial",
    ru: "Отношение осевой нагрузки к радиальной",
    ref: "(6.9)",
    when: (calc) => takesBothLoads(calc) && acts(calc, Fr),
  },
  formula`${Fa} / (${rotationFactor} * ${Fr})`,
);

export const exceedsParameter = fact(
  { en: "The ratio of the loads exceeds e", ru: "Отношение нагрузок больше e", when: takesBothLoads },
  (calc) => !acts(calc, Fr) || above(calc.get(axialRatio), calc.get(axialParameter)),
);

export const isConical = (calc: Calc): boolean => isSpherical(calc) || isType(calc, "tapered-roller");

export const conicalRadialFactor = value(
  "X′",
  "1",
  {
    en: "Radial factor above e",
    ru: "Коэффициент радиальной нагрузки при отношении нагрузок более e",
    internal: true,
    when: isConical,
  },
  conicalFactors.lookUp("X", bearingType),
);

export const conicalAxialFactor = value(
  "Y′",
  "1",
  {
    en: "Axial factor above e",
    ru: "Коэффициент осевой нагрузки при отношении нагрузок более e",
    internal: true,
    when: isConical,
  },
  override(bearing.axialFactor, (calc) =>
    calc.get(inCatalogue) && !calc.given(bearing.axialParameter)
      ? catalogue.lookUp("Y", bearing.designation)
      : formula`1.5 * ${conicalRadialFactor} / ${axialParameter}`,
  ),
);

const twoRowFactor = value(
  "k_Y",
  "1",
  { en: "Factor of cot α for two rows, up to e", ru: "Множитель при ctg α для двух рядов при отношении нагрузок до e" },
  conicalFactors.lookUp("Y1", bearingType),
);

export const radialFactor = value(
  "X",
  "1",
  { en: "Radial load factor", ru: "Коэффициент радиальной нагрузки" },
  (calc) => {
    if (!takesBothLoads(calc)) return constant(isThrust(calc) ? 0 : 1);
    if (!calc.get(exceedsParameter)) return constant(1);
    if (isConical(calc)) return conicalRadialFactor;
    if (isType(calc, "radial-ball")) return radialBalls.lookUp("X", relativeAxialLoad);
    return angularFactor(calc, calc.get(doubled) ? "X2" : "X");
  },
);

export const axialFactor = value("Y", "1", { en: "Axial load factor", ru: "Коэффициент осевой нагрузки" }, (calc) => {
  if (!takesBothLoads(calc)) return constant(isThrust(calc) ? 1 : 0);
  if (calc.get(exceedsParameter)) {
    if (isConical(calc)) return conicalAxialFactor;
    if (isType(calc, "radial-ball")) return radialBalls.lookUp("Y", relativeAxialLoad);
    return angularFactor(calc, calc.get(doubled) ? "Y2" : "Y");
  }
  if (!isSpherical(calc) && !calc.get(doubled)) return constant(0);
  if (isType(calc, "angular-ball")) return angularFactor(calc, "Y1");
  return formula`${conicalAxialFactor} * ${twoRowFactor} / ${conicalRadialFactor}`;
});

export const loadFactor = value(
  "K_б",
  "1",
  { en: "Load factor", ru: "Коэффициент безопасности" },
  override(givenLoadFactor, duties.lookUp("most", duty)),
);

export const leastLoadFactor = value(
  "K_б.min",
  "1",
  {
    en: "Least load factor for the duty",
    ru: "Наименьший коэффициент безопасности для данной нагрузки",
    internal: true,
  },
  duties.lookUp("least", duty),
);

const COOL = {
  en: "No temperature is given; at most 100 °C is assumed.",
  ru: "Температура не задана; принято не выше 100 °C.",
};

export const temperatureFactor = value(
  "K_т",
  "1",
  { en: "Temperature factor", ru: "Температурный коэффициент" },
  (calc) => {
    if (!calc.given(temperature)) return noted("default", COOL, constant(1));
    return atMost(calc.get(temperature), 100) ? constant(1) : temperatureFactors.lookUp("factor", temperature);
  },
);

export const hasRollers = (calc: Calc): boolean => calc.get(bearingType).endsWith("roller");

export const lifeExponent = value(
  "p",
  "1",
  { en: "Exponent of life", ru: "Показатель степени", ref: "(6.1)", internal: true },
  (calc) => (hasRollers(calc) ? formula`10 / 3` : constant(3)),
);

const BY_REVOLUTIONS = {
  en: "Formula (6.7) takes the cube for all bearings. The exponent p is used, which is safer for rollers, and steps at other speeds are weighted by their revolutions.",
  ru: "В формуле (6.7) для всех подшипников взята третья степень. Здесь принят показатель p, что строже для роликовых, а ступени с другой частотой вращения учтены по числу оборотов.",
};

export const spectrumFactor = value(
  "k_E",
  "1",
  { en: "Factor of the varying load", ru: "Коэффициент переменности нагрузки", ref: "(6.7), (6.8)" },
  (calc) => {
    if (calc.given(minLoadRatio)) return formula`(${minLoadRatio} + 2) / 3`;
    if (!calc.has(spectrum)) return constant(1);
    const damage = stepsOf(calc).map(({ r, s, w }) => formula`${r}^${lifeExponent} * ${s} * ${w}`);
    return noted("departure", BY_REVOLUTIONS, formula`(${sum(damage, "1")} / ${pace})^(1 / ${lifeExponent})`);
  },
);

export const equivalentLoad = value(
  "P",
  "N",
  { en: "Equivalent dynamic load", ru: "Эквивалентная динамическая нагрузка", ref: "(6.3)–(6.6)" },
  (calc) =>
    formula`(${radialFactor} * ${rotationFactor} * ${net(calc, Fr)} + ${axialFactor} * ${Fa}) * ${loadFactor} * ${temperatureFactor} * ${spectrumFactor}`,
);
