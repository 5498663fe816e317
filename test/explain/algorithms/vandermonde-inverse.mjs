// Column j of the inverse of a Vandermonde matrix holds the coefficients of the Lagrange polynomial of node j.

/** The coefficients of ∏ (t − root), from the constant up. */
function fromRoots(roots) {
  let p = [1];
  for (const root of roots) p = [...p, 0].map((c, k) => (p[k - 1] ?? 0) - root * c);
  return p;
}

function numerator(nodes, j) {
  return fromRoots(nodes.filter((_, k) => k !== j));
}

export default function inverse({ params: { nodes } }) {
  const columns = nodes.map((node, j) => {
    const p = numerator(nodes, j);
    const scale = nodes.reduce((product, other, k) => (k === j ? product : product * (node - other)), 1);
    return p.map((c) => c / scale);
  });
  return nodes.map((_, i) => columns.map((column) => column[i]));
}
