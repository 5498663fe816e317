/** Householder's reductions of a matrix stored by columns. Reflector k is I − uuᵀ, and acts on the places after k. */
import { addMultiple, at, clear, copy, dot, get, scale, set } from "./vectors";

/** The entries are scaled to about 1, so a shorter vector is noise, and its square might underflow. */
const NEGLIGIBLE: f64 = 1e-100;

/** Writes the u that takes x to a multiple of the first unit vector, and overwrites x with that. */
function reflectOntoAxis(x: usize, u: usize, length: i32): void {
  const head = get(x, 0);
  const tail = dot<f64>(at(x, 1), at(x, 1), length - 1);
  if (tail < NEGLIGIBLE * NEGLIGIBLE) clear(u, length);
  else {
    const norm = copysign(sqrt(head * head + tail), head);
    copy(u, x, length);
    set(u, 0, head + norm);
    scale(u, 1 / sqrt(norm * (head + norm)), length);
    set(x, 0, -norm);
  }
  clear(at(x, 1), length - 1);
}

function reflect(x: usize, u: usize, length: i32): void {
  addMultiple(x, -dot<f64>(u, x, length), u, length);
}

/** Step k for a symmetric matrix, of which only the lower triangle is used. `w` holds n doubles. */
export function toTridiagonal(a: usize, n: i32, k: i32, reflectors: usize, w: usize): void {
  const length = n - k - 1;
  const u = at(reflectors, k * n + k + 1);
  reflectOntoAxis(at(a, k * n + k + 1), u, length);
  if (get(u, 0) === 0) return;
  clear(w, length);
  for (let j = 0; j < length; j++) {
    const column = at(a, (k + 1 + j) * (n + 1));
    set(w, j, get(w, j) + dot<f64>(column, at(u, j), length - j));
    addMultiple(at(w, j + 1), get(u, j), at(column, 1), length - j - 1);
  }
  addMultiple(w, -dot<f64>(u, w, length) / 2, u, length);
  for (let j = 0; j < length; j++) {
    const column = at(a, (k + 1 + j) * (n + 1));
    addMultiple(column, -get(u, j), at(w, j), length - j);
    addMultiple(column, -get(w, j), at(u, j), length - j);
  }
}

/** Step k for any matrix. `w` holds n doubles. */
export function toHessenberg(a: usize, n: i32, k: i32, reflectors: usize, w: usize): void {
  const length = n - k - 1;
  const u = at(reflectors, k * n + k + 1);
  reflectOntoAxis(at(a, k * n + k + 1), u, length);
  clear(w, n);
  for (let j = 0; j < length; j++) {
    const column = at(a, (k + 1 + j) * n);
    reflect(at(column, k + 1), u, length);
    addMultiple(w, get(u, j), column, n);
  }
  for (let j = 0; j < length; j++) addMultiple(at(a, (k + 1 + j) * n), -get(u, j), w, n);
}

/** Turns `count` vectors of the reduced matrix into those of the given one. */
export function reflectBack(vectors: usize, count: i32, n: i32, reflectors: usize): void {
  for (let k = n - 3; k >= 0; k--) {
    const u = at(reflectors, k * n + k + 1);
    if (get(u, 0) === 0) continue;
    for (let j = 0; j < count; j++) reflect(at(vectors, j * n + k + 1), u, n - k - 1);
  }
}
