const CYRILLIC = "авеёкмнорстух";
const LATIN = "abeekmhopctyx";

/** One key for all the ways of typing what looks like one word, in either alphabet and either case. */
export function foldAlphabets(text: string): string {
  return text.toLowerCase().replace(/[а-яё]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
}
