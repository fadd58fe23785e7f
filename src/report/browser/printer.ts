import type { Page } from "puppeteer-core";
import { causeOf, ReportFailure } from "../failure.ts";
import { BrowserProcess } from "./launch.ts";

export const PDF_OPTIONS = { preferCSSPageSize: true, printBackground: true, outline: true, tagged: true, timeout: 0 };

/** Prints any number of reports in one browser, each print in a tab that is then used again. */
export class Printer extends BrowserProcess {
  private readonly idle: Page[] = [];

  async print(html: string): Promise<Uint8Array> {
    try {
      await this.ready;
      return await this.inTime(this.printInTab(html));
    } catch (error) {
      if (error instanceof ReportFailure) throw error;
      throw new ReportFailure("fault", {
        en: `the browser stopped while printing (${causeOf(error)}); check that it has memory enough, or name another with --browser`,
        ru: `браузер прервал печать (${causeOf(error)}); проверьте, хватает ли ему памяти, или укажите другой в --browser`,
      });
    }
  }

  private async printInTab(html: string): Promise<Uint8Array> {
    const page = this.idle.pop() ?? (await this.openTab());
    const crashed = new Promise<never>((_, reject) => page.once("error", reject));
    const printed = page.setContent(html, { timeout: 0 }).then(() => page.pdf(PDF_OPTIONS));
    const pdf = await Promise.race([printed, crashed]);
    this.idle.push(page.removeAllListeners("error"));
    return pdf;
  }

  private async openTab(): Promise<Page> {
    const page = await (await this.ready).newPage();
    await page.setRequestInterception(true);
    // A data URL is no request, and cannot be refused. A tab that has closed has nothing left to refuse.
    page.on("request", (request) => request.abort().catch(() => undefined));
    await page.emulateMediaType("print");
    return page;
  }
}
