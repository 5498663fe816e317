import type { Drawing, Mesh, Point } from "./mesh.js";

/** Of the longer side of the picture, in pixels. */
const SIZE = 560;
const MARGIN = 16;

const SHAPE_COLOUR = "#0072b2";
const NET_COLOUR = "#d55e00";

/** Space is seen from above the first octant, with z upward. The rows are right, up, and toward the viewer. */
const [TURN, TILT] = [0.6, 0.55];
const VIEW = [
  [-Math.sin(TURN), Math.cos(TURN), 0],
  [-Math.cos(TURN) * Math.sin(TILT), -Math.sin(TURN) * Math.sin(TILT), Math.cos(TILT)],
  [Math.cos(TURN) * Math.cos(TILT), Math.sin(TURN) * Math.cos(TILT), Math.sin(TILT)],
];
const LIGHT = [-0.36, 0.48, 0.8];

const dot = (a: Point, b: Point): number => a.reduce((sum, x, k) => sum + x * b[k], 0);

/** Halved, so that neither this nor a difference of two overflows. */
function viewed(point: Point): Point {
  const half = point.map((x) => x / 2);
  return point.length === 2 ? [...half, 0] : VIEW.map((direction) => dot(direction, half));
}

/** One scale for all axes that fits the points into the picture. */
function frameOf(points: readonly Point[]): {
  width: number;
  height: number;
  place: (point: Point) => Point;
} {
  const extreme = (pick: (a: number, b: number) => number): number[] =>
    [0, 1].map((k) => points.reduce((best, point) => pick(best, point[k]), points[0][k]));
  const [[left, bottom], [right, top]] = [extreme(Math.min), extreme(Math.max)];
  const span = Math.max(right - left, top - bottom) || 1;
  const pixels = (length: number): number => SIZE * (length / span);
  return {
    width: Math.ceil(pixels(right - left)) + 2 * MARGIN,
    height: Math.ceil(pixels(top - bottom)) + 2 * MARGIN,
    place: ([x, y, depth]) => [MARGIN + pixels(x - left), MARGIN + pixels(top - y), pixels(depth)],
  };
}

const pixel = (x: number): number => Number(x.toFixed(1));
const pathOf = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${pixel(x)},${pixel(y)}`).join(" ");

/** Lit from both sides. The normal is the cross product of the diagonals. */
function faceElement(corners: readonly Point[]): string {
  const [p, q] = [0, 1].map((k) => corners[k + 2].map((x, axis) => x - corners[k][axis]));
  const normal = [p[1] * q[2] - p[2] * q[1], p[0] * q[2] - p[2] * q[0], p[0] * q[1] - p[1] * q[0]];
  const light = Math.abs(dot(normal, LIGHT)) / (Math.hypot(...normal) || 1);
  const shade = [40, 110, 165].map((dark) => Math.round(dark + 0.75 * light * (255 - dark)));
  return `<polygon points="${pathOf(corners)}" fill="rgb(${shade})"/>`;
}

const partsOf = (meshes: readonly Mesh[], kind: "lines" | "faces"): Point[][] =>
  meshes.flatMap((mesh) => mesh[kind].map((indices) => indices.map((index) => mesh.points[index])));

/** The shape, with its faces painted from back to front, and its control net on top. */
export function svgText(drawings: readonly Drawing[]): string {
  const { width, height, place } = frameOf(
    drawings.flatMap(({ shape, net }) => [...shape.points, ...net.points]).map(viewed),
  );
  const [shapes, nets] = (["shape", "net"] as const).map((part) =>
    drawings.map(({ [part]: mesh }) => ({
      ...mesh,
      points: mesh.points.map((point) => place(viewed(point))),
    })),
  );
  const depthOf = (corners: readonly Point[]): number => corners.reduce((sum, point) => sum + point[2], 0);
  const faces = partsOf(shapes, "faces").sort((a, b) => depthOf(a) - depthOf(b));
  const polylines = (meshes: readonly Mesh[]): string[] =>
    partsOf(meshes, "lines").map((line) => `<polyline points="${pathOf(line)}"/>`);
  const dots = nets.flatMap(({ points }) =>
    points.map(([x, y]) => `<circle cx="${pixel(x)}" cy="${pixel(y)}" r="3"/>`),
  );
  const group = (style: string, elements: readonly string[]): string[] =>
    elements.length === 0 ? [] : [`<g ${style}>`, ...elements, "</g>"];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" stroke-linejoin="round">`,
    "<title>A shape and its control points</title>",
    '<rect width="100%" height="100%" fill="white"/>',
    ...group(`stroke="${SHAPE_COLOUR}" stroke-width="0.4"`, faces.map(faceElement)),
    ...group(`fill="none" stroke="${SHAPE_COLOUR}" stroke-width="2.5"`, polylines(shapes)),
    ...group(`fill="none" stroke="${NET_COLOUR}"`, polylines(nets)),
    ...group(`fill="white" stroke="${NET_COLOUR}" stroke-width="1.5"`, dots),
    "</svg>\n",
  ].join("\n");
}
