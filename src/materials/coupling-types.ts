export const COUPLING_TYPES = {
  pin: { en: "pin and bush (МУВП), ГОСТ 21424-75", ru: "упругая втулочно-пальцевая (МУВП), ГОСТ 21424-75" },
  tyre: { en: "tyre, ГОСТ 20884-75", ru: "с торообразной упругой оболочкой, ГОСТ 20884-75" },
  gear: { en: "gear (МЗ), ГОСТ 5006-55", ru: "зубчатая МЗ, ГОСТ 5006-55" },
  chain: { en: "single-strand chain, ГОСТ 20742-75", ru: "цепная однорядная, ГОСТ 20742-75" },
  oldham: { en: "Oldham, ГОСТ 20720-75", ru: "кулачково-дисковая, ГОСТ 20720-75" },
  slider: { en: "with a sliding textolite block (УЗТМ)", ru: "со скользящим текстолитовым сухарём (УЗТМ)" },
  other: { en: "any other, by its catalogue", ru: "любая другая, по каталогу" },
};
