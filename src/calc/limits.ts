/** Well above real use. They keep a damaged or generated file from exhausting time or memory. */
export const LIMITS = {
  fileBytes: 8 * 2 ** 20,
  /** Lines and commas together, which is about how many entries a file has, and is known before it is parsed. */
  separators: 500_000,
  nesting: 32,
  /** Keys and values that aliases and merge keys add to a file. */
  aliasExpansion: 500_000,
  components: 10_000,
  /** In one map of repeated parts, or any other map or list. */
  parts: 10_000,
  /** References between a figure and the stated input that it comes from. */
  chainLinks: 100,
  expressionCharacters: 2000,
} as const;
