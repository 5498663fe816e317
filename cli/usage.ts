/** What the help says of each command. Its flags come from the runner's table of options. */
import type { Taker } from "../runner/options/index.js";

export type CommandName = Exclude<Taker, "readMatrix">;

interface Usage {
  readonly description: string;
  readonly argument: readonly [name: string, description?: string];
  readonly examples: readonly string[];
  readonly statuses?: string;
}

const CASES = [
  "<cases...>",
  'JSON Lines files, "-" for standard input, matrix files, or a family followed by its parameters as flags',
] as const;

export const USAGES: Record<CommandName, Usage> = {
  list: {
    description: "show the families, or one family's parameters, problems and claims",
    argument: ["[family...]"],
    examples: ["list", "list vandermonde"],
  },
  compute: {
    description: 'add "result" to each case: the answer in doubles',
    argument: CASES,
    examples: [
      "compute hilbert --n 20 --problem eigenvalues",
      "compute vandermonde --nodes 1,2,4 --problem solve --rhs 1,-1,1",
      "compute cases.jsonl > results.jsonl",
    ],
  },
  truth: {
    description: 'add "expect" to each case: the certified answer',
    argument: CASES,
    examples: [
      "truth hilbert --n 20 --problem eigenvalues --digits 50",
      'truth dense --entries "1,1/2;1/2,1/3" --problem inverse --exact',
      "truth system.npz --variable A --problem solve --rhs system.npz:b",
      "truth T_bug414.dat --problem eigenvalues --indices 3,4",
      "truth my-family.yaml --n 3 --problem inverse --symbolic",
    ],
  },
  check: {
    description: 'judge "result" against "expect", filling in whichever is missing',
    argument: CASES,
    examples: [
      "check results.jsonl",
      "check cases.jsonl --module my_solver.py",
      "check cauchy --x 1,2,3 --y 0,1,5 --problem singular-values",
      "check A.mat --problem eigenvalues --result mine.csv",
      "check B_16.dat --problem singular-values --tolerance 1e-15",
      "check vandermonde --problem eigenvalues --orders 5:5:25 --param 'nodes=(i+1)/(n+1)'",
    ],
  },
  verify: {
    description: "generate hard cases, hold each answer to the oracle, and shrink a failure",
    argument: ["[family...]", "default: every family"],
    examples: [
      "verify",
      "verify vandermonde cauchy --problem eigenvalues --runs 1000 --seed 7",
      "verify vandermonde --problem solve --module bjorck_pereyra.m",
      "verify vandermonde --problem eigenvalues --call 'eig(matrix)'",
      "verify dense --problem solve --call 'np.linalg.solve(matrix, rhs)' --measure backward",
      "verify --config lastbit.yaml --report report.html",
    ],
  },
  explain: {
    description: "find the operations at which an algorithm loses its digits",
    argument: [
      "[source...]",
      'families, to find and shrink a case as "verify" does; or cases, as for "check"',
    ],
    examples: [
      "explain vandermonde --problem solve --module solve.ts",
      "explain my-family.yaml --problem bd --report why.html",
      "explain counterexample.jsonl --module solve.ts",
      "explain hilbert --n 20 --problem eigenvalues",
    ],
  },
  prove: {
    description: "prove a family file's bd for all orders, with its positivity and its rounding error",
    argument: ["<file>", "a family file with a bd"],
    examples: [
      "prove my-family.yaml --all-orders --report proof.tex",
      "prove my-family.yaml --out certificate.json",
      "prove my-family.yaml --max-order 6",
    ],
    statuses: "0 proved, 1 refuted, 3 neither",
  },
  guess: {
    description: "find closed forms for the BD of a family file, written for doubles",
    argument: ["<file>", "a family file"],
    examples: ["guess my-family.yaml --out guessed.yaml"],
    statuses: "0 with a whole bd or factors, 3 without",
  },
  export: {
    description: "write a family file's proved bd as a function that needs no lastbit, or as LaTeX",
    argument: ["<file>", "a family file with a bd"],
    examples: ["export my-family.yaml --out myBd.m", "export my-family.yaml --all-orders --out formulas.tex"],
    statuses: "0 written, 1 refuted or the function fails verify, 3 not proved",
  },
  dataset: {
    description: "write seeded, certified ground truth as JSON Lines, CSV, Matrix Market, .npz or .mat",
    argument: ["[family...]"],
    examples: [
      "dataset vandermonde --problem solve --count 100000 --max-order 8 --out solves.jsonl",
      "dataset cauchy --problem eigenvalues --with rounded --max-condition 1e60 --strata 6 --out cauchy.npz",
      "dataset q-pascal --problem inverse --orders 2:10 --param q=1/2 --param q=9/10 --out grid.mat",
      "dataset --from cases.jsonl --split 80,10,10 --out cases.csv",
      "dataset --suite standard-1 --out standard.jsonl",
    ],
  },
  score: {
    description: "count a solver's right digits on a dataset, by problem and condition number",
    argument: ["<dataset>", "in JSON Lines"],
    examples: [
      "dataset --suite standard-1 --out standard.jsonl",
      "score standard.jsonl --method conventional",
      "score standard.jsonl --module my_solver.py",
    ],
  },
  merge: {
    description: 'join the shards of "verify" or of "dataset" into what one run would have written',
    argument: ["<shards...>"],
    examples: [
      "verify --shard 1/2 > 1.jsonl",
      "verify --shard 2/2 > 2.jsonl",
      "merge 1.jsonl 2.jsonl --report junit.xml",
      "merge part-*.jsonl --out all.jsonl",
    ],
  },
  init: {
    description: "start a regression suite: a config file, a working example and a GitHub Actions workflow",
    argument: ["[folder]", 'where to write them (default: ".")'],
    examples: ["init && lastbit verify --config lastbit.yaml"],
  },
  draw: {
    description: "find the exact control points of a curve, a surface or a volume, and draw it",
    argument: [
      "<coordinate...>",
      "two or three formulas in u, v and w; put -- before one that starts with a minus",
    ],
    examples: [
      'draw "cos(u)" "sin(2*u)" --u 0,2 --out curve.svg',
      'draw "v*cos(u)" "v*sin(u)" u --u 0,3 --v 1,2 --out helicoid.obj',
    ],
  },
};
