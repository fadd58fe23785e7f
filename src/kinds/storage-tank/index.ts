import { type Calc, defineKind } from "../../calc/index.ts";
import { STEEL_DEPARTURES, STEEL_NOT_CHECKED } from "../../materials/structural-steel.ts";
import { steels } from "../../materials/structural-steel-tables.ts";
import * as bottom from "./bottom.ts";
import * as compression from "./compression.ts";
import { inputs, loads, tank } from "./inputs.ts";
import * as material from "./material.ts";
import * as shell from "./shell.ts";
import { sphereOutline, wallCourses } from "./sketch.ts";
import * as sphere from "./sphere.ts";
import * as stack from "./stack.ts";
import * as tables from "./tables.ts";
import * as wall from "./wall.ts";

const isVertical = (calc: Calc): boolean => calc.is(tank.type, "vertical");

export const kind = defineKind({
  name: "storage-tank",
  en: "Vertical or spherical storage tank",
  ru: "Вертикальный или сферический резервуар",
  scope: {
    en: "A steel tank for liquids, by limit states, from characteristic loads. Of a flat-bottomed vertical tank with a fixed roof, butt-welded courses, no wind ring and up to 5 kPa of gas pressure, it checks each course in service and in the water test, its least thickness and the buckling of the empty wall, the edge stress and the weld's leg at the bottom, and the thickness of the bottom's central part. Of a sphere it checks only the shell's membrane stress and its buckling under vacuum. The method is chapter 5 of the textbook on welded structures, with single provisions of СП 16.13330 and ГОСТ 31385; a pass is not conformity with either, or with the codes for pressure vessels, as a whole. A horizontal tank is a pressure-vessel.",
    ru: "Стальной резервуар для жидкостей, по предельным состояниям, от нормативных нагрузок. У вертикального резервуара с плоским днищем, стационарной крышей, сваренными встык поясами, без ветрового кольца и при давлении газа до 5 кПа проверяются прочность каждого пояса при эксплуатации и гидроиспытании, его наименьшая толщина, устойчивость стенки пустого резервуара, краевой эффект, катет уторного шва и толщина центральной части днища. У сферы — только мембранные напряжения в оболочке и её устойчивость при вакууме. Методика гл. 5 учебника по сварным конструкциям дополнена отдельными положениями СП 16.13330 и ГОСТ 31385; положительный результат не означает соответствия этим нормам или нормам на сосуды под давлением в целом. Горизонтальный резервуар описывают как pressure-vessel.",
  },
  inputs,
  sets: { loadedCourses: compression.loadedCourses },
  limit: stack.coursesLimit,
  tables: [tables, steels],
  pictures: [wallCourses, sphereOutline],
  chapters: [
    {
      en: "Shell and steel",
      ru: "Оболочка и сталь",
      values: [shell, material, material.tankSteelBounds, material.courseSteelBounds],
    },
    { en: "Strength of the courses", ru: "Прочность поясов стенки", values: [stack, wall], when: isVertical },
    { en: "Bottom and its junction with the wall", ru: "Днище и уторный узел", values: [bottom], when: isVertical },
    { en: "The wall in compression", ru: "Сжатие и устойчивость стенки", values: [compression], when: loads },
    { en: "Sphere", ru: "Сферическая оболочка", values: [sphere], when: (calc) => !isVertical(calc) },
  ],
  departures: [
    ...STEEL_DEPARTURES,
    {
      en: "The textbook has no water test and no check of the empty wall against buckling. Both were restored from published calculations to ГОСТ 31385 and СП 16.13330, not from the official text. On the safe side, snow and vacuum load the full tank too, and the formula of hoop buckling also serves walls lower than half a radius.",
      ru: "В учебнике нет расчёта на гидроиспытание и на устойчивость стенки пустого резервуара. Оба восстановлены по опубликованным расчётам по ГОСТ 31385 и СП 16.13330, а не по официальному тексту. В запас прочности снег и вакуум учтены и для заполненного резервуара, а формула критического кольцевого напряжения применена и к стенкам ниже половины радиуса.",
    },
    {
      en: "The textbook gives the load factor on gas pressure both as 1.15 and as 1.2; the larger is taken.",
      ru: "Коэффициент надёжности для давления газа дан в учебнике и как 1,15, и как 1,2; принят больший.",
    },
    {
      en: "The edge stress at the bottom is held to the design resistance, as in the textbook, though ГОСТ 31385 allows a fifth more. The least leg there is read as 0.3 of the wall's thickness.",
      ru: "Напряжение краевого эффекта ограничено расчётным сопротивлением, как в учебнике, хотя ГОСТ 31385 допускает на 20 % больше. Наименьший катет уторного шва прочитан как 0,3 толщины стенки.",
    },
  ],
  notChecked: [
    {
      en: "Conformity with ГОСТ 31385 as a whole. In particular, it asks for walls thicker than 4 mm as the diameter grows (8–10 mm from 35 m); only 4 mm is checked.",
      ru: "Соответствие ГОСТ 31385 в целом. В частности, с ростом диаметра он требует стенок толще 4 мм (8–10 мм от 35 м); проверяется только 4 мм.",
    },
    ...STEEL_NOT_CHECKED,
    {
      en: "The roof and its junction with the wall, floating roofs, wind rings, openings and lapped courses; fatigue from filling and emptying.",
      ru: "Крыша и узел её сопряжения со стенкой, плавающие крыши, ветровые кольца, врезки и пояса, сваренные внахлёстку; усталость от циклов налива и слива.",
    },
    {
      en: "Uplift and overturning, and the anchors against them, which a light tank can need even below 5 kPa; the foundation and its settlement.",
      ru: "Отрыв от основания, опрокидывание и анкеры, которые лёгкому резервуару могут понадобиться и при давлении ниже 5 кПа; основание и его осадка.",
    },
    {
      en: "The bottom's annular plates, and corrosion of the bottom, whose nominal thickness is checked; the strength and the largest leg of the welds to it.",
      ru: "Окрайки днища и коррозия днища: проверяется его номинальная толщина; прочность и наибольший катет уторных швов.",
    },
    {
      en: "Of a sphere: the codes for pressure vessels, the water test, wind, snow and its own weight, the stresses at its supports, the hoop compression below them when it is part full, and the legs, which are a welded-column.",
      ru: "У сферы: нормы на сосуды под давлением, гидроиспытание, ветер, снег и собственный вес, напряжения у опор, кольцевое сжатие ниже опор при частичном наливе и стойки (welded-column).",
    },
  ],
});
