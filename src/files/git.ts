import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { LIMITS } from "../calc/limits.ts";
import { decode } from "../descriptor/decode.ts";
import { Refusal } from "../descriptor/problems.ts";
import type { FileSource } from "../engine/loader.ts";
import { nameOf } from "./disk.ts";

function git(cwd: string, ...args: string[]): Buffer | undefined {
  const { status, stdout } = spawnSync("git", args, { cwd, maxBuffer: 16 * LIMITS.fileBytes });
  return status === 0 ? stdout : undefined;
}

/** The work tree's copy, where it is that very object: starting git for each of thousands of files takes seconds. */
function ifUnchanged(file: string, id: string): Buffer | undefined {
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > LIMITS.fileBytes) return undefined;
    const bytes = readFileSync(file);
    return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === id ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** The files of one commit. The work tree and the index are never changed. */
export class GitFiles implements FileSource {
  private constructor(
    private readonly cwd: string,
    /** Object ids, by the files' names relative to the working folder. */
    private readonly blobs: ReadonlyMap<string, string>,
  ) {}

  static at(revision: string, cwd: string): GitFiles | Refusal {
    const up = git(cwd, "rev-parse", "--show-cdup")?.toString().trim();
    if (up === undefined) {
      return new Refusal({
        en: "this folder is not in a git repository, or git is not installed; run diff inside one",
        ru: "эта папка не входит в репозиторий git, или git не установлен; запустите diff внутри репозитория",
      });
    }
    const listing = revision.startsWith("-")
      ? undefined
      : git(cwd, "ls-tree", "-r", "-z", "--full-tree", `${revision}^{commit}`);
    if (!listing) {
      return new Refusal({
        en: `git knows no commit "${revision}"; check the name, and in CI fetch it first`,
        ru: `git не знает коммита «${revision}»; проверьте имя, а в CI сначала получите его (fetch)`,
      });
    }
    const entries = listing.toString().matchAll(/\d+ blob (\w+)\t([^\0]+)\0/g);
    return new GitFiles(cwd, new Map(Array.from(entries, ([, id, file]) => [nameOf(up + file, cwd), id as string])));
  }

  get files(): string[] {
    return [...this.blobs.keys()];
  }

  has(file: string): boolean {
    return this.blobs.has(file);
  }

  read(file: string): string | Refusal {
    const id = this.blobs.get(file);
    const bytes = id && (ifUnchanged(path.resolve(this.cwd, file), id) ?? git(this.cwd, "cat-file", "blob", id));
    if (bytes && bytes.length <= LIMITS.fileBytes) return decode(bytes);
    return new Refusal({
      en: `${file} cannot be read from that commit`,
      ru: `${file} не удаётся прочитать из этого коммита`,
    });
  }

  resolve(written: string, from: string): string {
    return nameOf(path.join(path.dirname(from), written.replaceAll("\\", "/")), this.cwd);
  }
}
