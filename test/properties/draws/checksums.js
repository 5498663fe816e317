// What the seeds draw, as one checksum for each family. Plain JavaScript, so that any Node can run it.
import { createHash } from "node:crypto";
import { loadFamily } from "../../../dist/properties/catalogue/index.js";
import { caseOf, drawOf, leastOrder, shapesOf } from "../../../dist/properties/verify/suite.js";

const BUILT_IN = { seed: 1, runs: 4, maxOrder: 12, extreme: true, isRival: false };
const PROGRAM = { ...BUILT_IN, seed: 2, runs: 2, extreme: false, isRival: true };

/** A problem for each kind of demand, and then the options that change a class. Run 59 is the first of order 64. */
function classSuites(base) {
  const problems = ["solve", "least-squares", "determinant", "eigenvalues", "singular-values"];
  const variants = [
    ...problems.map((problem) => ({ problem })),
    { problem: "solve", precision: "single" },
    { problem: "least-squares", spectrum: { condition: 1e7 }, extreme: true },
  ];
  return [
    ...["general", "symmetric", "positive-definite"].flatMap((name) =>
      variants.map((variant) => ({ ...base, ...variant, class: name })),
    ),
    { ...base, problem: "least-squares", class: "general", runs: 65 },
  ];
}

/** `subjects` are problems, alone or as problem/method. They are listed so that a new problem changes no checksum. */
function suitesOf(name, family, subjects, draws) {
  const [first] = subjects[0].split("/");
  const general = { ...PROGRAM, family: name, problem: first, runs: 20 };
  const spectra = [{ condition: 1e8 }, { rank: 2 }, { condition: 3, positiveDefinite: true }];
  return [
    ...subjects.flatMap((subject) => {
      const [problem, method] = subject.split("/");
      return (method ? [BUILT_IN] : [BUILT_IN, PROGRAM]).map((kind) => ({
        ...kind,
        family: name,
        problem,
        method,
      }));
    }),
    { ...general, precision: "single", extreme: true, runs: 4 },
    { ...general, measure: "backward" },
    ...(family.withSpectrum ? spectra.map((spectrum) => ({ ...general, spectrum })) : []),
    ...(family.hasClasses && !family.asRow && draws > 1
      ? classSuites({ ...general, maxOrder: 68, runs: 16 })
      : []),
  ];
}

/** With `classes`, each subject is a problem that is drawn in each of them, in both precisions. */
function suitesInClasses(name, subjects, classes) {
  const base = { ...PROGRAM, family: name, maxOrder: 6 };
  return classes.split(" ").flatMap((each) =>
    subjects.flatMap((problem) => [
      { ...base, problem, class: each },
      { ...base, problem, class: each, precision: "single", runs: 1 },
    ]),
  );
}

export async function checksumOf(name, subjects, draws, classes) {
  const family = await loadFamily(name);
  const suites = classes ? suitesInClasses(name, subjects, classes) : suitesOf(name, family, subjects, draws);
  const hash = createHash("sha256");
  const met = new Set();
  for (const suite of suites.map((each) => ({ ...each, draws }))) {
    const drawn = Array.from({ length: suite.runs }, (_, run) => drawOf(suite, family, run, 0));
    // Problems share their shapes, and each shape is taken in full where it is first met.
    const shapes = Object.keys(shapesOf(suite, family));
    // In a class, shapes of the same names differ with the class and the problem.
    const key = classes ? `${suite.class} ${suite.problem}` : `${shapes}`;
    for (const shape of met.has(key) ? [] : shapes) {
      for (const order of classes ? [4] : [1, 2, 5, 9, 12])
        drawn.push({ shape, order: Math.max(order, leastOrder(suite, family)), seed: order });
    }
    met.add(key);
    for (const draw of drawn) hash.update(JSON.stringify(caseOf(suite, family, draw)));
  }
  return hash.digest("hex").slice(0, 16);
}

/** The families of a table of pins that draw something else in this version. */
export async function changedFamilies(pins, draws) {
  const changed = [];
  for (const [name, { family = name, classes, subjects, checksums }] of Object.entries(pins)) {
    if ((await checksumOf(family, subjects.split(" "), draws, classes)) !== checksums[draws])
      changed.push(name);
  }
  return changed;
}
