import type { Drawing, Mesh } from "./mesh.js";

/** Wavefront OBJ, with two objects for each patch. A plane shape lies in z = 0. */
export function objText(drawings: readonly Drawing[]): string {
  let next = 1;
  const objectOf = (name: string, { points, lines, faces }: Mesh): string => {
    const first = next;
    next += points.length;
    const element = (kind: string) => (indices: readonly number[]) =>
      `${kind} ${indices.map((index) => first + index).join(" ")}\n`;
    const vertices = points.map(([x, y, z = 0]) => `v ${x} ${y} ${z}\n`);
    return [`o ${name}\n`, ...vertices, ...lines.map(element("l")), ...faces.map(element("f"))].join("");
  };
  return drawings
    .map(({ shape, net }, k) => objectOf(`shape-${k + 1}`, shape) + objectOf(`control-net-${k + 1}`, net))
    .join("");
}
