import { type Markup, markup } from "./markup.js";
import type { Sheet, Test } from "./sheet.js";

function testCase({ group, name, status, summary, findings, listings }: Test): Markup {
  const body = [...findings, ...listings.map(({ title, text }) => `${title}:\n${text}`)].join("\n");
  const tag = status === "failed" ? "failure" : status;
  const outcome = status !== "passed" && markup`<${tag} message="${findings[0]}">${body}</${tag}>`;
  const graded = summary !== undefined && markup`<system-out>${summary}</system-out>`;
  return markup`    <testcase classname="${group}" name="${name}">${outcome}${graded}</testcase>\n`;
}

/** Of tests with one name, a CI service may keep only the first, so that a pass would hide a failure. */
function distinct(tests: readonly Test[]): Test[] {
  const keyOf = (group: string, name: string): string => markup`${group} ${name}`.text;
  const taken = new Set(tests.map(({ group, name }) => keyOf(group, name)));
  const counts = new Map<string, number>();
  return tests.map((test) => {
    const key = keyOf(test.group, test.name);
    let count = (counts.get(key) ?? 0) + 1;
    while (count > 1 && taken.has(`${key} #${count}`)) count++;
    counts.set(key, count);
    return count === 1 ? test : { ...test, name: `${test.name} #${count}` };
  });
}

export function junit({ title, tests }: Sheet): string {
  const count = (status: Test["status"]): number => tests.filter((test) => test.status === status).length;
  const totals = markup`name="${title}" tests="${tests.length}" failures="${count("failed")}" errors="${count("error")}"`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${totals}>
  <testsuite ${totals} skipped="${count("skipped")}">
${distinct(tests).map(testCase)}  </testsuite>
</testsuites>
`.text;
}
