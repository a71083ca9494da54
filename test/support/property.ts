import fc from 'fast-check';

/** `PROPERTY_DEPTH=50` runs each property that many times as often. */
const DEPTH = Number(process.env.PROPERTY_DEPTH ?? 1);

/** The settings for fast-check. `PROPERTY_SEED=7` replaces every test's own seed. */
export const seeded = (runs = 100, seed = 505) => ({
  seed: Number(process.env.PROPERTY_SEED ?? seed),
  numRuns: runs * DEPTH,
});

/** These properties are the slow ones, so only a run that names a depth gets all their cases. */
const SHARE = process.env.PROPERTY_DEPTH ? 1 : 1 / 3;

/** With few runs, none is spent on the tiny cases that fast-check would start with. */
export const check = (property, runs = 100) =>
  fc.assert(property, { ...seeded(Math.ceil(runs * SHARE)), unbiased: true });
