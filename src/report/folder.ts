import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { groupBy } from "./collections.ts";
import { causeOf, ReportFailure } from "./failure.ts";

const REMEDIES = [
  { causes: ["ENOSPC", "EDQUOT", "EFBIG"], en: "free some space on the disk", ru: "освободите место на диске" },
  // Windows cannot replace a PDF that a viewer holds open.
  { causes: ["EBUSY", "EPERM"], en: "close it if it is open", ru: "закройте файл, если он открыт," },
];
const CHECK_PATH = { en: "check the path and its permissions", ru: "проверьте путь и права доступа" };

/** Where reports go. A file in it is always whole: the new one, or the one from before. */
export class ReportFolder {
  constructor(private readonly folder: string) {}

  pathOf(name: string): string {
    return path.join(this.folder, name);
  }

  has(name: string): boolean {
    return existsSync(this.pathOf(name));
  }

  /** All of them or none. Synchronous, so that no signal is handled between writing a draft and renaming it. */
  write(files: Readonly<Record<string, string | Uint8Array>>): void {
    const drafts = Object.entries(files).map(([name, content], index) => ({
      content,
      draft: this.pathOf(`.normcheck-${process.pid}-${index}.tmp`),
      target: this.pathOf(name),
    }));
    try {
      mkdirSync(this.folder, { recursive: true });
      for (const { draft, content } of drafts) writeFileSync(draft, content);
      for (const { draft, target } of drafts) renameSync(draft, target);
    } catch (error) {
      for (const { draft } of drafts) if (existsSync(draft)) rmSync(draft);
      const [names, cause] = [drafts.map(({ target }) => target).join(", "), causeOf(error)];
      const { en, ru } = REMEDIES.find(({ causes }) => causes.includes(cause)) ?? CHECK_PATH;
      throw new ReportFailure("fault", {
        en: `${names} cannot be written (${cause}); ${en}, or choose another folder with --out`,
        ru: `не удаётся записать ${names} (${cause}); ${ru} или укажите другую папку в --out`,
      });
    }
  }

  /**
   * A name for each design's reports, made of its file's name and never of what the file says.
   * Namesakes take their folders' names too, and none replaces the index or a descriptor in JSON.
   */
  namesFor(files: readonly string[], sources: readonly string[]): string[] {
    const key = (name: string): string => path.resolve(this.pathOf(`${name}.json`)).toLowerCase();
    const taken = new Set([key("index"), ...sources.map((source) => path.resolve(source).toLowerCase())]);
    const namesakes = groupBy(files, (file) => key(path.parse(file).name));
    return files.map((file) => {
      const { dir, name } = path.posix.parse(file);
      const isShared = namesakes
        .get(key(name))
        ?.some((other) => path.posix.dirname(other) !== path.posix.dirname(file));
      const folders = isShared ? dir.split("/").filter((each) => each !== "" && each !== "..") : [];
      const wanted = [...folders, name].join("-").replace(/[:\\]/g, "");
      let free = wanted;
      for (let count = 2; taken.has(key(free)); count++) free = `${wanted}-${count}`;
      taken.add(key(free));
      return free;
    });
  }
}
