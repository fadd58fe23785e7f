import { type Calc, derivedParts, fact, outOfRange, solution } from "../../calc/index.ts";
import { shafts } from "./inputs.ts";

export const MOTOR = "motor";

const MOST_SHAFTS = 50;

/** Each shaft's name, with the name of the one that drives it. */
function driversOf(calc: Calc): Map<string, string> {
  const names = calc.parts(shafts);
  if (names.length > MOST_SHAFTS) {
    throw outOfRange({
      en: `a drive may have at most ${MOST_SHAFTS} shafts`,
      ru: `в приводе может быть не более ${MOST_SHAFTS} валов`,
    });
  }
  return new Map(names.map((name) => [name, calc.get(shafts.drivenBy.at(name))]));
}

const order = solution({ en: "Order of the shafts", ru: "Порядок валов" }, (calc) => {
  const drivers = driversOf(calc);
  const driven = new Map([...drivers].map(([name, driver]) => [driver, name]));
  const names: string[] = [];
  // No shaft has two drivers, so the walk can come round again only through a shaft named as the motor.
  for (let next = driven.get(MOTOR); next !== undefined && next !== MOTOR; next = driven.get(next)) names.push(next);
  return names.length === drivers.size
    ? names
    : outOfRange({ en: "the shafts do not form one line", ru: "валы не образуют одной кинематической цепи" });
});

/** The designer's shafts in the order in which the power flows. */
export const stages = derivedParts({ en: "Stages", ru: "Ступени" }, shafts, (calc) => calc.get(order));

/** The same, with the motor's shaft before them. */
export const line = derivedParts({ en: "Shafts", ru: "Валы" }, shafts, (calc) => [MOTOR, ...calc.get(order)]);

function drivesItself(name: string, drivers: ReadonlyMap<string, string>): boolean {
  const upstream = new Set<string>();
  for (let next = drivers.get(name); next !== undefined && !upstream.has(next); next = drivers.get(next)) {
    upstream.add(next);
  }
  return upstream.has(name);
}

const LINKS = {
  "in-line": { en: "in line", ru: "в общей цепи" },
  "named-motor": { en: "named as the motor", ru: "назван как двигатель" },
  "unknown-driver": { en: "driven by no known shaft", ru: "ведущий вал неизвестен" },
  branch: { en: "on a branch", ru: "на ответвлении" },
  loop: { en: "in a loop", ru: "в замкнутом контуре" },
};

export const link = fact<keyof typeof LINKS>(
  { en: "Place in the drive", ru: "Место в приводе", per: shafts, meanings: LINKS },
  (calc) => {
    if (calc.part === MOTOR) return "named-motor";
    const drivers = driversOf(calc);
    drivers.delete(MOTOR);
    const driver = calc.get(shafts.drivenBy);
    if (driver !== MOTOR && !drivers.has(driver)) return "unknown-driver";
    if (drivesItself(calc.part, drivers)) return "loop";
    const [firstDriven] = [...drivers].find(([, each]) => each === driver) ?? [];
    return firstDriven === calc.part ? "in-line" : "branch";
  },
);

export const followsGears = fact(
  { en: "Gears stand between it and the motor", ru: "Перед ней есть зубчатая или червячная передача", per: stages },
  (calc) => {
    const names = calc.parts(stages);
    return names
      .slice(0, names.indexOf(calc.part))
      .some((name) => calc.get(shafts.transmission.at(name)).endsWith("-gear"));
  },
);
