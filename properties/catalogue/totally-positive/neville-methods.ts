import type { Bd } from "../../../src/totally-positive/bd.js";
import type { NevilleForm } from "../../../src/totally-positive/neville-form.js";
import { alternatingSigns } from "../../../src/totally-positive/signed.js";
import { EXACT } from "../declarations/claim.js";
import { type Methods, via } from "../declarations/family.js";
import { newFromOldMethods } from "./bd-methods.js";
import { signedMethods } from "./signed-methods.js";

/** The problems that stay accurate when the signs of any rows and columns are changed. */
export const UP_TO_SIGNS = [
  "bd",
  "matrix",
  "multiply",
  "determinant",
  "scaled-determinant",
  "inverse",
  "solve",
  "minor",
  "singular-values",
  "least-squares",
  "condition-infinity",
  "is-totally-positive",
];

const positivity: Methods<NevilleForm> = {
  "is-totally-positive": { signs: { compute: (a) => a.isTotallyPositive(), claim: EXACT } },
};

/**
 * What a family gets from a `NevilleForm`. `directions` gives a number for the rows and one for the columns:
 * where it is negative, every other one has its sign changed. `more` are further methods for the form without signs.
 */
export function nevilleMethods<Params>(
  convert: (params: Params) => NevilleForm,
  directions: (params: Params) => { rows: number; columns: number },
  more: Methods<Bd> = {},
): Methods<Params>[] {
  const signs = signedMethods((n, params: Params) => {
    const { rows, columns } = directions(params);
    const flips = alternatingSigns(n);
    return { rows: rows < 0 ? flips : undefined, columns: columns < 0 ? flips : undefined };
  });
  return [
    via(signs, convert),
    via(positivity, convert),
    via({ ...newFromOldMethods, ...more }, (params) => convert(params).toBd()),
  ];
}
