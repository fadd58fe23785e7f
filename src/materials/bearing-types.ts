/** The rolling bearings that carry a radial load, and so can support a shaft. */
export const BEARING_TYPES = {
  "radial-ball": { en: "radial ball", ru: "шариковый радиальный" },
  "angular-ball": { en: "angular contact ball", ru: "шариковый радиально-упорный" },
  "self-aligning-ball": { en: "self-aligning ball", ru: "шариковый сферический двухрядный" },
  "cylindrical-roller": { en: "cylindrical roller", ru: "роликовый с цилиндрическими роликами" },
  "tapered-roller": { en: "tapered roller", ru: "роликовый конический" },
  "spherical-roller": { en: "spherical roller", ru: "роликовый сферический двухрядный" },
};

export const BEARING_LUBRICATION = {
  grease: { en: "grease", ru: "пластичная" },
  splash: { en: "oil splashed by the gears", ru: "разбрызгиванием" },
  bath: { en: "oil bath", ru: "масляная ванна" },
  forced: { en: "forced oil feed", ru: "принудительная подача масла" },
};
