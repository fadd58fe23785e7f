import { value } from "../../calc/index.ts";
import { normsOf } from "../../methods/gears/accuracy.ts";
import { slant } from "../../methods/gears/mesh.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { helixAngle, overlapRatio } from "./geometry.ts";
import { accuracy } from "./inputs.ts";
import { maxSpeeds } from "./tables.ts";

export const norms = normsOf(accuracy, overlapRatio);

export const maxSpeed = value("[v]", "m/s", TERMS.maxSpeed, (calc) =>
  maxSpeeds.lookUp(slant(calc, helixAngle), accuracy.grade),
);
