import { type Calc, equal, fact, formula, smallest, solution, type Text, value } from "../../calc/index.ts";
import { courses, tank } from "./inputs.ts";
import { lessAllowances } from "./shell.ts";

const MOST_COURSES = 100;
const z = courses.elevation;

export function coursesLimit(calc: Calc): Text | undefined {
  if (calc.parts(courses).length <= MOST_COURSES) return undefined;
  return {
    en: `the wall has more than ${MOST_COURSES} courses; give neighbours of one thickness as one course`,
    ru: `в стенке больше ${MOST_COURSES} поясов; задайте соседние пояса одной толщины как один`,
  };
}

const order = solution({ en: "Order of the courses", ru: "Порядок поясов" }, (calc) => {
  const upwards = calc.parts(courses).toSorted((a, b) => calc.get(z.at(a)) - calc.get(z.at(b)));
  return { lowest: upwards[0] as string, next: new Map(upwards.map((name, index) => [name, upwards[index + 1]])) };
});

export function lowestCourse(calc: Calc): string {
  return calc.get(order).lowest;
}

/** Nothing for the top course. */
export function courseAbove(calc: Calc): string | undefined {
  return calc.get(order).next.get(calc.part);
}

export const isLowest = fact(
  { en: "It is the lowest course", ru: "Это нижний пояс", per: courses },
  (calc) => lowestCourse(calc) === calc.part,
);

export const sharesElevation = fact(
  { en: "Another course starts at this elevation", ru: "На этой отметке начинается и другой пояс", per: courses },
  (calc) => {
    const next = courseAbove(calc);
    return next !== undefined && equal(calc.get(z), calc.get(z.at(next)));
  },
);

export const hasOwnSteel = fact(
  { en: "The course has its own steel", ru: "У пояса своя сталь", per: courses },
  (calc) => calc.given(courses.material),
);

export const courseHeight = value(
  "h",
  "mm",
  { en: "Height of the course", ru: "Высота пояса", per: courses, internal: true },
  (calc) => {
    const next = courseAbove(calc);
    return formula`${next === undefined ? tank.height : z.at(next)} - ${z}`;
  },
);

export const netThickness = value(
  "e",
  "mm",
  { en: "Thickness less the allowances", ru: "Толщина за вычетом припусков", per: courses, internal: true },
  lessAllowances(courses.thickness),
);

export const leastNetThickness = value(
  "e_min",
  "mm",
  { en: "Least thickness less the allowances", ru: "Наименьшая толщина за вычетом припусков", internal: true },
  (calc) => smallest(calc.across(courses, netThickness)),
);
