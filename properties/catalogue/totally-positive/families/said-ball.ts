import { saidBallMatrix } from "../../../../oracle/totally-positive/families/normalized-bases.js";
import { saidBall } from "../../../../src/totally-positive/families/normalized-bases.js";
import { normalizedFamily } from "../normalized-bases.js";

export default normalizedFamily({
  summary: "u_j(t_i), the Said-Ball basis",
  matrix: saidBallMatrix,
  bd: saidBall,
});
