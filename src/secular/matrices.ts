/** Arrowhead and diagonal-plus-rank-one matrices, after Jakovčević Stor, Slapničar and Barlow. */
import type { Rows } from "../../core/answer.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireFinite, requireList, requireVector } from "../arguments.js";
import { toEntry, type Wide } from "../arithmetic/wide.js";
import { chosenIndices, chosenValues, type IndexChoice, indicesOf } from "../indices.js";
import { sumOf } from "../m-matrices/rows.js";
import { tabulate } from "../tabulate.js";
import { SecularSpectrum } from "./spectrum.js";

/** Nothing of size n² is stored, but for the vectors that are asked for. */
const MAX_SECULAR_ORDER = 20_000;

/** A symmetric matrix whose eigenvalues are the roots of a secular equation. Each value or vector takes O(n). */
export interface SecularMatrix {
  /** Ascending, each rounded to the nearest double, with exact zeros. */
  eigenvalues(indices?: IndexChoice): number[];
  /** Of unit length, as rows, with a relative error of at most 4(n+2)ε in every component. */
  eigenvectors(indices?: IndexChoice): number[][];
  /** The magnitudes of the eigenvalues, descending. */
  singularValues(indices?: IndexChoice): number[];
}

function unitVector(x: readonly Wide[], index: number): number[] {
  const length = sumOf(x.length, (j) => x[j].times(x[j])).sqrt();
  const divisor = x.find(({ sign }) => sign !== 0)?.sign === 1 ? length : length.negated();
  return x.map((component, j) => toEntry(component.over(divisor), "eigenvectors", index, j));
}

/** `hub` is the row of the corner, where there is one. */
function secularMatrix(spectrum: SecularSpectrum, hub?: number): SecularMatrix {
  const { count } = spectrum;
  return {
    eigenvalues: (indices) =>
      chosenIndices(indicesOf(indices), count).map((k) => toEntry(spectrum.value(k), "eigenvalues", k)),
    eigenvectors: (indices) =>
      chosenIndices(indicesOf(indices), count).map((k) => {
        const { components, last } = spectrum.vector(k);
        return unitVector(hub === undefined ? components : components.toSpliced(hub, 0, last), k);
      }),
    singularValues: (indices) => {
      const descending = tabulate(count, (k) => spectrum.value(k).abs()).sort((x, y) => y.compare(x));
      return chosenValues(descending, "singularValues", indices);
    },
  };
}

function arrowheadSpectrum(d: readonly number[], z: readonly number[], corner: number): SecularSpectrum {
  return new SecularSpectrum(d, z, { slope: 1, numerator: -corner, denominator: 1 });
}

/** The symmetric matrix with `diagonal` and then `corner` on its diagonal, and `border` in its last row and column. */
export function arrowhead(diagonal: Numbers, border: Numbers, corner: number): SecularMatrix {
  const [d, z] = [plain(diagonal), plain(border)];
  if (!Array.isArray(d) || d.length > 0) requireList("diagonal", d, MAX_SECULAR_ORDER);
  requireVector("border", z, d.length);
  requireFinite("corner", corner);
  return secularMatrix(arrowheadSpectrum([...d], [...z], corner), d.length);
}

/** diag(diagonal) + rho·vector·vectorᵀ, for any signs and any order. */
export function rankOneUpdate(diagonal: Numbers, vector: Numbers, rho = 1): SecularMatrix {
  const [d, z] = [plain(diagonal), plain(vector)];
  requireList("diagonal", d, MAX_SECULAR_ORDER);
  requireVector("vector", z, d.length);
  requireFinite("rho", rho);
  const weights = z.map((zj) => (rho === 0 ? 0 : zj));
  return secularMatrix(new SecularSpectrum([...d], weights, { slope: 0, numerator: 1, denominator: rho }));
}

/** The arrowhead whose corner is at the row and column `hub` of these checked entries. */
export function arrowheadAbout(hub: number, entries: Rows<number>): SecularMatrix {
  const diagonal = entries.map((row, i) => row[i]).toSpliced(hub, 1);
  return secularMatrix(arrowheadSpectrum(diagonal, entries[hub].toSpliced(hub, 1), entries[hub][hub]), hub);
}
