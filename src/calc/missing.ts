import type { Text } from "./text.ts";

/** In order of precedence: where several causes meet, the first decides. */
const CAUSES = ["invalid", "absent", "out-of-range", "omitted"] as const;
type Cause = (typeof CAUSES)[number];

/**
 * Why a figure does not exist. It takes the figure's place and spreads to the figure's dependants alone.
 * It is thrown through calculations, and is no `Error` because a stack trace would cost more than they do.
 */
export class Missing {
  constructor(
    readonly cause: Cause,
    readonly reason: Text | undefined = undefined,
    /** The paths of the inputs that would supply it. */
    readonly inputs: readonly string[] = [],
    /** The designer asked for it from another component, so nothing may treat it as merely left out. */
    readonly isUpstream = false,
  ) {}

  /** Whether the design simply has no such figure, as opposed to having one that cannot be found. */
  get isLeftOut(): boolean {
    return !this.isUpstream && (this.cause === "absent" || this.cause === "omitted");
  }

  and(other: Missing | undefined): Missing {
    if (!other || other === this) return this;
    const isUpstream = this.isUpstream || other.isUpstream;
    const first = CAUSES.indexOf(other.cause) <= CAUSES.indexOf(this.cause) ? other : this;
    const inputs = this.cause === other.cause ? [...new Set([...other.inputs, ...this.inputs])] : first.inputs;
    return new Missing(first.cause, first.reason, inputs, isUpstream);
  }
}

/** Stands for an input that has been reported as an error already. */
export const INVALID = new Missing("invalid");

/** This design has no such figure: a spur gear has no axial force. */
export function omitted(reason?: Text): Missing {
  return new Missing("omitted", reason);
}

/** The design lies outside the method's tables or stated limits. */
export function outOfRange(reason: Text): Missing {
  return new Missing("out-of-range", reason);
}
