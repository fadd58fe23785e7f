import { defineKind } from "../../calc/index.ts";
import * as buckling from "./buckling.ts";
import * as endWallStresses from "./end-wall.ts";
import { endWall, inputs, rings, rope } from "./inputs.ts";
import * as joint from "./joint.ts";
import * as material from "./material.ts";
import * as ring from "./ring.ts";
import * as shell from "./shell.ts";
import { section } from "./sketch.ts";
import * as tables from "./tables.ts";
import * as welds from "./welds.ts";

export const kind = defineKind({
  name: "rope-drum",
  en: "Crane rope drum",
  ru: "Канатный барабан крана",
  scope: {
    en: "Cast or welded, grooved or smooth drums of cranes and winches with one layer of rope, after РТМ 24.090.21-76: the shell's thickness and buckling, flat stiffening rings, flat end walls and the welds.",
    ru: "Литые и сварные, нарезные и гладкие барабаны кранов и лебёдок с однослойной навивкой каната по РТМ 24.090.21-76: толщина и устойчивость цилиндрической стенки, плоские кольца жёсткости, плоские торцевые стенки и сварные швы.",
  },
  inputs,
  tables: [tables],
  pictures: [section],
  limit: (calc) =>
    calc.get(rope.layers) > 1
      ? { en: "the method covers one layer of rope", ru: "методика охватывает только однослойную навивку" }
      : undefined,
  chapters: [
    { en: "Material and loads", ru: "Материал и нагрузки", values: [material] },
    { en: "Shell thickness", ru: "Толщина цилиндрической стенки", values: [shell] },
    { en: "Buckling of the shell", ru: "Устойчивость цилиндрической стенки", values: [buckling] },
    { en: "Stiffening rings", ru: "Кольца жёсткости", values: [ring], when: rings },
    {
      en: "Joint of the shell and the end wall",
      ru: "Стык цилиндрической и торцевой стенок",
      values: [joint],
      when: endWall,
    },
    { en: "End wall", ru: "Торцевая стенка", values: [endWallStresses], when: endWall },
    {
      en: "Loads on the welds",
      ru: "Нагрузки на сварные швы",
      values: [welds],
      when: (calc) => calc.is(material.materialType, "welded-steel"),
    },
  ],
  departures: [
    shell.REDUCTION_LINE,
    {
      en: "The source waives formula (10) for ε < 0.5 whatever the axial load. That holds for its default load only, so a larger one is always checked.",
      ru: "Источник не требует проверки по формуле (10) при ε < 0,5 независимо от осевой нагрузки. Это верно лишь для нагрузки, принятой по умолчанию, поэтому при большей проверка выполняется всегда.",
    },
  ],
  notChecked: [
    {
      en: "Stresses in the welds: the source gives their loads but no allowable stress.",
      ru: "Напряжения в сварных швах: источник даёт нагрузки на них, но не допускаемые напряжения.",
    },
    {
      en: "Local thickening of a cast shell at the end wall (clause 1.6).",
      ru: "Местное утолщение литой стенки у торцевой стенки (п. 1.6).",
    },
    {
      en: "The drum's least diameter, the rope's anchorage, the axle and fatigue.",
      ru: "Наименьший диаметр барабана, крепление каната, ось и выносливость.",
    },
  ],
});
