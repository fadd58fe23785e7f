import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { Shard } from "../engine/result.ts";

export type ShardChoice = Pick<Shard, "index" | "count">;

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

/**
 * A file's shard follows from its path in the repository alone, so adding a design moves no other.
 * `terms` are the texts that the shards of one run must share.
 */
export function takeShard(
  files: readonly string[],
  { index, count }: ShardChoice,
  terms: Iterable<string>,
  directory = "",
): { files: string[]; shard: Shard } {
  const pathOf = (file: string): string => posix.join(directory, file);
  const run = createHash("sha256").update(files.map(pathOf).sort().join("\n"));
  // Machines of one matrix may check out different line ends.
  for (const term of terms) run.update(digest(term.replaceAll("\r", "")));
  return {
    files: files.filter((file) => digest(pathOf(file)).readUInt32BE() % count === index - 1),
    shard: { index, count, of: run.digest("hex") },
  };
}
