// Eigen has no interpreter, so its calls are compiled: all into one program for `verify`, and each failure alone.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { double, inProject, output } from "./languages.js";

const HEADERS = process.env.EIGEN ?? "/usr/include/eigen3";

const spelledOut = (routine) => (typeof routine === "string" ? { call: routine } : routine);

function compiled(source, flags = []) {
  const hash = createHash("sha256").update(eigen.version()).update(source).digest("hex").slice(0, 12);
  const program = inProject(`.cache/scoreboard/eigen-${hash}`);
  if (!existsSync(program))
    output("g++", ["-std=c++17", "-isystem", HEADERS, ...flags, "-o", program, "-x", "c++", "-"], source);
  return program;
}

function branch(routine, index) {
  const { call, parts } = spelledOut(routine);
  const answers = parts
    ? Object.entries(parts).map(([name, part]) => `lastbit_part(c, "${name}"); answer(c, ${part});`)
    : ["answer(c, got);"];
  return `case ${index}: { const auto got = ${call}; ${answers.join(" ")} break; }`;
}

/** `verify` writes no reproducer for a command. This one is also what `alone` runs. */
function reproducer(routine, { matrix, rhs }) {
  const { call, parts = { got: "got" } } = spelledOut(routine);
  const entries = (list) =>
    list
      .map((x) => (Number.isInteger(x) && Math.abs(x) < 2 ** 31 && !Object.is(x, -0) ? x : double(x)))
      .join(", ");
  return [
    "#include <Eigen/Dense>",
    "#include <iostream>",
    "using namespace Eigen;",
    "",
    "int main() {",
    `  MatrixXd matrix(${matrix.length}, ${matrix[0].length});`,
    `  matrix <<\n    ${matrix.map(entries).join(",\n    ")};`,
    ...(rhs.length > 0 ? [`  VectorXd rhs(${rhs.length});`, `  rhs << ${entries(rhs)};`] : []),
    `  const auto got = ${call};`,
    "  std::cout.precision(17);",
    ...Object.entries(parts).map(([name, part]) => `  std::cout << "${name}:\\n" << ${part} << "\\n";`),
    "}",
  ].join("\n");
}

export const eigen = {
  fence: "cpp",
  version() {
    const macros = output(
      "g++",
      ["-isystem", HEADERS, "-dM", "-E", "-x", "c++", "-"],
      "#include <Eigen/Core>",
    );
    return ["WORLD", "MAJOR", "MINOR"]
      .map((part) => macros.match(`EIGEN_${part}_VERSION (\\d+)`)[1])
      .join(".");
  },
  program(routine, calls) {
    const routines = Object.values(calls);
    const frame = readFileSync(new URL("eigen.cpp", import.meta.url), "utf8");
    const source = frame.replace("/* CALLS */", () => routines.map(branch).join("\n"));
    const program = compiled(source, ["-I", inProject("clients/c")]);
    return { command: `${JSON.stringify(program)} ${routines.indexOf(routine)}` };
  },
  reproducer,
  alone: (routine, _problem, inputs) => output(compiled(reproducer(routine, inputs)), []),
};
