import { count, designation } from "../../calc/index.ts";
import { service } from "../../methods/belts/inputs.ts";
import { length, mounting, SECTION } from "../../methods/belts/wedge-inputs.ts";

export const section = designation(["К", "Л", "М"], {
  ...SECTION,
  hint: {
    en: "Write it in Cyrillic: К, Л or М. К is nearest to the international PJ, and is not PK.",
    ru: "Пишите кириллицей: К, Л или М. Сечение К ближе всего к международному PJ, а не к PK.",
  },
});

export const ribs = count("Z", { en: "Number of ribs", ru: "Число рёбер", min: 2 });

export const inputs = { ...service, section, length, ribs, ...mounting };
