import { distinct, groupBy } from "../collections.ts";
import { arrange, type Link } from "./layers.ts";
import type { MachineRow, Subject } from "./overview.ts";
import type { Tone } from "./status.ts";

/** What takes its figures from what, from left to right. */
export interface FlowView {
  readonly width: number;
  readonly height: number;
  readonly shownWidth: number;
  readonly nodes: readonly FlowNode[];
  readonly arrows: readonly { readonly path: string; readonly isForward: boolean; readonly isBackward: boolean }[];
  /** The same in words. */
  readonly description: string;
}

interface FlowNode {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Absent for a component of another file. */
  readonly anchor: string | undefined;
  readonly tone: Tone;
  readonly lines: readonly { readonly text: string; readonly y: number }[];
}

const NODE = { width: 60, height: 23, letters: 14 };
const PITCH = { x: 76, y: 27 };
/** A diagram that leaves room for it is drawn this much larger. */
const ZOOM = 1.3;
/** A larger diagram could not be read on one page. */
const MOST_NODES = 60;

export function flowOf(
  subjects: readonly Subject[],
  rows: readonly MachineRow[],
  takesFrom: string,
): FlowView | undefined {
  const pairs = subjects.flatMap(({ sheet }) => {
    const origins = sheet.trace.steps.flatMap(({ working }) => (working?.type === "from" ? working.origin : []));
    const givers = distinct(origins.map(({ file, component }) => (file ? `${file}#${component}` : component)));
    return givers
      .filter((giver) => giver !== sheet.component.id)
      .map((giver) => ({ giver, taker: sheet.component.id }));
  });
  const linked = new Set(pairs.flatMap(({ giver, taker }) => [giver, taker]));
  if (linked.size === 0 || linked.size > MOST_NODES) return undefined;
  const own = rows.map(({ id }) => id).filter((id) => linked.has(id));
  const names = [...[...linked].filter((name) => !own.includes(name)), ...own];
  const links = pairs.map(({ giver, taker }): Link => [names.indexOf(giver), names.indexOf(taker)]);
  const { places, routes } = arrange(names.length, links);
  const isLinked = (from: number, to: number): boolean =>
    links.some(([giver, taker]) => giver === from && taker === to);
  const all = [...places, ...routes.flatMap(({ through }) => through)];
  const width = Math.max(...all.map(({ column }) => column)) * PITCH.x + NODE.width + 2;
  return {
    width,
    shownWidth: Math.round(width * ZOOM),
    height: Math.max(...all.map(({ row }) => row)) * PITCH.y + NODE.height + 2,
    nodes: places.map(({ column, row }, index) => {
      const name = names[index] as string;
      const component = rows.find(({ id }) => id === name);
      const { number, anchor, verdict } = component ?? {};
      return {
        ...NODE,
        x: column * PITCH.x,
        y: row * PITCH.y,
        anchor,
        tone: verdict?.tone ?? "idle",
        lines: linesOf(number ? `${number}. ${name}` : name),
      };
    }),
    arrows: routes.map(({ link: [from, to], through }) => ({
      path: pathThrough(through.map(({ column, row }) => [column * PITCH.x, row * PITCH.y + NODE.height / 2])),
      isForward: isLinked(from, to),
      isBackward: isLinked(to, from),
    })),
    description: [...groupBy(pairs, ({ taker }) => taker)]
      .map(([taker, given]) => `${taker} ${takesFrom} ${given.map(({ giver }) => giver).join(", ")}`)
      .join("; "),
  };
}

/** Given the left edge of each column on the way. */
function pathThrough(points: readonly (readonly [number, number])[]): string {
  const bend = (PITCH.x - NODE.width) / 2;
  const pieces = points.map(([x, y], index) => {
    const previous = points[index - 1];
    if (!previous) return `M${x + NODE.width} ${y}`;
    return `H${x - 2 * bend}C${x - bend} ${previous[1]} ${x - bend - 4} ${y} ${x - 5} ${y}H${x}`;
  });
  return pieces.join("");
}

function linesOf(name: string): FlowNode["lines"] {
  if (name.length <= NODE.letters) return [{ text: name, y: 14.5 }];
  const hyphen = name.slice(0, NODE.letters - 1).search(/[-_#][^-_#]*$/);
  const cut = hyphen > 0 ? hyphen + 1 : NODE.letters;
  const rest = name.slice(cut);
  return [
    { text: name.slice(0, cut), y: 9.8 },
    { text: rest.length > NODE.letters ? `…${rest.slice(1 - NODE.letters)}` : rest, y: 19 },
  ];
}
