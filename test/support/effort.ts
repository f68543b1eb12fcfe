/** A factor for the number of cases in tests that run the compiler. `.ci/run` repeats those with a larger one. */
export const scale = Number(process.env.SCALE ?? 1);
