import { equal, fact, method, outOfRange, override, showFigure, type Text, value } from "../../calc/index.ts";
import { isDrySteam, steamEnthalpy, steamTemperature, steamViscosity } from "../../materials/steam.ts";
import { notDrySteam, volumeOfSteam } from "../../methods/seal-flow.ts";
import { sections, stem } from "./inputs.ts";
import { neighbour } from "./order.ts";

function throttling(enthalpy: number): Text {
  const h = showFigure(enthalpy, "1");
  return {
    en: `Throttling at the valve's enthalpy of ${h.en} kJ/kg, by bisection on IAPWS-IF97`,
    ru: `Дросселирование при энтальпии пара в клапане ${h.ru} кДж/кг, метод половинного деления по IAPWS-IF97`,
  };
}

export const hasOwnPressure = fact(
  { en: "No other section ends at this pressure", ru: "Давление за участком отлично от остальных", per: sections },
  (calc) =>
    calc
      .across(sections, sections.outletPressure)
      .filter((each) => equal(calc.get(each), calc.get(sections.outletPressure))).length === 1,
);

export const pressure = value(
  "p_0",
  "MPa",
  { en: "Pressure before the section", ru: "Давление перед участком", per: sections, internal: true },
  (calc) => {
    const before = neighbour(calc, "before");
    return before === undefined ? stem.inletPressure : sections.outletPressure.at(before);
  },
);

export const temperature = value(
  "T",
  "degC",
  {
    en: "Temperature before the section",
    ru: "Температура перед участком",
    per: sections,
    when: (calc) => !calc.given(sections.specificVolume),
  },
  (calc) => {
    const [p, t] = [calc.get(stem.inletPressure), calc.get(stem.inletTemperature)];
    if (!isDrySteam(p, t)) return notDrySteam(p, t);
    if (neighbour(calc, "before") === undefined) return stem.inletTemperature;
    const enthalpy = steamEnthalpy(p, t);
    const throttled = steamTemperature(calc.get(pressure), enthalpy);
    if (throttled !== undefined) return method(throttling(enthalpy), throttled);
    const at = showFigure(calc.get(pressure), "MPa");
    return outOfRange({
      en: `throttled to ${at.en} the steam is wet, or otherwise beyond region 2 of IAPWS-IF97; give specificVolume and viscosity for the section behind`,
      ru: `после дросселирования до ${at.ru} пар влажный или иначе выходит из области 2 IAPWS-IF97; задайте specificVolume и viscosity для следующего участка`,
    });
  },
);

export const specificVolume = value(
  "v_0",
  "m3/kg",
  { en: "Specific volume before the section", ru: "Удельный объём перед участком", ref: "5.4.2", per: sections },
  override(sections.specificVolume, volumeOfSteam(pressure, temperature)),
);

export const viscosity = value(
  "ν",
  "mm2/s",
  {
    en: "Kinematic viscosity before the section",
    ru: "Кинематическая вязкость перед участком",
    ref: "5.4.2",
    per: sections,
  },
  override(sections.viscosity, (calc) =>
    method(
      { en: "IAPWS 2008, viscosity of steam", ru: "IAPWS 2008, вязкость пара" },
      steamViscosity(calc.get(specificVolume), calc.get(temperature)),
    ),
  ),
);
