import type { Bd } from "../../../src/totally-positive/bd.js";
import { preciseSingularValues } from "../../../src/totally-positive/precise.js";
import { linearClaim } from "../declarations/claim.js";
import type { Methods } from "../declarations/family.js";
import { type Indexed, pickIndices } from "../matrix/fields.js";
import { bdMethods } from "./bd-methods.js";

/** `bdMethods` and a slower, sharper method, for a nonsingular family whose own BD is good to a few ε. */
export const preciseBdMethods: Methods<Bd> = {
  ...bdMethods,
  "singular-values": {
    ...bdMethods["singular-values"],
    "double-double": {
      compute: (a, fields: Indexed) => pickIndices(preciseSingularValues(a), fields),
      claim: linearClaim(2, 4, "observed"),
      representations: ["bd"],
    },
  },
};
