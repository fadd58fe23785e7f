import { expect, it } from "vitest";
import { formatFigure } from "../../src/calc/figure.ts";
import { picture } from "../../src/drawing/index.ts";
import { toSvg } from "../../src/drawing/svg.ts";

const calc = { language: "en" };
const TITLE = { en: "Beam", ru: "Балка" };
const svgOf = (drawn) => toSvg(drawn, { id: "p", showFigure: (figure) => formatFigure(figure, "en") });

it("draws to one scale, with y up", () => {
  const drawn = picture({ ...TITLE, width: 400 }, (sketch) => sketch.rectangle([0, 0], [2000, 500])).draw(calc);
  expect(drawn.shapes[0].points).toEqual([
    [0, 100],
    [400, 100],
    [400, 0],
    [0, 0],
  ]);
});

it("writes a diagram's extremes in its unit", () => {
  const drawn = picture(TITLE, (sketch) => {
    sketch.line([
      [0, 0],
      [1000, 0],
    ]);
    sketch.diagram({
      symbol: "M",
      unit: "N*m",
      points: [
        [0, 0],
        [400, 250_000],
        [800, -50_000],
        [1000, 0],
      ],
    });
  }).draw(calc);
  expect(svgOf(drawn)).toMatch(/250 N·m.*−50 N·m/);
});

it("keeps a user's name as text", () => {
  const drawn = picture(TITLE, (sketch) => {
    sketch.circle([0, 0], 10);
    sketch.label([0, 0], '<script>"&');
  }).draw(calc);
  expect(svgOf(drawn)).toContain("&#60;script&#62;&#34;&#38;");
});

it("gives no picture where nothing is drawn", () => {
  expect(picture(TITLE, () => {}).draw(calc)).toBeUndefined();
});
