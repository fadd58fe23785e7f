import { assume, type Calc, constant, type Formula, formula, numberOf, value } from "../../calc/index.ts";
import { power } from "./forces.ts";
import { cooling, LABELS, ambientTemperature as t0 } from "./inputs.ts";
import { efficiency as η } from "./motion.ts";

const { area: S, fanArea: So } = cooling;

export const heatLoss = value(
  "Q_1",
  "W",
  { en: "Heat generated", ru: "Выделяемая теплота", ref: "(3.98)" },
  formula`${power} * (1 - ${η})`,
);

const still = value(
  "K_т",
  "W/(m2*K)",
  LABELS.heatTransfer,
  assume(cooling.heatTransfer, (calc) => constant(calc.is(cooling.circulation, "intense") ? 12 : 7, "W/(m2*K)")),
);

const blown = value(
  "K_то",
  "W/(m2*K)",
  { en: "Heat transfer coefficient under the fan", ru: "Коэффициент теплоотдачи при обдуве" },
  formula`10 * sqrt(${numberOf("m/s", cooling.airSpeed)})`.gives("W/(m2*K)"),
);

function conductance(calc: Calc): Formula {
  return calc.given(So) ? formula`${still} * (${S} - ${So}) + ${blown} * ${So}` : formula`${still} * ${S}`;
}

export const temperatureRise = value(
  "Δt",
  "K",
  { en: "Rise of the oil's temperature", ru: "Перегрев масла", ref: "(3.98′)–(3.100)", internal: true },
  (calc) => formula`${heatLoss} / ${conductance(calc)}`,
);

export const oilTemperature = value(
  "t",
  "degC",
  { en: "Temperature of the oil", ru: "Температура масла" },
  formula`${t0} + ${temperatureRise}`,
);

export const allowableRise = value(
  "[Δt]",
  "K",
  { en: "Allowable rise of temperature", ru: "Допускаемый перегрев масла", internal: true },
  formula`${cooling.allowableTemperature} - ${t0}`,
);

export const thermalPower = value(
  "[N_1]",
  "kW",
  { en: "Power that the cooling allows", ru: "Мощность, допускаемая по нагреву", ref: "3.7.12" },
  (calc) => formula`${conductance(calc)} * ${allowableRise} / (1 - ${η})`,
);
