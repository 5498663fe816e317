import fc from "fast-check";
import * as v from "valibot";
import { formulaSpace } from "../../../../symbolic/chebyshev/formula-space.js";
import { type Formula, parseFormula } from "../../../../symbolic/index.js";
import { listOfLength, scaled } from "../../../generators/numbers.js";
import { listOf, refusing } from "../../declarations/schema.js";
import { defineSpace, interval } from "../kind.js";
import { spaceFamily } from "../space-family.js";

const parsed = (text: string): Formula => parseFormula(text, ["u"]);

/** The text of a formula that parses. The command line reads the formula 1 as a number. */
const formula = v.pipe(
  v.union([v.string(), v.number()], "must be a formula"),
  refusing((text: string | number) => {
    parsed(String(text));
    return String(text);
  }),
);

export const formulas = defineSpace(
  { functions: listOf(formula, "formulas in u"), interval },
  {
    summary: "the span of some formulas in u on an interval, the first of them 1",
    example: { functions: ["1", "u^(1/2)", "u^(3/2)"], interval: [1, 2] },
    shapes: {
      muntz: ({ n }) =>
        fc
          .tuple(listOfLength(n - 1, fc.integer({ min: 1, max: 3 })), scaled(-2, 1), scaled(-4, 0))
          .map(([thirds, start, length]) => ({
            functions: ["1", ...thirds.map((third, k) => `u^(${3 * k + third}/3)`)],
            interval: [start, start + length],
          })),
    },
    dimension: ({ functions }) => functions.length,
    exact: (p) => formulaSpace(p.functions.map(parsed), p.interval),
  },
);

export default spaceFamily(formulas);
