import { toRows } from "../../core/lists.js";
import type { Workspace } from "../numbers/workspace.js";
import { determinantOf, factor, type Pivots, solutionOf } from "./crout.js";
import { ResidueField } from "./fields.js";
import { Layout } from "./layout.js";
import { type Modulus, modulus, type SplitIntegers } from "./residues.js";

/** What an elimination of [A | B] finds modulo one prime. */
export interface Image extends Pivots {
  readonly modulus: Modulus;
  /** Zero unless A is square and nonsingular. */
  readonly determinant: number;
  /** A⁻¹B row after row, unless the determinant is zero. */
  readonly solution: Int32Array;
}

/** The images of a full integer system modulo one prime after another. */
export function* images(split: SplitIntegers, layout: Layout): Generator<Image, never> {
  const { space } = split;
  for (let index = 0; ; index++) {
    const prime = modulus(index);
    yield space
      ? imageInKernel(space, split.placeResidues(space, prime), prime, layout)
      : scalarImage(split, prime, layout);
  }
}

/** The image of [Z | I] modulo the first prime, for a Z of order n. */
export function inverseImage(space: Workspace, split: SplitIntegers, n: number): Image {
  const residues = split.placeResidues(space, modulus(0));
  const system = space.allocate(2 * n * n);
  const entries = space.doubles(system, 2 * n * n).fill(0);
  for (let i = 0; i < n; i++) {
    entries.set(space.doubles(residues, n * n).subarray(i * n, (i + 1) * n), 2 * i * n);
    entries[(2 * i + 1) * n + i] = 1;
  }
  return imageInKernel(space, system, modulus(0), new Layout(n, n, n));
}

const isNonsingular = (rank: number, { rows, columns }: Layout): boolean => rank === rows && rank === columns;

function scalarImage(split: SplitIntegers, modulus: Modulus, layout: Layout): Image {
  const field = new ResidueField(modulus);
  const residues = Array.from(split.residues(modulus), (residue) => residue | 0);
  const factors = factor(field, toRows(residues, layout.rows), layout);
  const { rows, columns } = factors;
  const isSolved = isNonsingular(rows.length, layout);
  return {
    modulus,
    rows,
    columns,
    determinant: isSolved ? determinantOf(field, factors, layout.rows) : 0,
    solution: new Int32Array(isSolved ? solutionOf(field, factors, layout.rows) : []),
  };
}

/** `system` is the address of the residues. */
function imageInKernel(space: Workspace, system: number, modulus: Modulus, layout: Layout): Image {
  const { rows, columns, sides } = layout;
  const width = columns + sides;
  const [lower, weights, pivotRows, pivotColumns, determinant] = [rows * columns, rows, rows, rows, 1].map(
    (count) => space.allocate(count),
  );
  const { eliminate, substitute } = space.kernel;
  const rank = eliminate(system, rows, columns, width, lower, weights, pivotRows, pivotColumns, determinant);
  const isSolved = isNonsingular(rank, layout);
  const solution = new Int32Array(isSolved ? rows * sides : 0);
  if (solution.length > 0) {
    substitute(system, rows, width);
    const entries = space.doubles(system, rows * width);
    for (let i = 0; i < rows; i++)
      for (let j = 0; j < sides; j++) solution[i * sides + j] = entries[i * width + columns + j];
  }
  const indices = (address: number): number[] => [...new Int32Array(space.doubles(address, rank))];
  return {
    modulus,
    rows: indices(pivotRows),
    columns: indices(pivotColumns),
    determinant: isSolved ? space.doubles(determinant, 1)[0] : 0,
    solution,
  };
}
