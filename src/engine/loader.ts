import { readDescriptor } from "../descriptor/descriptor.ts";
import { Refusal } from "../descriptor/problems.ts";
import type { Design } from "./network.ts";
import type { Policy } from "./policy.ts";

/** Where descriptors come from: the disk, a git revision, a report. Files go by the names that results show. */
export interface FileSource {
  read(file: string): string | Refusal;
  /** The file that a reference in `from` leads to, if it may be read. */
  resolve(written: string, from: string): string | Refusal;
}

/** Reads a design with all the files that it takes from. A file that others take from is parsed once. */
export class DesignLoader {
  private readonly linked = new Map<string, Design | Refusal>();

  constructor(
    private readonly files: FileSource,
    private readonly policy: Policy,
  ) {}

  async load(file: string): Promise<Design | Refusal> {
    const known = this.linked.get(file);
    if (known) return known;
    const text = this.files.read(file);
    if (text instanceof Refusal) return text;
    const links = new Map<string, Design | Refusal>();
    const design = { file, descriptor: await readDescriptor(text, this.policy.catalog), policy: this.policy, links };
    const written = [...design.descriptor.components.values()].flatMap(
      (component) => component?.references.flatMap((each) => each.file ?? []) ?? [],
    );
    // Known before its links are followed, since they may lead back here.
    if (written.length > 0) this.linked.set(file, design);
    for (const path of new Set(written)) links.set(path, await this.follow(path, file));
    return design;
  }

  private async follow(written: string, from: string): Promise<Design | Refusal> {
    const file = this.files.resolve(written, from);
    if (file instanceof Refusal) return file;
    const design = await this.load(file);
    this.linked.set(file, design);
    return design;
  }
}
