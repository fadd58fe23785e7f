import { picture } from "../../drawing/index.ts";
import { shaftDiameter } from "./inputs.ts";
import { keyHeight, keyWidth, shaftDepth } from "./section.ts";

export const crossSection = picture(
  { en: "The key in its shaft", ru: "Шпонка в пазу вала", height: 150 },
  (sketch, calc) => {
    const R = calc.get(shaftDiameter) / 2;
    const side = calc.get(keyWidth) / 2;
    const bottom = R - calc.get(shaftDepth);
    const top = bottom + calc.get(keyHeight);
    sketch.circle([0, 0], R, "section");
    sketch.rectangle([-side, bottom], [side, top], "counter-section");
    sketch.dimension([-R, 0], [R, 0], shaftDiameter, "below");
    sketch.dimension([-side, top], [side, top], keyWidth, "above");
    sketch.dimension([-side, bottom], [0, R], shaftDepth, "left");
    sketch.dimension([-side, bottom], [-side, top], keyHeight, "left", 2);
  },
);
