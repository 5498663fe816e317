import { bd, determinant } from "../../../oracle/algebra/index.js";
import type { Matrix } from "../../../oracle/matrix.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { magnitude } from "../answers/truth.js";

type Definition = (data: readonly Rational[]) => Matrix;

/** Kθ is about 2⁻²⁰: the bound is then sharp, and the change is still far above the judging precision. */
const SMALLNESS = 20;

/** The bound is attained, so the errors of K and of the enclosures need room. */
const ROUNDING = 2 ** -40;

/**
 * Tests a structured condition number K. It moves each datum by a relative θ in its direction, 1 or −1, and
 * says which of the oracle's `quantities` moves by more than a relative Kθ/(1 − Kθ), if any does.
 */
function perturbationFault(quantities: (a: Matrix) => Real[], name: string) {
  return (define: Definition, data: readonly number[], directions: readonly number[], condition: number) => {
    const theta = Rational.ONE.scaled(-SMALLNESS - Math.ceil(Math.log2(Math.max(condition, 1))));
    const [before, after] = [Rational.ZERO, theta].map((step) =>
      quantities(define(data.map((x, i) => step.times(directions[i]).plus(1).times(x)))).map(magnitude),
    );
    const reach = toDouble(theta.times(condition));
    const bound = (reach / (1 - reach)) * (1 + ROUNDING);
    const moved = before.some((x, k) => after[k].minus(x).abs().compare(x.times(bound)) > 0);
    return moved ? `a relative change of ${toDouble(theta)} moves ${name} by more than ${bound}` : undefined;
  };
}

export const bdPerturbationFault = perturbationFault((a) => bd(a).flat(), "the BD");
export const determinantPerturbationFault = perturbationFault((a) => [determinant(a)], "the determinant");
