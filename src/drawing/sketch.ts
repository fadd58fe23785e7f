import { attempt, type Calc } from "../calc/calc.ts";
import { Missing } from "../calc/missing.ts";
import type { Caption, Illustration, Picture, Point, Style } from "../calc/picture.ts";
import type { Text } from "../calc/text.ts";
import { drawAngle, drawDimension, drawForce, drawLeader, drawMoment, drawSupport, type Side } from "./annotations.ts";
import { captionOf, type Label } from "./captions.ts";
import { type Diagram, drawDiagram } from "./diagram.ts";
import { add, Bounds, corners } from "./geometry.ts";
import { Page } from "./page.ts";

type Stroke = (page: Page) => void;

/** The room for the parts, in pixels; annotations stand outside it. */
interface Room {
  readonly width?: number;
  readonly height?: number;
}

/**
 * A drawing to scale, in the design's own millimetres with y up and angles anticlockwise from x.
 * Parts cover what was drawn before them. Annotations keep their size whatever the scale.
 */
export class Sketch {
  private readonly world = new Bounds();
  private readonly parts: Stroke[] = [];
  private readonly annotations: Stroke[] = [];
  private readonly diagrams: Diagram[] = [];

  constructor(private readonly calc: Calc) {}

  line(points: readonly Point[], style: Style = "outline", utilization?: number): void {
    this.part(points, (page) =>
      page.path(
        points.map((point) => page.place(point)),
        style,
        false,
        utilization,
      ),
    );
  }

  /** A centre line. */
  axis(from: Point, to: Point): void {
    this.line([from, to], "axis");
  }

  polygon(points: readonly Point[], style: Style = "body"): void {
    this.part(points, (page) =>
      page.path(
        points.map((point) => page.place(point)),
        style,
        true,
      ),
    );
  }

  rectangle(corner: Point, opposite: Point, style: Style = "body"): void {
    this.polygon(corners(corner, opposite), style);
  }

  circle(centre: Point, radius: number, style: Style = "outline"): void {
    const extremes = [add(centre, [-radius, -radius]), add(centre, [radius, radius])];
    this.part(extremes, (page) => page.circle(page.place(centre), radius * page.scale, style));
  }

  /** A joint or a governing point. */
  dot(point: Point, style: Style = "solid"): void {
    this.annotations.push((page) => page.circle(page.place(point), 3, style));
  }

  /** `level` counts outwards from the parts, so that dimensions on one side stack. */
  dimension(a: Point, b: Point, label: Label, side: Side, level = 1): void {
    this.annotate(label, (page, caption) => drawDimension(page, page.place(a), page.place(b), caption, side, level));
  }

  /** `radius` is in pixels. */
  angle(centre: Point, from: number, to: number, label: Label, radius = 34): void {
    this.annotate(label, (page, caption) => drawAngle(page, page.place(centre), -from, -to, caption, radius));
  }

  /** An arrow that pushes on the point, or pulls away from it. */
  force(point: Point, direction: number, label?: Label, action: "push" | "pull" = "push"): void {
    const caption = captionOf(label, this.calc);
    this.annotations.push((page) => drawForce(page, page.place(point), -direction, caption, action === "pull"));
  }

  moment(centre: Point, sense: "clockwise" | "anticlockwise", label?: Label): void {
    const caption = captionOf(label, this.calc);
    this.annotations.push((page) => drawMoment(page, page.place(centre), sense === "clockwise", caption));
  }

  support(point: Point, type: "pin" | "roller" = "pin"): void {
    this.annotations.push((page) => drawSupport(page, page.place(point), type === "roller"));
  }

  /** Text at the end of a leader `length` pixels long; a short leader is not drawn. It steps aside from other text. */
  label(point: Point, label: Label, direction = Math.PI / 2, length = 20): void {
    this.annotate(label, (page, caption) => drawLeader(page, page.place(point), -direction, length, caption));
  }

  /** Text centred on a point. */
  text(point: Point, label: Label): void {
    this.annotate(label, (page, caption) => page.text(page.place(point), caption));
  }

  /** Diagrams stack under the drawing, on its x. */
  diagram(diagram: Diagram): void {
    this.diagrams.push(diagram);
  }

  layOut(title: string, { width = 440, height = 240 }: Room): Picture | undefined {
    const scale = Math.min(width / this.world.width, height / this.world.height);
    if (!(scale > 0 && Number.isFinite(scale))) return undefined;
    const page = new Page(this.world, scale);
    for (const stroke of [...this.parts, ...this.annotations]) stroke(page);
    for (const diagram of this.diagrams) drawDiagram(page, diagram);
    return page.toPicture(title);
  }

  private part(points: readonly Point[], stroke: Stroke): void {
    this.world.include(points);
    this.parts.push(stroke);
  }

  private annotate(label: Label, draw: (page: Page, caption: Caption) => void): void {
    const caption = captionOf(label, this.calc);
    if (caption) this.annotations.push((page) => draw(page, caption));
  }
}

/** A picture for a kind's `pictures`. It is left out where nothing is drawn, or a figure that it gets is missing. */
export function picture(options: Text & Room, draw: (sketch: Sketch, calc: Calc) => void): Illustration {
  return {
    ...options,
    draw(calc) {
      const sketch = new Sketch(calc);
      return attempt(() => draw(sketch, calc)) instanceof Missing
        ? undefined
        : sketch.layOut(options[calc.language], options);
    },
  };
}
