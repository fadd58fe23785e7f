import { type Amount, below, type Calc, type Cell, equal, type Formula, formula, sum } from "../../calc/index.ts";

/** What acts on the shaft at one point, in one plane. */
export interface Action {
  readonly x: Cell<number>;
  readonly force?: Amount;
  readonly couple?: Amount;
}

/** A cut just to the left or just to the right of a point. */
export interface Cut {
  readonly x: Amount;
  readonly side: "left" | "right";
}

function momentAbout(x: Amount, { x: at, force, couple }: Action): Amount[] {
  return [force && formula`${force} * (${x} - ${at})`, couple].filter((term) => term !== undefined);
}

/** From the balance of moments about the other support. */
export function reactionTo(actions: readonly Action[], own: Amount, other: Amount): Formula {
  const moments = actions.flatMap((action) => momentAbout(other, action));
  return formula`${sum(moments, "N*m")} / (${own} - ${other})`;
}

/** The side of a cut on which less acts. Either side gives the same result, and this one the shorter sum. */
export function lighterSide<T extends { readonly x: Cell<number> }>(
  calc: Calc,
  all: readonly T[],
  { x, side }: Cut,
): { readonly isLeft: boolean; readonly acting: readonly T[] } {
  const cut = calc.get(x);
  const isOnTheLeft = (each: T): boolean =>
    equal(calc.get(each.x), cut) ? side === "right" : below(calc.get(each.x), cut);
  const [left, right] = [all.filter(isOnTheLeft), all.filter((each) => !isOnTheLeft(each))];
  return left.length <= right.length ? { isLeft: true, acting: left } : { isLeft: false, acting: right };
}

/** The actions must be in balance, reactions included. */
export function momentAt(calc: Calc, actions: readonly Action[], cut: Cut): Formula {
  const withAnArm = actions.map((action) =>
    equal(calc.get(action.x), calc.get(cut.x)) ? { ...action, force: undefined } : action,
  );
  const { isLeft, acting } = lighterSide(
    calc,
    withAnArm.filter(({ force, couple }) => force ?? couple),
    cut,
  );
  const moment = sum(
    acting.flatMap((action) => momentAbout(cut.x, action)),
    "N*m",
  );
  return isLeft || acting.length === 0 ? moment : formula`-${moment}`;
}
