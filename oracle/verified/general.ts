/**
 * With AV − VD = R, A is similar to D + V⁻¹R. The blocks [[a, b], [−b, a]] of D are diagonalized with a condition
 * number of 2, so the eigenvalues lie in Gershgorin discs of radius 2‖V⁻¹‖∞‖R‖∞ about those of D.
 */
import { range } from "../../core/lists.js";
import { giveUpPrecision } from "../numbers/ball.js";
import { exponentOf } from "../numbers/integer.js";
import { parseRational } from "../numbers/parse.js";
import { type Enclosure, Rational } from "../numbers/real.js";
import { toDecimal, toDouble } from "../numbers/rounding.js";
import { holds, overlapping } from "../spectra/ties.js";
import { realForm } from "./decompositions.js";
import { asRow } from "./doubles.js";
import { generalStep, type RealPairs } from "./general-step.js";
import { type Inverse, provedInverse, type Source } from "./inverse-bound.js";
import { type Estimate, EXACT_ZERO, enclosureOf, holdsZero, type Prover, SUSPECT_BITS } from "./narrowing.js";
import { type Approximation, FIRST_FLOOR, type Iteration, refined } from "./refinement.js";
import {
  entryAt,
  entryBound,
  fromDoubles,
  levelOf,
  negated,
  requireRoom,
  type Sliced,
  toDoubles,
  withColumns,
} from "./sliced.js";
import { VECTOR_FLOOR } from "./steps.js";
import { product, scaledColumns, type Term, term, total } from "./sums.js";

interface State extends Approximation, RealPairs {
  readonly a: Sliced;
}

/** A rectangle that holds as many eigenvalues as it has members, and meets no other. */
interface Group {
  readonly members: readonly number[];
  readonly re: Estimate;
  readonly im: Estimate;
}

/** Past this, the matrix is as good as defective, and corrections in doubles gain nothing. */
const CONDITION_BITS = 46;

function inverseOf(vectors: Sliced): Inverse {
  return provedInverse(vectors, () => vectors, CONDITION_BITS);
}

/** −V·D. */
function minusProduct(vectors: Sliced, { re, im, partner }: Pick<State, "re" | "im" | "partner">): Term[] {
  return [scaledColumns(vectors, negated(re)), scaledColumns(withColumns(vectors, partner), im)];
}

function stateOf(a: Sliced, pairs: Omit<RealPairs, "residual">, floor: number): State {
  return {
    ...pairs,
    a,
    floor,
    residual: total([product(a, pairs.vectors), ...minusProduct(pairs.vectors, pairs)], floor),
  };
}

function hullOf(enclosures: readonly Enclosure[]): Estimate {
  const lower = enclosures.map((each) => each.lower).reduce((x, y) => (x.compare(y) < 0 ? x : y));
  const upper = enclosures.map((each) => each.upper).reduce((x, y) => (x.compare(y) > 0 ? x : y));
  return { centre: lower.plus(upper).scaled(-1), radius: upper.minus(lower).scaled(-1) };
}

/** A disc that stands alone on the real axis holds a real eigenvalue, since it would hold the conjugate too. */
function certified({ vectors, residual, partner, ...parts }: State): Group[] {
  const n = vectors.rows;
  const [re, im] = [parts.re, parts.im].map((row) => range(0, n).map((k) => entryAt(row, k)));
  const isPaired = (k: number, j: number): boolean =>
    partner[j] === k && re[j].equals(re[k]) && im[j].equals(im[k].negated());
  if (!partner.every((j, k) => isPaired(k, j))) giveUpPrecision();
  const radius = entryBound(residual)
    .times(2 * n)
    .scaled(inverseOf(vectors).top);
  const [res, ims] = [re, im].map((centres) => centres.map((centre) => enclosureOf({ centre, radius })));
  return overlapping(range(0, n), res)
    .flatMap((column) => overlapping(column, ims))
    .map((members) => ({
      members,
      re: hullOf(members.map((k) => res[k])),
      im:
        members.length === 1 && partner[members[0]] === members[0]
          ? EXACT_ZERO
          : hullOf(members.map((k) => ims[k])),
    }));
}

/** Value 2k is the real part of an eigenvalue, and 2k + 1 its imaginary part. Refining may change their order. */
export class GeneralSpectrum implements Prover, Iteration<State> {
  readonly patience: number;
  private readonly source: Source;
  private readonly shift: number;
  private readonly nullity: (t: Rational) => number | undefined;
  private state: State;
  /** The group of each eigenvalue. */
  private groups: Group[] = [];

  /** The source is 2^shift·A. `nullity` gives that of A − tI, if it can be had. */
  constructor(source: Source, shift: number, patience: number, nullity: (t: Rational) => number | undefined) {
    this.source = source;
    this.shift = shift;
    this.patience = patience;
    this.nullity = nullity;
    const a = source(FIRST_FLOOR);
    const doubles = toDoubles(a);
    const form = realForm(doubles);
    const vectors = fromDoubles(form.vectors, 0, VECTOR_FLOOR);
    const [re, im] = [form.re, form.im].map((part) =>
      fromDoubles(asRow(part), doubles.exponent, VECTOR_FLOOR - 1),
    );
    this.state = stateOf(
      a,
      { vectors, re, im, partner: form.partner, inverse: inverseOf(vectors) },
      FIRST_FLOOR,
    );
    this.assign(certified(this.state));
  }

  private assign(groups: readonly Group[]): void {
    for (const group of groups) for (const k of group.members) this.groups[k] = group;
  }

  at(index: number): Estimate {
    return this.groups[index >> 1][index % 2 === 0 ? "re" : "im"];
  }

  refine(goal: number): void {
    const { a, inverse } = this.state;
    requireRoom(-levelOf(goal), a);
    const widest = this.groups.reduce((count, { members }) => Math.max(count, members.length), 1);
    const state = refined(this.state, this, goal - exponentOf(4 * a.rows * widest) - inverse.top);
    this.assign(certified(state));
    this.state = state;
  }

  /** If a group on the real axis holds a t for which A − tI has as great a nullity, all its eigenvalues are t. */
  proveZeros(): void {
    for (const { members, re, im } of new Set(this.groups)) {
      const isOpen = holdsZero(im) && (holdsZero(re) || !im.radius.isZero);
      if (!isOpen || re.radius.binade > -SUSPECT_BITS) continue;
      const t = shortNumbersNear(re.centre.scaled(-this.shift)).find((x) =>
        holds(enclosureOf(re), x.scaled(this.shift)),
      );
      if (!t || this.nullity(t) !== members.length) return;
      this.assign([{ members, re: { ...EXACT_ZERO, centre: t.scaled(this.shift) }, im: EXACT_ZERO }]);
    }
  }

  deepened(state: State, floor: number): State {
    return stateOf(this.source(floor), state, floor);
  }

  /** R′ = R + A·ΔV − V·ΔD − ΔV·D′, unless a cluster's block changes which columns are partners. */
  corrected(state: State, target: number): State {
    const { a, vectors, residual, partner, floor } = state;
    const { step, shifts, regrouped } = generalStep(state, target);
    const moved = total([term(vectors), term(step)]);
    if (regrouped) return stateOf(a, { ...regrouped, vectors: moved, inverse: inverseOf(moved) }, floor);
    const [re, im] = (["re", "im"] as const).map((part) => total([term(state[part]), term(shifts[part])]));
    const changes = [
      product(a, step),
      ...minusProduct(vectors, { ...shifts, partner }),
      ...minusProduct(step, { re, im, partner }),
    ];
    return { ...state, vectors: moved, re, im, residual: total([term(residual), ...changes], floor) };
  }
}

/** Zero, the nearest double and the nearest short decimal. */
function shortNumbersNear(x: Rational): Rational[] {
  const double = toDouble(x);
  return [
    Rational.ZERO,
    Rational.of(Number.isFinite(double) ? double : 0),
    parseRational(toDecimal(x, 20)).reduced(),
  ];
}
