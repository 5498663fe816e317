import fc from "fast-check";
import { expect, test } from "vitest";
import { eigenspaces, inverse } from "../../../oracle/index.js";
import { dot, exact, partsOf, rows, shown, times } from "./matrices.js";

const bases = (text: string) => shown(eigenspaces(rows(text))).map(({ basis }) => basis);

test("a defective value has fewer vectors than its multiplicity", () => {
  expect(shown(eigenspaces(rows("2 1 0; 0 2 0; 0 0 2")))).toEqual([
    { value: "2", multiplicity: 3, basis: rows("1 0 0; 0 0 1") },
  ]);
});

test("a repeated irrational value has exact zeros and ones", () => {
  expect(bases("0 2 0 0; 1 0 0 0; 0 0 0 2; 0 0 1 0")).toEqual([
    rows("-1.41421e0 1 0 0; 0 0 -1.41421e0 1"),
    rows("1.41421e0 1 0 0; 0 0 1.41421e0 1"),
  ]);
});

test("parts that are zero are decided", () => {
  expect(bases("0 1 0; -1 0 1; 0 -1 0")[0]).toEqual([["-1", "0,1.41421e0", "1"]]);
  expect(bases("1 i; -i 0")[0]).toEqual([["0,-6.18034e-1", "1"]]);
  // A Kronecker product, whose real factor gives a real ratio though no eigenvalue has a rational part.
  const [first] = bases("0 0 1+i 2+2i; 0 0 1+i 1+i; 1 2 0 0; 1 1 0 0");
  expect(first[0].slice(2)).toEqual([expect.stringMatching(/^-?1.41421e0$/), "1"]);
});

test("a tie in a component is decided", () => {
  // At −√2 the first component is 0.15.
  expect(eigenspaces(rows("0 3/10 0; 0 0 1; 0 2 0"))[0].basis[0][0].toString(1)).toBe("2e-1");
});

/** Each block, with the multiplicity and the dimension of each of its values, which no two kinds share. */
const BLOCKS = [
  ["0 2; 1 0", ["-1.41421e0", "1.41421e0"], 1],
  ["0 -3; 1 0", ["0,-1.73205e0", "0,1.73205e0"], 1],
  ["0 2 1 0; 1 0 0 1; 0 0 0 2; 0 0 1 0", ["-1.41421e0", "1.41421e0"], 2],
  ["0 i; 1 0", ["-7.07107e-1,-7.07107e-1", "7.07107e-1,7.07107e-1"], 1],
  ["0 -i; 1 0", ["-7.07107e-1,7.07107e-1", "7.07107e-1,-7.07107e-1"], 1],
  ["1 1; 0 1", ["1"], 2],
] as const;

function similar(blocks, entries: number[]) {
  const n = blocks.flat().length;
  let offset = 0;
  const a = blocks.flatMap((block) => {
    offset += block.length;
    return block.map((row) => [
      ...Array(offset - block.length).fill(0),
      ...row,
      ...Array(n - offset).fill(0),
    ]);
  });
  const s = a.map((row, i) =>
    row.map((_, j) => (j < i ? (entries[(i * n + j) % entries.length] ?? 0) : Number(i === j))),
  );
  return exact(times(times(s, a), exact(inverse(s))));
}

test("a hidden block structure gives its dimensions, in echelon form", () => {
  const inputs = fc.tuple(
    fc.array(fc.constantFrom(...BLOCKS), { minLength: 2, maxLength: 3 }),
    fc.array(fc.integer({ min: -1, max: 1 }), { maxLength: 11 }),
  );
  const holds = ([chosen, entries]) => {
    const a = similar(
      chosen.map(([text]) => rows(text)),
      entries,
    );
    const spaces = eigenspaces(a);
    expect(spaces).toHaveLength(new Set(chosen.flatMap(([, values]) => values)).size);
    for (const { value, multiplicity, basis } of spaces) {
      const owners = chosen.filter(([, values]) => values.includes(shown(value)));
      expect([multiplicity, basis.length]).toEqual([
        owners.reduce((sum, [, , count]) => sum + count, 0),
        owners.length,
      ]);
      const ends = shown(basis).map((vector) => vector.findLastIndex((x) => x !== "0"));
      expect(shown(basis).map((vector) => ends.map((j) => vector[j]))).toEqual(
        ends.map((i) => ends.map((j) => `${Number(i === j)}`)),
      );
      const near = (z, sign = 1) => {
        const [re, im] = partsOf(z).map((x) => x.times(sign).toString(40));
        return { re, im };
      };
      for (const vector of basis.map((each) => each.map((z) => near(z))))
        for (const [i, row] of a.entries())
          for (const gap of dot([...row, near(value, -1)], [...vector, vector[i]]))
            expect(Math.abs(gap.toNumber())).toBeLessThan(1e-33);
    }
  };
  fc.assert(fc.property(inputs, holds), { numRuns: 20 });
});
