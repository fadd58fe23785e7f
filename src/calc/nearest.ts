import { distance } from "fastest-levenshtein";
import type { Text } from "./text.ts";

const FEW = 12;
const CLOSEST = 3;

const lowerCase = (word: string): string => word.toLowerCase();

/** The known words closest to a mistyped one, the best first. What `fold` removes is no difference. */
export function nearest(typed: string, known: Iterable<string>, most = CLOSEST, fold = lowerCase): string[] {
  const sought = fold(typed.slice(0, 100));
  const ranked = [...known]
    .map((word) => ({ word, edits: distance(sought, fold(word)) }))
    .filter(({ word, edits }) => edits <= Math.max(2, word.length / 2))
    .sort((a, b) => a.edits - b.edits);
  return ranked
    .filter(({ edits }) => edits === ranked[0]?.edits)
    .slice(0, most)
    .map(({ word }) => word);
}

/** The remedy for an unknown name: the nearest ones, else what there is to choose from. */
export function suggestion(typed: string, known: Iterable<string>, fold = lowerCase): Text {
  const all = [...known];
  const similar = nearest(typed, all, CLOSEST, fold);
  const containing = typed.length < 3 ? [] : all.filter((word) => fold(word).includes(fold(typed)));
  const close = similar.length > 0 ? similar : containing.slice(0, FEW);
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
