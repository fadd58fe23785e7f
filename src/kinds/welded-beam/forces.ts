import {
  type Amount,
  assume,
  type Calc,
  type Cell,
  constant,
  type Formula,
  formula,
  type Value,
  value,
} from "../../calc/index.ts";
import { isLimitState } from "../../materials/structural-steel-inputs.ts";
import { distributedLoad, span as L, pointLoad, serviceDistributedLoad } from "./inputs.ts";
import { isMoving } from "./layout.ts";
import { steel } from "./material.ts";
import { endSection } from "./section-inputs.ts";

const { wheelBase: c } = pointLoad;

interface Loads {
  readonly q: Cell<number>;
  readonly P: Cell<number>;
}

const design: Loads = { q: distributedLoad, P: pointLoad.force };

/** Under allowable stresses the loads as given are the service loads. */
function serviceLoad(input: typeof distributedLoad, designLoad: Cell<number>): Value<number> {
  const { en, ru } = input.options;
  return value(input.symbol, input.unit, { en, ru }, (calc) =>
    isLimitState(calc, steel.method) ? assume(input, designLoad) : designLoad,
  );
}

export const service: Loads = {
  q: serviceLoad(serviceDistributedLoad, design.q),
  P: serviceLoad(pointLoad.serviceForce, design.P),
};

/** The largest shear that the point load gives at x, in the nearer half of the span. */
function pointShear(calc: Calc, x: Amount, P: Cell<number>): Formula {
  if (!isMoving(calc)) return formula`${P} / 2`;
  return calc.given(c)
    ? formula`${P} * (${L} - ${x} + max(0 mm, ${L} - ${x} - ${c})) / ${L}`
    : formula`${P} * (${L} - ${x}) / ${L}`;
}

export function shearAt(calc: Calc, x: Amount): Formula {
  const uniform = formula`${design.q} * (${L} / 2 - ${x})`;
  return calc.given(pointLoad) ? formula`${uniform} + ${pointShear(calc, x, design.P)}` : uniform;
}

export function momentAt(calc: Calc, x: Amount, { q, P } = design): Formula {
  const uniform = formula`${q} * ${x} * (${L} - ${x}) / 2`;
  return calc.given(pointLoad) ? formula`${uniform} + ${pointShear(calc, x, P)} * ${x}` : uniform;
}

/** The two loads' maxima are added, though under two wheels they fall a little apart. */
function largestMoment(calc: Calc, { q, P }: Loads): Formula {
  const uniform = formula`${q} * ${L}^2 / 8`;
  if (!calc.given(pointLoad)) return uniform;
  return calc.given(c)
    ? formula`${uniform} + ${P} * max(${L} / 4, (${L} - ${c} / 2)^2 / (2 * ${L}))`
    : formula`${uniform} + ${P} * ${L} / 4`;
}

export const bendingMoment = value(
  "M",
  "kN*m",
  { en: "Largest bending moment", ru: "Наибольший изгибающий момент" },
  (calc) => largestMoment(calc, design),
);

export const serviceMoment = value(
  "M_n",
  "kN*m",
  { en: "Largest moment under the service loads", ru: "Наибольший момент от нормативных нагрузок", internal: true },
  (calc) => largestMoment(calc, service),
);

export const reaction = value("V", "kN", { en: "Largest reaction", ru: "Наибольшая опорная реакция" }, (calc) =>
  shearAt(calc, constant(0, "mm")),
);

export const changeMoment = value(
  "M_1",
  "kN*m",
  { en: "Moment at the change of section", ru: "Момент в месте изменения сечения", ref: "(2.7)", when: endSection },
  (calc) => momentAt(calc, endSection.length),
);

export const changeShear = value(
  "Q_1",
  "kN",
  { en: "Shear at the change of section", ru: "Поперечная сила в месте изменения сечения", when: endSection },
  (calc) => shearAt(calc, endSection.length),
);
