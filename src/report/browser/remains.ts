import type { ChildProcess } from "node:child_process";
import { readlinkSync, rmdirSync, rmSync } from "node:fs";
import path from "node:path";

/** The browser leads a process group. Puppeteer kills the group only while its leader lives. */
export function endGroupWithLeader(leader: ChildProcess | null): void {
  const group = leader?.pid;
  if (!group || process.platform === "win32") return;
  leader.once("exit", () => {
    try {
      process.kill(-group, "SIGKILL");
    } catch {
      // None outlived it.
    }
  });
}

export function removeProfile(profile: string): void {
  removeSocketFolder(profile);
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
}

/** A full browser keeps its socket in a temporary folder of its own, links to it, and leaves it there when killed. */
function removeSocketFolder(profile: string): void {
  try {
    const folder = path.dirname(readlinkSync(path.join(profile, "SingletonSocket")));
    for (const name of ["SingletonSocket", "SingletonCookie"]) rmSync(path.join(folder, name), { force: true });
    rmdirSync(folder);
  } catch {
    // It made none, or removed it itself.
  }
}
