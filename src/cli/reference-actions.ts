import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { suggestion } from "../calc/nearest.ts";
import type { Language } from "../calc/text.ts";
import type { Member } from "../engine/network.ts";
import { EXAMPLES } from "../generated/examples.ts";
import { formatJson } from "../output/json.ts";
import type { Config } from "../policy/config.ts";
import { wholeSchema } from "../reference/editor-schema.ts";
import { memberOfExample } from "../reference/example.ts";
import { formatKind, formatKinds, listKind } from "../reference/listing.ts";
import { explainRule } from "../reference/rules.ts";
import { writeTemplate } from "../reference/template.ts";
import type { Method } from "../rules/catalog.ts";
import { refuse } from "./exit.ts";

const SCHEMA_FILE = "normcheck.schema.json";
const INSTALLED_SCHEMA = new URL(`../schemas/${SCHEMA_FILE}`, pathToFileURL(import.meta.filename));

/** `init`, `list`, `explain` and `schema`, over the kinds and rules that the config gives. */
export class Reference {
  constructor(
    private readonly config: Config,
    private readonly language: Language,
  ) {}

  async init(kind: string, out: string | undefined): Promise<void> {
    const { language } = this;
    const method = await this.methodNamed(kind);
    if (!method) return;
    const example = await this.exampleOf(method);
    if (out === undefined) {
      process.stdout.write(writeTemplate(example, INSTALLED_SCHEMA.href));
      return;
    }
    if (existsSync(out)) {
      return refuse(
        {
          en: `${out} exists, and is left as it is; choose another name`,
          ru: `${out} уже существует и оставлен без изменений; выберите другое имя`,
        },
        language,
      );
    }
    mkdirSync(path.dirname(out), { recursive: true });
    writeFileSync(out, writeTemplate(example, `./${SCHEMA_FILE}`), { flag: "wx" });
    const schemaFile = path.join(path.dirname(out), SCHEMA_FILE);
    if (!existsSync(schemaFile)) writeFileSync(schemaFile, await this.schemaText());
    process.stderr.write(
      language === "en"
        ? `Wrote ${out}. Next: normcheck check ${out}\n`
        : `Создан ${out}. Далее: normcheck check ${out} --lang ru\n`,
    );
  }

  async list(kind: string | undefined, format: "text" | "json"): Promise<void> {
    const { language } = this;
    const print = <T>(listing: T, asText: (listing: T, language: Language) => string): void => {
      process.stdout.write(format === "json" ? formatJson(listing) : asText(listing, language));
    };
    if (kind === undefined)
      return print(
        (await this.allMethods()).map((method) => listKind(method, language)),
        formatKinds,
      );
    const method = await this.methodNamed(kind);
    if (method) print(listKind(method, language), formatKind);
  }

  async explain(name: string): Promise<void> {
    const { names } = this.config.policy.catalog;
    if (names.includes(name)) return this.list(name, "text");
    const all = (await this.allMethods()).flatMap((method) => method.rules.map((rule) => ({ method, rule })));
    const found = all.filter(({ rule }) => rule.id === name || rule.definition.name === name);
    if (found.length === 0) {
      const ids = all.map(({ rule }) => (name.includes("/") ? rule.id : rule.definition.name));
      const remedy = suggestion(name, new Set([...names, ...ids]));
      return refuse(
        { en: `there is no kind or rule "${name}"; ${remedy.en}`, ru: `вида или правила «${name}» нет; ${remedy.ru}` },
        this.language,
      );
    }
    const texts = found.map(async ({ method, rule }) => explainRule(rule, (await this.exampleOf(method)).worksheet));
    process.stdout.write((await Promise.all(texts)).join("\n\n"));
  }

  async schema(): Promise<void> {
    process.stdout.write(await this.schemaText());
  }

  private async schemaText(): Promise<string> {
    const kinds = (await this.allMethods()).map(({ kind }) => kind);
    return `${JSON.stringify(wholeSchema(kinds, this.language))}\n`;
  }

  private allMethods(): Promise<Method[]> {
    const { catalog } = this.config.policy;
    return Promise.all(catalog.names.map(async (name) => (await catalog.load(name)) as Method));
  }

  private async methodNamed(kind: string): Promise<Method | undefined> {
    const { catalog } = this.config.policy;
    const method = await catalog.load(kind);
    if (method) return method;
    const remedy = suggestion(kind, catalog.names);
    refuse(
      { en: `unknown kind "${kind}"; ${remedy.en}`, ru: `неизвестный вид «${kind}»; ${remedy.ru}` },
      this.language,
    );
    return undefined;
  }

  /** A plugin that gives no example gets an empty one. */
  private async exampleOf({ kind: { name } }: Method): Promise<Member> {
    const { examples, policy } = this.config;
    const memberOf = (text = ""): Promise<Member | undefined> =>
      memberOfExample(text, name, policy.catalog, this.language);
    const empty = JSON.stringify({ components: { [name]: { kind: name } } });
    return ((await memberOf(examples.get(name) ?? EXAMPLES[name])) ?? (await memberOf(empty))) as Member;
  }
}
