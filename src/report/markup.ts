/** HTML that we wrote. Handlebars prints it as it is and escapes everything else, so no template needs triple braces. */
export class Markup {
  constructor(private readonly html: string) {}

  toHTML(): string {
    return this.html;
  }
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** Every string put into it stays text. */
export function markup(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(strings.reduce((html, next, index) => html + htmlOf(contents[index - 1]) + next));
}

export function joined(contents: readonly Content[], separator: Content): Markup {
  return new Markup(contents.map(htmlOf).join(htmlOf(separator)));
}

/** A path or a reference, which may break after a separator, and within a name only if that is too long for any column. */
export function breakable(path: string): Markup {
  return joined(path.match(/[^/.#]{1,32}[/.#]*|[/.#]+/gu) ?? [], new Markup("<wbr>"));
}

function htmlOf(content: Content): string {
  if (content === undefined || content === false) return "";
  if (content instanceof Markup) return content.toHTML();
  if (typeof content === "object") return content.map(htmlOf).join("");
  return String(content).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A CSS string, quotes included, that can end neither itself nor the style sheet. */
export function cssString(text: string): string {
  return `"${text.replace(/["'\\<>&\p{Cc}]/gu, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;
}
