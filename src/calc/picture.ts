import type { Calc } from "./calc.ts";
import type { Figure } from "./figure.ts";
import type { Text } from "./text.ts";

export type Point = readonly [x: number, y: number];

/**
 * `section` and `counter-section` hatch two cut parts that touch; `body` is a part seen from outside;
 * `solid` is filled black, as a weld or a gasket is; `heavy` is a belt, a chain or a bar.
 */
export type Style =
  "outline" | "thin" | "heavy" | "axis" | "hidden" | "body" | "section" | "counter-section" | "solid" | "diagram";

/** Shown as `words symbol = figure`. The figure stays a figure so that a report can choose its units. */
export interface Caption {
  readonly words?: string;
  readonly symbol?: string;
  readonly figure?: Figure;
}

export type Shape =
  | {
      readonly type: "path";
      readonly points: readonly Point[];
      readonly isClosed: boolean;
      readonly style: Style;
      /** Shades the line: pale at 0, black at 1, red above. */
      readonly utilization?: number;
    }
  | { readonly type: "circle"; readonly centre: Point; readonly radius: number; readonly style: Style }
  | {
      readonly type: "text";
      readonly at: Point;
      readonly caption: Caption;
      readonly anchor: "start" | "middle" | "end";
      /** Degrees, clockwise. */
      readonly angle: number;
    };

/** A drawing as plain data, in pixels with y down. */
export interface Picture {
  readonly title: string;
  readonly box: readonly [left: number, top: number, width: number, height: number];
  readonly shapes: readonly Shape[];
}

export interface Illustration extends Text {
  /** Gives nothing for a design that has nothing to draw. */
  draw(calc: Calc): Picture | undefined;
}
