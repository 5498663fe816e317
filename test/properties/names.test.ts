import { expect, test } from "vitest";
import { unknownName } from "../../properties/catalogue/declarations/names.js";

const KNOWN =
  "bd chase-bd solve inverse minor eigenvalues singular-values determinant least-squares --n".split(" ");

test.each([
  ["sovle", "solve"],
  ["BD", "bd"],
  ["eigenvalue", "eigenvalues"],
  ["singularvalue", "singular-values"],
])("%s is a slip for %s", (typed, meant) => {
  expect(unknownName("problem", typed, KNOWN).message).toContain(`did you mean "${meant}"?`);
});

test.each(["cholesky", "qr", "svd", "--x", ""])("%j is near no name, and gets the choices", (typed) => {
  for (const known of [KNOWN, KNOWN.slice(0, 3)])
    expect(unknownName("problem", typed, known).message).toContain(`the choices are ${known.join(", ")}`);
});
