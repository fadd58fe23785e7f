export const LANGUAGES = ["en", "ru"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words for people, in every language, until the moment they are shown. */
export interface Text {
  readonly en: string;
  readonly ru: string;
}

export function inEachLanguage(write: (language: Language) => string): Text {
  return { en: write("en"), ru: write("ru") };
}

/** A name or designation that reads the same in every language. */
export function verbatim(text: string): Text {
  return { en: text, ru: text };
}

export function joinTexts(texts: readonly Text[], separator: string): Text {
  return inEachLanguage((language) => texts.map((text) => text[language]).join(separator));
}
