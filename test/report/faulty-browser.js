// Stands in for the browser. It passes everything on to the real one until it is asked to print, then dies or hangs.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { Socket } from "node:net";

const { REAL_BROWSER, FAULT } = process.env;

function fail() {
  writeFileSync("failed", "");
  if (FAULT.startsWith("dies")) process.exit(1);
  setInterval(() => {}, 1000);
}

if (FAULT.endsWith("at start")) fail();
else {
  const { stdio } = spawn(REAL_BROWSER, process.argv.slice(2), {
    stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
  });
  new Socket({ fd: 3 }).on("data", (data) => (data.includes("Page.printToPDF") ? fail() : stdio[3].write(data)));
  stdio[4].pipe(new Socket({ fd: 4 }));
}
