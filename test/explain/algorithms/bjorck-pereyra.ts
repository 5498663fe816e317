// Solves a Vandermonde system: divided differences, and then the Newton form multiplied out.
interface Interpolation {
  params: { nodes: number[] };
  rhs: number[];
}

function dividedDifferences(x: readonly number[], values: readonly number[]): Float64Array {
  const c = new Float64Array(values);
  for (let k = 1; k < x.length; k++) {
    for (let i = x.length - 1; i >= k; i--) {
      const width: number = x[i] - x[i - k];
      c[i] = (c[i] - c[i - 1]) / width;
    }
  }
  return c;
}

export default function solve({ params: { nodes }, rhs }: Interpolation): Float64Array {
  const a = dividedDifferences(nodes, rhs);
  for (let k = nodes.length - 2; k >= 0; k--) {
    for (let i = k; i < nodes.length - 1; i++) a[i] -= nodes[k] * a[i + 1];
  }
  return a;
}
