import { count, flag, group, type NumberInput, quantity } from "../../calc/index.ts";
import { requiredSafetyInput, steelMaterial } from "../../materials/structural-steel-inputs.ts";
import { weldingFields } from "../../methods/welds/inputs.ts";

const FILLETED = "not fullPenetration";

function legInput(): NumberInput {
  return quantity("K", "mm", { en: "Leg of the weld", ru: "Катет шва", plausible: [1, 50] });
}

export const wheel = {
  torque: quantity("T", "N*mm", {
    en: "Largest torque",
    ru: "Наибольший крутящий момент",
    plausible: [1e3, 1e10],
    hint: { en: "The peak, which is taken as static.", ru: "Пиковый; считается статическим." },
  }),
  hubDiameter: quantity("d", "mm", {
    en: "Outer diameter of the hub",
    ru: "Наружный диаметр ступицы",
    plausible: [15, 3000],
  }),
  hubThickness: quantity("t_ст", "mm", {
    en: "Wall thickness of the hub",
    ru: "Толщина стенки ступицы",
    optional: true,
    plausible: [2, 500],
  }),
};

export const disc = group(
  { en: "Discs", ru: "Диски", optional: true },
  {
    thickness: quantity("δ", "mm", { en: "Thickness of a disc", ru: "Толщина диска", plausible: [1, 200] }),
    count: count("n_д", { en: "Number of discs", ru: "Число дисков", among: [1, 2], default: 1 }),
    fullPenetration: flag({
      en: "The weld is bevelled and fully penetrated",
      ru: "Шов с разделкой кромок и полным проваром",
      default: false,
    }),
    weld: group(
      { en: "Fillet welds to the hub", ru: "Угловые швы у ступицы", requiredWhen: FILLETED, onlyWhen: FILLETED },
      {
        leg: legInput(),
        count: count("n", { en: "Number of ring welds, of all discs", ru: "Число кольцевых швов у всех дисков" }),
      },
    ),
  },
);

export const spokes = group(
  { en: "Spokes", ru: "Спицы", optional: true },
  {
    count: count("a", { en: "Number of spokes", ru: "Число спиц", min: 2 }),
    pitchDiameter: quantity("D", "mm", {
      en: "Pitch diameter of the wheel",
      ru: "Диаметр начальной окружности",
      plausible: [50, 2e4],
    }),
    height: quantity("h", "mm", {
      en: "Height of a spoke at the hub, in the wheel's plane",
      ru: "Высота сечения спицы у ступицы, в плоскости колеса",
      plausible: [3, 1500],
    }),
    width: quantity("b", "mm", {
      en: "Width of a spoke at the hub",
      ru: "Ширина сечения спицы у ступицы",
      plausible: [2, 1500],
    }),
    thickness: quantity("t", "mm", {
      en: "Wall thickness of a spoke",
      ru: "Толщина стенки спицы",
      optional: true,
      plausible: [1, 200],
      hint: {
        en: "For a rectangular tube; leave it out for a solid bar.",
        ru: "Для прямоугольной трубы; для сплошного сечения не задаётся.",
      },
    }),
    weld: group({ en: "Fillet weld all round a spoke", ru: "Угловой шов по контуру спицы" }, { leg: legInput() }),
  },
);

export const material = steelMaterial("allowable-stress");
export const requiredSafety = requiredSafetyInput("allowable-stress");
export const welding = group(
  { en: "Welding", ru: "Сварка" },
  weldingFields("given(spokes) or not disc.fullPenetration"),
);

export const inputs = { ...wheel, disc, spokes, material, requiredSafety, welding };
