import { defineKind } from "../../calc/index.ts";
import * as efficiency from "./efficiency.ts";
import { inputs } from "./inputs.ts";
import { followsGears, line, link, stages } from "./line.ts";
import * as loads from "./loads.ts";
import * as motor from "./motor.ts";
import * as output from "./output.ts";
import * as ratios from "./ratios.ts";
import { scheme } from "./sketch.ts";
import * as tables from "./tables.ts";

export const kind = defineKind({
  name: "drive",
  en: "Motor and kinematics of a drive",
  ru: "Выбор двигателя и кинематический расчёт привода",
  scope: {
    en: "One three-phase induction motor, one unbranched line of transmissions and one working shaft under a long-lasting, nearly steady load, after Kirkach and Balasanyan, §1.5: the motor, the split of the ratio, and each shaft's speed, power and torque for other components to take.",
    ru: "Один трёхфазный асинхронный двигатель, неразветвлённая цепь передач и один выходной вал при длительной постоянной или мало меняющейся нагрузке, по Киркачу и Баласаняну, § 1.5: двигатель, разбивка передаточного числа, частоты вращения, мощности и моменты на валах для расчёта других компонентов.",
  },
  inputs,
  sets: { stages, line },
  pictures: [scheme],
  tables: [tables],
  chapters: [
    { en: "Driven machine", ru: "Рабочая машина", values: [output] },
    { en: "Efficiency", ru: "КПД привода", values: [efficiency] },
    { en: "Motor", ru: "Электродвигатель", values: [motor] },
    { en: "Ratios", ru: "Передаточные числа", values: [ratios, { link, followsGears }] },
    { en: "Speeds and loads of the shafts", ru: "Частоты вращения и нагрузки валов", values: [loads] },
  ],
  summaries: [
    {
      en: "Table of shafts",
      ru: "Параметры валов привода",
      cells: [loads.speed, loads.power, loads.torque, ratios.ratio, efficiency.stageEfficiency],
    },
  ],
  departures: [
    {
      en: "The source has no formulas for the shafts; they are the balance of energy. The machine's torque is taken as constant, so the shafts' powers differ from the specified one as much as the actual speed does. The motor is checked against the specified power, as in the source.",
      ru: "Формул для валов в источнике нет; они следуют из баланса энергии. Момент рабочей машины считается постоянным, поэтому мощности на валах отличаются от заданной настолько же, насколько фактическая частота вращения. Двигатель, как и в источнике, проверяется по заданной мощности.",
    },
    {
      en: "The overload factor is not the source's. It rests on the catalogue's least pull-out torque, which a real motor may exceed, and is never below 1.",
      ru: "Коэффициента перегрузки в источнике нет. Он найден по наименьшему каталожному значению максимального момента, которое двигатель может превысить, и принимается не менее 1.",
    },
  ],
  notChecked: [
    {
      en: "Heating of the motor and short overloads under a varying load: the source gives no method.",
      ru: "Нагрев двигателя и кратковременные перегрузки при переменной нагрузке: в источнике нет методики.",
    },
    {
      en: "The limit of 4 on the ratio of straight bevel gears: the 5 of circular teeth is applied to all.",
      ru: "Предел 4 для передаточного числа прямозубых конических передач: ко всем применяется предел 5 для круговых зубьев.",
    },
    {
      en: "The split of a reducer's ratio between its stages, the series of nominal ratios, and the motor's mounting.",
      ru: "Разбивка передаточного числа редуктора по ступеням, ряд номинальных передаточных чисел и установка двигателя.",
    },
  ],
});
