import { byKey, type Row, restored, table, unconfirmed, upTo } from "../calc/index.ts";

const STRENGTHS = { yieldStrength: "MPa", tensileStrength: "MPa", designResistance: "MPa", ultimateResistance: "MPa" } as const;

export type Strength = keyof typeof STRENGTHS;
export type SteelTable = ReturnType<typeof table<typeof STRENGTHS>>;

const CODE = { en: "СНиП II-23-81*, table 51*", ru: "СНиП II-23-81*, табл. 51*", mark: "restored" } as const;
const LATER_CODE = { en: "СП 16.13330, appendix В", ru: "СП 16.13330, прил. В", mark: "restored" } as const;
const APPENDIX_1 = { en: "Appendix 1", ru: "Прил. 1", mark: "read" } as const;

function steel(
  grade: string,
  source: typeof CODE | typeof LATER_CODE | typeof APPENDIX_1,
  thinnest: number,
  rows: readonly Row[],
): [string, SteelTable] {
  const name = { en: `${source.en} (${grade})`, ru: `${source.ru} (${grade})` };
  return [grade, table({ ...source, ...name, by: upTo("mm", { min: thinnest }), columns: STRENGTHS }, rows)];
}

/** Plates and wide flats, by thickness: R_yn, R_un, R_y, R_u. */
export const steels: Readonly<Record<string, SteelTable>> = Object.fromEntries([
  steel("С235", CODE, 2, [
    [20,  235, 360, 230, 350],
    [40,  225, 360, 220, 350],
    [100, 215, 360, 210, 350],
  ]),
  steel("С245", CODE, 2, [
    [20,  245, 370, 240, 360],
  ]),
  steel("С255", CODE, 2, [
    [3.9, 255, 380, 250, 370],
    [10,  245, 380, 240, 370],
    [20,  245, 370, 240, 360],
    [40,  235, 370, 230, 360],
  ]),
  steel("С275", CODE, 2, [
    [10,  275, 380, 270, 370],
    [20,  265, 370, 260, 360],
  ]),
  steel("С285", CODE, 2, [
    [3.9, 285, 390, 280, 380],
    [10,  275, 390, 270, 380],
    [20,  265, 380, 260, 370],
  ]),
  steel("С345", CODE, 2, [
    [10,  345, 490, 335, 480],
    [20,  325, 470, 315, 460],
    [40,  305, 460, 300, 450],
    [60,  285, 450, 280, 440],
    [80,  275, 440, 270, 430],
    [160, 265, 430, 260, 420],
  ]),
  steel("С345К", CODE, 4, [
    [10,  345, 470, 335, 460],
  ]),
  steel("С375", CODE, 2, [
    [10,  375, 510, 365, 500],
    [20,  355, 490, 345, 480],
    [40,  335, 480, 325, 470],
  ]),
  steel("С390", LATER_CODE, 8, [
    [50,  390, 520, 380, 505],
  ]),
  steel("С440", LATER_CODE, 8, [
    [30,  440, 540, 430, 525],
  ]),
  // С345, but for its fourth row, which ГОСТ 19281 begins at 32 mm.
  steel("09Г2С", CODE, 2, [
    [10,  345, 490, 335, 480],
    [20,  325, 470, 315, 460],
    [32,  305, 460, 300, 450],
    [60,  unconfirmed(285), unconfirmed(450), unconfirmed(280), unconfirmed(440)],
    [80,  275, 440, 270, 430],
    [160, 265, 430, 260, 420],
  ]),
  steel("Ст3",    APPENDIX_1, 2, [[32, restored(233), unconfirmed(360), 210, unconfirmed(327)]]),
  steel("14Г2",   APPENDIX_1, 2, [[32, restored(322), unconfirmed(450), 290, unconfirmed(409)]]),
  steel("10Г2С1", APPENDIX_1, 2, [[32, restored(322), unconfirmed(450), 290, unconfirmed(409)]]),
  steel("10ХСНД", APPENDIX_1, 2, [[32, restored(378), unconfirmed(510), 340, unconfirmed(464)]]),
]);

export const filletResistanceCaps = table({ ...APPENDIX_1, by: byKey(), columns: { resistance: "MPa" } }, [
  ["Ст3",              150],
  [["14Г2", "10Г2С1"], 200],
  ["10ХСНД",           240],
]);
