import { normsOf } from "../../methods/gears/accuracy.ts";
import { overlapRatio, slant } from "./geometry.ts";
import { accuracy } from "./inputs.ts";
import { maxSpeeds } from "./tables.ts";

export const norms = normsOf(accuracy, { overlapRatio, slant, maxSpeeds });
