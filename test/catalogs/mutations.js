import fc from 'fast-check';

/** Seeded variants of a text, each with up to three pieces put in, or characters taken out. */
export function mutations(text, pieces, count, seed = 1) {
  const edit = fc.tuple(
    fc.noBias(fc.nat(text.length)),
    fc.constantFrom(0, 0, 1, 1, 2, 9),
    fc.constantFrom('', ...pieces),
  );
  return fc
    .sample(fc.array(edit, { minLength: 1, maxLength: 3 }), { seed, numRuns: count })
    .map((edits) =>
      edits.reduce((result, [at, length, piece]) => result.slice(0, at) + piece + result.slice(at + length), text),
    );
}
