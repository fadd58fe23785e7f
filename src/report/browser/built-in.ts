import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { brotliDecompress } from "node:zlib";
import { causeOf, ReportFailure } from "../failure.ts";
import { markup } from "../markup.ts";

export interface Executable {
  readonly path: string;
  /** What it needs beside the user's environment. */
  readonly env?: Readonly<Record<string, string>>;
}

const TAR_BLOCK = 512;

/** The Chromium that npm installed with normcheck, unpacked on first use into the user's cache. */
export async function builtInBrowser(): Promise<Executable | undefined> {
  const archives = archiveFolder();
  if (!archives) return undefined;
  const name = `chromium-${statSync(path.join(archives, "chromium.br")).size}`;
  const home = path.join(cacheFolder(), name);
  if (!existsSync(path.join(home, "chromium"))) await install(archives, home);
  const libraries = [path.join(home, "lib"), process.env.LD_LIBRARY_PATH].filter(Boolean).join(":");
  return {
    path: path.join(home, "chromium"),
    env: { LD_LIBRARY_PATH: libraries, FONTCONFIG_FILE: path.join(home, "fonts.conf") },
  };
}

function archiveFolder(): string | undefined {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  const folders = createRequire(import.meta.filename).resolve.paths("@sparticuz/chromium") ?? [];
  return folders.map((folder) => path.join(folder, "@sparticuz/chromium/bin")).find((folder) => existsSync(folder));
}

function cacheFolder(): string {
  return path.resolve(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "normcheck");
}

/** It is unpacked beside its home and then renamed, so that of two runs at once neither sees half a browser. */
async function install(archives: string, home: string): Promise<void> {
  const inflate = (name: string): Promise<Buffer> =>
    promisify(brotliDecompress)(readFileSync(path.join(archives, `${name}.br`)));
  const [chromium, graphics, fonts, libraries] = await Promise.all([
    inflate("chromium"),
    inflate("swiftshader.tar"),
    inflate("fonts.tar"),
    inflate("al2023.tar"),
  ]);
  let draft: string | undefined;
  try {
    mkdirSync(path.dirname(home), { recursive: true });
    draft = mkdtempSync(`${home}-`);
    writeFileSync(path.join(draft, "chromium"), chromium, { mode: 0o755 });
    untar(graphics, draft);
    untar(fonts, draft);
    writeFileSync(path.join(draft, "fonts.conf"), fontConfiguration(home));
    // The host's own libraries are better, where it has them.
    if (spawnSync(path.join(draft, "chromium"), ["--version"]).status !== 0) untar(libraries, draft);
    renameSync(draft, home);
  } catch (error) {
    if (draft) rmSync(draft, { recursive: true, force: true });
    if (existsSync(path.join(home, "chromium"))) return;
    throw new ReportFailure("fault", {
      en: `the built-in browser cannot be unpacked into ${home} (${causeOf(error)}); set XDG_CACHE_HOME to a folder with 250 MB free`,
      ru: `встроенный браузер не удаётся распаковать в ${home} (${causeOf(error)}); укажите в XDG_CACHE_HOME папку, где свободно 250 МБ`,
    });
  }
}

/** With no font at all Chromium prints blank pages, even where the page embeds its own. */
function fontConfiguration(home: string): string {
  return markup`<fontconfig><dir>${home}/fonts</dir><dir>/usr/share/fonts</dir><cachedir>${home}/font-cache</cachedir></fontconfig>`.toHTML();
}

function untar(archive: Buffer, folder: string): void {
  for (let offset = 0; archive[offset]; ) {
    const field = (start: number, length: number): string =>
      archive.toString("latin1", offset + start, offset + start + length).replace(/\0.*/s, "");
    const [file, size, isFile] = [
      path.join(folder, field(0, 100)),
      Number.parseInt(field(124, 12), 8),
      field(156, 1) === "0",
    ];
    offset += TAR_BLOCK;
    if (isFile) {
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, archive.subarray(offset, offset + size));
    }
    offset += Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
}
