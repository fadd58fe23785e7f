import { type Calc, type Cell, type Definition, omitted } from "../../calc/index.ts";
import { chambers, gland } from "./inputs.ts";

export function chambersAt(calc: Calc, position: number): string[] {
  return calc.parts(chambers).filter((name) => calc.get(chambers.position.at(name)) === position);
}

/** The cylinder counts as the place after the last chamber. */
function figureAt(position: number, ofChamber: Cell<number>, ofCylinder: Cell<number>): Definition<number> {
  return (calc) => {
    if (position === calc.parts(chambers).length + 1) return ofCylinder;
    const [name] = chambersAt(calc, position);
    return name === undefined ? omitted() : ofChamber.at(name);
  };
}

/** The hall is place 0. */
export function pressureAt(position: number): Definition<number> {
  return position === 0 ? gland.ambientPressure : figureAt(position, chambers.pressure, gland.cylinderPressure);
}

export function throttlesAt(position: number): Definition<number> {
  return figureAt(position, chambers.throttles, gland.innerThrottles);
}
