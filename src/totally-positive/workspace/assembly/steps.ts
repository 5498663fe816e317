/**
 * The steps of `PlainChase`, with the same operations in the same order. A column is given as k = 8·column, and the
 * diagonal's entry in it lies at b + k. Two columns share a vector until a pair meets a zero or leaves the range,
 * and the rest of that diagonal goes one by one.
 */
import { W, X, Y } from "./memory";

const MIN_NORMAL: f64 = f64.MIN_NORMAL_VALUE;

/** What a step leaves to do. */
export enum Outcome {
  OutOfRange,
  Absorbed,
  Moving,
}

/** (a₁, b₀): the left neighbours of the pair b, which follows the pair a. */
function between(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 1, 2);
}

function isNormal(value: f64): bool {
  return value >= MIN_NORMAL && value <= f64.MAX_VALUE;
}

export function passUpper(b: usize, from: usize, to: usize): bool {
  const least = f64x2.splat(MIN_NORMAL);
  let k = from;
  for (let previous = v128.load64_splat(k, Y - 8); k + 8 < to; k += 16) {
    const y = v128.load(k, Y);
    const u = f64x2.mul(v128.load(b + k), v128.load(k, Y + 8));
    const z = f64x2.add(y, f64x2.mul(v128.load(k, X), u));
    const entry = f64x2.div(f64x2.mul(u, between(previous, z)), f64x2.mul(y, z));
    if (!i64x2.all_true(f64x2.ge(entry, least))) break;
    v128.store(b + k, entry);
    v128.store(k, z, Y);
    previous = z;
  }
  for (; k < to; k += 8) {
    const y = load<f64>(k, Y);
    const u = load<f64>(b + k) * load<f64>(k, Y + 8);
    const z = y + load<f64>(k, X) * u;
    const entry = (u * load<f64>(k, Y - 8)) / (y * z);
    if (!(entry >= MIN_NORMAL) && u !== 0) return false;
    store<f64>(b + k, entry);
    store<f64>(k, z, Y);
  }
  return true;
}

export function passPivots(b: usize, from: usize, to: usize): bool {
  let left: f64 = 1;
  for (let k = from; k < to; k += 8) {
    const pivot = load<f64>(b + k) * load<f64>(k, Y + 8);
    const x = load<f64>(k, X);
    if (x > 0) {
      const ratio = pivot / left;
      if (!(isNormal(ratio) && isNormal(x * ratio))) return false;
      store<f64>(k, x * ratio, W);
    }
    const entry = pivot / load<f64>(k, Y);
    if (!isNormal(entry)) return false;
    store<f64>(b + k, entry);
    left = pivot;
  }
  return true;
}

export function mergeLower(b: usize, from: usize, to: usize): Outcome {
  const least = f64x2.splat(MIN_NORMAL);
  let previous = v128.load64_splat(b + from);
  store<f64>(b + from, load<f64>(b + from) + load<f64>(from, W + 8));
  let k = from + 8;
  for (; k + 8 < to; k += 16) {
    const own = v128.load(b + k);
    const v = between(previous, own);
    const w = v128.load(k, W);
    const f = f64x2.div(f64x2.add(own, v128.load(k, W + 8)), f64x2.add(v, w));
    const entry = f64x2.mul(v, f);
    const rest = f64x2.mul(w, f);
    const kept = v128.and(f64x2.ge(f, least), v128.and(f64x2.ge(entry, least), f64x2.ge(rest, least)));
    if (!i64x2.all_true(kept)) break;
    v128.store(b + k, entry);
    v128.store(k, rest, W);
    previous = own;
  }
  let outcome = k > from + 8 ? Outcome.Moving : Outcome.Absorbed;
  for (let v = f64x2.extract_lane(previous, 1); k < to; k += 8) {
    const own = load<f64>(b + k);
    const sum = own + load<f64>(k, W + 8);
    const w = load<f64>(k, W);
    if (w > 0 && sum > 0) {
      const f = sum / (v + w);
      const entry = v * f;
      const isEntryKept = entry >= MIN_NORMAL || (v === 0 && entry === 0);
      if (!(f >= MIN_NORMAL && w * f >= MIN_NORMAL && isEntryKept)) return Outcome.OutOfRange;
      store<f64>(b + k, entry);
      store<f64>(k, w * f, W);
      outcome = Outcome.Moving;
    } else {
      store<f64>(b + k, sum);
      store<f64>(k, 0, W);
    }
    v = own;
  }
  return outcome;
}
