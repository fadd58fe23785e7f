import type { Calc } from "../../calc/index.ts";
import { type Point, picture, type Sketch } from "../../drawing/index.ts";
import { motor, output, shafts } from "./inputs.ts";
import { stages } from "./line.ts";
import { motorPower } from "./motor.ts";
import { ratio } from "./ratios.ts";
import { Frame, type StageSymbol, SYMBOLS } from "./symbols.ts";

const MOTOR_SHAFT = 70;
const SHAFT = 110;
const OVERHANG = 24;
const NEAR_SIDE: Point = [0, -1];
const FAR_SIDE: Point = [0, 1];
const INSIDE_CORNER: Point = [-1, 1];

interface Stage {
  readonly name: string;
  readonly symbol: StageSymbol;
  /** Its origin is the end of the driving shaft. */
  readonly frame: Frame;
}

export const scheme = picture(
  { en: "Kinematic scheme", ru: "Кинематическая схема", width: 480, height: 300 },
  (sketch, calc) => {
    const start = new Frame(sketch);
    start.line([0, 0], [MOTOR_SHAFT, 0]);
    start.box([0, 0], [28, 18]);
    sketch.text([0, 0], "M");
    sketch.label([0, 18], calc.given(motor.type) ? motor.type : motorPower, start.heading(NEAR_SIDE), 4);

    let frame = start.moved([MOTOR_SHAFT, 0]);
    const placed = calc.parts(stages).map((name): Stage => {
      const stage = { name, symbol: SYMBOLS[calc.get(shafts.transmission.at(name))], frame };
      frame = drivenFrame(stage).moved([SHAFT, 0]);
      return stage;
    });
    // The shafts go first, so that the wheels cover them.
    for (const [index, stage] of placed.entries()) drawShaft(sketch, stage, placed[index + 1]);
    for (const stage of placed) drawTransmission(sketch, calc, stage);
    drawMachine(sketch, calc, frame);
  },
);

function drivenFrame({ frame, symbol }: Stage): Frame {
  return frame.moved(symbol.exit, symbol.turn);
}

function drawShaft(sketch: Sketch, stage: Stage, next: Stage | undefined): void {
  const frame = drivenFrame(stage);
  const first = -(stage.symbol.straddle?.[1] ?? -OVERHANG);
  const last = SHAFT + (next?.symbol.straddle?.[0] ?? -OVERHANG);
  frame.line([Math.min(0, first - 7), 0], [Math.max(SHAFT, last + 7), 0]);
  for (const along of [first, last]) {
    for (const across of [-4, 4]) frame.line([along - 6, across], [along + 6, across]);
  }
  sketch.label(frame.at([SHAFT / 2, -8]), stage.name, frame.heading(NEAR_SIDE), 2);
}

function drawTransmission(sketch: Sketch, calc: Calc, { name, symbol, frame }: Stage): void {
  symbol.draw(frame);
  if (symbol === SYMBOLS.coupling) return;
  const side = frame.heading(symbol.turn ? INSIDE_CORNER : FAR_SIDE);
  sketch.label(frame.at(symbol.foot), { symbol: "u", value: calc.get(ratio.at(name)) }, side, 14);
}

function drawMachine(sketch: Sketch, calc: Calc, frame: Frame): void {
  const size = [output.drumDiameter, output.sprocketTeeth].find((input) => calc.given(input));
  frame.box([22, 0], [22, 20]);
  sketch.label(frame.at([22, 20]), size ?? { en: "machine", ru: "машина" }, frame.heading(FAR_SIDE), 4);
}
