const MEGABYTE = 1024 * 1024;

/** Far above what real projects have, so that a hostile or damaged file costs little. */
export const LIMITS = {
  catalogBytes: 32 * MEGABYTE,
  sourceBytes: 8 * MEGABYTE,
  /** Levels of JSON, YAML and object literals in a catalog. */
  catalogDepth: 64,
  /** Levels of braces and tags in one message. */
  messageDepth: 32,
  /** Values that the aliases of one YAML file may expand to. */
  aliasedValues: 200_000,
  messageLength: 100_000,
  publishedBytes: 16 * MEGABYTE,
  publishedMilliseconds: 10_000,
} as const;
