/** Room for a double in each column at the largest order. It is no multiple of 4096, at which caches confuse addresses. */
const LINE: usize = 8 * 4008;

// Each bulge's x, y and w, by column. Constant addresses cost the inner loops no register.
export const X: usize = 0;
export const Y: usize = X + LINE;
export const W: usize = Y + LINE;
/** `DiagonalLayout.starts`. */
export const STARTS: usize = W + LINE;
export const B: usize = STARTS + LINE;

export function addressOfX(): usize {
  return X;
}

export function addressOfY(): usize {
  return Y;
}

export function addressOfStarts(): usize {
  return STARTS;
}

export function addressOfB(): usize {
  return B;
}
