/** All that a kind is made with, be it built in or a plugin's. */
export * from "./calc/index.ts";
export * from "./drawing/index.ts";
