import { arrowheadAbout, type SecularMatrix } from "../secular/matrices.js";
import { offender } from "./patterns.js";
import { misfit, type Route } from "./routes.js";

/** The border may be any one row and its column. */
export const arrowheadRoute: Route<SecularMatrix> = {
  name: "arrowhead",
  description: "a symmetric arrowhead",
  operations: ["eigenvalues", "eigenvectors"],
  entrywise: ["eigenvectors"],
  recognise: (entries) => {
    const links = entries.map((row, i) => row.filter((entry, j) => entry !== 0 && j !== i).length);
    const hub = links.indexOf(Math.max(...links));
    const isStray = (i: number, j: number): boolean =>
      i !== j && i !== hub && j !== hub && entries[i][j] !== 0;
    const fault = offender(entries, (i, j) => isStray(i, j) || entries[i][j] !== entries[j][i]);
    if (fault) throw misfit(fault);
    return arrowheadAbout(hub, entries);
  },
};
