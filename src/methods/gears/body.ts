import { type Definition, formula, type Values, value } from "../../calc/index.ts";
import { gear, gears } from "./gear-inputs.ts";
import type { Mesh } from "./mesh.ts";
import { bodyProportions } from "./tables.ts";
import { inTable } from "./terms.ts";

const { body } = gear;
const TABLE_3_58 = { per: gears, ref: inTable("3.58") };

const kWeb = value(
  "k_c",
  "1",
  { en: "Proportion of the web", ru: "Коэффициент толщины диска", per: gears },
  bodyProportions.lookUp("web", body.type),
);
const kHub = value(
  "k_ст",
  "1",
  { en: "Proportion of the hub", ru: "Коэффициент толщины ступицы", per: gears },
  bodyProportions.lookUp("hub", body.type),
);

type Name = `required${"RimThickness" | "WebThickness" | "HubThickness" | "HubLength" | "KeywayToRoot"}`;

export interface BodyLimits {
  readonly rimMark: "read" | "unconfirmed";
  readonly keywayToRoot: Definition<number>;
}

export function bodyOf({ module: m, faceWidth: b }: Mesh, { rimMark, keywayToRoot }: BodyLimits): Values<Name> {
  return {
    requiredRimThickness: value(
      "[δ_об]",
      "mm",
      {
        en: "Required rim thickness",
        ru: "Требуемая толщина обода",
        ...TABLE_3_58,
        when: body.rimThickness,
        mark: rimMark,
      },
      formula`max(2 * ${m}, 10 mm)`,
    ),
    requiredWebThickness: value(
      "[c]",
      "mm",
      { en: "Required web thickness", ru: "Требуемая толщина диска", ...TABLE_3_58, when: body.webThickness },
      formula`max(${kWeb} * ${b}, 10 mm)`,
    ),
    requiredHubThickness: value(
      "[δ_ст]",
      "mm",
      {
        en: "Required wall of the hub",
        ru: "Требуемая толщина стенки ступицы",
        ...TABLE_3_58,
        when: body.hubThickness,
      },
      formula`max(${kHub} * ${body.bore}, 10 mm)`,
    ),
    requiredHubLength: value(
      "[l_ст]",
      "mm",
      { en: "Required hub length", ru: "Требуемая длина ступицы", ...TABLE_3_58, when: body.hubLength },
      formula`max(${body.bore}, ${b})`,
    ),
    requiredKeywayToRoot: value(
      "[s]",
      "mm",
      {
        en: "Required distance from the keyway to the root",
        ru: "Требуемое расстояние от впадины до паза",
        per: gears,
        ref: "3.14",
        when: body.keywayToRoot,
      },
      keywayToRoot,
    ),
  };
}
