import type { Page } from "puppeteer-core";
import { causeOf, ReportFailure } from "../failure.ts";
import { BrowserProcess } from "./launch.ts";

export const PDF_OPTIONS = { preferCSSPageSize: true, printBackground: true, outline: true, tagged: true, timeout: 0 };

/** Chromium tags every element of MathML as having no meaning, which doubles the PDF. One tag with the text says as much. */
const TAG_FORMULAS_WHOLE = `for (const formula of document.querySelectorAll(".equation:has(math)")) {
  formula.role = "img";
  formula.ariaLabel = formula.textContent;
  for (const side of formula.children) side.ariaHidden = "true";
}`;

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
    const print = async (): Promise<Uint8Array> => {
      await page.setContent(html, { timeout: 0 });
      await page.evaluate(TAG_FORMULAS_WHOLE);
      return page.pdf(PDF_OPTIONS);
    };
    const pdf = await Promise.race([print(), crashed]);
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
