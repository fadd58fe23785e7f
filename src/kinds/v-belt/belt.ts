import { constant, fact } from "../../calc/index.ts";
import { wedgeDriveOf } from "../../methods/belts/wedge-drive.ts";
import { section } from "./inputs.ts";
import { ratings, sections, torqueCorrections } from "./tables.ts";

export const family = fact<string>(
  {
    en: "Family of the section",
    ru: "Тип сечения",
    meanings: { normal: { en: "normal", ru: "нормальное" }, narrow: { en: "narrow", ru: "узкое" } },
  },
  sections.lookUp("family", section),
);

export const { layout, limits, rating } = wedgeDriveOf({
  section,
  sections,
  ratings,
  torqueCorrections,
  isNormal: (calc) => calc.is(family, "normal"),
  maxSpeed: sections.lookUp("maxSpeed", section),
  maxPower: constant(400, "kW"),
  takeUp: 0.025,
  fitting: 0.01,
});
