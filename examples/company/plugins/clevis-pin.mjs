/** @type {import("normcheck").Plugin} */
export default function clevisPin({ defineKind, formula, quantity, value }) {
  const F = quantity("F", "N", { en: "Load", ru: "Нагрузка" });
  const d = quantity("d", "mm", { en: "Diameter of the pin", ru: "Диаметр пальца" });
  const t = quantity("t", "mm", { en: "Thickness of the eye", ru: "Толщина проушины" });
  const allowableShear = quantity("[τ]", "MPa", { en: "Allowable shear", ru: "Допускаемое напряжение среза" });
  const allowablePressure = quantity("[p]", "MPa", { en: "Allowable pressure", ru: "Допускаемое давление" });

  const shearStress = value(
    "τ",
    "MPa",
    { en: "Shear stress, in two planes", ru: "Напряжение среза по двум плоскостям" },
    formula`2 * ${F} / (pi * ${d}^2)`,
  );
  const pressure = value(
    "p",
    "MPa",
    { en: "Pressure in the eye", ru: "Давление в проушине" },
    formula`${F} / (${d} * ${t})`,
  );

  const kind = defineKind({
    name: "clevis-pin",
    en: "Clevis pin",
    ru: "Палец вилки",
    scope: { en: "A tight pin in double shear.", ru: "Плотно посаженный палец с двумя плоскостями среза." },
    inputs: { load: F, diameter: d, eyeThickness: t, allowableShear, allowablePressure },
    chapters: [{ en: "Stresses", ru: "Напряжения", values: [{ shearStress, pressure }] }],
    notChecked: [{ en: "Bending of the pin; the fork.", ru: "Изгиб пальца; вилка." }],
  });
  return { kind, rules: "clevis-pin.rules.yaml", example: "../designs/anchor-pin.yaml" };
}
