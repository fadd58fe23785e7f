import { posix } from "node:path";
import { Refusal } from "../descriptor/problems.ts";
import type { FileSource } from "../engine/loader.ts";

/** Descriptors given as text, by name. Their references reach each other and nothing else. */
export class MemoryFiles implements FileSource {
  constructor(private readonly texts: ReadonlyMap<string, string>) {}

  read(file: string): string | Refusal {
    return (
      this.texts.get(file) ??
      new Refusal({
        en: `${file} is not among the given files; add it`,
        ru: `${file} нет среди переданных файлов; добавьте его`,
      })
    );
  }

  resolve(written: string, from: string): string {
    return posix.join(posix.dirname(from), written.replaceAll("\\", "/"));
  }
}
