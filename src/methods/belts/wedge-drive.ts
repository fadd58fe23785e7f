import { constant, type Value } from "../../calc/index.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { limitsOf } from "./limits.ts";
import { length } from "./wedge-inputs.ts";
import { type Rating, ratingOf } from "./wedge-rating.ts";
import { rangesOf, type WedgeBelt } from "./wedge-section.ts";

interface WedgeDrive {
  readonly layout: Layout;
  readonly limits: Record<string, Value<number>>;
  readonly rating: Rating;
}

/** A V or poly-V drive, up to the power that one belt or ten ribs may carry. */
export function wedgeDriveOf<Section extends string>(belt: WedgeBelt<Section>): WedgeDrive {
  const layout = layoutOf({ slip: 0.02, takeUp: belt.takeUp, length });
  const limits = limitsOf({
    minDiameter: belt.sections.lookUp("minDiameter", belt.section),
    maxBeltSpeed: belt.maxSpeed,
    maxPower: belt.maxPower,
    minWrapAngle: constant(110, "deg"),
    minTemperature: constant(-30, "degC"),
  });
  return { layout, limits: { ...limits, ...rangesOf(belt) }, rating: ratingOf(belt, layout) };
}
