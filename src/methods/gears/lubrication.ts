import { above, type Calc, largest, outOfRange, type Values, value } from "../../calc/index.ts";
import { gear, gears } from "./gear-inputs.ts";
import { isClosed } from "./inputs.ts";
import { isUniform } from "./material.ts";
import type { Mesh } from "./mesh.ts";
import { nextViscosities, viscosities } from "./tables.ts";
import { TERMS } from "./terms.ts";

const { nickel, tensileStrength } = gear.material;

/** Surface-hardened gears share the row of the strongest steels. */
const LAST_ROW = 1600;

const TOO_FAST = outOfRange({ en: "table 3.61 ends at 25 m/s", ru: "табл. 3.61 заканчивается на 25 м/с" });

const scuffsEasily = (calc: Calc): boolean =>
  isUniform(calc) && calc.get(nickel) && above(calc.get(tensileStrength), 800);

export function oilOf({ pitchLineSpeed: v }: Mesh): Values<"requiredViscosity50"> {
  const tabulated = value(
    "ν_т",
    "mm2/s",
    { en: "Viscosity for the gear's steel", ru: "Вязкость для стали колеса", per: gears },
    (calc) =>
      above(calc.getIn("m/s", v), 25) ? TOO_FAST : viscosities.lookUp(isUniform(calc) ? tensileStrength : LAST_ROW, v),
  );
  const raised = value(
    "ν_н",
    "mm2/s",
    { en: "Viscosity for chromium-nickel steel", ru: "Вязкость для хромоникелевой стали", per: gears },
    nextViscosities.lookUp("next", tabulated),
  );
  const ofGear = value(
    "[ν]",
    "mm2/s",
    { en: "Viscosity that the gear needs", ru: "Вязкость, требуемая для колеса", per: gears },
    (calc) => (calc.inRange(tabulated) && scuffsEasily(calc) ? raised : tabulated),
  );
  return {
    requiredViscosity50: value("[ν_50]", "mm2/s", { ...TERMS.requiredViscosity50, when: isClosed }, (calc) => {
      const each = calc.across(gears, ofGear);
      // A gear beyond the table decides, even if the other's strength is not given.
      return each.find((cell) => !calc.inRange(cell)) ?? largest(each);
    }),
  };
}
