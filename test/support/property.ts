import fc from 'fast-check';

/** Seeded, so that a failure repeats. FUZZ_SEED and FUZZ_RUNS widen the search. */
export function check(property, runs = 300) {
  fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 3986),
    numRuns: Number(process.env.FUZZ_RUNS ?? runs),
  });
}

/** Any well-formed Unicode text, rich in what matters to a URL. */
export const anyText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    fc.string({ unit: 'binary-ascii', minLength: 1, maxLength: 1 }),
    fc.constantFrom(...' %+&=?#/é中🚀\ufeff'),
  ),
  maxLength: 40,
});

/** Text strung together from the given pieces. */
export function textFrom(pieces, maxLength = 20) {
  return fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });
}
