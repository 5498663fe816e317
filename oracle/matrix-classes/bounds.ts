/** The exact value of each bound. A scaled or split matrix is formed in full, and the plain bound applied to it. */
import { LastbitError } from "../../core/error.js";
import { transposed } from "../../core/lists.js";
import { solve } from "../algebra/index.js";
import { Matrix } from "../matrix.js";
import { max, min, over, sum, times } from "../numbers/arithmetic.js";
import { sqrt } from "../numbers/elementary.js";
import { Rational, type Real } from "../numbers/real.js";
import { isH } from "./classes.js";
import {
  comparisonMatrix,
  dominanceMargins,
  type Exact,
  fitsPi,
  fittingPi,
  greatest,
  isPositive,
  largestOffDiagonal,
  least,
  lowerSum,
  type Vector,
} from "./quantities.js";
import { nekrasovScaling, requireNekrasov, type Scaling, type ScalingParameters } from "./scaling.js";

export interface BoundParameters extends ScalingParameters {
  readonly pi?: Vector;
}

type Formula = (a: Exact, parameters: BoundParameters) => Real;

const { ONE } = Rational;

function demand(holds: boolean, otherwise: string): asserts holds {
  if (!holds) throw new LastbitError("outside-domain", otherwise);
}

function varah(a: Exact): Rational {
  const margin = least(dominanceMargins(a));
  demand(isPositive(margin), "the matrix is not strictly diagonally dominant");
  return margin.reciprocal();
}

/** z_i/Δ_i, with z_i = 1 + Σ_{j<i} |a_ij|·z_j/|a_jj|. */
function kolotilinaQuotients(a: Exact): Rational[] {
  const z: Rational[] = [];
  return requireNekrasov(a).map((margin, i) => {
    z.push(lowerSum(a, z).plus(1));
    return z[i].over(margin);
  });
}

function kolotilina(a: Exact): Rational {
  return greatest(kolotilinaQuotients(a));
}

function gao(a: Exact): Rational {
  demand(a.length >= 2, "the bound gao needs an order of at least 2");
  const [first, ...others] = kolotilinaQuotients(a);
  const rest = greatest(others);
  const h = sum(a[0].slice(1).map((entry) => entry.abs()));
  return first.compare(rest) <= 0 ? rest : rest.times(h).plus(1).over(a[0][0].abs());
}

function scalingUpToOne(a: Exact, parameters: BoundParameters): Scaling {
  const scaling = nekrasovScaling(a, parameters);
  demand(greatest(scaling.s).compare(1) <= 0, "these epsilons make a scale greater than 1");
  return scaling;
}

function comparison(a: Exact, rhs: Vector): Real {
  demand(isH(a), "the matrix is not an H-matrix");
  return max(solve(Matrix.fromRows(comparisonMatrix(a)), rhs));
}

export function requirePi(a: Exact, given?: Vector): Vector {
  const pi = given ?? fittingPi(a);
  demand(pi !== undefined, "the matrix is not a B_π^R-matrix for any π ≥ 0");
  demand(pi.every(isPositive), "pi must be positive");
  demand(fitsPi(a, pi), "the matrix is not a B_π^R-matrix for this pi");
  return pi;
}

/** (1/min π − 1) times a bound of the Z-matrix A − γ·πᵀ, where γ_i = max(0, max_{j≠i} a_ij/π_j). */
function byPi(bound: (z: Exact) => Rational): Formula {
  return (a, { pi: given }) => {
    demand(a.length >= 2, "the bounds for B_π^R-matrices need an order of at least 2");
    const pi = requirePi(a, given);
    const z = a.map((row, i) => {
      const gamma = largestOffDiagonal(
        row.map((entry, j) => entry.over(pi[j])),
        i,
      );
      return row.map((entry, j) => entry.minus(gamma.timesReduced(pi[j])));
    });
    return least(pi).reciprocal().minus(1).times(bound(z));
  };
}

/** max s times a bound of A·diag(s). */
function byScaling(bound: (scaled: Exact) => Rational): Formula {
  return (a, parameters) => {
    const { s, scaled } = nekrasovScaling(a, parameters);
    return greatest(s).times(bound(scaled));
  };
}

const INVERSE_NORM: Record<string, Formula> = {
  varah,
  kolotilina,
  gao,
  "scaled-varah": byScaling(varah),
  "scaled-simple": (a, parameters) => least(scalingUpToOne(a, parameters).margins).reciprocal(),
  "scaled-kolotilina": byScaling(kolotilina),
  comparison: (a) =>
    comparison(
      a,
      a.map(() => ONE),
    ),
  "b-pi": byPi(varah),
  "b-pi-kolotilina": byPi(kolotilina),
};

const lcpVarah = (a: Exact): Rational => greatest([ONE, varah(a)]);

const LCP: Record<string, Formula> = {
  varah: lcpVarah,
  "scaled-varah": (a, parameters) => {
    const { s, margins } = nekrasovScaling(a, parameters);
    return greatest(s).over(least([...margins, ...s]));
  },
  "scaled-simple": (a, parameters) => {
    const { s, margins } = scalingUpToOne(a, parameters);
    return least([...margins, ...s]).reciprocal();
  },
  comparison: (a) =>
    comparison(
      a,
      a.map((row, i) => greatest([row[i], ONE])),
    ),
  "b-pi": byPi(lcpVarah),
};

/** The value of the named formula, or of each that applies. */
function values(
  formulas: Record<string, Formula>,
  method: string | undefined,
  apply: (formula: Formula) => Real,
): Real[] {
  if (method !== undefined) return [apply(formulas[method])];
  const reasons = new Set<string>();
  const found = Object.values(formulas).flatMap((formula) => {
    try {
      return apply(formula);
    } catch (thrown) {
      if (!(thrown instanceof LastbitError && thrown.code === "outside-domain")) throw thrown;
      reasons.add(thrown.message);
      return [];
    }
  });
  demand(found.length > 0, `no bound applies: ${[...reasons].join("; ")}`);
  return found;
}

export function inverseNormBound(a: Exact, method: string | undefined, parameters: BoundParameters): Real {
  return min(values(INVERSE_NORM, method, (formula) => formula(a, parameters)));
}

export function singularValueBound(a: Exact, method: string | undefined, parameters: BoundParameters): Real {
  const product = (formula: Formula): Real =>
    times(formula(a, parameters), formula(transposed(a), parameters));
  return over(1, sqrt(min(values(INVERSE_NORM, method, product))));
}

export function lcpBound(a: Exact, method: string | undefined, parameters: BoundParameters): Real {
  const i = a.findIndex((row, k) => !isPositive(row[k]));
  demand(i < 0, `entries[${i}][${i}] must be positive`);
  return min(values(LCP, method, (formula) => formula(a, parameters)));
}
