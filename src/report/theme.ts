import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import runtime from "handlebars/runtime.js";
import { decode } from "../descriptor/decode.ts";
import { about, Refusal } from "../descriptor/problems.ts";
import { TEMPLATES } from "../generated/templates.ts";
import { causeOf, ReportFailure } from "./failure.ts";
import { COMPILE_OPTIONS } from "./options.ts";
import { sha256 } from "./record.ts";

type Templates = Record<string, HandlebarsTemplateDelegate>;

const LOGOS: Readonly<Record<string, string>> = {
  "logo.svg": "image/svg+xml",
  "logo.png": "image/png",
  "logo.jpg": "image/jpeg",
};

const BUILT_IN: Templates = Object.fromEntries(
  Object.entries(TEMPLATES).map(([name, compiled]) => [
    name,
    (runtime as unknown as typeof Handlebars).template(compiled),
  ]),
);

/** The built-in templates, with whatever a company puts in their place. */
export class Theme {
  private constructor(
    private readonly templates: Templates,
    readonly css = "",
    /** A data URL. */
    readonly logo?: string,
    readonly hash?: string,
  ) {}

  static async load(folder: string | undefined): Promise<Theme> {
    if (folder === undefined) return new Theme(BUILT_IN);
    const files = readTheme(folder);
    const { default: handlebars } = await import("handlebars");
    const named = (extension: string): [string, string][] =>
      [...files].flatMap(([name, content]) => (name.endsWith(extension) ? [[name, textOf(name, content)]] : []));
    const own = named(".hbs").map(([name, text]) => {
      blaming(name, () => handlebars.parse(text));
      const template = handlebars.compile(text, COMPILE_OPTIONS);
      const guarded: HandlebarsTemplateDelegate = (view, options) => blaming(name, () => template(view, options));
      return [path.basename(name, ".hbs"), guarded];
    });
    const logo = [...files].find(([name]) => Object.hasOwn(LOGOS, name));
    return new Theme(
      { ...BUILT_IN, ...Object.fromEntries(own) },
      named(".css")
        .map(([, text]) => text.replaceAll("</", "<\\/"))
        .join("\n"),
      logo && `data:${LOGOS[logo[0]]};base64,${logo[1].toString("base64")}`,
      sha256([...files].map(([name, content]) => `${sha256(content)} ${name}\n`).join("")),
    );
  }

  /** Templates reach `data` from any depth, as `@words.check`. */
  render(name: string, view: object, data: object): string {
    return (this.templates[name] as HandlebarsTemplateDelegate)(view, { partials: this.templates, data });
  }
}

function readTheme(folder: string): Map<string, Buffer> {
  let cause = "ENOENT";
  try {
    const names = readdirSync(folder).filter((name) => /\.(?:hbs|css)$/.test(name) || Object.hasOwn(LOGOS, name));
    if (names.length > 0) return new Map(names.sort().map((name) => [name, readFileSync(path.join(folder, name))]));
  } catch (error) {
    cause = causeOf(error);
  }
  throw new ReportFailure("invalid", {
    en: `no templates can be read from ${folder} (${cause}); name a folder with logo.svg, logo.png, *.css or *.hbs`,
    ru: `из ${folder} не удаётся прочитать шаблоны (${cause}); укажите папку с logo.svg, logo.png, *.css или *.hbs`,
  });
}

function textOf(name: string, content: Buffer): string {
  const text = decode(content);
  if (text instanceof Refusal) throw new ReportFailure("invalid", about(name, text.text));
  return text;
}

function blaming<T>(template: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof ReportFailure) throw error;
    throw new ReportFailure("invalid", {
      en: `the template ${template} is at fault (${causeOf(error)}); compare it with the built-in one`,
      ru: `ошибка в шаблоне ${template} (${causeOf(error)}); сравните его со встроенным`,
    });
  }
}
