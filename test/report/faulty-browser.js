// Stands in for the browser. It passes everything on to the real one, until it shows the fault that it is given.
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
  const real = spawn(REAL_BROWSER, process.argv.slice(2), {
    stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
  });
  real.on("exit", () => process.exit());
  new Socket({ fd: 3 }).on("data", (data) => (data.includes("Page.printToPDF") ? fail() : real.stdio[3].write(data)));
  const answers = new Socket({ fd: 4, readable: false });
  const aged = (data) => Buffer.from(data.toString("latin1").replace(/Chrome\/\d+/g, "Chrome/109"), "latin1");
  real.stdio[4].on("data", (data) => answers.write(FAULT === "is too old" ? aged(data) : data));
}
