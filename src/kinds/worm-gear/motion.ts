import { atLeast, constant, formula, noted, outOfRange, override, value } from "../../calc/index.ts";
import { eitherMember } from "../../methods/gears/duty.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { topSpeedRatio } from "../../methods/load-spectrum.ts";
import { ratio, workingDiameter, workingLeadAngle as γw } from "./geometry.ts";
import { accuracy, duty, factors, LABELS, members, worm } from "./inputs.ts";
import { isHardAndGround, isIron, isTinBronze } from "./material.ts";
import { frictionFactors, gradeSpeeds } from "./tables.ts";

export const speed = value(
  "n",
  "rpm",
  { ...TERMS.speed, per: members },
  eitherMember(duty.speed, formula`${duty.speed} / ${ratio}`),
);

export const pitchLineSpeed = value(
  "v",
  "m/s",
  { ...TERMS.pitchLineSpeed, per: members },
  formula`pi * ${workingDiameter} * ${speed}`,
);

export const slidingSpeed = value(
  "v_s",
  "m/s",
  { en: "Sliding speed", ru: "Скорость скольжения", ref: "(3.74)" },
  formula`${pitchLineSpeed.at("worm")} / cos(${γw})`,
);

export const topSlidingSpeed = value(
  "v_smax",
  "m/s",
  { en: "Sliding speed on the fastest step", ru: "Скорость скольжения на самой быстрой ступени", internal: true },
  formula`${slidingSpeed} * ${topSpeedRatio}`,
);

export const maxSpeed = value(
  "[v_s]_ст",
  "m/s",
  { ...TERMS.maxSpeed, internal: true },
  gradeSpeeds.lookUp("speed", accuracy.grade),
);

export const maxWormSpeed = value(
  "[v_1]",
  "m/s",
  {
    en: "Highest speed of the worm in this position",
    ru: "Наибольшая окружная скорость при таком расположении червяка",
    internal: true,
  },
  (calc) => constant(calc.is(worm.position, "below") ? 6 : 15, "m/s"),
);

const LOWER_FRICTION = {
  en: "The lower figures, for a hardened and ground worm.",
  ru: "Меньшие значения, для закалённого шлифованного червяка.",
};
const HIGHER_FRICTION = {
  en: "The higher figures: the worm is not both hardened and ground.",
  ru: "Большие значения: червяк не закалён или не шлифован.",
};

const friction = value(
  "f′",
  "1",
  { en: "Friction of tin bronze on steel", ru: "Коэффициент трения оловянной бронзы по стали" },
  (calc) =>
    calc.get(isHardAndGround)
      ? noted("remark", LOWER_FRICTION, frictionFactors.lookUp("low", slidingSpeed))
      : noted("remark", HIGHER_FRICTION, frictionFactors.lookUp("high", slidingSpeed)),
);

export const frictionAngle = value(
  "φ′",
  "deg",
  { ...LABELS.frictionAngle, ref: "3.7.7" },
  override(factors.frictionAngle, (calc) => {
    if (!isIron(calc)) return isTinBronze(calc) ? formula`atan(${friction})` : formula`atan(1.4 * ${friction})`;
    return (atLeast(calc.getIn("m/s", slidingSpeed), 1) ? formula`3 + 26 / 60` : formula`6 + 50 / 60`).gives("deg");
  }),
);

export const efficiency = value(
  "η",
  "1",
  { en: "Efficiency", ru: "Коэффициент полезного действия", ref: "(3.73)" },
  (calc) => {
    const climb = formula`${γw} + ${frictionAngle}`;
    if (atLeast(calc.getIn("deg", climb), 90)) {
      return outOfRange({
        en: "the thread is too steep for the worm to drive",
        ru: "при таком угле подъёма червяк не может вращать колесо",
      });
    }
    return formula`${calc.is(worm.position, "above") ? 0.96 : 0.95} * tan(${γw}) / tan(${climb})`;
  },
);
