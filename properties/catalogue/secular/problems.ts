import { type Secular, secularEigenvectors } from "../../../oracle/secular/eigenvectors.js";
import { about, type Problems } from "../declarations/family.js";
import type { Indexed } from "../matrix/fields.js";
import { matrixProblems } from "../matrix/problems.js";

/** The general route also decides ties and exact values, but past this order it takes seconds where poles are far apart. */
const MAX_GENERAL_ORDER = 12;

const general = about(matrixProblems, ({ matrix }: Secular) => matrix);

export const secularProblems: Problems<Secular> = {
  ...general,
  eigenvectors: {
    ...general.eigenvectors,
    truth: (secular, fields: Indexed, request) =>
      secular.matrix.rows > MAX_GENERAL_ORDER
        ? secularEigenvectors(secular, fields.indices)
        : general.eigenvectors.truth(secular, fields as never, request),
  },
};
