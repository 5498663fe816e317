import { outsideDomain, requireFinite, requireOrder } from "../../arguments.js";
import { DoubleDouble } from "../../arithmetic/double-double.js";
import { Wide } from "../../arithmetic/wide.js";
import { type IndexChoice, indicesOf } from "../../indices.js";
import { tabulateRows } from "../../tabulate.js";
import { tauVector } from "../closed-forms/tau.js";
import { vectorsAt } from "../closed-forms/vectors.js";
import { type BandModel, bandEntry, mapBand } from "../inertia/band-model.js";
import { type BandPencil, requireBisectable, withBisection } from "../inertia/bisection.js";
import { type Run, ranked, select } from "../search.js";
import {
  atIndices,
  type Indices,
  keepAscending,
  MAX_TOEPLITZ_ORDER,
  requireSpectrum,
  rescaled,
} from "../spectrum.js";
import { type SplineEntry, splineBand } from "./assembly.js";
import { massSymbol, type SplineSymbol, sampleOf, stiffnessSymbol } from "./symbols.js";

/** The mass matrix has a condition number near 10^(p/2), which double-double must cover. */
const MAX_DEGREE = 12;

/**
 * Below this angle an eigenvalue of K is too small for a count. It is the sample there, to a relative O(θ²/E): splines
 * reproduce linear functions, so a long wave sees the ends exactly where they are.
 */
const LONG_WAVE = 2 ** -20;

/** Whether the symbol rises up to this share of π. Beyond, it does the opposite. */
export interface Turn {
  readonly share: number;
  readonly isRising: boolean;
}

/** An operator on the B-splines of degree p over E equal elements of [0, 1] that vanish at both ends. Immutable. */
export abstract class SplineOperator {
  readonly order: number;
  readonly degree: number;
  /** E = n − p + 2. */
  readonly elements: number;

  constructor(n: number, p: number) {
    requireOrder("n", n, MAX_TOEPLITZ_ORDER);
    requireOrder("p", p, MAX_DEGREE);
    if (n < p - 1) throw outsideDomain("n", `at least p − 1 = ${p - 1}`, n);
    this.order = n;
    this.degree = p;
    this.elements = n - p + 2;
  }

  /** The symbol on unit elements, for any θ. For p ≤ 2 the eigenvalues on unit elements are its values at jπ/E. */
  symbol(angle: number): number {
    requireFinite("angle", angle);
    const sine = Math.sin(angle / 2);
    if (angle !== 0 && Math.abs(sine) < 2 ** -500)
      throw outsideDomain("angle", "0 or at least 1e-150", angle);
    return this.unitSymbol()(sine, Math.cos(angle / 2));
  }

  /** The eigenvalues at `indices` of the ascending list, or all, with high relative accuracy. */
  eigenvalues(wanted?: IndexChoice): number[] {
    const indices = indicesOf(wanted);
    requireSpectrum(this.order, indices);
    return this.onUnitInterval(
      this.degree <= 2 ? ranked(this.#runs(), indices) : this.unitEigenvalues(indices),
      indices,
    );
  }

  /** Unit eigenvectors, as rows, with a positive first component. They are known for p ≤ 2. */
  eigenvectors(wanted?: IndexChoice): number[][] {
    const indices = indicesOf(wanted);
    if (this.degree > 2) throw outsideDomain("p", "1 or 2 for eigenvectors", this.degree);
    const [runs, corner] = [this.#runs(), 1 - this.degree];
    return vectorsAt(this.order, indices, (index) => {
      const { run, position } = select(runs, index);
      return tauVector(this.order, [corner, corner], 2 * runs[run].mode(position));
    });
  }

  protected abstract unitSymbol(): SplineSymbol;

  /** For p ≤ 2. */
  protected abstract turn(): Turn;

  /** On unit elements, for p ≥ 3. */
  protected abstract unitEigenvalues(indices: Indices): number[];

  /** The power of E that takes the operator from unit elements to [0, 1]. */
  protected abstract readonly power: number;

  protected onUnitInterval(values: number[], indices: Indices): number[] {
    return rescaled(
      indices ? values : keepAscending(values),
      Wide.of(this.elements).pow(this.power),
      indices,
    );
  }

  /** `direct` for each index, but a count where that gives NaN. */
  protected orCounted(pencil: BandPencil, indices: Indices, direct: (index: number) => number): number[] {
    return withBisection(pencil, indices, atIndices(this.order, indices, direct));
  }

  #runs(): (Run & { readonly mode: (position: number) => number })[] {
    const [symbol, { share, isRising }] = [this.unitSymbol(), this.turn()];
    const split = Math.min(Math.floor(share * this.elements), this.order);
    return [
      [1, split],
      [split + 1, this.order],
    ].map(([first, last], side) => {
      const mode = (position: number): number =>
        isRising === (side === 0) ? first + position : last - position;
      return {
        length: last - first + 1,
        mode,
        at: (position) => sampleOf(symbol, mode(position), this.elements),
      };
    });
  }
}

/** The stiffness matrix ∫B′ᵢ·B′ₖ or the mass matrix ∫Bᵢ·Bₖ. */
export class SplineMatrix extends SplineOperator {
  protected readonly power: number;
  readonly #kind: keyof SplineEntry;

  constructor(kind: keyof SplineEntry, n: number, p: number) {
    super(n, p);
    this.#kind = kind;
    this.power = kind === "stiffness" ? 1 : -1;
  }

  /** Each entry is right to its last bit or so. */
  expand(): number[][] {
    requireOrder("n", this.order);
    const band = mapBand(this.#band(), (entry) => {
      // A stiffness entry may be exactly zero, and is otherwise far from this.
      if (this.#kind === "stiffness" && Math.abs(entry.high) < 2 ** -94) return 0;
      return (this.power > 0 ? entry.times(this.elements) : entry.over(this.elements)).high;
    });
    return tabulateRows(this.order, this.order, (i, k) => bandEntry(band, i, k) ?? 0);
  }

  protected unitSymbol(): SplineSymbol {
    return this.#kind === "stiffness" ? stiffnessSymbol(this.degree) : massSymbol(this.degree);
  }

  /** f₂ is greatest at 2π/3. */
  protected turn(): Turn {
    const isRising = this.#kind === "stiffness";
    return { share: isRising && this.degree === 2 ? 2 / 3 : 1, isRising };
  }

  protected unitEigenvalues(indices: Indices): number[] {
    const pencil = mapBand(this.#band(), (a, distance) => ({
      a,
      b: DoubleDouble.of(distance === 0 ? 1 : 0),
    }));
    const longWaves = this.#kind === "stiffness" ? (LONG_WAVE * this.elements) / Math.PI : 0;
    if (!indices) requireBisectable(pencil, this.order);
    const symbol = this.unitSymbol();
    return this.orCounted(pencil, indices, (index) =>
      index + 1 < longWaves ? sampleOf(symbol, index + 1, this.elements) : Number.NaN,
    );
  }

  #band(): BandModel<DoubleDouble> {
    return mapBand(splineBand(this.degree, this.elements), (entry) => entry[this.#kind]);
  }
}

/** The stiffness matrix of order n ≤ 10¹⁴ for B-splines of degree p ≤ 12, on n − p + 2 equal elements of [0, 1]. */
export function igaStiffness(n: number, p: number): SplineMatrix {
  return new SplineMatrix("stiffness", n, p);
}

/** The mass matrix for the same splines. */
export function igaMass(n: number, p: number): SplineMatrix {
  return new SplineMatrix("mass", n, p);
}
