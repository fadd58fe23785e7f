import type { Calc } from "../../calc/index.ts";
import { type Point, picture, polar, type Sketch } from "../../drawing/index.ts";
import { drawOpenDrive, SIDE_VIEW } from "../../methods/open-drive/sketch.ts";
import { pitch } from "./chain.ts";
import { centerDistance } from "./distance.ts";
import { inclination, sprocket } from "./inputs.ts";
import { pitchDiameter, tipDiameter } from "./sprockets.ts";

const NAMES = ["smallSprocket", "largeSprocket"] as const;
const TEETH_SHOWN = 150;

/** The teeth are a convention: only their number and their tips are to scale. */
function drawSprocket(sketch: Sketch, calc: Calc, name: string, centre: Point): void {
  const teeth = calc.get(sprocket.teeth.at(name));
  const tip = calc.get(tipDiameter.at(name)) / 2;
  const root = tip - 0.6 * calc.get(pitch);
  if (teeth > TEETH_SHOWN) {
    sketch.circle(centre, tip, "body");
  } else {
    const corner = (_: unknown, index: number): Point =>
      polar(centre, index % 2 ? root : tip, (index * Math.PI) / teeth);
    sketch.polygon(Array.from({ length: 2 * teeth }, corner));
  }
  const outwards = calc.get(inclination) - Math.PI / 3;
  sketch.label(polar(centre, tip, outwards), sprocket.teeth.at(name), outwards);
}

export const sideView = picture(SIDE_VIEW, (sketch, calc) =>
  drawOpenDrive(sketch, calc, {
    diameters: [pitchDiameter.at(NAMES[0]), pitchDiameter.at(NAMES[1])],
    drawWheel: (index, centre) => drawSprocket(sketch, calc, NAMES[index], centre),
    centerDistance,
    inclination,
  }),
);
