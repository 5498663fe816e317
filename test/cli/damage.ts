import fc from "fast-check";

/** A longer run, outside `npm test`: FUZZ_RUNS=20000 npx vitest run -t damaged --testTimeout 0 */
export const FUZZING = { numRuns: Number(process.env.FUZZ_RUNS ?? 150), unbiased: true };

/** The bytes of a sample after a few edits, and sometimes cut short. Edits to a binary sample keep its offsets. */
export function damaged(sample) {
  const marks = fc.constantFrom(...Buffer.from("0189-+.,;:/*^ \t\n\"'()[]{}%#=eijn\0\x7f"), 255);
  const edit = fc.tuple(
    fc.nat(sample.length),
    fc.nat(2),
    fc.array(fc.oneof(marks, fc.nat(255)), { maxLength: 2 }),
  );
  return fc
    .tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.nat(4 * sample.length))
    .map(([edits, end]) => {
      const bytes = [...Buffer.from(sample)];
      for (const [at, removed, added] of edits)
        bytes.splice(at, typeof sample === "string" ? removed : added.length, ...added);
      return Buffer.from(bytes.slice(0, end));
    });
}
