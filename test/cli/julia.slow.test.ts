import { spawnSync } from "node:child_process";
import { Matrix } from "ml-matrix";
import { describe, expect, onTestFinished, test } from "vitest";
import { programFor } from "../../runner/programs/options.js";
import { folderWith, jsonLines, lastbit } from "./run.js";
import { echo, layoutCases, outcomes } from "./wire-cases.js";

const hasJulia = spawnSync("julia", ["--version"]).status === 0;
if (!hasJulia) console.warn("Julia is not installed, so its tests are skipped.");

const check = (args, files, ...cases) =>
  lastbit(["check", "-", ...args], { cwd: folderWith(files), input: jsonLines(...cases), timeout: 300_000 });

// Each start of Julia costs seconds, so each test asks several things of one.
describe.skipIf(!hasJulia)("Julia", () => {
  test("a function gets the fields that it names, and may print, throw and be slow to compile", () => {
    const source = `module Mine
      using LinearAlgebra
      println("loading")
      @generated slow(x) = (Libc.systemsleep(x <: Vector{Float32} ? 0 : 4); :x)
      helper(a, b) = a * b
      function mine(problem, n::Int, unused...; entries = nothing, rows = 0, columns = 0, vector = 0, diagonal = 0, scale = 1)
        println("{}"); ccall(:puts, Cint, (Cstring,), "from C")
        problem == "minor" && return scale * det(entries[rows, columns])
        problem == "multiply" && return helper(entries, vector)
        problem == "matrix" && return entries
        problem == "determinant" && return entries[1] < 0 ? error("no \\"minus\\"") : entries[1] == 0 ? -Inf : sizeof(entries[1])
        return entries === nothing ? slow(diagonal) : eigvals(entries)
      end
    end
    using .Mine`;
    const determinant = (x, precision = "double") => ({
      family: "dense",
      params: { entries: [[x]] },
      problem: "determinant",
      precision,
    });
    const { records } = check(
      ["--module", "mine.jl", "--timeout", "3"],
      { "mine.jl": source },
      echo,
      ...layoutCases,
      determinant(8),
      determinant(4, "single"),
      determinant(-1),
      determinant(0),
    );
    expect(outcomes(records)).toEqual([
      ...Array(layoutCases.length + 3).fill(true),
      expect.stringContaining('no "minus" (mine.jl, line 11)'),
      expect.stringContaining('"-Infinity", not a finite number'),
    ]);
    expect(records[0].result).toEqual(echo.params.diagonal);
  });

  test("a default keeps its value, a keyword without one is required, and a hang is stopped", () => {
    const source =
      "function f(n, scale = 1; matrix)\n while n == 1 end\n scale * (matrix[2, 2] - matrix[1, 2])\nend";
    const determinant = (...nodes) => ({ family: "vandermonde", params: { nodes }, problem: "determinant" });
    const args = ["--module", "f.jl", "--timeout", "3"];
    const { records } = check(args, { "f.jl": source }, determinant(1, 3), determinant(1));
    expect(outcomes(records)).toEqual([true, expect.stringContaining("timeout of 3 s")]);
    expect(records[0].given).toEqual(["matrix"]);
  });

  test("a call returns LinearAlgebra's factorizations as they are", async () => {
    const call =
      "(svd(entries), qr(entries), eigen(entries[2:3, :]), cholesky(entries'entries), lu(entries), 2n)";
    const entries = [
      [0, 3],
      [0, -2],
      [2, 0],
    ];
    const { program } = await programFor({ interpreter: "julia", call });
    onTestFinished(() => program.close());
    const [svd, qr, eigen, cholesky, lu, twice] = await program.answer({
      family: "dense",
      params: { entries },
      problem: "matrix",
    });
    const expectProduct = (factors, product) =>
      expect(
        factors
          .map((factor) => new Matrix(factor))
          .reduce((a, b) => a.mmul(b))
          .sub(product)
          .norm(),
      ).toBeLessThan(1e-14);
    expectProduct([svd.U, Matrix.diag(svd.S), svd.Vt], entries);
    expectProduct([qr.Q, qr.R], entries);
    expectProduct(
      [cholesky.L, new Matrix(cholesky.L).transpose()],
      [
        [4, 0],
        [0, 13],
      ],
    );
    expectProduct(
      [lu.L, lu.U],
      lu.p.map((row) => entries[row - 1]),
    );
    expect([cholesky.L[0], twice]).toEqual([[2, 0], 6]);
    expect(eigen.values).toEqual([-2, 2].map((im) => ({ re: expect.closeTo(0), im: expect.closeTo(im) })));
    // The column for 2i is a multiple of (1, -i).
    const [[, x], [, y]] = eigen.vectors;
    expect([y.re, y.im]).toEqual([expect.closeTo(x.im), expect.closeTo(-x.re)]);
  });

  test("a reproducer runs by itself, and puts a factorization back into its matrix", () => {
    const source = `module Mine\nusing LinearAlgebra\nmine(matrix) = ((Q, R) = qr(matrix); (2Matrix(Q), R / 2))\nend\nusing .Mine`;
    const args = "verify dense --problem qr --module mine.jl --runs 4 --min-order 2 --max-order 3";
    const [{ reproducer }] = lastbit(args, {
      cwd: folderWith({ "mine.jl": source }),
      timeout: 300_000,
    }).records;
    const { stdout, stderr } = spawnSync("julia", ["-e", reproducer], { encoding: "utf8" });
    expect(Number(stdout.match(/relative residual.*: (.*)/)?.[1]), stderr).toBeLessThan(1e-14);
    expect(Number(stdout.match(/loss of orthogonality in Q.*: (.*)/)[1])).toBeGreaterThan(2.9);
  });
});
