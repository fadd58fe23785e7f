export const STEEL_TYPES = {
  "carbon-steel": { en: "carbon steel", ru: "углеродистая сталь" },
  "alloy-steel": { en: "alloy steel", ru: "легированная сталь" },
};

export const CAST_IRON = { "cast-iron": { en: "cast iron", ru: "чугун" } };
