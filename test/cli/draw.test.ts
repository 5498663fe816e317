import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../properties/index.js";
import { drawingsOf } from "../../runner/drawing/mesh.js";
import { objText } from "../../runner/drawing/obj.js";
import { patchesOf } from "../../runner/drawing/patches.js";
import { svgText } from "../../runner/drawing/svg.js";
import { evaluateInDoubles, parseFormula } from "../../symbolic/index.js";
import { expectRefusal } from "../src/accuracy.js";
import { folderWith, lastbit } from "./run.js";

const curve = (formula, rest = {}) =>
  patchesOf({ coordinates: ["u - u", formula], ranges: { u: "1/2,2" }, elevates: true, ...rest });

test.each([
  ["(u - 1)^3/3", "polynomial-space"],
  ["sin(u + 1)^3 * cos(2*u - pi/2)", "trigonometric-space"],
  ["sinh(u)*cosh(2*u - 1)", "hyperbolic-space"],
  ["u^2*sin(u/2) + 2^u", "mixed-space"],
  ["cos(u)/exp(u/(3*pi))", "mixed-space"],
  ["sin(u)^2 + cos(u)^2 + u", "polynomial-space"],
])("the control points of %s draw it, in a %s", (text, family) => {
  const patches = curve(text);
  expect(patches.map(({ record }) => record.family)).toEqual([family]);
  const { points } = drawingsOf(patches)[0].shape;
  const formula = parseFormula(text, ["u"]);
  const errors = points.map(
    ([, y], k) => y - evaluateInDoubles(formula, { u: 0.5 + (1.5 * k) / (points.length - 1) }),
  );
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-12);
});

test("a long interval is cut, and every point of a rational surface lies on it", () => {
  const patches = patchesOf({
    coordinates: ["2*v*cos(u)", "2*v*sin(u)", "1 - v^2"],
    denominator: "1 + v^2",
    ranges: { u: "0,2*pi", v: "-1,1" },
    elevates: true,
  });
  expect(patches.map(({ spaces }) => spaces.map(({ dimension }) => dimension))).toEqual(
    new Array(4).fill([3, 4]),
  );
  const radii = drawingsOf(patches).flatMap(({ shape }) => shape.points.map((point) => Math.hypot(...point)));
  expect(Math.max(...radii.map((radius) => Math.abs(radius - 1)))).toBeLessThan(1e-14);
});

test("the OBJ of a volume has six sides that close up, and a net on its corners", () => {
  const ranges = { u: "0,1", v: "0,1", w: "0,1" };
  const drawings = drawingsOf(patchesOf({ coordinates: ["u", "v", "w"], ranges, elevates: true }));
  const lines = objText(drawings).split("\n");
  const of = (kind) =>
    lines.filter((line) => line.startsWith(`${kind} `)).map((line) => line.slice(2).split(" "));
  const edges = new Set(of("f").flatMap((face) => face.map((from, k) => `${from} ${face[(k + 1) % 4]}`)));
  expect(edges.size).toBe(4 * 6 * 12 * 12);
  expect([...edges].filter((edge) => !edges.has(edge.split(" ").reverse().join(" ")))).toEqual([]);
  expect(of("l")).toHaveLength(12);
  expect(
    new Set(
      of("l")
        .flat()
        .map((index) => of("v")[index - 1].join("")),
    ).size,
  ).toBe(8);
  expect(svgText(drawings)).not.toMatch(/NaN|Infinity/);
});

test("a formula in no space is refused at its place", () => {
  expectRefusal(() => curve("1 + log(u)"), "outside-domain", "coordinate 2: line 1, column 5");
  expectRefusal(() => curve("sin(u^2)"), "outside-domain", "must be linear");
  expectRefusal(() => curve("1/(1 + u)"), "outside-domain", "denominator");
  expectRefusal(() => curve("u^1000"), "too-large", "power");
  expectRefusal(() => curve("u", { ranges: { u: "2,1" } }), "invalid-input", "--u");
  expectRefusal(() => curve("u", { pieces: 1e9 }), "too-large", "patches");
});

test("the command writes the picture, and a case that the oracle confirms", async () => {
  const cwd = folderWith();
  const { records } = lastbit("draw cos(u) sin(2*u) --u 0,2 --out curve.svg", { cwd });
  expect(readdirSync(cwd)).toEqual(["curve.svg"]);
  expect(readFileSync(join(cwd, "curve.svg"), "utf8").match(/<circle/g)).toHaveLength(5);
  expect((await check(records[0])).passed).toBe(true);
});
