// The BD of the r-geometric Min matrix. Its pivots are gaps, which error-free products keep exact.
import { accurateSum, twoProduct } from "./error-free.mjs";

function gapsOf(x, r, g) {
  const ratio = twoProduct(r, g);
  return x.map((value, i) => {
    if (i === 0) return value;
    const parts = ratio.flatMap((part) => twoProduct(-part, x[i - 1]));
    return accurateSum([value, ...parts]);
  });
}

export default function minBd({ params: { x, r = 1, g = 1 } }) {
  const gaps = gapsOf(x, r, g);
  const bd = x.map(() => x.map(() => 0));
  bd[0][0] = gaps[0];
  for (let i = 1; i < x.length; i++) {
    bd[i][i] = gaps[i];
    bd[0][i] = 1;
    bd[i][0] = i === 1 ? r * g : g;
    if (i < 2) continue;
    const share = x[i - 1] / gaps[i - 1];
    bd[i][i - 1] = (r - 1) * g * share;
  }
  return bd;
}
