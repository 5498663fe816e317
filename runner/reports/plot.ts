import type * as Plot from "@observablehq/plot";
import { LastbitError } from "../../core/error.js";

export type Point = readonly [x: number, y: number];

export interface Series {
  readonly label: string;
  /** A point that is not finite, or not positive on a log axis, is left out. */
  readonly points: readonly Point[];
  /** Default "points". */
  readonly style?: "points" | keyof typeof DASHES;
  /** Series with one number have one colour. By default each has its own. */
  readonly colour?: number;
}

export interface Axis {
  readonly label: string;
  /** Default "linear". */
  readonly scale?: "linear" | "log";
}

export interface Chart {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

const WIDTH = 720;
const FRAME_HEIGHT = 280;
const MARGINS = { marginLeft: 64, marginRight: 24, marginBottom: 44 };
const ROW_HEIGHT = 18;

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Symbols differ too, for print. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
/** The legend's key is drawn out and back, and these fall on themselves. */
const DASHES = { line: undefined, dashed: "5 4", dotted: "2 4" };
const SYMBOLS = ["circle", "triangle", "square", "diamond", "cross", "star"] as const;

function isDrawable(value: number, { scale }: Axis): boolean {
  return Number.isFinite(value) && (scale !== "log" || value > 0);
}

/** XML has no way to write a control character. */
function xmlSafe(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

function tickText(value: number): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(12));
  return size !== 0 && (size < 1e-3 || size >= 1e5) ? rounded.toExponential().replace("+", "") : `${rounded}`;
}

function scaleOf({ label, scale = "linear" }: Axis): Plot.ScaleOptions {
  return {
    type: scale,
    label: xmlSafe(label),
    labelAnchor: "center",
    labelArrow: "none",
    grid: true,
    inset: 8,
  };
}

/** A log axis of several decades is marked at powers of ten only. */
function ticksOf(values: readonly number[], { scale }: Axis): Plot.ScaleOptions {
  const least = Math.ceil(Math.log10(values.reduce((a, b) => Math.min(a, b), Infinity)));
  const most = Math.floor(Math.log10(values.reduce((a, b) => Math.max(a, b), 0)));
  // A single value spans nothing, and would be marked with all its digits.
  if (scale === "log" && values.length > 0 && values.every((value) => value === values[0]))
    return { tickFormat: tickText, domain: [10 ** (least - 1), 10 ** (most + 1)], ticks: 2 };
  if (scale !== "log" || most <= least) return { tickFormat: tickText };
  const step = Math.ceil((most - least) / 8);
  const ticks: number[] = [];
  for (let k = Math.ceil(least / step) * step; k <= most; k += step) ticks.push(Number(`1e${k}`));
  return { tickFormat: tickText, ticks };
}

/** A series, and its row of the legend, which stands above the frame and so hides no point. */
function marksOf(draw: typeof Plot, series: Series, index: number, count: number): Plot.Markish[] {
  const stroke = COLOURS[(series.colour ?? index) % COLOURS.length];
  const dot = { stroke, symbol: SYMBOLS[index % SYMBOLS.length], r: 3 };
  const row = { frameAnchor: "top-left", dy: -(count - index) * ROW_HEIGHT } as const;
  const label = draw.text([xmlSafe(series.label)], { ...row, dx: 22, lineAnchor: "middle" });
  const { style = "points" } = series;
  // A line through one point would not show.
  if (style !== "points" && series.points.length !== 1) {
    const line = { stroke, strokeDasharray: DASHES[style] };
    const key = draw.vector([0], { ...row, ...line, dx: 8, length: 16, rotate: 90, shape: "spike", r: 0 });
    return [draw.line(series.points, line), key, label];
  }
  return [draw.dot(series.points, dot), draw.dot([0], { ...row, ...dot, dx: 8 }), label];
}

/** The chart as one self-contained SVG. Its packages load on the first call. */
export async function plot({ title, x, y, series }: Chart): Promise<string> {
  if (series.length === 0) throw new LastbitError("invalid-input", `the plot "${title}" has no series`);
  const [draw, { DOMParser }] = await Promise.all([import("@observablehq/plot"), import("linkedom")]);
  const drawn = series.map((one) => ({
    ...one,
    points: one.points.filter((point) => isDrawable(point[0], x) && isDrawable(point[1], y)),
  }));
  const coordinates = (k: 0 | 1): number[] => drawn.flatMap(({ points }) => points.map((point) => point[k]));
  const marginTop = (series.length + 2) * ROW_HEIGHT;
  const svg = draw.plot({
    document: new DOMParser().parseFromString("<svg/>", "image/svg+xml"),
    width: WIDTH,
    height: marginTop + FRAME_HEIGHT + MARGINS.marginBottom,
    marginTop,
    ...MARGINS,
    ariaLabel: xmlSafe(title),
    x: { ...scaleOf(x), ...ticksOf(coordinates(0), x) },
    y: { ...scaleOf(y), ...ticksOf(coordinates(1), y) },
    marks: [
      draw.frame({ stroke: "#999" }),
      draw.text([xmlSafe(title)], { frameAnchor: "top-left", dy: 8 - marginTop, fontWeight: "bold" }),
      drawn.flatMap((one, index) => marksOf(draw, one, index, series.length)),
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("font-size", "12");
  svg.setAttribute("style", "background:white;color:black");
  // Hundredths of a pixel are enough, and halve the file.
  for (const shape of svg.querySelectorAll("[cx], [transform], [d]")) {
    for (const name of ["cx", "cy", "transform", "d"].filter((name) => shape.hasAttribute(name))) {
      shape.setAttribute(name, shape.getAttribute(name).replace(/(\.\d\d)\d+/g, "$1"));
    }
  }
  return svg.toString();
}
