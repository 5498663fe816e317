// The barycentric weights 1/∏_{k≠j} (x_j − x_k), with each product kept as a significand and an exponent.

const STEP = 2 ** 200;

function product(factors) {
  let significand = 1;
  let steps = 0;
  for (const factor of factors) {
    significand *= factor;
    for (; Math.abs(significand) > STEP; steps++) significand /= STEP;
    for (; Math.abs(significand) < 1 / STEP; steps--) significand *= STEP;
  }
  return significand * STEP ** steps;
}

export default function weights({ params: { nodes } }) {
  return nodes.map((node, j) => {
    const others = nodes.filter((_, k) => k !== j);
    const gaps = others.map((other) => node - other);
    return 1 / product(gaps);
  });
}
