import { expect, test } from "vitest";
import { expm } from "../../../oracle/index.js";
import { exp } from "../../../oracle/numbers/elementary.js";
import { toDecimal } from "../../../oracle/numbers/rounding.js";

const digits = (rows, count = 30) => rows.map((row) => row.map((x) => x.toString(count)));

test("an entry that cancels is exactly zero", () => {
  // The eigenvalue 3 is defective, and e^A = e³·(A − 2I).
  const cube = toDecimal(exp(3), 30);
  const [first, second] = digits(
    expm([
      [2, 1],
      [-1, 4],
    ]),
  );
  expect([...first, second[0]]).toEqual(["0", cube, `-${cube}`]);
});

test("a tiny entry keeps its digits", () => {
  const [[decayed, moved], last] = digits(
    expm(
      [
        [-1, 1],
        [0, 0],
      ],
      { t: 1e5 },
    ),
  );
  expect([decayed, moved, last[0]]).toEqual([toDecimal(exp(-1e5), 30), toDecimal(exp(0), 30), "0"]);
});
