import { defineKind } from "../../calc/index.ts";
import { vesselSteelFacts } from "../../materials/vessel-steel.ts";
import * as steelTables from "../../materials/vessel-steel-tables.ts";
import * as basis from "./design-basis.ts";
import * as heads from "./heads.ts";
import { externalPressure, inputs, material, supports } from "./inputs.ts";
import * as openings from "./openings.ts";
import * as shell from "./shell.ts";
import { outline } from "./sketch.ts";
import * as bending from "./supports.ts";
import * as tables from "./tables.ts";
import * as walls from "./walls.ts";

export const kind = defineKind({
  name: "pressure-vessel",
  en: "Pressure vessel or horizontal tank",
  ru: "Сосуд под давлением или горизонтальный резервуар",
  scope: {
    en: "One steel cylinder with welded elliptical, hemispherical or flat heads and isolated radial nozzles, in one static operating condition, by allowable stresses, after chapter 5 of the textbook on welded structures and single formulas of ГОСТ 14249 and 34233. It checks the shell and the heads under internal and under external pressure, the nozzles' walls and the reinforcement of openings, and on two symmetric supports the bending of the shell and the buckling of its rings. A pass is not conformity with ГОСТ 34233 as a whole.",
    ru: "Стальная цилиндрическая обечайка с приварными эллиптическими, полусферическими или плоскими днищами и одиночными радиальными штуцерами в одном статическом рабочем режиме, по допускаемым напряжениям, по гл. 5 учебника по сварным конструкциям и отдельным формулам ГОСТ 14249 и 34233. Проверяются обечайка и днища при внутреннем и при наружном давлении, стенки штуцеров и укрепление отверстий, а на двух симметричных опорах — изгиб корпуса и устойчивость опорных колец. Положительный результат не означает соответствия ГОСТ 34233 в целом.",
  },
  inputs,
  sets: {
    headsUnderPressure: heads.headsUnder(basis.designPressure),
    headsUnderVacuum: heads.headsUnder(externalPressure),
  },
  tables: [tables, steelTables],
  pictures: [outline],
  chapters: [
    { en: "Pressure and steel", ru: "Расчётное давление и материал", values: [vesselSteelFacts(material), basis] },
    { en: "Walls less their allowances", ru: "Толщины за вычетом прибавок", values: [walls] },
    { en: "Shell", ru: "Обечайка", values: [shell], limit: walls.shellLimit },
    { en: "Heads", ru: "Днища", values: [heads], limit: walls.headLimit },
    { en: "Nozzles and openings", ru: "Штуцеры и укрепление отверстий", values: [openings], limit: walls.nozzleLimit },
    {
      en: "The vessel on its supports",
      ru: "Сосуд на опорах",
      values: [bending],
      when: supports,
      limit: walls.shellLimit,
    },
  ],
  departures: [
    {
      en: "The textbook's formulas for buckling and for openings are illegible, and it has no allowable stresses. These were restored from published transcriptions of ГОСТ 34233.1, .2, .3 and .5, not from the official text.",
      ru: "Формулы учебника для устойчивости и укрепления отверстий неразборчивы, а допускаемых напряжений в нём нет. Они восстановлены по опубликованным переложениям ГОСТ 34233.1, .2, .3 и .5, а не по официальному тексту.",
    },
    {
      en: "The textbook adds the allowance only to walls of 20 mm and more, and has a boiler formula for heads and weld factors of 1 for most steels. Here the allowance is always added, and ГОСТ's formula and table 5.1 are used.",
      ru: "В учебнике прибавку вводят лишь при толщине от 20 мм, для днищ дана котельная формула, а коэффициент шва для большинства сталей равен 1. Здесь прибавка учтена всегда, приняты формула ГОСТ и табл. 5.1.",
    },
    {
      en: "On the safe side, the whole column of liquid loads every part, and an opening is taken to lie in a weld, and in a head at its crown.",
      ru: "В запас прочности полный столб жидкости приложен ко всем элементам, а отверстие считается расположенным на шве и, в днище, в его вершине.",
    },
    {
      en: "The textbook bars carbon steel below −40 °C for pipes, and that is applied to vessels too. Vessel codes stop most such grades earlier.",
      ru: "Запрет учебника на углеродистую сталь ниже −40 °C для труб распространён и на сосуды. Нормы на сосуды ограничивают большинство таких марок раньше.",
    },
  ],
  notChecked: [
    {
      en: "Conformity with ГОСТ 34233 as a whole, or with the safety rules for pressure equipment: a pass covers the listed checks only.",
      ru: "Соответствие ГОСТ 34233 в целом и правилам безопасности для оборудования под давлением: положительный результат относится только к перечисленным проверкам.",
    },
    {
      en: "The pressure test (describe it as a second component with its own allowable stress), fatigue, wind, earthquake, axial forces and loads on nozzles.",
      ru: "Испытание давлением (опишите его вторым компонентом со своим допускаемым напряжением), усталость, ветер, сейсмика, осевые силы и нагрузки на штуцеры.",
    },
    {
      en: "The lowest service temperature of the steel, but for carbon steel below −40 °C, and the lower weld factor of Cr-Mo-V and high-chromium steels.",
      ru: "Нижний предел температуры для стали, кроме углеродистой ниже −40 °C, и пониженный коэффициент шва для хромомолибденованадиевых и высокохромистых сталей.",
    },
    {
      en: "Flanges and bolted covers; conical, torispherical and unflanged spherical heads.",
      ru: "Фланцы и крышки на болтах; конические, торосферические и неотбортованные сферические днища.",
    },
    {
      en: "Openings in flat heads or in a head's knuckle, oblique or neighbouring openings, and inward projections of nozzles.",
      ru: "Отверстия в плоских днищах и в краевой зоне днища, наклонные и близко расположенные штуцеры, внутренняя часть штуцера.",
    },
    {
      en: "A shell on saddles without rings (ГОСТ 34233.5), the strength of a support ring, rings against external pressure, shear, more than two supports, and the supports of a vertical vessel.",
      ru: "Обечайка на седловых опорах без колец (ГОСТ 34233.5), прочность опорного кольца, кольца жёсткости при наружном давлении, поперечная сила, число опор более двух и опоры вертикального сосуда.",
    },
  ],
});
