import { defineKind } from "../../calc/index.ts";
import { inputs } from "./inputs.ts";
import * as pressures from "./pressures.ts";
import * as sizes from "./sizes.ts";

export const kind = defineKind({
  name: "gland-system",
  en: "Chambers and pipes of a turbine's end gland",
  ru: "Камеры и трубопроводы концевого уплотнения турбины",
  scope: {
    en: "One end gland of a steam turbine in one regime, after РТМ 108.020.33-86, section 6: the number of compartments, the chambers' pressures, the cross-sections of the two outer chambers, and the pipes. The conditions must hold in every regime, load rejection included, so describe each that matters. A compartment's own fins and leakage are a labyrinth-seal.",
    ru: "Одно концевое уплотнение паровой турбины в одном режиме по РТМ 108.020.33-86, разд. 6: число отсеков, давления в камерах, сечения двух внешних камер и трубопроводы. Условия должны выполняться во всех режимах, включая сброс нагрузки, поэтому следует описать каждый существенный. Гребни и протечку отсека проверяет labyrinth-seal.",
  },
  inputs,
  chapters: [
    { en: "Compartments and pressures", ru: "Отсеки и давления", values: [pressures] },
    { en: "Chambers and pipes", ru: "Камеры и трубопроводы", values: [sizes] },
  ],
  departures: [
    {
      en: "Clause 6.3.3 demands individual valves for self-sealing. Clause 6.1.4 lets lines with small losses do without them, and that is allowed in both modes.",
      ru: "П. 6.3.3 требует индивидуальных вентилей при самоуплотнении. П. 6.1.4 позволяет обойтись без них при малых потерях в линиях, и это допускается в обоих режимах.",
    },
    {
      en: "The condition for self-sealing is derived: with no supply, only steam from inside can hold chamber 2 above the atmosphere.",
      ru: "Условие самоуплотнения выведено: без подвода пара давление выше атмосферного в камере 2 может поддерживать только пар изнутри.",
    },
  ],
  notChecked: [
    {
      en: "The best division of the fins among the compartments (clause 6.2.3).",
      ru: "Наивыгоднейшее распределение гребней по отсекам (п. 6.2.3).",
    },
    {
      en: "The cross-sections of chambers 3 and on, and the pipes' hydraulics: their losses are taken as given.",
      ru: "Сечения камер начиная с третьей и гидравлика трубопроводов: потери в них считаются заданными.",
    },
    {
      en: "Where the leak-offs lead, the placing of the nozzles, and monitoring in service.",
      ru: "Места отвода отсосов, расположение патрубков и контроль в эксплуатации.",
    },
  ],
});
