import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { BrowserProcess } from "../../src/report/browser/launch.ts";
import { PDF_OPTIONS } from "../../src/report/browser/printer.ts";

// The browser is found and started as normcheck does it, so that both print with the same one.
const folder = process.argv[2] as string;
const browser = new BrowserProcess({});
try {
  const page = await (await browser.ready).newPage();
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".html") && name !== "index.html")) {
    await page.setContent(readFileSync(`${folder}/${file}`, "utf8"));
    writeFileSync(`${folder}/${file}.pdf`, await page.pdf(PDF_OPTIONS));
  }
} finally {
  browser.close();
}
