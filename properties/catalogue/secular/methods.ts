import { mapValues } from "../../../core/record.js";
import type { SecularMatrix } from "../../../src/secular/matrices.js";
import { linearClaim } from "../declarations/claim.js";
import type { Method, Methods } from "../declarations/family.js";
import type { Indexed } from "../matrix/fields.js";

export const SOURCE =
  'Jakovčević Stor, Slapničar and Barlow, "Accurate eigenvalue decomposition of real symmetric arrowhead matrices and applications"';

const ROUNDED = linearClaim(0, 1, "observed");

export const secularAlgorithms: Record<string, Method<SecularMatrix>> = {
  eigenvalues: { compute: (a, { indices }: Indexed) => a.eigenvalues(indices), claim: ROUNDED },
  eigenvectors: {
    compute: (a, { indices }: Indexed) => a.eigenvectors(indices),
    claim: linearClaim(4, 8, "observed"),
  },
  "singular-values": { compute: (a, { indices }: Indexed) => a.singularValues(indices), claim: ROUNDED },
};

export const secularMethods: Methods<SecularMatrix> = mapValues(secularAlgorithms, (secular) => ({
  secular,
}));
