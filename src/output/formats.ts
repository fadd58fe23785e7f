import type { WriterFactory } from "./writer.ts";

/** Each is loaded when it is asked for. */
export const FORMATS = {
  text: async () => (await import("./text.ts")).textWriter,
  json: async () => (await import("./json.ts")).jsonWriter,
  sarif: async () => (await import("./sarif.ts")).sarifWriter,
  junit: async () => (await import("./junit.ts")).junitWriter,
  markdown: async () => (await import("./markdown.ts")).markdownWriter,
  github: async () => (await import("./github.ts")).githubWriter,
  gitlab: async () => (await import("./gitlab.ts")).gitlabWriter,
} as const satisfies Record<string, () => Promise<WriterFactory>>;

export type Format = keyof typeof FORMATS;
