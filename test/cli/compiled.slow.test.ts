import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseRational } from "../../oracle/numbers/parse.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import { folderWith, jsonLines, lastbit } from "./run.js";
import { awkward, echo, layoutCases, outcomes } from "./wire-cases.js";

const CLIENT = fileURLToPath(new URL("../../clients/c", import.meta.url));
const EXAMPLES = fileURLToPath(new URL("../../examples", import.meta.url));
const EIGEN = "/usr/include/eigen3";

function isThere(name: string, found = spawnSync(name, ["--version"]).status === 0): boolean {
  if (!found) console.warn(`${name} is not installed, so its tests are skipped.`);
  return found;
}

/** Compiles with every warning as an error, and returns the program's path. */
function built(compiler: string, args: string[], files = {}): string {
  const cwd = folderWith(files);
  const strict = ["-Wall", "-Wextra", "-pedantic", "-Werror"];
  execFileSync(compiler, [...strict, "-I", CLIENT, ...args, "-o", "program"], { cwd });
  return join(cwd, "program");
}

function replies(program: string, cases: object[], env = {}): { result?: unknown; error?: string }[] {
  const options = { input: jsonLines(...cases), env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(program, { ...options, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  return stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const verified = (args: string, program: string) =>
  lastbit([...args.split(" "), "--command", program]).records;

/** Reads the field that "name" names in the way that "as" says, and answers with it. */
const MIRROR = `#include <locale.h>
#include <math.h>
#include "lastbit.h"
int main(void) {
  setlocale(LC_ALL, "");
  if (getenv("WANTS_OTHER_POINT") && *localeconv()->decimal_point == '.') return 9;
  lastbit_cases *c = lastbit_open();
  while (lastbit_next(c)) {
    const char *as = lastbit_text(c, "as"), *name = lastbit_has(c, "name") ? lastbit_text(c, "name") : "x";
    size_t m, n;
    double *x, odd[] = {NAN, INFINITY, -INFINITY, -0.0};
    puts("chatter");
    if (!strcmp(as, "number")) lastbit_answer_number(c, lastbit_number(c, name));
    if (!strcmp(as, "vector")) x = lastbit_vector(c, name, &n), lastbit_answer_vector(c, x, n);
    if (!strcmp(as, "refusal")) lastbit_answer_number(c, 1), lastbit_refuse(c, lastbit_text(c, name));
    if (!strcmp(as, "odd")) lastbit_answer_vector(c, odd, 4);
    if (!strcmp(as, "twice")) lastbit_answer_number(c, 1), lastbit_answer_number(c, 2);
    if (!strcmp(as, "unfinished")) lastbit_part(c, "Q");
    if (!strcmp(as, "matrix")) {
      x = lastbit_matrix(c, name, LASTBIT_ROW_MAJOR, &m, &n);
      lastbit_part(c, "same"), lastbit_answer_matrix(c, x, LASTBIT_ROW_MAJOR, m, n);
      lastbit_part(c, "pairs"), lastbit_answer_complex_matrix(c, x, LASTBIT_ROW_MAJOR, m, n / 2);
      x = lastbit_matrix(c, name, LASTBIT_COLUMN_MAJOR, &m, &n);
      lastbit_part(c, "stored"), lastbit_answer_vector(c, x, m * n);
      lastbit_part(c, "back"), lastbit_answer_matrix(c, x, LASTBIT_COLUMN_MAJOR, m, n);
    }
  }
  lastbit_close(c);
  return 0;
}`;

const mirror = (...flags: string[]) =>
  built("gcc", ["-std=c99", ...flags, "mirror.c"], { "mirror.c": MIRROR });
const SANITIZED = "-fsanitize=address,undefined -fno-sanitize-recover=all".split(" ");

describe.skipIf(!isThere("gcc"))("the C header", () => {
  test("reads fields, writes answers and names each mistake, within its memory", () => {
    const wide = [
      [1, 2],
      [3, 4],
      [5, 6],
    ];
    const pairs = wide.map(([re, im]) => [{ re, im }]);
    const whole = { result: { same: wide, pairs, stored: [1, 3, 5, 2, 4, 6], back: wide } };
    const says = (text) => ({ error: expect.stringContaining(text) });
    const text = 'a "b" \\ \n\t\u0001 é }]';
    const table = [
      [{ as: "matrix", x: wide }, whole],
      [{ as: "matrix", name: "matrix", family: "dense", params: { entries: wide } }, whole],
      [{ as: "matrix", x: [] }, { result: { same: [], pairs: [], stored: [], back: [] } }],
      [{ id: '"x":1,', other: { x: 2 }, xx: 3, as: "number", params: { x: 4 } }, { result: 4 }],
      [{ as: "number", name: "params.f.1.q", params: { f: [{ q: 1 }, { q: 2 }] } }, { result: 2 }],
      [{ as: "odd" }, { result: ["NaN", "Infinity", "-Infinity", -0] }],
      [{ as: "refusal", x: text }, { error: text }],
      [
        { as: "vector", params: { nodes: [1] } },
        { error: 'the field "x" is missing; the case has nodes, as' },
      ],
      [{ as: "matrix", name: "matrix", family: "hilbert" }, says("--give matrix")],
      ...[1, [[1]], [null], ["x"], ["1/0"], ["1e999"], ["1e-999"], { a: 1 }].map((x) => [
        { as: "vector", x },
        says('"x" is not a list of numbers'),
      ]),
      ...[1, [1], [[1], [2, 3]], [[1, 2], [3]]].map((x) => [
        { as: "matrix", x },
        says('"x" is not a matrix'),
      ]),
      [{ as: "number", x: [1] }, says('"x" is not a number')],
      [{ as: 1 }, says('"as" is not text')],
      [{ as: "nothing" }, says("no answer to this case")],
      [{ as: "twice" }, says("two answers")],
      [{ as: "unfinished" }, says("no answer for the last part")],
    ];
    expect(
      replies(
        mirror(...SANITIZED),
        table.map(([asked]) => asked),
      ),
    ).toEqual(table.map(([, reply]) => reply));
  });

  test("keeps every bit of a long list, and rounds exact strings correctly", () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
    const doubles = [...awkward, ...fc.sample(finite, { numRuns: 50_000, seed: 1 })];
    const positive = fc.bigInt(1n, 10n ** 60n);
    const tie = 2n ** 53n + 1n;
    const far = 10n ** 900n;
    const strings = [
      ...fc.sample(fc.tuple(positive, positive), { numRuns: 200, seed: 1 }).map(([p, q]) => `-${p}/${q}`),
      ...[-1n, 0n, 1n].map((nudge) => `${tie * far + nudge}/${far}`),
      ...["0/3", "1/3", "0.1", "-12.5e-3", "+7", ".5", "1E5", `${tie}`],
    ];
    const cases = [doubles, strings].map((x) => ({ as: "vector", x }));
    expect(replies(mirror("-O2", "-ffast-math"), [...cases, { as: "odd" }])).toEqual([
      { result: doubles },
      { result: strings.map((text) => toDouble(parseRational(text))) },
      { result: ["NaN", "Infinity", "-Infinity", expect.any(Number)] },
    ]);
  });

  test.skipIf(!isThere("Debian's locales", existsSync("/usr/share/i18n/locales/ps_AF")))(
    "does so where the decimal point is a comma, or two bytes long",
    () => {
      const [program, LOCPATH] = [mirror(), folderWith()];
      for (const LC_ALL of ["de_DE", "ps_AF"]) {
        execFileSync("localedef", ["-i", LC_ALL, "-f", "UTF-8", join(LOCPATH, LC_ALL)]);
        expect(
          replies(program, [{ as: "vector", x: awkward }], { LOCPATH, LC_ALL, WANTS_OTHER_POINT: "1" }),
        ).toEqual([{ result: awkward }]);
      }
    },
  );
});

describe.skipIf(!isThere("gfortran"))("Fortran", () => {
  const fortran = (file: string, files = {}) =>
    built("gfortran", ["-g", join(CLIENT, "lastbit_linked.c"), join(CLIENT, "lastbit.f90"), file], files);

  test("the example passes", () => {
    const program = fortran(join(EXAMPLES, "vandermonde/bjorck_pereyra.f90"));
    expect(verified("verify vandermonde --problem solve --runs 20", program)).toMatchObject([
      { passed: true, runs: 20 },
    ]);
  });

  test("a complex matrix and a complex vector are read", () => {
    const program = fortran("product.f90", {
      "product.f90": `program product
        use lastbit
        complex(kind(1d0)), allocatable :: a(:, :), x(:)
        do while (lastbit_next())
          call lastbit_get('matrix', a)
          call lastbit_get('vector', x)
          call lastbit_answer(matmul(a, x))
        end do
      end program`,
    });
    const i = { re: 0, im: 1 };
    const record = {
      family: "dense",
      params: {
        entries: [
          [1, i, 3],
          [4, 5, 6],
        ],
      },
      vector: [i, 2, 1],
    };
    expect(replies(program, [record])).toEqual([
      {
        result: [
          { re: 3, im: 3 },
          { re: 16, im: 4 },
        ],
      },
    ]);
  });

  test("bits, matrices, indices, complex values and records cross, and printing is fine", () => {
    const program = fortran("answer.f90", {
      "answer.f90": `program answer
        use lastbit
        implicit none
        character(:), allocatable :: problem
        double precision, allocatable :: a(:, :), x(:)
        integer, allocatable :: r(:), c(:)
        integer :: n
        do while (lastbit_next())
          call lastbit_get('problem', problem)
          print *, problem
          flush (6)
          if (lastbit_has('diagonal')) then
            call lastbit_get('diagonal', x)
            call lastbit_answer(x)
            cycle
          end if
          call lastbit_get('matrix', a)
          if (lastbit_refused()) cycle
          select case (problem)
          case ('matrix')
            call lastbit_answer(a)
          case ('minor')
            call lastbit_get_indices('rows', r)
            call lastbit_get_indices('columns', c)
            call lastbit_answer(a(r(1), c(1))*a(r(2), c(2)) - a(r(1), c(2))*a(r(2), c(1)))
          case ('multiply')
            call lastbit_get('vector', x)
            call lastbit_answer(matmul(a, x))
          case ('eigenvalues')
            call lastbit_answer(cmplx(0, [a(1, 2), a(2, 1)], kind(a)))
          case default
            call lastbit_get('n', n)
            call lastbit_answer(a(:, 1:3:2), part='section')
            call lastbit_answer(cmplx(a(:, 1:1), n, kind(a)), part='complex')
            call lastbit_answer(n > 1, part='many')
          end select
        end do
      end program`,
    });
    const input = jsonLines(echo, ...layoutCases, { family: "hilbert", params: { n: 2 }, problem: "matrix" });
    const { records } = lastbit(["check", "-", "--command", program], { input });
    expect(outcomes(records)).toEqual([
      ...Array(6).fill(true),
      expect.stringContaining('"matrix" is missing'),
    ]);
    expect(
      replies(
        program,
        [2, 2.5].map((n) => ({ ...layoutCases[0], problem: "parts", n })),
      ),
    ).toEqual([
      {
        result: {
          section: [
            [1, 3],
            [4, 7],
          ],
          complex: [[{ re: 1, im: 2 }], [{ re: 4, im: 2 }]],
          many: true,
        },
      },
      { error: 'the field "n" does not fit in integers' },
    ]);
  });
});

test.skipIf(!isThere("g++") || !isThere("Eigen", existsSync(EIGEN)))("the example in C++ passes", () => {
  const program = built("g++", ["-std=c++14", "-isystem", EIGEN, join(EXAMPLES, "eigen.cpp")]);
  const args = "verify dense --problem singular-values --measure normwise --condition 1e6 --runs 20";
  expect(verified(args, program)).toMatchObject([{ passed: true, runs: 20 }]);
  expect(verified("verify dense --problem svd", program)).toMatchObject([{ passed: true, grade: "stable" }]);
});

test.runIf(isThere("cc"))("a complex field is read as pairs, and never as its real parts", () => {
  const source = `#include "lastbit.h"
    int main(void) {
      lastbit_cases *c = lastbit_open();
      while (lastbit_next(c)) {
        size_t m, n;
        if (lastbit_has(c, "real")) lastbit_matrix(c, "a", LASTBIT_ROW_MAJOR, &m, &n);
        double *a = lastbit_complex_matrix(c, "a", LASTBIT_COLUMN_MAJOR, &m, &n);
        lastbit_answer_complex_vector(c, a, m * n);
      }
      lastbit_close(c);
    }`;
  const a = [
    [{ re: 1, im: "1/2" }, 2],
    [{ im: -4, re: 3 }, 5],
  ];
  const [pairs, reals] = replies(built("cc", ["main.c"], { "main.c": source }), [{ a }, { a, real: true }]);
  expect((pairs.result as object[]).flatMap(Object.values)).toEqual([1, 0.5, 3, -4, 2, 0, 5, 0]);
  expect(reals.error).toContain("is complex; lastbit_complex_matrix reads it");
});
