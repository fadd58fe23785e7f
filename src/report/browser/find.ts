import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { ReportFailure } from "../failure.ts";
import { builtInBrowser, type Executable } from "./built-in.ts";

const ON_PATH = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];
const ON_MACOS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const ON_WINDOWS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

/** The browsers to try, in order: the one that the user names and no other, else those installed, then the built-in one. */
export async function* browsers(named = process.env.PUPPETEER_EXECUTABLE_PATH): AsyncGenerator<Executable> {
  if (named) {
    if (!existsSync(named)) {
      throw new ReportFailure("fault", {
        en: `there is no browser at ${named}; give the path of Chrome, Chromium or Edge, or pass --no-pdf`,
        ru: `браузера ${named} нет; укажите путь к Chrome, Chromium или Edge либо добавьте --no-pdf`,
      });
    }
    yield { path: path.resolve(named) };
    return;
  }
  const installed = usualPlaces().filter((file) => existsSync(file));
  for (const file of new Set(installed.map((each) => realpathSync(each)))) yield { path: file };
  const builtIn = await builtInBrowser();
  if (builtIn) yield builtIn;
}

function usualPlaces(): string[] {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  const within = (folders: readonly (string | undefined)[], files: readonly string[]): string[] =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? path.join(folder, file) : [])));
  if (process.platform === "win32") return within([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA], ON_WINDOWS);
  if (process.platform === "darwin") return ON_MACOS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  return within(PATH.split(path.delimiter).filter(path.isAbsolute), ON_PATH);
}
