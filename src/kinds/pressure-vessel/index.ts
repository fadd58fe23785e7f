import { defineKind } from "../../calc/index.ts";
import { vesselSteelFacts } from "../../materials/vessel-steel.ts";
import * as steelTables from "../../materials/vessel-steel-tables.ts";
import * as designBasis from "./design-basis.ts";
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
    en: "One thin-walled steel cylinder with welded elliptical, hemispherical or flat heads and isolated radial nozzles, in one static operating condition, by allowable stresses, after chapter 5 of the textbook on welded structures and single formulas of ГОСТ 14249 and 34233. It checks the shell and the heads under internal and under external pressure, the heads' straight flanges, the nozzles' walls, the reinforcement of openings and the limits of use of a few steels; on two symmetric supports, also the shell's strength and buckling in bending, the buckling of its support rings and the tank's size. Nothing else is checked: a pass is not conformity with ГОСТ 34233, ГОСТ 14249 or any other code as a whole.",
    ru: "Тонкостенная стальная цилиндрическая обечайка с приварными эллиптическими, полусферическими или плоскими днищами и одиночными радиальными штуцерами в одном статическом рабочем режиме, по допускаемым напряжениям, по гл. 5 учебника по сварным конструкциям и отдельным формулам ГОСТ 14249 и 34233. Проверяются обечайка и днища при внутреннем и при наружном давлении, отбортовка днищ, стенки штуцеров, укрепление отверстий и пределы применения нескольких сталей, а на двух симметричных опорах — также прочность и устойчивость корпуса при изгибе, устойчивость опорных колец и габариты резервуара. Других проверок нет: положительный результат не означает соответствия ГОСТ 34233, ГОСТ 14249 или иным нормам в целом.",
  },
  inputs,
  sets: {
    headsUnderPressure: heads.headsUnder(designBasis.designPressure),
    headsUnderVacuum: heads.headsUnder(externalPressure),
  },
  tables: [tables, steelTables],
  pictures: [outline],
  chapters: [
    {
      en: "Pressure and steel",
      ru: "Расчётное давление и материал",
      values: [vesselSteelFacts(material), designBasis],
    },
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
      en: "Conformity with ГОСТ 34233, ГОСТ 14249 or any other code as a whole, or with the safety rules for pressure equipment: a pass covers the listed checks only.",
      ru: "Соответствие ГОСТ 34233, ГОСТ 14249 и иным нормам в целом, а также правилам безопасности для оборудования под давлением: положительный результат относится только к перечисленным проверкам.",
    },
    {
      en: "The pressure test and the weight of its water: describe the test as a second component with its own allowable stress.",
      ru: "Испытание давлением и вес воды при нём: опишите испытание вторым компонентом со своим допускаемым напряжением.",
    },
    {
      en: "Fatigue, thermal stresses, wind, earthquake, axial forces, the weight of a vertical vessel and loads on nozzles.",
      ru: "Усталость, температурные напряжения, ветер, сейсмика, осевые силы, вес вертикального сосуда и нагрузки на штуцеры.",
    },
    {
      en: "Whether the steel suits the medium, the temperature and the pressure. Only Ст3кп, 15К, 09Г2С, 15ХМ and 12Х18Н10Т have upper limits here, and only Ст3, 10, 15К, 20 and 20К a lower one, −40 °C.",
      ru: "Пригодность стали по среде, температуре и давлению. Верхние пределы здесь есть только для Ст3кп, 15К, 09Г2С, 15ХМ и 12Х18Н10Т, а нижний, −40 °C, — только для Ст3, 10, 15К, 20 и 20К.",
    },
    {
      en: "The lower weld factor of Cr-Mo-V and high-chromium steels, the welds of nozzles and pads, and the buckling of a nozzle.",
      ru: "Пониженный коэффициент шва для хромомолибденованадиевых и высокохромистых сталей, швы приварки штуцеров и накладных колец, устойчивость штуцера.",
    },
    {
      en: "Parts that are not described; bolted flanges and covers; conical, torispherical and unflanged spherical heads; the detail of a flat head's joint with the shell.",
      ru: "Элементы, которые не описаны; фланцы и крышки на болтах; конические, торосферические и неотбортованные сферические днища; конструкция стыка плоского днища с обечайкой.",
    },
    {
      en: "Openings in flat heads or in a head's knuckle, oblique or neighbouring openings, and inward projections of nozzles.",
      ru: "Отверстия в плоских днищах и в краевой зоне днища, наклонные и близко расположенные штуцеры, внутренняя часть штуцера.",
    },
    {
      en: "A shell on saddles without rings (ГОСТ 34233.5), the strength of a support ring, rings against external pressure, shear, more than two supports, and the supports themselves.",
      ru: "Обечайка на седловых опорах без колец (ГОСТ 34233.5), прочность опорного кольца, кольца жёсткости при наружном давлении, поперечная сила, число опор более двух и сами опоры.",
    },
    {
      en: "Fabrication, heat treatment, inspection and safety valves.",
      ru: "Изготовление, термообработка, контроль и предохранительные устройства.",
    },
  ],
});
