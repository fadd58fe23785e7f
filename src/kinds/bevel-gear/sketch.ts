import type { Calc } from "../../calc/index.ts";
import { type Point, picture, polar, type Sketch } from "../../drawing/index.ts";
import { outerConeDistance, outerPitchDiameter, pitchAngle } from "./geometry.ts";
import { sizes } from "./inputs.ts";
import { dedendumAngle, outerAddendum, outerDedendum } from "./teeth.ts";

type Name = "pinion" | "wheel";

/** The apex is at the origin; the pinion's axis runs to the left, and the wheel's down. */
const PLACES: Readonly<Record<Name, (along: number, across: number) => Point>> = {
  pinion: (along, across) => [-along, -across],
  wheel: (along, across) => [-across, -along],
};

export const pair = picture(
  { en: "Axial section of the pair", ru: "Осевой разрез передачи", width: 500, height: 280 },
  (sketch, calc) => {
    const [Re, b, δ1] = [calc.get(outerConeDistance), calc.get(sizes.faceWidth), calc.get(pitchAngle.at("pinion"))];
    const [r1, r2] = [Re * Math.sin(δ1), Re * Math.cos(δ1)];
    drawGear(sketch, calc, "wheel");
    drawGear(sketch, calc, "pinion");
    sketch.dimension([-r2, -r1], [-r2, r1], outerPitchDiameter.at("pinion"), "left");
    sketch.dimension([-r2, -r1], [r2, -r1], outerPitchDiameter.at("wheel"), "below");
    sketch.label(polar([0, 0], Re - b / 2, -δ1), sizes.faceWidth, Math.PI / 4, 34);
    sketch.label(polar([0, 0], 0.4 * Re, -δ1), outerConeDistance, Math.PI / 3, 44);
    sketch.angle([0, 0], Math.PI - δ1, Math.PI, pitchAngle.at("pinion"), 80);
    sketch.angle([0, 0], -Math.PI / 2, -δ1, pitchAngle.at("wheel"), 44);
  },
);

function drawGear(sketch: Sketch, calc: Calc, name: Name): void {
  const [Re, b, δ] = [calc.get(outerConeDistance), calc.get(sizes.faceWidth), calc.get(pitchAngle.at(name))];
  const place = PLACES[name];
  /** From a distance along the pitch cone and a height above it. */
  const onCone = (R: number, h: number, side: number): Point =>
    place(R * Math.cos(δ) - h * Math.sin(δ), side * Math.max(0, R * Math.sin(δ) + h * Math.cos(δ)));

  if (calc.inRange(dedendumAngle.at(name)) && calc.has(dedendumAngle.at(name))) {
    const [hae, hfe] = [calc.get(outerAddendum.at(name)), calc.get(outerDedendum.at(name))];
    const hai = hae - b * Math.tan(calc.get(dedendumAngle.at(name === "wheel" ? "pinion" : "wheel")));
    const hfi = hfe - b * Math.tan(calc.get(dedendumAngle.at(name)));
    const rim = (side: number): Point[] => [
      onCone(Re, -2 * hfe - hae, side),
      onCone(Re, -hfe, side),
      onCone(Re - b, -hfi, side),
      onCone(Re - b, -hfi - hae / 2, side),
    ];
    sketch.polygon([...rim(1), ...rim(-1).reverse()], name === "wheel" ? "section" : "counter-section");
    for (const side of [1, -1]) {
      sketch.polygon([
        onCone(Re, -hfe, side),
        onCone(Re, hae, side),
        onCone(Re - b, hai, side),
        onCone(Re - b, -hfi, side),
      ]);
    }
  } else {
    // Without the cutter the heights of the teeth are unknown, and only the pitch cone can be drawn.
    sketch.polygon([onCone(Re, 0, 1), onCone(Re - b, 0, 1), onCone(Re - b, 0, -1), onCone(Re, 0, -1)]);
  }
  sketch.line([onCone(Re, 0, 1), [0, 0], onCone(Re, 0, -1)], "axis");
  sketch.axis([0, 0], place(Re * Math.cos(δ) + 0.6 * b, 0));
}
