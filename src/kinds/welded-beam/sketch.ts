import { atMost, type Calc, constant, type Formula } from "../../calc/index.ts";
import { type Point, picture, type Sketch } from "../../drawing/index.ts";
import { momentAt, shearAt } from "./forces.ts";
import { distributedLoad, pointLoad, span } from "./inputs.ts";
import { isBox } from "./layout.ts";
import { bottomThickness, bottomWidth, height, main } from "./section.ts";
import { endSection, flangeWelds, section, stiffeners } from "./section-inputs.ts";

const DIAGRAM_STEPS = 24;
const LOAD_BAND = 1 / 50;
const MOST_STIFFENERS_SHOWN = 60;

export const crossSection = picture(
  { en: "Section at midspan", ru: "Сечение в середине пролёта", width: 220, height: 190 },
  (sketch, calc) => {
    const [h, tf, tb, tw] = [
      calc.get(height),
      calc.get(section.flangeThickness),
      calc.get(bottomThickness),
      calc.get(section.webThickness),
    ];
    const [top, bottom] = [calc.get(section.flangeWidth) / 2, calc.get(bottomWidth) / 2];
    const web = isBox(calc) ? calc.get(section.webSpacing) / 2 : 0;
    for (const x of new Set([web, -web])) sketch.rectangle([x - tw / 2, tb], [x + tw / 2, h - tf], "solid");
    sketch.rectangle([-top, h - tf], [top, h], "solid");
    sketch.rectangle([-bottom, 0], [bottom, tb], "solid");
    const axis = calc.get(main.toBottom);
    sketch.axis([-top, axis], [top, axis]);
    sketch.dimension([-top, h], [top, h], section.flangeWidth, "above");
    sketch.dimension([-bottom, tb], [-top, h - tf], section.webHeight, "left");
    if (isBox(calc)) sketch.dimension([-web, 0], [web, 0], section.webSpacing, "below");
    sketch.dimension([-bottom, 0], [bottom, 0], bottomWidth, "below", isBox(calc) ? 2 : 1);
    sketch.label([top, h - tf / 2], section.flangeThickness, 0);
    sketch.label([web + tw / 2, h - tf], flangeWelds.leg, -Math.PI / 4, 44);
    sketch.label([web + tw / 2, h / 3], section.webThickness, 0, 30);
    sketch.label([bottom, tb / 2], bottomThickness, 0);
  },
);

export const spanWithDiagrams = picture(
  {
    en: "Span, with the envelopes of moment and shear",
    ru: "Пролёт и огибающие эпюры моментов и поперечных сил",
    height: 90,
  },
  (sketch, calc) => {
    const [L, h] = [calc.get(span), calc.get(height)];
    sketch.rectangle([0, 0], [L, h]);
    drawStiffeners(sketch, calc);
    sketch.support([0, 0]);
    sketch.support([L, 0], "roller");
    drawLoads(sketch, calc);
    if (calc.given(endSection)) {
      const x1 = calc.get(endSection.length);
      for (const x of [x1, L - x1])
        sketch.line(
          [
            [x, 0],
            [x, h],
          ],
          "hidden",
        );
      sketch.dimension([0, 0], [x1, 0], endSection.length, "below", 1.5);
    }
    sketch.dimension([0, 0], [L, 0], span, "below", calc.given(endSection) ? 2.5 : 1.5);
    sketch.diagram({ symbol: "M", unit: "kN*m", points: envelope(calc, momentAt, 1) });
    sketch.diagram({ symbol: "Q", unit: "kN", points: envelope(calc, shearAt, -1) });
  },
);

/** Set out from each support, as the check of the web takes them. */
function drawStiffeners(sketch: Sketch, calc: Calc): void {
  if (!calc.given(stiffeners)) return;
  const [L, h, a] = [calc.get(span), calc.get(height), calc.get(stiffeners.spacing)];
  if (L / a > MOST_STIFFENERS_SHOWN) return;
  for (let rib = 1; atMost(rib * a, L / 2); rib++) {
    for (const x of [rib * a, L - rib * a])
      sketch.line(
        [
          [x, 0],
          [x, h],
        ],
        "thin",
      );
  }
}

function drawLoads(sketch: Sketch, calc: Calc): void {
  const [L, h] = [calc.get(span), calc.get(height)];
  const band = calc.get(distributedLoad) > 0 ? L * LOAD_BAND : 0;
  if (band > 0) {
    sketch.rectangle([0, h], [L, h + band], "diagram");
    sketch.label([L / 16, h + band], distributedLoad, Math.PI / 2, 2);
  }
  if (!calc.given(pointLoad)) return;
  const base = calc.given(pointLoad.wheelBase) ? calc.get(pointLoad.wheelBase) : 0;
  sketch.force([(L + base) / 2, h + band], -Math.PI / 2, pointLoad.force);
  if (base > 0) sketch.force([(L - base) / 2, h + band], -Math.PI / 2);
}

/** The nearer half of the span, and its mirror image times `sign`. */
function envelope(calc: Calc, forceAt: (calc: Calc, x: Formula) => Formula, sign: 1 | -1): Point[] {
  const L = calc.get(span);
  const half = Array.from({ length: DIAGRAM_STEPS + 1 }, (_, step): Point => {
    const x = (L * step) / (2 * DIAGRAM_STEPS);
    return [x, calc.get(forceAt(calc, constant(x, "mm")))];
  });
  return [...half, ...half.map(([x, force]): Point => [L - x, sign * force]).reverse()];
}
