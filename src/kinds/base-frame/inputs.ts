import { choice, count, group, quantity } from "../../calc/index.ts";
import { threadSize } from "../../materials/threads.ts";

const CAST = "type == 'cast'";

export const frame = {
  type: choice(
    { cast: { en: "cast plate", ru: "литая плита" }, welded: { en: "welded frame", ru: "сварная рама" } },
    { en: "Make", ru: "Исполнение" },
  ),
  length: quantity("L", "mm", {
    en: "Length",
    ru: "Длина",
    plausible: [100, 2e4],
    hint: {
      en: "For an L- or T-shaped plan, the developed length.",
      ru: "При Г- или Т-образной форме — развёрнутая длина.",
    },
  }),
  width: quantity("B", "mm", {
    en: "Width, or mean width",
    ru: "Ширина или средняя ширина",
    requiredWhen: CAST,
    onlyWhen: CAST,
    plausible: [50, 1e4],
  }),
  height: quantity("H", "mm", {
    en: "Height of the plate, or of the frame's main channel",
    ru: "Высота плиты или основного швеллера рамы",
    plausible: [10, 2000],
  }),
  wallThickness: quantity("δ", "mm", {
    en: "Thickness of the outer walls",
    ru: "Толщина наружных стенок",
    plausible: [2, 100],
    requiredWhen: CAST,
    onlyWhen: CAST,
  }),
  flangeWidth: quantity("b_п", "mm", {
    en: "Width of the channel's flange under the foundation bolts",
    ru: "Ширина полки швеллера под фундаментными болтами",
    plausible: [10, 500],
    optional: true,
    onlyWhen: "type == 'welded'",
  }),
};

export const bolts = group(
  { en: "Foundation bolts", ru: "Фундаментные болты" },
  {
    size: threadSize({ en: "Thread", ru: "Резьба" }),
    count: count("z", { en: "Number of bolts", ru: "Число болтов" }),
  },
);

const ribs = group(
  {
    en: "Ribs, inner walls and partitions",
    ru: "Рёбра, внутренние стенки и перегородки",
    optional: true,
    onlyWhen: CAST,
  },
  {
    thickness: quantity("δ_р", "mm", { en: "Rib thickness", ru: "Толщина рёбер", plausible: [2, 100] }),
    height: quantity("h_р", "mm", {
      en: "Rib height",
      ru: "Высота рёбер",
      plausible: [2, 2000],
      optional: true,
      hint: { en: "Leave it out for partitions of full height.", ru: "Для перегородок на всю высоту не задаётся." },
    }),
  },
);

const sole = group(
  { en: "Sole", ru: "Опорный фланец (подошва)", onlyWhen: CAST },
  {
    width: quantity("b", "mm", {
      en: "Width of the sole",
      ru: "Ширина опорного фланца",
      plausible: [5, 1000],
      optional: true,
    }),
    thickness: quantity("t", "mm", {
      en: "Thickness of the sole",
      ru: "Толщина опорного фланца",
      plausible: [2, 300],
      optional: true,
    }),
    bossHeight: quantity("h_б", "mm", {
      en: "Height of the bosses for the foundation bolts",
      ru: "Высота бобышек под фундаментные болты",
      plausible: [5, 1000],
      optional: true,
      hint: { en: "Only where the bolts sit in bosses.", ru: "Только если болты стоят в бобышках." },
    }),
  },
);

export const pads = group(
  { en: "Pads", ru: "Платики" },
  {
    height: quantity("h_1", "mm", {
      en: "Height of the pads",
      ru: "Высота платиков",
      plausible: [0.5, 300],
      optional: true,
      onlyWhen: CAST,
    }),
    screws: group(
      {
        en: "Screws that hold the units",
        ru: "Винты крепления узлов",
        requiredWhen: "given(threadDepth)",
        onlyWhen: CAST,
      },
      { size: threadSize({ en: "Thread", ru: "Резьба" }) },
    ),
    threadDepth: quantity("l_р", "mm", {
      en: "Depth of the tapped holes",
      ru: "Глубина резьбовых гнёзд",
      plausible: [2, 500],
      requiredWhen: `given(screws) and ${CAST}`,
      onlyWhen: CAST,
    }),
    roughness: quantity("Ra", "um", {
      en: "Roughness of the pads",
      ru: "Шероховатость платиков",
      plausible: [0.01, 400],
      optional: true,
      hint: { en: "Leave it out if there are no machined pads.", ru: "Не задаётся, если обработанных платиков нет." },
    }),
    nonParallelism: quantity("Δ", "mm", {
      en: "Non-parallelism of the bearing planes, over the whole plate",
      ru: "Непараллельность опорных плоскостей на всей плите",
      min: 0,
      optional: true,
      plausible: [0.002, 10],
    }),
  },
);

export const inputs = { ...frame, bolts, ribs, sole, pads };
