import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { analyse, greatest } from "../../src/kinds/welded-truss/statics.ts";

const P = 1000;

const joint = (x, y, more = {}) => ({ position: [x, y], load: [0, 0], ...more });
const bar = (start, end, area = 1000) => ({ ends: [start, end], area });
const solve = ({ joints, bars }) => analyse(joints, bars);

/** Parallel chords, with P on each upper joint. Bars 4i to 4i + 3 are panel i's post, lower chord, upper chord and diagonal. */
function girder(panels, supports, { width = 3000, height = 1700 } = {}) {
  const joints = Array.from({ length: panels + 1 }, (_, i) => [
    joint(i * width, 0, { support: supports[2 * i] }),
    joint(i * width, height, { support: supports[2 * i + 1], load: [0, -P] }),
  ]).flat();
  const bars = Array.from({ length: panels }, (_, i) => [
    bar(2 * i, 2 * i + 1, 300),
    bar(2 * i, 2 * i + 2, 5000),
    bar(2 * i + 1, 2 * i + 3, 7000),
    bar(2 * i, 2 * i + 3, 500),
  ]).flat();
  return { joints, bars: [...bars, bar(2 * panels, 2 * panels + 1, 300)] };
}

const simpleSpan = (panels, size?) => girder(panels, { 0: "pin", [2 * panels]: "roller" }, size);

function shuffled({ joints, bars }, seed) {
  const all = [...joints.keys()];
  const [order] = fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), { seed, numRuns: 1 });
  const places = new Map(order.map((old, place) => [old, place]));
  return {
    joints: order.map((old) => joints[old]),
    bars: bars.map(({ ends, area }) => ({ ends: ends.map((end) => places.get(end)), area })),
  };
}

/** The largest force that any joint is left with, over the largest in a bar. A pin takes any horizontal force. */
function imbalance({ joints, bars }, { forces, reactions }) {
  const sums = joints.map(({ load: [x, y] }, index) => [x, y + reactions[index]]);
  for (const [index, { ends }] of bars.entries()) {
    for (const [near, far] of [ends, ends.toReversed()]) {
      const towards = [0, 1].map((axis) => joints[far].position[axis] - joints[near].position[axis]);
      for (const axis of [0, 1]) sums[near][axis] += (forces[index] * towards[axis]) / Math.hypot(...towards);
    }
  }
  return greatest(sums.flatMap(([x, y], index) => (joints[index].support === "pin" ? [y] : [x, y]))) / greatest(forces);
}

const near = (figures) => figures.map((figure) => expect.closeTo(figure, 6));

describe("trusses with known solutions", () => {
  it("solves a 3-4-5 triangle under a skew load", () => {
    const joints = [
      joint(0, 0, { support: "pin" }),
      joint(8, 0, { support: "roller" }),
      joint(4, 3, { load: [80, -120] }),
    ];
    expect(analyse(joints, [bar(0, 1), bar(0, 2), bar(1, 2)])).toEqual({
      forces: near([120, -50, -150]),
      reactions: near([30, 90, 0]),
    });
  });

  it("shares a load among three hangers by their stiffness", () => {
    const joints = [...[-3, 0, 3].map((x) => joint(x, 4, { support: "pin" })), joint(0, 0, { load: [0, -P] })];
    const [cos, areaRatio] = [0.8, 0.5];
    const middle = P / (1 + 2 * areaRatio * cos ** 3);
    const outer = middle * areaRatio * cos ** 2;
    expect(analyse(joints, [bar(0, 3, 500), bar(1, 3), bar(2, 3, 500)]).forces).toEqual(near([outer, middle, outer]));
  });

  it("solves a square with both diagonals, pulled along one of them", () => {
    const pull = P / Math.SQRT2;
    const joints = [
      joint(0, 0, { support: "pin" }),
      joint(1, 0, { support: "roller" }),
      joint(1, 1, { load: [pull, pull] }),
      joint(0, 1),
    ];
    const side = (P * (Math.SQRT2 - 1)) / 2;
    expect(analyse(joints, [bar(0, 1), bar(1, 2), bar(2, 3), bar(3, 0), bar(0, 2), bar(1, 3)]).forces).toEqual(
      near([side, side, side, side, pull, pull - P]),
    );
  });

  it("gives no force to an unloaded truss", () => {
    const { joints, bars } = simpleSpan(3);
    expect(
      greatest(
        analyse(
          joints.map((each) => ({ ...each, load: [0, 0] })),
          bars,
        ).forces,
      ),
    ).toBe(0);
  });

  it.each([4, 500, 2500])("matches the method of sections in every panel of a shallow span of %i", (panels) => {
    const [width, height] = [3000, 400];
    const { forces } = solve(shuffled(simpleSpan(panels, { width, height }), panels));
    const moment = (i) => (P * width * i * (panels - i)) / 2;
    const misses = Array.from({ length: panels }, (_, i) => [
      forces[4 * i + 1] / (moment(i + 1) / height || Infinity) - Math.sign(moment(i + 1)),
      (forces[4 * i + 3] * height) / Math.hypot(width, height) / (P * (i - (panels - 1) / 2)) - 1,
    ]);
    expect(greatest(misses.flat())).toBeLessThan(1e-6);
  });

  it("does not take a cantilever of 2500 panels for a mechanism", () => {
    const { forces } = solve(shuffled(girder(2500, { 0: "pin", 1: "pin" }), 1));
    expect(forces[2] / ((P * 3000 * 2500 * 2501) / 2 / 1700)).toBeCloseTo(1, 9);
  });
});

describe("equilibrium at every joint", () => {
  it("holds in irregular and redundant trusses, whose forces do not depend on the order of the joints", () => {
    const within = (size) => fc.integer({ min: -size, max: size });
    const disturbance = fc.record({
      dx: within(600),
      dy: within(400),
      px: within(P),
      isBraced: fc.boolean(),
      isPropped: fc.boolean(),
    });
    const property = fc.property(fc.array(disturbance, { minLength: 3, maxLength: 40 }), fc.nat(), (changes, seed) => {
      const truss = simpleSpan(changes.length);
      for (const [i, { dx, dy, px, isBraced, isPropped }] of changes.entries()) {
        truss.joints[2 * i + 1] = joint(3000 * i + dx, 1700 + dy, { load: [px, -P] });
        if (isBraced) truss.bars.push(bar(2 * i + 1, 2 * i + 2, 200));
        if (isPropped) truss.joints[2 * i].support ??= "roller";
      }
      const solution = solve(truss);
      expect(imbalance(truss, solution)).toBeLessThan(1e-12);
      expect(solve(shuffled(truss, seed)).forces).toEqual(near(solution.forces));
    });
    fc.assert(property, { seed: 1 });
  });

  it("holds in a fan of 1000 bars from one joint", () => {
    const deck = Array.from({ length: 1000 }, (_, i) => joint(100 * i, 0, { support: i === 0 ? "pin" : "roller" }));
    const joints = [...deck, joint(50_000, 30_000, { load: [P, -P] })];
    const bars = deck.flatMap((_, i) => (i === 0 ? [bar(i, 1000)] : [bar(i, 1000), bar(i - 1, i)]));
    expect(imbalance({ joints, bars }, analyse(joints, bars))).toBeLessThan(1e-12);
  });
});

describe.each([3, 500, 2500])("a mechanism of %i panels", (panels) => {
  const sound = simpleSpan(panels);
  const without = (index) => sound.bars.toSpliced(index, 1);
  const middle = 4 * Math.floor(panels / 2);

  it.each([
    ["without a diagonal", { ...sound, bars: without(middle + 3) }],
    ["without a chord", { ...sound, bars: without(middle + 1) }],
    ["with a diagonal moved to another panel", { ...sound, bars: [...without(middle + 3), bar(1, 2)] }],
    ["on one pin", girder(panels, { 0: "pin" })],
    ["on rollers alone, though no load pushes it along", girder(panels, { 0: "roller", [2 * panels]: "roller" })],
    ["with a roller straight above its pin", girder(panels, { 0: "pin", 1: "roller" })],
    ["without supports", girder(panels, {})],
  ])("is found %s", (_, truss) => {
    expect(solve(shuffled(truss, panels))).toEqual({ looseJoint: expect.any(Number) });
  });

  it.each([
    ["that no bar reaches", []],
    ["between two bars in line", [0, 3]],
  ])("is found at a joint %s", (_, others) => {
    const looseJoint = sound.joints.length;
    const bars = [...sound.bars, ...others.map((other) => bar(other, looseJoint))];
    expect(analyse([...sound.joints, joint(1000, 1700 / 3)], bars)).toEqual({ looseJoint });
  });
});
