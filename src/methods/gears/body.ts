import { type Cell, type Definition, formula, type Values, value } from "../../calc/index.ts";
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

type Limit = `required${"RimThickness" | "WebThickness" | "HubThickness" | "HubLength" | "KeywayToRoot"}`;
type Name = Limit | "boreToRoot" | "leastBoreToRoot";

export interface BodyLimits {
  readonly rimMark: "read" | "unconfirmed";
  readonly keywayToRoot: Definition<number>;
  /** Of each gear, where it is smallest. */
  readonly rootDiameter: Cell<number>;
}

export function bodyOf(
  { module: m, faceWidth: b }: Mesh,
  { rimMark, keywayToRoot, rootDiameter }: BodyLimits,
): Values<Name> {
  const BORED = { per: gears, when: body.bore, internal: true };
  return {
    boreToRoot: value(
      "s_в",
      "mm",
      { en: "Distance from the bore to the root", ru: "Расстояние от впадины до отверстия", ...BORED },
      formula`(${rootDiameter} - ${body.bore}) / 2`,
    ),
    leastBoreToRoot: value(
      "[s_в]",
      "mm",
      {
        en: "Least distance from the bore to the root",
        ru: "Наименьшее расстояние от впадины до отверстия",
        ...BORED,
        ref: "3.14",
      },
      keywayToRoot,
    ),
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
