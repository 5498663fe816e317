import { expect, test } from "vitest";
import { erratumFault } from "../../docs/experiments/errata.js";
import { lineFault } from "../../docs/experiments/results.js";

test("a line passes under 10ε or within 4 times the published error, and only then", () => {
  const passes = (ours, published?) => lineFault({ label: "line", ours, published }) === undefined;
  expect([passes(2e-15), passes(2e-15, 1e-16), passes(4e-14, 1e-14)]).toEqual([true, true, true]);
  expect([passes(3e-15), passes(5e-14, 1e-14), passes(Number.NaN, 1)]).toEqual([false, false, false]);
});

test("an erratum fails if its command prints something else", () => {
  const command = "truth hilbert --n 2 --problem determinant --exact";
  expect(erratumFault({ command, prints: '"expect":"1/13"' })).toContain('"expect":"1/12"');
});
