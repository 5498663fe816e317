// The BD of the lattice path matrix, whose pivots are the powers of αβ + γ. γ may nearly cancel αβ.
import { twoProduct, twoSum } from "./error-free.mjs";

function multiplyAdd(a, b, c) {
  const [product, productError] = twoProduct(a, b);
  const [sum, sumError] = twoSum(product, c);
  return sum + (productError + sumError);
}

export default function latticeBd({ params: { n, alpha, beta, gamma } }) {
  const ratio = multiplyAdd(alpha, beta, gamma);
  const bd = [];
  let pivot = 1;
  for (let i = 0; i < n; i++) {
    const row = new Array(n).fill(alpha).fill(beta, 0, i);
    row[i] = pivot;
    bd.push(row);
    pivot *= ratio;
  }
  return bd;
}
