/** The kit from which a kind draws its pictures. */
export type { Point, Style } from "../calc/picture.ts";
export type { Side } from "./annotations.ts";
export type { Label } from "./captions.ts";
export { add, arc, between, corners, distance, heading, polar } from "./geometry.ts";
export { picture, type Sketch } from "./sketch.ts";
