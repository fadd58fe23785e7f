import { type Calc, type Cell, equal, fact, solution } from "../../calc/index.ts";
import { members, nodes, SECTION_TYPES, sections } from "./inputs.ts";

/** A property of a member's section. */
export function ofSection<T>(calc: Calc, property: Cell<T>, member = calc.part): Cell<T> {
  return property.at(calc.get(members.section.at(member)));
}

export function endsOf(calc: Calc, member = calc.part): readonly [start: string, end: string] {
  return [calc.get(members.start.at(member)), calc.get(members.end.at(member))];
}

export function positionOf(calc: Calc, node: string): readonly [x: number, y: number] {
  return [calc.get(nodes.x.at(node)), calc.get(nodes.y.at(node))];
}

const incidence = solution({ en: "Members at each node", ru: "Стержни, сходящиеся в узлах" }, (calc) => {
  const meeting = new Map(calc.parts(nodes).map((node) => [node, [] as string[]]));
  for (const member of calc.parts(members)) for (const node of endsOf(calc, member)) meeting.get(node)?.push(member);
  return meeting;
});

export function membersAt(calc: Calc): readonly string[] {
  return calc.get(incidence).get(calc.part) ?? [];
}

export function chordsAt(calc: Calc): readonly string[] {
  return membersAt(calc).filter((member) => calc.is(members.role.at(member), "chord"));
}

export const sectionType = fact(
  { en: "Type of section", ru: "Тип сечения", per: members, meanings: SECTION_TYPES },
  (calc) => calc.get(ofSection(calc, sections.type)),
);

export function isOfAngles(calc: Calc, member = calc.part): boolean {
  return calc.is(sectionType.at(member), "double-angle");
}

export const isTube = fact({ en: "The member is a tube", ru: "Стержень из трубы", per: members }, (calc) =>
  calc.is(sectionType, "round-tube", "rectangular-tube"),
);

export const isSectionKnown = fact({ en: "The section is described", ru: "Сечение описано", per: members }, (calc) =>
  calc.given(ofSection(calc, sections.type)),
);

export const isStartKnown = fact(
  { en: "The first node is described", ru: "Начальный узел описан", per: members },
  (calc) => calc.given(nodes.x.at(calc.get(members.start))),
);

export const isEndKnown = fact(
  { en: "The second node is described", ru: "Конечный узел описан", per: members },
  (calc) => calc.given(nodes.x.at(calc.get(members.end))),
);

export function hasLength(calc: Calc, member = calc.part): boolean {
  const [start, end] = endsOf(calc, member);
  return [nodes.x, nodes.y].some((axis) => !equal(calc.get(axis.at(start)), calc.get(axis.at(end))));
}

export const areEndsApart = fact(
  { en: "The ends lie apart", ru: "Концы стержня не совпадают", per: members },
  hasLength,
);

export const isNamedApart = fact(
  { en: "No node has the member's name", ru: "Имя стержня не совпадает с именем узла", per: members },
  (calc) => !calc.given(nodes.x),
);
