/** A family with no real parameter has small integers at small orders, on which an unstable algorithm is exact. */
import { LastbitError } from "../../core/error.js";
import { measureError } from "../catalogue/answers/measure.js";
import { JUDGING_DIGITS } from "../catalogue/answers/truth.js";
import type { Family } from "../catalogue/declarations/family.js";
import { kindOf } from "../catalogue/declarations/kind.js";
import { WIDER_DRAWS } from "../generators/draws.js";
import { questionOf } from "../judge/ask.js";
import { roundedMatrix } from "../judge/given.js";
import { caseOf, drawOf, leastOrder, type Suite } from "./suite.js";
import { admit, limited } from "./trial.js";

/** Orders drawn past the first whose entries are rounded, so that errors have room to grow. */
const MARGIN = 10;

/** A matrix that is still exact here is taken to stay so. */
const LAST_TRIED = 54;

/** false where the oracle refuses. */
async function holds(test: () => Promise<boolean | undefined>): Promise<boolean> {
  try {
    return (await test()) === true;
  } catch (thrown) {
    if (thrown instanceof LastbitError) return false;
    throw thrown;
  }
}

/** The largest order for a suite whose user chose none: past where rounding starts, as far as the answers fit. */
export async function orderPastRounding(suite: Suite, family: Family): Promise<number> {
  const { n, ...others } = family.params;
  const isDiscrete =
    n &&
    Object.values(others).every(
      (field) => ["integer", "other"].includes(kindOf(field).element) && kindOf(field).depth === 0,
    );
  if (!isDiscrete || !family.problems.matrix || !suite.isRival || suite.draws < WIDER_DRAWS)
    return suite.maxOrder;
  const caseAt = (order: number) => caseOf(suite, family, { ...drawOf(suite, family, 0, 0), order });
  const isExactAt = async (order: number): Promise<boolean> => {
    const question = await questionOf(caseAt(order));
    return limited(suite, () => {
      const exact = question.ask("matrix", {}, JUDGING_DIGITS);
      return measureError(roundedMatrix(question, "matrix"), exact, "relative").epsilons === 0;
    });
  };

  let first = leastOrder({ ...suite, minOrder: 1 }, family);
  while (first <= LAST_TRIED && (await holds(() => isExactAt(first)))) first++;
  let order = first > LAST_TRIED ? suite.maxOrder : Math.max(suite.maxOrder, first + MARGIN);
  while (order > suite.maxOrder && !(await holds(async () => (await admit(suite, caseAt(order)))?.fits)))
    order--;
  return order;
}
