import { add, picture, polar } from "../../drawing/index.ts";
import { bottom, courses, liquid, tank } from "./inputs.ts";
import { courseHeight } from "./stack.ts";

/** A strip of the wall, so that the courses of a wide tank stay legible. */
export const wallCourses = picture(
  {
    en: "Courses of the wall; thicknesses and diameter not to scale",
    ru: "Пояса стенки; толщины и диаметр не в масштабе",
    height: 300,
  },
  (sketch, calc) => {
    const [Hs, H] = [calc.get(tank.height), calc.get(liquid.height)];
    const thickest = Math.max(...calc.across(courses, courses.thickness).map((t) => calc.get(t)));
    const [face, enlargement] = [0.8 * Hs, (0.05 * Hs) / thickest];
    const floor = -calc.get(bottom.thickness) * enlargement;
    for (const name of calc.parts(courses)) {
      const [z, t] = [courses.elevation.at(name), courses.thickness.at(name)];
      const [foot, h, outside] = [calc.get(z), calc.get(courseHeight.at(name)), face + calc.get(t) * enlargement];
      sketch.rectangle([0, foot], [face, foot + h], "thin");
      sketch.rectangle([face, foot], [outside, foot + h], "section");
      sketch.text([0.25 * face, foot + h / 2], name);
      sketch.text([0.72 * face, foot + h / 2], z);
      sketch.label([outside, foot + h / 2], t, 0);
    }
    sketch.rectangle([0, floor], [face + 0.09 * Hs, 0], "counter-section");
    sketch.line(
      [
        [0, H],
        [0.1 * face, H],
      ],
      "heavy",
    );
    sketch.label([0.7 * face, floor], bottom.thickness, -Math.PI / 3);
    sketch.label([0.25 * face, floor], tank.innerDiameter, -Math.PI / 2, 6);
    sketch.dimension([0, 0], [0, H], liquid.height, "left");
    sketch.dimension([0, 0], [0, Hs], tank.height, "left", 2);
  },
);

export const sphereOutline = picture(
  { en: "The sphere and its filling", ru: "Сфера и уровень налива", height: 200 },
  (sketch, calc) => {
    if (!calc.is(tank.type, "sphere")) return;
    const [r, H] = [calc.get(tank.innerDiameter) / 2, calc.get(liquid.height)];
    const [centre, level] = [
      [0, r],
      [0, H],
    ] as const;
    const halfChord = Math.sqrt(Math.max(0, H * (2 * r - H)));
    sketch.circle(centre, r);
    sketch.axis(add(centre, [-1.08 * r, 0]), add(centre, [1.08 * r, 0]));
    sketch.line([add(level, [-halfChord, 0]), add(level, [halfChord, 0])], "thin");
    sketch.dimension([0, 0], [-halfChord, H], liquid.height, "left");
    sketch.dimension([-r, r], [r, r], tank.innerDiameter, "above");
    sketch.label(polar(centre, r, -1.3), tank.thickness, -Math.PI / 4);
    sketch.label(polar(centre, r, 0.3), tank.minThickness, 0.3);
  },
);
