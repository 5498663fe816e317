import { extname } from "node:path";
import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { lookUp } from "../../properties/catalogue/declarations/names.js";
import { mapPoints } from "../../src/chebyshev/net.js";
import { show } from "../context.js";
import type { Arguments } from "../input/flags.js";
import type { Settings } from "../options/index.js";
import { writeWhole } from "../output/files.js";
import { table } from "../reports/table.js";
import { drawingsOf } from "./mesh.js";
import { objText } from "./obj.js";
import { type Patch, patchesOf } from "./patches.js";
import { svgText } from "./svg.js";

const WRITERS = { ".svg": svgText, ".obj": objText };

function pointTable(patches: readonly Patch[], isRational: boolean): string {
  const rows: { patch: number; place: string; point: readonly number[] }[] = [];
  for (const [k, { homogeneous }] of patches.entries()) {
    mapPoints(homogeneous, (point, place) => rows.push({ patch: k + 1, place, point }));
  }
  type Row = (typeof rows)[number];
  const weightOf = ({ point }: Row): number => point[point.length - 1];
  const coordinates = ["x", "y", "z"].slice(0, rows[0].point.length - 1).map((title, k) => ({
    title,
    cell: (row: Row) => row.point[k] / weightOf(row),
    isNumeric: true,
  }));
  return table<Row>(
    [
      { title: "patch", cell: ({ patch }) => (patches.length > 1 ? patch : undefined) },
      { title: "point", cell: ({ place }) => place },
      ...coordinates,
      { title: "weight", cell: (row) => (isRational ? weightOf(row) : undefined), isNumeric: true },
    ],
    rows,
  );
}

export async function* runDraw(
  { operands: coordinates }: Arguments,
  options: Settings<"draw">,
): AsyncGenerator<Case> {
  const { u = "", v, w, denominator, pieces, elevation, out } = options;
  if (coordinates.length < 2 || coordinates.length > 3) {
    throw new LastbitError("invalid-input", `a shape has 2 or 3 coordinates, not ${coordinates.length}`);
  }
  const write = out === undefined ? undefined : lookUp("file extension", extname(out).toLowerCase(), WRITERS);
  const ranges = { u, ...(v !== undefined && { v }), ...(w !== undefined && { w }) };
  const patches = patchesOf({ coordinates, denominator, ranges, pieces, elevates: elevation === true });
  if (out !== undefined && write) await writeWhole(out, write(drawingsOf(patches)));
  for (const { record } of patches) yield record;
  await show(() => pointTable(patches, denominator !== undefined));
}
