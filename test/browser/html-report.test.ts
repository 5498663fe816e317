import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, lastbit } from "../cli/run.js";
import { openedInChromium } from "./chromium.js";

const name = '<script>document.title = "ran"</script><img src="x">';

/** The report of a suite, which must be small, load nothing, and show the suite's name as text. */
function openedReport(suite: object, expectedStatus: number) {
  const folder = folderWith({
    "config.json": JSON.stringify({ report: "report.html", suites: [{ name, ...suite }] }),
  });
  const { status, stderr } = lastbit(["verify", "--config", join(folder, "config.json")], {
    timeout: 500_000,
  });
  expect(status, stderr).toBe(expectedStatus);
  const page = join(folder, "report.html");
  expect(statSync(page).size).toBeLessThan(2e6);
  const document = openedInChromium(page);
  expect(document.title).toBe("lastbit verify");
  expect(document.querySelector(".rows td").textContent).toBe(name);
  expect(document.querySelectorAll("script, link, [src]").length).toBe(0);
  return document;
}

test("the report of 100,000 passing cases has its summary and plots", () => {
  const report = openedReport({ family: "hilbert", problem: "eigenvalues", runs: 100_000, maxOrder: 4 }, 0);
  expect(report.querySelector(".summary.passed").textContent).toContain("1 passed, 0 failed (100000 cases");
  expect(report.querySelectorAll("figure svg").length).toBe(3);
});

test("the report of a failure has its counterexample and the map of its errors", () => {
  const suite = { family: "vandermonde", problem: "inverse", method: "conventional", runs: 30, maxOrder: 6 };
  const report = openedReport(suite, 1);
  expect(report.querySelector(".summary.failed").textContent).toContain("0 passed, 1 failed");
  expect(JSON.parse(report.querySelector("pre").textContent).family).toBe("vandermonde");
  expect(report.querySelectorAll(".map td").length).toBe(36);
});
