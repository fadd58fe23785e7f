import type { Term } from "./expression/tree.ts";
import type { Figure } from "./figure.ts";

/** How far a figure of the source can be trusted: legible, restored from context, or a best guess. */
export type Mark = "read" | "restored" | "unconfirmed";

/** A formula as it was evaluated. Each leaf is the index of a step in the same trace. */
export type TracedTerm = Term<number>;

/** What the signing engineer should know about a step. */
export interface Note {
  readonly type: "restored" | "unconfirmed" | "default" | "override" | "departure" | "remark";
  readonly text?: string;
}

export interface Origin {
  /** The reference as the descriptor spells it. */
  readonly reference: string;
  /** Relative to the referring file; absent within one file. */
  readonly file?: string;
  readonly component: string;
}

export interface TableEntry {
  /** The head of the row, then of the column, as printed. */
  readonly heads: readonly string[];
  readonly value: Figure | string;
  readonly mark: Mark;
}

export type Working =
  | { readonly type: "given"; readonly written: string }
  | { readonly type: "from"; readonly origin: Origin }
  | { readonly type: "formula"; readonly term: TracedTerm }
  | {
      readonly type: "table";
      readonly table: string;
      /** What the table was entered with. */
      readonly arguments: readonly { readonly term?: TracedTerm; readonly value: Figure | string }[];
      /** One entry, or the two or four between which it was interpolated. */
      readonly entries: readonly TableEntry[];
    }
  | { readonly type: "method"; readonly name: string };

/** One input or one line of the hand calculation. A step comes after every step that it uses. */
export interface Step {
  /** The path of an input; such a step has no `id`. */
  readonly input?: string;
  /** That path as the kind declares it, the same for every repeated part: `sections.NAME.diameter`. */
  readonly place?: string;
  /** The name of a value. An intermediate figure has none. */
  readonly id?: string;
  /** The repeated part or case, and the name of the set that it belongs to. */
  readonly at?: string;
  readonly per?: string;
  /** The index of the kind's chapter that declares it. */
  readonly chapter?: number;
  /** `_` starts a subscript and `^` a superscript: `K_Hβ`, `[σ]^20`. Empty where the source has no symbol. */
  readonly symbol: string;
  readonly label: string;
  /** The number of the formula or clause in the source. */
  readonly ref?: string;
  /** Absent for a solution that several values draw on. */
  readonly result?: Figure | string | boolean;
  /** A word's meaning in the result's language. */
  readonly meaning?: string;
  readonly working?: Working;
  readonly uses: readonly number[];
  readonly notes: readonly Note[];
}
