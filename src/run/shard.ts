import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { Shard } from "../engine/result.ts";

export type ShardChoice = Pick<Shard, "index" | "count">;

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

/**
 * A file's shard follows from its path in the repository alone, so adding a design moves no other.
 * `terms` are what else the shards of one run must share.
 */
export function takeShard(
  files: readonly string[],
  { index, count }: ShardChoice,
  terms: readonly string[],
  directory = "",
): { files: string[]; shard: Shard } {
  const pathOf = (file: string): string => posix.join(directory, file);
  return {
    files: files.filter((file) => digest(pathOf(file)).readUInt32BE() % count === index - 1),
    shard: {
      index,
      count,
      of: digest([...terms, ...files.map(pathOf).sort()].join("\n").replaceAll("\r", "")).toString("hex"),
    },
  };
}
