/**
 * Puts every problem of every family to both layers, past their limits on the order, and prints what became of each
 * call. It runs as a process of its own, so that its heap can be bounded.
 */
import { familyNames, loadFamily } from "../../dist/properties/catalogue/index.js";
import { compute, truth } from "../../dist/properties/index.js";
import { fieldsFor, waysToGrow } from "./large-cases.js";

/** Odd, as some spaces need. */
const BILLION = 1_000_000_001;

/** Past the limits for band matrices in the oracle, and for full ones in doubles. */
const PAST_BANDS = 5001;

/** The double layer takes these families, which are linear in their order, far past that. */
const PAST_LINEAR_ROUTES = 10_000_001;
const LINEAR = /^(bidiagonal|(symmetric-)?tridiagonal|jacobi-spectral|bidiagonal-chart|min|max)$/;

const PAST_SECULAR_EQUATIONS = 20_002;
const SECULAR = ["arrowhead", "rank-one-update"];

function ordersOf(name, way) {
  if (SECULAR.includes(name)) return { truth: [PAST_BANDS], compute: [PAST_SECULAR_EQUATIONS] };
  if (way === "integer") return { truth: [PAST_BANDS, BILLION], compute: [BILLION] };
  return { truth: [PAST_BANDS], compute: [LINEAR.test(name) ? PAST_LINEAR_ROUTES : PAST_BANDS] };
}

const outcomes = [];
for (const name of familyNames()) {
  const family = await loadFamily(name);
  for (const [way, grow] of waysToGrow(name, family)) {
    for (const [layer, orders] of Object.entries(ordersOf(name, way))) {
      for (const n of orders) {
        const params = grow(n);
        const order = name === "kronecker" ? 2 * n : params.orders ? params.orders[0] * n : n;
        for (const [problem, definition] of Object.entries(family.problems)) {
          const fields = fieldsFor(definition, { rows: order, columns: order });
          for (const method of layer === "truth" ? [undefined] : Object.keys(family.methods[problem] ?? {})) {
            const record = { family: name, params, problem, method, ...fields };
            const { error } = await (layer === "truth"
              ? truth(record, { limits: { seconds: 20 } })
              : compute(record));
            outcomes.push({ family: name, way, layer, n, problem, ...error });
          }
        }
      }
    }
  }
}
console.log(JSON.stringify(outcomes));
