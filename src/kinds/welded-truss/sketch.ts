import { above, type Calc, type Cell, type Formula, formula } from "../../calc/index.ts";
import { between, heading, picture, type Sketch } from "../../drawing/index.ts";
import { force } from "./forces.ts";
import { members, nodes } from "./inputs.ts";
import { endsOf, isTube, positionOf } from "./layout.ts";
import * as weld from "./member-welds.ts";
import * as bar from "./members.ts";

/** Beyond this, names and figures would hide the truss. */
const MOST_LABELLED = 45;

export const elevation = picture(
  {
    en: "The truss, with each member's greatest utilization (weld sizes apart): heavier is higher, red is over 1, thin dashes are not fully checked",
    ru: "Схема фермы с наибольшим коэффициентом использования стержней (без размеров швов): чем жирнее, тем он выше; красным — больше 1; тонким пунктиром — проверены не полностью",
    width: 560,
    height: 300,
  },
  (sketch, calc) => {
    if (!calc.given(nodes)) return;
    const isLabelled = calc.parts(members).length <= MOST_LABELLED;
    for (const member of calc.parts(members)) drawMember(sketch, calc, member, isLabelled);
    const heights = calc.across(nodes, nodes.y).map((y) => calc.get(y));
    const middle = (Math.min(...heights) + Math.max(...heights)) / 2;
    for (const node of calc.parts(nodes)) {
      const point = positionOf(calc, node);
      if (calc.given(nodes.support.at(node))) sketch.support(point, calc.get(nodes.support.at(node)));
      if (isLabelled) drawNode(sketch, calc, node, point[1] > middle);
    }
  },
);

function drawMember(sketch: Sketch, calc: Calc, member: string, isLabelled: boolean): void {
  const [start, end] = endsOf(calc, member);
  const [a, b] = [positionOf(calc, start), positionOf(calc, end)];
  const ratios = ratiosOf(calc, member).map((ratio) => calc.find<number>(ratio));
  const known = ratios.filter((ratio) => typeof ratio === "number");
  const worst = Math.max(...known);
  const fails = above(worst, 1);
  if (!fails && known.length < ratios.length) {
    sketch.line([a, b], "hidden");
    return;
  }
  sketch.line([a, b], "heavy", fails ? worst : Math.min(worst, 1));
  if (!isLabelled) return;
  // A failure must never round to 1.
  const figure = Math.max(Math.round(100 * worst), fails ? 101 : 0) / 100;
  const upperSide = (heading(a, b) + 1.5 * Math.PI) % Math.PI;
  sketch.label(between(a, b), { value: figure }, upperSide, 3);
}

/** Each figure of a member over its limit, for the checks that apply to it. */
function ratiosOf(calc: Calc, member: string): Formula[] {
  const N = calc.get(force.at(member));
  const isLoadedBrace = N !== 0 && !calc.is(members.role.at(member), "chord");
  const isWelded = [members.weld.leg, members.heelWeld.leg].some((leg) => calc.given(leg.at(member)));
  const isTubular = calc.get(isTube.at(member));
  const checks: [applies: boolean, actual: Cell<number>, limit: Cell<number>][] = [
    [true, bar.stress, bar.normalStressLimit],
    [true, bar.slenderness, bar.slendernessLimit],
    [N < 0, bar.stabilityStress, bar.stabilityLimit],
    [N < 0 && isTubular, bar.wallRatio, bar.wallRatioLimit],
    [isLoadedBrace && isTubular, force, members.jointCapacity],
    [isLoadedBrace || isWelded, weld.legStress, weld.limits.legStressLimit],
  ];
  return checks
    .filter(([applies]) => applies)
    .map(([, actual, limit]) => formula`abs(${actual.at(member)}) / ${limit.at(member)}`);
}

/** Loads and names stand outside the truss: above its upper nodes, and below the others. */
function drawNode(sketch: Sketch, calc: Calc, node: string, isUpper: boolean): void {
  const point = positionOf(calc, node);
  const [down, along] = [calc.get(nodes.load.at(node)), calc.get(nodes.horizontalLoad.at(node))];
  if (down !== 0) {
    sketch.force(point, (-Math.sign(down) * Math.PI) / 2, undefined, isUpper === down > 0 ? "push" : "pull");
  }
  if (along !== 0) sketch.force(point, along > 0 ? 0 : Math.PI, undefined, "pull");
  sketch.dot(point, "body");
  sketch.label(point, node, isUpper ? Math.PI / 3 : -Math.PI / 4, calc.given(nodes.support.at(node)) ? 18 : 8);
}
