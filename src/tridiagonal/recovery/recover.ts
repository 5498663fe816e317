import { LastbitError } from "../../../core/error.js";
import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { choice } from "../../arguments.js";
import { isNormal } from "../../arithmetic/range.js";
import { toNumbers, Wide } from "../../arithmetic/wide.js";
import type { SymmetricTridiagonal } from "../tridiagonal.js";
import {
  ascendingOrder,
  greedyOrder,
  requireChart,
  requireSpectralData,
  unitVector,
  wideConstants,
  wideCoordinates,
} from "./coordinates.js";
import { recoverByQd } from "./qd.js";
import { deBoorGolub, invbi, rkpw } from "./rivals.js";

type Recovery = (lambda: readonly number[], c: readonly Wide[], offset: number) => SymmetricTridiagonal;

/** The rivals work in plain doubles, and nothing keeps them in range. */
function unlessBroken(method: string, matrix: SymmetricTridiagonal): SymmetricTridiagonal {
  if (matrix.diagonal.every(Number.isFinite) && matrix.offDiagonal.every(isNormal)) return matrix;
  const message = `${method} broke down: an entry overflowed or was lost. The method "qd" does not`;
  throw new LastbitError("out-of-range", message);
}

const unitDoubles = (c: readonly Wide[]): number[] => toNumbers(unitVector(c), "the unit normingConstants");

function invbiInOrder(
  order: readonly number[],
  lambda: readonly number[],
  c: readonly Wide[],
): SymmetricTridiagonal {
  const ordered = order.map((i) => lambda[i]);
  const beta = wideCoordinates(
    ordered,
    order.map((i) => c[i]),
  );
  return unlessBroken("invbi", invbi(ordered, toNumbers(beta, "beta")));
}

const METHODS = {
  qd: recoverByQd,
  rkpw: (lambda, c) => unlessBroken("rkpw", rkpw(lambda, unitDoubles(c))),
  invbi: (lambda, c) => invbiInOrder(ascendingOrder(lambda), lambda, c),
  "invbi-tight": (lambda, c) => invbiInOrder(greedyOrder(lambda, c), lambda, c),
  "de-boor-golub": (lambda, c) => unlessBroken("de-boor-golub", deBoorGolub(lambda, unitDoubles(c))),
} satisfies Record<string, Recovery>;

/** Only "qd" has high relative accuracy. */
export type RecoveryMethod = keyof typeof METHODS;

/**
 * The Jacobi matrix with these distinct eigenvalues, in any order, whose unit eigenvectors start with components in
 * the ratios of `normingConstants`. O(n²). By "qd" the off-diagonal has relative error under 8(n+2)ε. So has the
 * diagonal if the eigenvalues have one sign; otherwise its error is relative to the largest of them.
 */
export function jacobiFromSpectrum(
  eigenvalues: Numbers,
  normingConstants: Numbers,
  method: RecoveryMethod = "qd",
): SymmetricTridiagonal {
  eigenvalues = plain(eigenvalues);
  normingConstants = plain(normingConstants);
  const recover: Recovery = choice("method", method, METHODS);
  requireSpectralData(eigenvalues, normingConstants);
  return recover(eigenvalues, normingConstants.map(Wide.of), 0);
}

/**
 * The symmetric tridiagonal matrix with these distinct eigenvalues and the bidiagonal coordinates β of their order.
 * Its off-diagonal has the signs and the zeros of β. Cost and accuracy are those of `jacobiFromSpectrum`.
 */
export function tridiagonalFromChart(
  eigenvalues: Numbers,
  beta: Numbers,
  method: RecoveryMethod = "qd",
): SymmetricTridiagonal {
  eigenvalues = plain(eigenvalues);
  beta = plain(beta);
  const recover: Recovery = choice("method", method, METHODS);
  requireChart(eigenvalues, beta);
  const diagonal: number[] = [];
  const sizes: number[] = [];
  // Zeros of β cut the matrix into pieces that are Jacobi matrices but for their signs.
  for (let from = 0; from < eigenvalues.length; from = diagonal.length) {
    const cut = beta.indexOf(0, from);
    const lambda = eigenvalues.slice(from, cut < 0 ? undefined : cut + 1);
    const coordinates = beta.slice(from, from + lambda.length - 1).map(Math.abs);
    const piece =
      method === "invbi"
        ? unlessBroken(method, invbi(lambda, coordinates))
        : recover(lambda, wideConstants(lambda, coordinates), from);
    diagonal.push(...piece.diagonal);
    sizes.push(...piece.offDiagonal, 0);
  }
  return { diagonal, offDiagonal: beta.map((coordinate, k) => (coordinate < 0 ? -sizes[k] : sizes[k])) };
}
