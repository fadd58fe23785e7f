import { existsSync, statSync } from "node:fs";
import path from "node:path";
import type { Text } from "../calc/text.ts";
import { Refusal } from "../descriptor/problems.ts";
import { plainPolicy } from "../engine/policy.ts";
import type { DesignResult } from "../engine/result.ts";
import { settingsOf } from "../engine/settings.ts";
import { MemoryFiles } from "../files/memory.ts";
import { readTextFile } from "../files/read.ts";
import { VERSION } from "../generated/version.ts";
import { readConfig } from "../policy/config.ts";
import type { Catalog } from "../rules/catalog.ts";
import { checkEach } from "../run/check-files.ts";
import { builtInCatalog } from "../run/workspace.ts";
import { distinct } from "./collections.ts";
import { differences } from "./differences.ts";
import { ReportFailure } from "./failure.ts";
import { htmlOf } from "./html.ts";
import { readReport } from "./read.ts";
import { type Provenance, type ReportRecord, recordOf } from "./record.ts";
import { Theme } from "./theme.ts";

export interface VerifyOptions {
  /** Today's design file, or the folder that it is in. */
  readonly against?: string;
  /** The templates that an HTML report was made with. */
  readonly templates?: string;
}

export interface Verification {
  /** As it is recomputed. */
  readonly design: DesignResult;
  /** None if the report agrees. */
  readonly differences: readonly Text[];
  /** True of it today, though it is no difference. */
  readonly notes: readonly Text[];
}

const MOST_SHOWN = 100;

const PAGES_CHANGED = {
  en: "the pages of the PDF are not those that its result was attached to",
  ru: "страницы PDF не те, к которым был приложен результат",
};

/** Recomputes a report from the descriptors inside it, as on the day it was made, and compares. */
export async function verifyReport(
  file: string,
  { against, templates }: VerifyOptions = {},
  kinds = builtInCatalog,
): Promise<Verification> {
  const { record, html, isIntact, annotations } = await readReport(file);
  const { report } = record;
  refuseUnknownKinds(report, kinds);
  const design = await recompute(report, kinds);
  const found = inRecord(record, design);
  if (isIntact === false) found.push(PAGES_CHANGED);
  if (html !== undefined && found.length === 0) found.push(...(await onPage(html, record, design, templates)));
  if (against !== undefined) found.push(...inFiles(report, against));
  return {
    design,
    differences: found,
    notes: [...notesOn(report, design), ...(annotations ? [annotated(annotations)] : [])],
  };
}

function annotated(count: number): Text {
  return {
    en: `comments, stamps or signatures lie over the pages (${count}); they are not verified`,
    ru: `поверх страниц есть примечания, штампы или подписи (${count}); они не проверяются`,
  };
}

/** Without its plugin a report can be neither confirmed nor refuted. */
function refuseUnknownKinds({ rules }: Provenance, kinds: Catalog): void {
  const unknown = rules.find(({ kind }) => !kinds.names.includes(kind));
  if (!unknown) return;
  throw new ReportFailure("invalid", {
    en: `the kind "${unknown.kind}" is not known here, and no code is run from a report; if you trust its plugin, name it in your own config`,
    ru: `вид «${unknown.kind}» здесь неизвестен, а код из отчёта не выполняется; если вы доверяете его модулю, укажите модуль в своих настройках`,
  });
}

/** A reference that left the working folder and came back, or began at the root, is known by its file's name. */
class EmbeddedFiles extends MemoryFiles {
  constructor(private readonly files: Provenance["files"]) {
    super(new Map(files.map(({ file, text }) => [file, text])));
  }

  override resolve(written: string, from: string): string {
    const resolved = super.resolve(written, from);
    const names = this.files.map(({ file }) => file);
    const namesake = names.find((name) => path.posix.basename(name) === path.posix.basename(resolved));
    return names.includes(resolved) ? resolved : (namesake ?? resolved);
  }
}

/** The report's config and packs are data, and are read. Its plugins are code, and are not. */
async function recompute({ files, config, settings }: Provenance, kinds: Catalog): Promise<DesignResult> {
  const own = files.slice(0, 1).map(({ file }) => file);
  const embedded = new EmbeddedFiles(files);
  let policy = plainPolicy(kinds);
  if (config?.files[0] !== undefined) {
    const read = await readConfig(config.files[0], {
      files: embedded,
      kinds,
      language: settings.language,
      pathFromConfig: () => config.path,
    });
    policy = { ...read.policy, sources: files.slice(-config.files.length) };
  }
  const { value } = await checkEach(own, embedded, settingsOf({ ...settings, trace: true }), policy).next();
  return value;
}

function inRecord(record: ReportRecord, design: DesignResult): Text[] {
  const { date, layout, units, templates, version } = record.report;
  const fresh = recordOf(design, { date, layout, units }, templates);
  const recomputed = JSON.parse(JSON.stringify({ ...fresh, report: { ...fresh.report, version } }));
  return differences(record, recomputed).map(({ path: where, reported, recomputed: found }) => ({
    en: `${where}: the report has ${brief(reported)}, recomputed ${brief(found)}`,
    ru: `${where}: в отчёте ${brief(reported)}, при пересчёте ${brief(found)}`,
  }));
}

function brief(value: unknown): string {
  const json = JSON.stringify(value) ?? "—";
  return json.length > MOST_SHOWN ? `${json.slice(0, MOST_SHOWN)}…` : json;
}

/** What a reader sees must follow from the record too. */
async function onPage(
  html: string,
  record: ReportRecord,
  design: DesignResult,
  templates: string | undefined,
): Promise<Text[]> {
  const theme = await Theme.load(templates);
  if (theme.hash !== record.report.templates) {
    throw new ReportFailure("invalid", {
      en: "this page was made with other templates; name its own with --templates, or verify its JSON or PDF",
      ru: "страница сделана по другим шаблонам; укажите их в --templates либо проверьте JSON или PDF",
    });
  }
  const [reported, expected] = [html.split(/\r?\n/), (await htmlOf(design, record, theme)).split(/\r?\n/)];
  const index = [...expected, undefined].findIndex((line, number) => line !== reported[number]);
  if (index < 0) return [];
  const [shown, due] = excerpts(reported[index] ?? "", expected[index] ?? "");
  return [
    {
      en: `line ${index + 1} of the page has ${shown}, recomputed ${due}`,
      ru: `в строке ${index + 1} страницы стоит ${shown}, при пересчёте ${due}`,
    },
  ];
}

function excerpts(a: string, b: string): string[] {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  return [a, b].map((line) => `"…${line.slice(Math.max(start - 20, 0), start + 30)}…"`);
}

/** The files that the design takes from are sought where they stood in relation to it. */
function inFiles({ files }: Provenance, against: string): Text[] {
  const own = files[0]?.file ?? "";
  if (!existsSync(against)) {
    throw new ReportFailure("invalid", {
      en: `${against} does not exist; give the design's file, or the folder that it is in`,
      ru: `${against} не существует; укажите файл конструкции или папку, где он лежит`,
    });
  }
  const inFolder = [own, path.basename(own)].map((name) => path.join(against, name));
  const today = statSync(against).isDirectory()
    ? (inFolder.find((file) => existsSync(file)) ?? path.join(against, own))
    : against;
  return files.flatMap(({ file, text }): Text[] => {
    const place = file === own ? today : path.join(path.dirname(today), path.relative(path.dirname(own), file));
    const found = readTextFile(place, place);
    if (found instanceof Refusal) return [found.text];
    // A checkout on another system may change the line ends, and nothing else.
    if (found.replaceAll("\r\n", "\n") === text.replaceAll("\r\n", "\n")) return [];
    return [{ en: `${place} has changed since the report was made`, ru: `${place} изменён после выпуска отчёта` }];
  });
}

function notesOn({ version }: Provenance, { components }: DesignResult): Text[] {
  const { today } = settingsOf();
  const waivers = distinct(components.flatMap(({ checks }) => checks.flatMap(({ waiver }) => waiver ?? [])));
  const notes = waivers
    .filter(({ expires }) => expires !== undefined && expires < today)
    .map(({ rule, expires }) => ({
      en: `the waiver of ${rule} has since expired: its last day was ${expires}`,
      ru: `срок разрешения на отступление от ${rule} с тех пор истёк: последний день — ${expires}`,
    }));
  const versions = {
    en: `the report was made by normcheck ${version}, and this is ${VERSION}`,
    ru: `отчёт выпущен в normcheck ${version}, а это версия ${VERSION}`,
  };
  return version === VERSION ? notes : [...notes, versions];
}
