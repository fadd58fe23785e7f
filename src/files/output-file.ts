import { appendFileSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Written beside its place and moved in when whole, so that an earlier file survives a run that fails. */
export class OutputFile {
  private readonly draft: string;
  private readonly discard = (): void => rmSync(this.draft, { force: true });

  constructor(private readonly file: string) {
    // A device or a pipe cannot be replaced, only written to.
    const isSpecial = statSync(file, { throwIfNoEntry: false })?.isFile() === false;
    this.draft = isSpecial ? file : `${file}.${process.pid}.tmp`;
    if (!isSpecial) process.once("exit", this.discard);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(this.draft, "");
  }

  append(text: string): void {
    if (text !== "") appendFileSync(this.draft, text);
  }

  finish(): void {
    if (this.draft !== this.file) renameSync(this.draft, this.file);
    process.off("exit", this.discard);
  }
}
