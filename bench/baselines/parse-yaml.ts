import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";

const folder = process.argv[2] as string;
for (const file of readdirSync(folder)) parse(readFileSync(`${folder}/${file}`, "utf8"));
