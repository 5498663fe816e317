import type { Command } from "commander";
import type { DrawOptions } from "../../runner/drawing/draw.js";
import { integerFrom } from "../options.js";

export function addDrawCommand(lastbit: Command): void {
  lastbit
    .command("draw")
    .description("find the exact control points of a curve, a surface or a volume, and draw it")
    .argument(
      "<coordinate...>",
      "two or three formulas in u, v and w; put -- before one that starts with a minus",
    )
    .requiredOption("--u <from,to>", "the interval of u, such as 0,pi/2")
    .option("--v <from,to>", "the interval of v, for a surface")
    .option("--w <from,to>", "the interval of w, for a volume")
    .option("--denominator <formula>", "divides all coordinates, for a rational shape")
    .option("--no-elevation", "keep the least order, even if a weight is negative")
    .option(
      "--pieces <count>",
      "cut each interval into equal parts (default: only one that is too long)",
      integerFrom(1),
    )
    .option("--out <file>", "write the shape and its control net as .svg or .obj")
    .option("--json", "write each patch as a case, as when the output is piped")
    .addHelpText(
      "after",
      `
Examples:
  lastbit draw "cos(u)" "sin(2*u)" --u 0,2 --out curve.svg
  lastbit draw "v*cos(u)" "v*sin(u)" u --u 0,3 --v 1,2 --out helicoid.obj`,
    )
    .action(async (coordinates: string[], options: DrawOptions) => {
      const { draw } = await import("../../runner/drawing/draw.js");
      await draw(coordinates, options);
    });
}
