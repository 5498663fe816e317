import { extname } from "node:path";
import { LastbitError } from "../../core/error.js";
import { discard, writeWhole } from "../output/files.js";
import type { Sheet } from "./sheet.js";

export interface ReportOptions {
  /** Each is FILE or FORMAT=FILE. */
  readonly report?: readonly string[];
}

const FORMATS: Record<string, { extension: string; render: (sheet: Sheet) => Promise<string> }> = {
  junit: { extension: ".xml", render: async (sheet) => (await import("./junit.js")).junit(sheet) },
  markdown: { extension: ".md", render: async (sheet) => (await import("./markdown.js")).markdown(sheet) },
  html: { extension: ".html", render: async (sheet) => (await import("./html.js")).html(sheet) },
  latex: { extension: ".tex", render: async (sheet) => (await import("./latex.js")).latex(sheet) },
  csv: { extension: ".csv", render: async (sheet) => (await import("./csv.js")).csv(sheet) },
  svg: {
    extension: ".svg",
    render: async (sheet) => (await import("./plot.js")).plot(sheet.overview()[0]),
  },
};

export const EXTENSIONS = Object.values(FORMATS)
  .map(({ extension }) => extension)
  .join(", ");

/** Throws for a target whose format cannot be told. */
export function reportTarget(text: string): { format: string; path: string } {
  const [, named, rest] = /^([a-z]+)=(.+)$/s.exec(text) ?? [];
  if (named !== undefined && Object.hasOwn(FORMATS, named)) return { format: named, path: rest };
  const format = Object.keys(FORMATS).find((name) => FORMATS[name].extension === extname(text).toLowerCase());
  if (format) return { format, path: text };
  throw new LastbitError(
    "invalid-input",
    `It must end in one of ${EXTENSIONS}, or start with one of ${Object.keys(FORMATS).join("=, ")}=.`,
  );
}

/** Plots need the condition numbers that a plain run does not compute. */
export function needsGrowth({ report = [] }: ReportOptions): boolean {
  return report.some((text) => ["html", "svg"].includes(reportTarget(text).format));
}

/** Call it as the work starts: if the run is then killed, no earlier report can be taken for its own. */
export function discardOldReports({ report = [] }: ReportOptions): void {
  for (const text of report) discard(reportTarget(text).path);
}

export async function writeReports(targets: readonly string[], sheet: Sheet): Promise<void> {
  for (const { format, path } of targets.map(reportTarget))
    await writeWhole(path, await FORMATS[format].render(sheet));
}
