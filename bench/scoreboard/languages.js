// A language has `version()`, which throws if the library is missing, and `program(call, calls)`, the options of `verify`.
// `alone(call, problem, inputs)` runs the call with nothing of lastbit's, and gives what it printed: "threw: why", or for each
// part of the answer a heading that ends in a colon, and then its rows. A list is a column, and an entry is x or (re,im).
// The parts are U, s, V; Q, R; values, vectors; a triangle; and L, U, P, where P is a matrix or lists rows from 0.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export function output(program, args, input = "") {
  const options = { input, encoding: "utf8", stdio: "pipe", cwd: inProject("") };
  return execFileSync(program, args, options).trim();
}

/** With an exponent, so that no language takes it for an integer. */
export const double = (x) => (Object.is(x, -0) ? "-0e0" : x.toExponential());

const entryOf = (x) => (typeof x === "number" ? double(x) : `complex(${double(x.re)},${double(x.im)})`);

const bracketed = (list) => `[${list.map((x) => (Array.isArray(x) ? bracketed(x) : entryOf(x))).join(", ")}]`;

/** A statement for each further input, as the language writes a list or a matrix. */
const assigned = (others, asList, asMatrix = asList) =>
  others
    .map(([name, value]) => `${name} = ${(Array.isArray(value[0]) ? asMatrix : asList)(value)};`)
    .join(" ");

const octaveMatrix = (rows) => `[${rows.map(bracketed).join("; ")}]`;
const juliaMatrix = (rows) => `permutedims(hcat(${rows.map(bracketed).join(", ")}))`;

const PYTHON = process.env.PYTHON ?? "python3";
const PYTHON_PARTS = {
  svd: "got[0], got[1], got[2].T",
  qr: "got",
  eigendecomposition: "got",
  lu: "got[1], got[2], got[0]",
};

export const python = (name) => ({
  fence: "python",
  version: () => output(PYTHON, ["-c", `import ${name}; print(${name}.__version__)`]),
  program: (call) => ({ call, interpreter: PYTHON }),
  alone(call, problem, { matrix, rhs, others = [] }) {
    const script = `import numpy as np, ${name}.linalg
matrix, rhs = np.array(${bracketed(matrix)}), np.array(${bracketed(rhs)})
${assigned(others, (value) => `np.array(${bracketed(value)})`)}
try:
    got = ${call}
except Exception as error:
    print("threw:", error)
else:
    for part in ${PYTHON_PARTS[problem] ?? "[got]"}:
        print("part:")
        for row in np.atleast_1d(part):
            print(*(f"({x.real:.17g},{x.imag:.17g})" for x in np.atleast_1d(row)))`;
    return output(PYTHON, ["-"], script);
  },
});

const OCTAVE = ["--no-gui", "--quiet", "--no-history"];
const OCTAVE_PARTS = {
  svd: ["U, S, V", "U, S(logical(eye(size(S))))(:), V"],
  qr: ["Q, R", "Q, R"],
  eigendecomposition: ["V, D", "diag(D), V"],
  lu: ["L, U, P", "L, U, P"],
};

export const octave = {
  fence: "matlab",
  version: () => output("octave", [...OCTAVE, "--eval", "disp(version)"]),
  program: (call) => ({ call, interpreter: "octave" }),
  alone(call, problem, { matrix, rhs, others = [] }) {
    const [outputs, parts] = OCTAVE_PARTS[problem] ?? ["got", "got"];
    const script = `matrix = ${octaveMatrix(matrix)}; rhs = ${bracketed(rhs)}';
${assigned(others, (list) => `${bracketed(list)}.'`, octaveMatrix)}
try, [${outputs}] = ${call}; catch failure, disp(["threw: " failure.message]); exit; end
for part = {${parts}}
  disp("part:");
  for row = full(part{1}).', printf("(%.17g,%.17g) ", [real(row), imag(row)].'); printf("\\n"); end
end`;
    return output("octave", OCTAVE, script);
  },
};

const JULIA_PARTS = {
  svd: "got.U, got.S, got.V",
  qr: "Matrix(got.Q), got.R",
  eigendecomposition: "got.values, got.vectors",
  cholesky: "got.L",
  lu: "got.L, got.U, got.P",
};

export const julia = {
  fence: "julia",
  version: () => output("julia", ["--version"]).split(" ").at(-1),
  program: (call) => ({ call, interpreter: "julia" }),
  alone(call, problem, { matrix, rhs, others = [] }) {
    const script = `using LinearAlgebra
matrix, rhs = ${juliaMatrix(matrix)}, ${bracketed(rhs)}
${assigned(others, bracketed, juliaMatrix)}
got = try ${call} catch error; println("threw: ", error); exit() end
for part in (${JULIA_PARTS[problem] ?? "got"},)
  println("part:")
  for row in eachrow(part isa Number ? [part] : part)
    println(join(("($(real(x)),$(imag(x)))" for x in row), " "))
  end
end`;
    return output("julia", ["--startup-file=no", "-"], script);
  },
};

/** `parts` has, for each factorization, an expression in `got` for the list of its parts. */
export const javascript = (name, parts) => ({
  fence: "js",
  version: () => JSON.parse(readFileSync(inProject(`node_modules/${name}/package.json`), "utf8")).version,
  program: (call) => ({ call, module: fileURLToPath(import.meta.resolve(name)) }),
  /** The reproducer names the package by its file on this computer. */
  portable: (reproducer) => reproducer.replaceAll(import.meta.resolve(name), name),
  alone(call, problem, { matrix, rhs }) {
    const script = `import * as library from "${name}";
Object.assign(globalThis, library);
const matrix = ${bracketed(matrix)}, rhs = ${bracketed(rhs)};
const entry = (x) => (x?.re === undefined ? x : "(" + x.re + "," + x.im + ")");
const text = (part) => [part.toJSON?.() ?? part].flat().map((row) => [row].flat().map(entry).join(" ")).join("\\n");
let parts = [];
try {
  const got = ${call};
  parts = ${parts[problem] ?? "[got]"};
} catch (error) {
  console.log("threw:", error.message);
}
for (const part of parts) console.log("part:\\n" + text(part));`;
    return output(process.execPath, ["--input-type=module"], script);
  },
});
