import { mkdtempSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Browser } from "puppeteer-core";
import { causeOf, ReportFailure } from "../failure.ts";
import { type BrowserOptions, DEFAULT_TIMEOUT } from "../options.ts";
import type { Executable } from "./built-in.ts";
import { browsers } from "./find.ts";
import { endGroupWithLeader, removeProfile } from "./remains.ts";

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--font-render-hinting=none",
  "--host-resolver-rules=MAP * ~NOTFOUND",
];

const LEAST_VERSION = 131;

class TooOld extends ReportFailure {}

/** A browser with a profile of its own. Closing it kills it, whatever state it is in, and leaves nothing behind. */
export class BrowserProcess {
  readonly ready: Promise<Browser>;
  readonly timeout: number;
  private readonly stop = new AbortController();
  private profile: string | undefined;

  constructor(private readonly options: BrowserOptions) {
    this.timeout = options.timeout ?? DEFAULT_TIMEOUT;
    this.ready = this.launchAny();
    // Whoever prints is told; a run that turns out to print nothing need not be.
    this.ready.catch(() => undefined);
  }

  /** Synchronous, so that a signal handler can call it last. */
  close(): void {
    this.stop.abort();
    if (this.profile) removeProfile(this.profile);
  }

  /** Fails if `work` outlasts the timeout. */
  async inTime<T>(work: Promise<T>): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      // Once the browser is closed, the timer alone must not keep the process alive.
      timer = setTimeout(() => reject(this.tooLate()), this.timeout * 1000).unref();
    });
    return Promise.race([work, late]).finally(() => clearTimeout(timer));
  }

  private tooLate(): ReportFailure {
    return new ReportFailure("fault", {
      en: `the browser did not answer within ${this.timeout} s; raise --timeout, or name another with --browser`,
      ru: `браузер не ответил за ${this.timeout} с; увеличьте --timeout или укажите другой в --browser`,
    });
  }

  private async launchAny(): Promise<Browser> {
    let failure = new ReportFailure("fault", {
      en: "no browser was found to print the PDF; install Chrome, Chromium or Edge, name one with --browser, or pass --no-pdf",
      ru: "не найден браузер для печати PDF; установите Chrome, Chromium или Edge, укажите его в --browser либо добавьте --no-pdf",
    });
    for await (const executable of browsers(this.options.browser)) {
      try {
        return await this.launch(executable);
      } catch (error) {
        if (error instanceof TooOld) failure = error;
        else if (error instanceof ReportFailure || this.stop.signal.aborted) throw error;
        else failure = cannotStart(executable, error, this.hasSandbox);
      }
    }
    throw failure;
  }

  private get hasSandbox(): boolean {
    return process.getuid?.() !== 0 && (this.options.sandbox ?? true) && !process.env.NORMCHECK_NO_SANDBOX;
  }

  private async launch(executable: Executable): Promise<Browser> {
    const { launch } = await import("puppeteer-core");
    const { signal } = this.stop;
    signal.throwIfAborted();
    this.profile ??= mkdtempSync(path.join(os.tmpdir(), "normcheck-browser-"));
    const launching = launch({
      executablePath: executable.path,
      env: { ...process.env, ...executable.env },
      args: this.hasSandbox ? FLAGS : [...FLAGS, "--no-sandbox"],
      userDataDir: this.profile,
      // Over a pipe the browser opens no port, and ends with us even if we are killed.
      pipe: true,
      signal,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
      timeout: 0,
      protocolTimeout: 0,
      waitForInitialPage: false,
    });
    const browser = await this.inTime(launching);
    endGroupWithLeader(browser.process());
    return this.inTime(ifRecent(browser));
  }
}

/** An older one would silently print no page numbers and no frame. */
async function ifRecent(browser: Browser): Promise<Browser> {
  const version = await browser.version();
  if (Number(/\/(\d+)/.exec(version)?.[1]) >= LEAST_VERSION) return browser;
  await browser.close();
  throw new TooOld("fault", {
    en: `the browser is ${version}, and printing needs version ${LEAST_VERSION} or later; update it, name another with --browser, or pass --no-pdf`,
    ru: `браузер ${version} устарел: для печати нужна версия не ниже ${LEAST_VERSION}; обновите его, укажите другой в --browser либо добавьте --no-pdf`,
  });
}

function cannotStart({ path: file }: Executable, error: unknown, hasSandbox: boolean): ReportFailure {
  const cause = causeOf(error);
  const sandbox = "--no-sandbox (NORMCHECK_NO_SANDBOX=1)";
  return new ReportFailure("fault", {
    en: `the browser ${file} did not start (${cause}); ${hasSandbox ? `where its sandbox cannot run, as in most containers, pass ${sandbox}; else ` : ""}name another with --browser, or pass --no-pdf`,
    ru: `браузер ${file} не запустился (${cause}); ${hasSandbox ? `если его песочница недоступна, как в большинстве контейнеров, добавьте ${sandbox}; иначе ` : ""}укажите другой в --browser либо добавьте --no-pdf`,
  });
}
