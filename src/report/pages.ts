import { STYLES } from "../generated/templates.ts";
import { fontFaces } from "./fonts.ts";
import { cssString, Markup } from "./markup.ts";
import type { Layout } from "./options.ts";
import type { Theme } from "./theme.ts";
import type { DocumentView } from "./view/document.ts";
import type { Words } from "./words.ts";

type PageStyle = (view: DocumentView, words: Words, theme: Theme) => string | Promise<string>;

const MOST_IN_RUNNING_HEAD = 55;
/** Of the letters' size, with room for the ragged ends of lines. */
const LETTER_WIDTH = 0.56;
const CELL_PADDING = 16;

/** The CSS of what stands around the text on each sheet. */
export const PAGE_STYLES: Readonly<Record<Layout, PageStyle>> = { plain: runningHeads, eskd: frames };

function runningHeads({ title, project, verdict }: DocumentView, words: Words): string {
  const document = [project.document, project.revision && `${words.revision} ${project.revision}`].filter(Boolean);
  return `@page {
  @top-left { content: ${cssString(shortened(title))} }
  @top-right { content: ${cssString(shortened(document.join(" · ")))} }
  @bottom-left { content: ${cssString(verdict.text)} }
  @bottom-right { content: ${cssString(`${words.page} `)} counter(page) ${cssString(` ${words.of} `)} counter(pages) }
}
${STYLES.plain}`;
}

function shortened(text: string): string {
  const letters = [...text];
  return letters.length > MOST_IN_RUNNING_HEAD ? `${letters.slice(0, MOST_IN_RUNNING_HEAD).join("")}…` : text;
}

/** The frame and title block are the sheet's background picture, which sees no font but its own. */
async function frames(view: DocumentView, words: Words, theme: Theme): Promise<string> {
  const { title, project, date } = view;
  const stamped = [title, date, ...Object.values(project), ...Object.values(words)].join("");
  const fonts = new Markup(await fontFaces(stamped, ["400-italic"]));
  const sizes = {
    title: fitted(title, 46, 700, 190),
    document: fitted(project.document, 60, 1100, 150),
    revision: fitted(project.revision, 31, 70, 44),
    organization: fitted(project.organization, 38, 500, 150),
    author: fitted(project.author, 31, 230, 44),
    checker: fitted(project.checker, 31, 230, 44),
    approver: fitted(project.approver, 31, 230, 44),
  };
  const picture = (isFirst: boolean): string => {
    const svg = theme.render("eskd-frame", { ...view, fonts, sizes, isFirst }, { words, logo: theme.logo });
    // XML has no way to spell a control character.
    return `url(data:image/svg+xml;base64,${Buffer.from(svg.replace(/\p{Cc}/gu, " ")).toString("base64")})`;
  };
  return `${STYLES.eskd}
:root { --table: ${cssString(words.table)}; --first-sheet: ${picture(true)}; --next-sheet: ${picture(false)} }`;
}

/** The largest letters, up to the usual size, in which a text fits its cell. All in tenths of a millimetre. */
function fitted(text: string, usual: number, width: number, height: number): number {
  const lines = (size: number): number => Math.ceil((text.length * size * LETTER_WIDTH) / (width - CELL_PADDING));
  let size = usual;
  while (size > 1 && lines(size) * size > height) size--;
  return size;
}
