import { distance } from "fastest-levenshtein";
import type { Text } from "./text.ts";

const FEW = 12;

/** The known words closest to a mistyped one, the best first. */
export function nearest(typed: string, known: Iterable<string>, most = 3): string[] {
  const sought = typed.toLowerCase().slice(0, 100);
  const ranked = [...known]
    .map((word) => ({ word, edits: distance(sought, word.toLowerCase()) }))
    .filter(({ word, edits }) => edits <= Math.max(2, word.length / 2))
    .sort((a, b) => a.edits - b.edits);
  return ranked
    .filter(({ edits }) => edits === ranked[0]?.edits)
    .slice(0, most)
    .map(({ word }) => word);
}

/** The remedy for an unknown name: the nearest ones, else what there is to choose from. */
export function suggestion(typed: string, known: Iterable<string>): Text {
  const all = [...known];
  const close = nearest(typed, all);
  if (close.length > 0) {
    return {
      en: `did you mean ${close.map((word) => `"${word}"`).join(" or ")}?`,
      ru: `возможно, ${close.map((word) => `«${word}»`).join(" или ")}?`,
    };
  }
  return listChoices(all);
}

export function listChoices(all: readonly string[]): Text {
  if (all.length === 0) return { en: "there are none here", ru: "здесь таких нет" };
  const listed = all.slice(0, FEW).join(", ") + (all.length > FEW ? ", …" : "");
  return { en: `use one of ${listed}`, ru: `допустимы: ${listed}` };
}
