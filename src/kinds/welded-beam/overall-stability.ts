import {
  above,
  assume,
  atMost,
  type Calc,
  type Definition,
  equal,
  formula,
  type Value,
  value,
} from "../../calc/index.ts";
import { BEAM_FACTOR, ELASTIC_FACTOR, equalFlangeFactor, LOAD_FACTOR } from "../../methods/buckling/beams.ts";
import { effectiveLengthY, span } from "./inputs.ts";
import { yieldStrain as ρ } from "./material.ts";
import { leverArm as h0, main, narrowed, type Section, sectionAt, bottomThickness as tb } from "./section.ts";
import { endSection, section } from "./section-inputs.ts";
import { largestAtStations, stationMoment, stationPosition, stations } from "./stations.ts";
import { topFlangeStress } from "./stresses.ts";

const { flangeThickness: tf, webHeight: hw, webThickness: tw } = section;

const ly = value(
  "l_y",
  "mm",
  { en: "Free length of the top flange", ru: "Свободная длина сжатого пояса" },
  assume(effectiveLengthY, span),
);

function withEqualFlanges({ figure, topWidth: bf, inertiaX: Ix, inertiaY: Iy }: Section): Definition<number> {
  const isBraced = (calc: Calc): boolean => atMost(calc.get(ly), calc.get(span) / 2);
  return equalFlangeFactor({ bf, tf, tw, h0, Ix, Iy, ly, ρ }, isBraced, figure);
}

const AS_THEORY_ASKS = {
  en: "For a larger top flange the transcription of СП 16.13330 has h_1 for b_f in j, and I_1 for I_t in C; the forms that agree with the theory of elastic buckling are used. A uniform load on the top flange is taken between braces too, and the lowest factor for a tee, 0.8, in place of an interpolation.",
  ru: "Для развитого верхнего пояса в переложении СП 16.13330 стоит h_1 вместо b_f в j и I_1 вместо I_t в C; приняты выражения, согласные с теорией упругой устойчивости. Равномерная нагрузка по верхнему поясу принята и между закреплениями, а вместо интерполяции взят наименьший коэффициент для тавра, 0,8.",
};

/** СП 16.13330, (Ж.6)–(Ж.13). */
function withLargerTopFlange(at: Section): Definition<number> {
  const { figure, topWidth: bf, bottomWidth: bb, inertiaX: Ix, inertiaY: Iy } = at;
  const I1 = figure(
    "I_1",
    "cm4",
    { en: "Second moment of the top flange about y", ru: "Момент инерции верхнего пояса относительно оси y" },
    formula`${tf} * ${bf}^3 / 12`,
  );
  const I2 = figure(
    "I_2",
    "cm4",
    { en: "Second moment of the bottom flange about y", ru: "Момент инерции нижнего пояса относительно оси y" },
    formula`${tb} * ${bb}^3 / 12`,
  );
  const It = figure(
    "I_t",
    "cm4",
    { en: "Torsion constant", ru: "Момент инерции при кручении" },
    formula`(${bf} * ${tf}^3 + ${bb} * ${tb}^3 + ${hw} * ${tw}^3) / 3`,
  );
  const ν = figure(
    "ν",
    "1",
    { en: "Share of the top flange", ru: "Доля верхнего пояса" },
    formula`${I1} / (${I1} + ${I2})`,
  );
  const j = figure(
    "j",
    "1",
    { en: "Flange width over depth", ru: "Отношение ширины пояса к высоте" },
    formula`${bf} / ${h0}`,
  );
  const B = figure(
    "B",
    "1",
    { en: "Term for the asymmetry", ru: "Параметр асимметрии" },
    formula`${ν} - 1 + 1.145 * (2 * ${ν} - 1) * (0.47 - 0.035 * ${j} * (1 + ${j} - 0.072 * ${j}^2))`,
  );
  const C = figure(
    "C",
    "1",
    { en: "Term for the torsion", ru: "Параметр кручения" },
    formula`0.481 * (1 - ${ν}) * (9.87 * ${ν} + 0.385 * (${It} / ${I2}) * (${ly} / ${h0})^2)`,
  );
  const ψ = figure(
    "ψ",
    "1",
    { ...LOAD_FACTOR, ref: "СП 16 (Ж.6)–(Ж.13)", mark: "restored", departure: AS_THEORY_ASKS },
    (calc) => {
      const ofAnISection = formula`2.247 * (${B} + sqrt(${B}^2 + ${C}))`;
      return above(calc.get(ν), 0.9) ? formula`0.8 * ${ofAnISection}` : ofAnISection;
    },
  );
  const h1 = figure(
    "h_1",
    "mm",
    { en: "From the centroid to the top flange's axis", ru: "Расстояние от центра тяжести до оси верхнего пояса" },
    formula`${at.toTop} - ${tf} / 2`,
  );
  const φ1 = figure("φ_1", "1", ELASTIC_FACTOR, formula`2 * ${ψ} * ${Iy} * ${h0} * ${h1} / (${Ix} * ${ly}^2 * ${ρ})`);
  return formula`min(1, ${φ1}, 0.21 * ${φ1} + 0.68 * (${ν} + (1 - ${ν}) * ${h1} / (${h0} - ${h1})))`;
}

function factorOf(at: Section): Value<number> {
  const [symmetric, unsymmetric] = [withEqualFlanges(at), withLargerTopFlange(at)];
  return at.figure("φ", "1", BEAM_FACTOR, (calc) =>
    equal(calc.get(at.topWidth), calc.get(at.bottomWidth)) && equal(calc.get(tf), calc.get(tb))
      ? symmetric
      : unsymmetric,
  );
}

const [ofMain, ofNarrowed] = [factorOf(main), factorOf(narrowed)];

export const beamFactor = value("φ_b", "1", BEAM_FACTOR, (calc) =>
  calc.given(endSection) ? formula`min(${ofMain}, ${ofNarrowed})` : ofMain.definition,
);

const stationStress = value(
  "σ_φ",
  "MPa",
  {
    en: "Stress in the top flange for lateral buckling",
    ru: "Напряжение в сжатом поясе при расчёте на устойчивость",
    per: stations,
  },
  (calc) => topFlangeStress(calc, sectionAt(calc, stationPosition), stationMoment, beamFactor),
);

export const stabilityStress = value(
  "σ_у",
  "MPa",
  { en: "Largest stress for lateral buckling", ru: "Наибольшее напряжение при расчёте на общую устойчивость" },
  largestAtStations(stationStress),
);
