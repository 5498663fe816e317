import { igaMass } from "../../../../src/index.js";
import { splineMatrixFamily } from "../splines.js";

export default splineMatrixFamily(
  "mass",
  "∫Bᵢ·Bₖ for the B-splines of degree p on n − p + 2 equal elements of [0, 1] that vanish at both ends",
  igaMass,
);
