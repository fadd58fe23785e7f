import { readFileSync } from "node:fs";
import { about, Refusal } from "../descriptor/problems.ts";
import type { DesignResult, Result } from "../engine/result.ts";
import { resultOf } from "../engine/verdict.ts";
import { validate } from "../generated/validators/result.ts";
import type { Validator } from "../rules/catalog.ts";

export function readResult(file: string): Result | Refusal {
  let cause: string;
  try {
    const data: unknown = JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, ""));
    if (validate(data)) return data as Result;
    const [error] = (validate as Validator).errors ?? [];
    cause = `${error?.instancePath} ${error?.message}`.trim();
  } catch (error) {
    cause = (error as NodeJS.ErrnoException).code ?? "JSON";
  }
  const text = {
    en: `this is not a whole result of normcheck (${cause}); make it with --format json or --output json=FILE`,
    ru: `это не целый результат normcheck (${cause}); получите его ключом --format json или --output json=ФАЙЛ`,
  };
  return new Refusal(about(file, text));
}

/** The results of a run's shards, or of separate runs over different designs, as one. */
export function mergeResults(results: readonly [Result, ...Result[]]): Result | Refusal {
  const [{ language, directory, shard }] = results;
  const isOfOneRun = (result: Result): boolean =>
    result.language === language &&
    result.directory === directory &&
    result.shard?.count === shard?.count &&
    result.shard?.of === shard?.of;
  if (!results.every(isOfOneRun)) {
    return new Refusal({
      en: "these results are not of one run: their files, gates, configs, shard counts, languages or working folders differ; run every shard with the same command",
      ru: "это результаты разных запусков: различаются файлы, критерий, настройки, число частей, язык или рабочая папка; запустите все части одной командой",
    });
  }
  for (let index = 1; index <= (shard?.count ?? 0); index++) {
    const times = results.filter((result) => result.shard?.index === index).length;
    const name = `${index}/${shard?.count}`;
    if (times === 0)
      return new Refusal({
        en: `shard ${name} is missing; give the result of every shard`,
        ru: `нет части ${name}; передайте результаты всех частей`,
      });
    if (times > 1)
      return new Refusal({
        en: `shard ${name} is given twice; give each once`,
        ru: `часть ${name} передана дважды; передайте каждую один раз`,
      });
  }
  const designs = new Map<string, DesignResult>();
  for (const design of results.flatMap((result) => result.designs)) {
    // Every shard reports a broken config or a path that does not exist.
    if (designs.has(design.file) && !(shard && design.status === "invalid")) {
      return new Refusal({
        en: `${design.file} is in two results; give each once`,
        ru: `${design.file} есть в двух результатах; передайте каждый один раз`,
      });
    }
    designs.set(design.file, design);
  }
  const sorted = [...designs.keys()].sort().map((file) => designs.get(file) as DesignResult);
  return { ...resultOf(sorted, language), directory };
}
