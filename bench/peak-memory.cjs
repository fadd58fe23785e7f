// Preloaded into a measured process; leaves its peak resident memory, in kilobytes, in the working folder.
process.on("exit", () => require("node:fs").writeFileSync("peak-memory", String(process.resourceUsage().maxRSS)));
