import { picture } from "../../drawing/index.ts";
import { pipe, pressure } from "./inputs.ts";

export const section = picture({ en: "Section of the pipe", ru: "Сечение трубы", height: 170 }, (sketch, calc) => {
  const R = calc.get(pipe.outerDiameter) / 2;
  const r = R - calc.get(pipe.thickness);
  sketch.circle([0, 0], R, "section");
  sketch.circle([0, 0], r, "body");
  for (let turn = 0.5; turn < 8; turn++) {
    const direction = (turn * Math.PI) / 4;
    sketch.force([r * Math.cos(direction), r * Math.sin(direction)], direction);
  }
  sketch.text([0, 0], pressure);
  sketch.dimension([-R, 0], [R, 0], pipe.outerDiameter, "below");
  sketch.label([R * Math.SQRT1_2, R * Math.SQRT1_2], pipe.thickness, Math.PI / 4);
});
