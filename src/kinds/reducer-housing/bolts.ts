import { formula, largest, value } from "../../calc/index.ts";
import { nominalDiameter } from "../../materials/threads.ts";
import { bolts, shafts } from "./inputs.ts";
import { centerDistance } from "./stages.ts";
import { capScrews, roomForBolts } from "./tables.ts";

export const boltDiameter = value(
  "d",
  "mm",
  { en: "Bolt diameter", ru: "Диаметр болта", per: bolts, internal: true },
  nominalDiameter(bolts.size),
);

const usualFoundationBolt = formula`0.03 * ${centerDistance} + 12 mm`;

const d1 = value("d_1", "mm", { en: "Diameter of the foundation bolts", ru: "Диаметр фундаментных болтов" }, (calc) => {
  const given = calc.parts(bolts).filter((name) => calc.is(bolts.role.at(name), "foundation"));
  return given.length > 0 ? largest(given.map((name) => boltDiameter.at(name))) : usualFoundationBolt;
});

export const requiredBoltDiameter = value(
  "[d]",
  "mm",
  { en: "Required bolt diameter", ru: "Требуемый диаметр болта", mark: "restored", per: bolts },
  (calc) => {
    if (calc.is(bolts.role, "foundation")) return usualFoundationBolt;
    return formula`${calc.is(bolts.role, "bearing") ? 0.7 : 0.5} * ${d1}`;
  },
);

export const requiredFlangeWidth = value(
  "[K]",
  "mm",
  { en: "Required width of the flange", ru: "Требуемая ширина фланца", per: bolts },
  roomForBolts.lookUp("flangeWidth", boltDiameter),
);

export const requiredWallDistance = value(
  "[c]",
  "mm",
  { en: "Required distance from the wall to the bolt", ru: "Требуемое расстояние от стенки до оси болта", per: bolts },
  roomForBolts.lookUp("wallDistance", boltDiameter),
);

const EACH_CAP = { per: shafts, when: shafts.cap };

export const capScrewDiameter = value(
  "d_4",
  "mm",
  { en: "Diameter of the cap's screws", ru: "Диаметр винтов крышки подшипника", ...EACH_CAP, internal: true },
  nominalDiameter(shafts.cap.screws.size),
);

export const requiredCapScrewDiameter = value(
  "[d_4]",
  "mm",
  { en: "Required diameter of the cap's screws", ru: "Требуемый диаметр винтов крышки подшипника", ...EACH_CAP },
  capScrews.lookUp("diameter", shafts.seatDiameter),
);

export const requiredCapScrewCount = value(
  "[z]",
  "1",
  { en: "Required number of the cap's screws", ru: "Требуемое число винтов крышки подшипника", ...EACH_CAP },
  capScrews.lookUp("count", shafts.seatDiameter),
);
