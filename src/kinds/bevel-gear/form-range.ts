import { type Calc, value } from "../../calc/index.ts";
import { isStraight } from "./geometry.ts";
import { spiral } from "./inputs.ts";
import { formRanges } from "./tables.ts";

const OF_FORM = { internal: true, when: (calc: Calc): boolean => !isStraight(calc) };

export const minFormModule = value(
  "m_nmin",
  "mm",
  { en: "Smallest module for the tooth form", ru: "Наименьший модуль для формы зуба", ...OF_FORM },
  formRanges.lookUp("minModule", spiral.toothForm),
);

export const maxFormModule = value(
  "m_nmax",
  "mm",
  { en: "Largest module for the tooth form", ru: "Наибольший модуль для формы зуба", ...OF_FORM },
  formRanges.lookUp("maxModule", spiral.toothForm),
);

export const minFormConeDistance = value(
  "R_mmin",
  "mm",
  { en: "Smallest cone distance for the tooth form", ru: "Наименьшее конусное расстояние для формы зуба", ...OF_FORM },
  formRanges.lookUp("minDistance", spiral.toothForm),
);

export const maxFormConeDistance = value(
  "R_mmax",
  "mm",
  { en: "Largest cone distance for the tooth form", ru: "Наибольшее конусное расстояние для формы зуба", ...OF_FORM },
  formRanges.lookUp("maxDistance", spiral.toothForm),
);

export const minFormTeeth = value(
  "z_cmin",
  "1",
  {
    en: "Smallest crown gear for the tooth form",
    ru: "Наименьшее число зубьев плоского колеса для формы зуба",
    ...OF_FORM,
  },
  formRanges.lookUp("minTeeth", spiral.toothForm),
);

export const maxFormTeeth = value(
  "z_cmax",
  "1",
  {
    en: "Largest crown gear for the tooth form",
    ru: "Наибольшее число зубьев плоского колеса для формы зуба",
    ...OF_FORM,
  },
  formRanges.lookUp("maxTeeth", spiral.toothForm),
);
