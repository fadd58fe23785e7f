import { choice, count } from "../../calc/index.ts";
import { service } from "../../methods/belts/inputs.ts";
import { length, mounting, SECTION } from "../../methods/belts/wedge-inputs.ts";

export const section = choice(
  {
    О: { en: "О (international Z)", ru: "О (международное Z)" },
    А: { en: "А (international A)", ru: "А (международное A)" },
    Б: { en: "Б (international B)", ru: "Б (международное B)" },
    В: { en: "В (international C)", ru: "В (международное C)" },
    Г: { en: "Г (international D)", ru: "Г (международное D)" },
    УО: { en: "УО (international SPZ)", ru: "УО (международное SPZ)" },
    УА: { en: "УА (international SPA)", ru: "УА (международное SPA)" },
    УБ: { en: "УБ (international SPB)", ru: "УБ (международное SPB)" },
    УВ: { en: "УВ (international SPC)", ru: "УВ (международное SPC)" },
  },
  {
    ...SECTION,
    hint: {
      en: "Write it in Cyrillic: О for Z, А for A, Б for B, В for C, Г for D, УО for SPZ, УА for SPA, УБ for SPB, УВ for SPC.",
      ru: "Пишите кириллицей: О вместо Z, А вместо A, Б вместо B, В вместо C, Г вместо D, УО вместо SPZ, УА вместо SPA, УБ вместо SPB, УВ вместо SPC.",
    },
  },
);

export const belts = count("z′", { en: "Number of belts", ru: "Число ремней" });

export const inputs = { ...service, section, length, belts, ...mounting };
