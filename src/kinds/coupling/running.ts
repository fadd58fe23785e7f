import { type Calc, constant, formula, value } from "../../calc/index.ts";
import { misalignmentForce, misalignmentMoment } from "../../methods/coupling-loads.ts";
import { hub, misalignment, speed, torque, type } from "./inputs.ts";
import { outerDiameter, pitchDiameter, toothSpacing } from "./size.ts";

const isGear = (calc: Calc): boolean => calc.is(type, "gear");

export const hubTilt = value(
  "ω",
  "deg",
  {
    en: "Tilt of a hub in the sleeve",
    ru: "Перекос втулки относительно обоймы",
    ref: "7.2",
    when: isGear,
    departure: {
      en: "The source limits the tilt and gives no formula for it. The sleeve joins the centres of the two toothed rims, so the worse hub takes the whole offset and half of the angle between the shafts.",
      ru: "Источник ограничивает перекос, но не даёт формулы для него. Обойма соединяет центры двух зубчатых венцов, поэтому на более перекошенную втулку приходятся всё радиальное смещение и половина угла между валами.",
    },
  },
  formula`atan(${misalignment.radial} / ${toothSpacing}) + ${misalignment.angular} / 2`,
);

export const rimSpeed = value(
  "v",
  "m/s",
  { en: "Speed of the rim", ru: "Окружная скорость", ref: "7.4" },
  formula`pi * ${outerDiameter} * ${speed}`,
);

export const shaftLoad = value(
  "F_м",
  "N",
  { en: "Side force on the shaft", ru: "Радиальная сила от муфты на вал", ref: "5.1.1" },
  misalignmentForce(torque, pitchDiameter),
);

export const shaftMoment = value(
  "M_и",
  "N*m",
  { en: "Bending moment on the shaft", ru: "Изгибающий момент от муфты на вал", ref: "7.2", when: isGear },
  misalignmentMoment(torque),
);

export const minHubHardness = value(
  "H_min",
  "HRC",
  {
    en: "Least hardness of the hubs' teeth",
    ru: "Наименьшая твёрдость зубьев полумуфт",
    internal: true,
    when: hub.hardness,
  },
  (calc) => constant(isGear(calc) ? 35 : 40, "HRC"),
);
