import { assume, formula, value } from "../../calc/index.ts";
import { cycleEndurance, detailEndurance } from "../../methods/welds/fatigue.ts";
import { momentAt, service, serviceMoment } from "./forces.ts";
import { fatigue, span } from "./inputs.ts";
import { strengths } from "./material.ts";
import { sectionAt } from "./section.ts";
import { largestAtStations, stationPosition, stations } from "./stations.ts";

const serviceStress = value(
  "σ_n",
  "MPa",
  {
    en: "Stress in the bottom flange under the service loads",
    ru: "Напряжение в нижнем поясе от нормативных нагрузок",
    per: stations,
  },
  (calc) => {
    const moment = calc.part === "midspan" ? serviceMoment : momentAt(calc, stationPosition, service);
    return formula`${moment} / ${sectionAt(calc, stationPosition).sectionModulusBottom}`;
  },
);

export const parentFatigueStress = value(
  "σ_p",
  "MPa",
  { en: "Peak stress of the cycle", ru: "Наибольшее напряжение цикла" },
  largestAtStations(serviceStress),
);

const ratio = value(
  "r",
  "1",
  { en: "Stress ratio of the cycle", ru: "Коэффициент асимметрии цикла" },
  assume(fatigue.ratio, formula`${service.q} * ${span}^2 / (8 * ${serviceMoment})`),
);

const detail = detailEndurance(fatigue, strengths, {});

export const { fatigueResistance, cycleFactor } = detail;

export const { asymmetryFactor, enduranceLimit, parentFatigueLimit } = cycleEndurance(detail, strengths, {
  ratio,
  isCompressive: () => false,
});
