import { above, constant, formula, value } from "../../calc/index.ts";
import { CENTER_DISTANCE, MIN_CENTER_DISTANCE } from "../../methods/open-drive/terms.ts";
import { pitch as t } from "./chain.ts";
import { centerDistance as givenDistance, largeSprocket, links, smallSprocket } from "./inputs.ts";
import { ratio as u } from "./kinematics.ts";
import { tipDiameter } from "./sprockets.ts";

const { teeth: z1 } = smallSprocket;
const { teeth: z2 } = largeSprocket;

export const toothDifference = value(
  "Δ",
  "1",
  { en: "Difference of the radii, in pitches", ru: "Разность радиусов звёздочек в шагах", internal: true },
  formula`(${z2} - ${z1}) / (2 * pi)`,
);

export const freeLinks = value(
  "w",
  "1",
  { en: "Links beyond half of each sprocket", ru: "Число звеньев сверх полуокружностей звёздочек", internal: true },
  formula`${links} - (${z1} + ${z2}) / 2`,
);

const [w, Δ] = [freeLinks, toothDifference];

export const linkCenterDistance = value(
  "a_р",
  "mm",
  { en: "Centre distance that the links give", ru: "Расчётное межосевое расстояние", ref: "(2.41)", mark: "restored" },
  formula`${t} / 4 * (${w} + sqrt(${w}^2 - 8 * ${Δ}^2))`,
);

export const mountingDistance = value(
  "a_м",
  "mm",
  { en: "Centre distance for mounting", ru: "Монтажное межосевое расстояние", ref: "(2.43)" },
  formula`0.997 * ${linkCenterDistance}`,
);

export const centerDistance = value("a", "mm", CENTER_DISTANCE, (calc) =>
  calc.given(givenDistance) ? givenDistance : linkCenterDistance,
);

export const distanceInPitches = value(
  "a_t",
  "1",
  { en: "Centre distance in pitches", ru: "Межосевое расстояние в шагах", ref: "(2.42)" },
  formula`${centerDistance} / ${t}`,
);

export const requiredLinks = value(
  "[L_t]",
  "1",
  {
    en: "Required number of links",
    ru: "Требуемое число звеньев",
    ref: "(2.40)",
    mark: "restored",
    when: givenDistance,
  },
  formula`2 * ${distanceInPitches} + (${z1} + ${z2}) / 2 + ${Δ}^2 / ${distanceInPitches}`,
);

const clearOfTips = formula`0.6 * (${tipDiameter.at("smallSprocket")} + ${tipDiameter.at("largeSprocket")})`;

export const minCenterDistance = value("a_min", "mm", { ...MIN_CENTER_DISTANCE, ref: "2.4.3" }, (calc) =>
  above(calc.get(u), 3) ? formula`${clearOfTips} * (0.9 + 0.1 * ${u})` : clearOfTips,
);

export const shortestAdvisedDistance = value(
  "[a_t]",
  "1",
  {
    en: "Shortest advised centre distance, in pitches",
    ru: "Наименьшее рекомендуемое межосевое расстояние в шагах",
    ref: "(2.39)",
    mark: "unconfirmed",
    internal: true,
  },
  constant(25),
);
