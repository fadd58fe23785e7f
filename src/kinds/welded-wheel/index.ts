import { defineKind } from "../../calc/index.ts";
import { STEEL_DEPARTURES, STEEL_NOT_CHECKED } from "../../materials/structural-steel.ts";
import * as steelTables from "../../materials/structural-steel-tables.ts";
import { LEAST_LEG_DEPARTURE } from "../../methods/welds/fillet.ts";
import * as weldTables from "../../methods/welds/tables.ts";
import * as shear from "./disc.ts";
import { disc, inputs, spokes } from "./inputs.ts";
import * as material from "./material.ts";
import * as bending from "./spokes.ts";
import * as welds from "./welds.ts";

export const kind = defineKind({
  name: "welded-wheel",
  en: "Welded body of a gear or pulley",
  ru: "Сварное зубчатое колесо или шкив",
  scope: {
    en: "The joint of a steel hub with one or two discs, or with rectangular spokes, under the largest torque alone, taken as static, by allowable stresses, after chapter 6 of the textbook on welded structures. It checks the welds to the hub, the legs of fillet welds, and the shear of a disc or the bending of a spoke at the hub. A pass says nothing of fatigue or of the rest of the wheel, and is not conformity with any code for gears, pulleys or steel structures.",
    ru: "Соединение стальной ступицы с одним или двумя дисками либо со спицами прямоугольного сечения под действием только наибольшего крутящего момента, принятого статическим, по допускаемым напряжениям, по гл. 6 учебника по сварным конструкциям. Проверяются швы у ступицы, катеты угловых швов, срез диска или изгиб спицы у ступицы. Положительный результат ничего не говорит о выносливости и об остальных частях колеса и не означает соответствия каким-либо нормам на зубчатые колёса, шкивы или стальные конструкции.",
  },
  inputs,
  oneOf: [["disc", "spokes"]],
  tables: [steelTables, weldTables],
  chapters: [
    { en: "Steel", ru: "Сталь", values: [material] },
    { en: "Disc", ru: "Диск", values: [shear], when: disc },
    { en: "Spokes", ru: "Спицы", values: [bending], when: spokes },
    { en: "Welds to the hub", ru: "Швы у ступицы", values: [welds] },
  ],
  departures: [
    ...STEEL_DEPARTURES,
    LEAST_LEG_DEPARTURE,
    {
      en: "The textbook calls β an overload factor and d the disc's diameter; they are taken as the weld's penetration factor and the hub's diameter.",
      ru: "В учебнике β назван коэффициентом перегрузки, а d — диаметром диска; они приняты как коэффициент глубины проплавления и диаметр ступицы.",
    },
    {
      en: "A fillet weld is held both to its share of the steel's allowable stress (appendix 2) and to its metal's resistance. A fully penetrated weld is held to the steel's limit in shear. The check of the disc itself is added.",
      ru: "Напряжение в угловом шве ограничено и долей допускаемого напряжения стали (прил. 2), и сопротивлением металла шва, а в шве с полным проваром — допускаемым напряжением стали на срез. Добавлена проверка самого диска.",
    },
  ],
  notChecked: [
    {
      en: "Fatigue, though a turning wheel loads its welds in cycles: allow for it with a lower material.allowableStress.",
      ru: "Выносливость, хотя швы вращающегося колеса нагружены циклически: учтите это, снизив material.allowableStress.",
    },
    {
      en: "Radial and axial forces of the teeth, the pull of a belt or a rope, and centrifugal force. A welded drum is a rope-drum.",
      ru: "Радиальная и осевая силы в зацеплении, натяжение ремня или каната, центробежные силы. Сварной барабан описывают как rope-drum.",
    },
    {
      en: "The teeth, the rim and its welds, ribs, holes in a disc, the hub itself and its joint with the shaft; stiffness, and the buckling of a disc or a spoke.",
      ru: "Зубья, обод и его швы, рёбра, отверстия в диске, сама ступица и её соединение с валом; жёсткость, устойчивость диска и спиц.",
    },
    {
      en: "A fillet weld's fusion boundary, and a hub of weaker steel: the welds are rated by the steel of the disc or the spoke, at its thickness.",
      ru: "Граница сплавления углового шва и ступица из менее прочной стали: швы нормируются по стали диска или спицы при их толщине.",
    },
    ...STEEL_NOT_CHECKED,
  ],
});
