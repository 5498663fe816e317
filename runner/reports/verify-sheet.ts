import { isUnfinished, type Outcome, type Report } from "../../properties/verify/report.js";
import { inputText } from "../text/input-text.js";
import {
  distinctionsOf,
  findingsOf,
  qualified,
  reportColumns,
  reportsSummary,
  reportTitle,
  sentencesOf,
} from "../text/report-text.js";
import { byOrder, ERROR_AXIS, entryFigures, growthCharts } from "./error-charts.js";
import type { Chart } from "./plot.js";
import { type Regressed, regressionChart } from "./regression-chart.js";
import { type Figures, gridOf, type Sheet, type Test } from "./sheet.js";

const MOST_SERIES = 7;

function testOf(report: Report, distinctions: readonly string[] = []): Test {
  const { name, family, problem, method, passed, error, counterexample, result, replay, explain } = report;
  const listings = {
    Counterexample: JSON.stringify(counterexample),
    "Its inputs": counterexample && inputText(counterexample),
    "Its result": JSON.stringify(result),
    "Reproduce it without lastbit": report.reproducer,
    "Replay it": replay,
    "See where the digits went": explain,
  };
  return {
    group: name === undefined ? family : `${name}: ${family}`,
    name: qualified(problem, [method, ...distinctions]),
    status: passed ? "passed" : error || isUnfinished(report) ? "error" : "failed",
    summary: report.summary,
    findings: findingsOf(report),
    listings: Object.entries(listings).flatMap(([title, text]) =>
      text === undefined ? [] : [{ title, text }],
    ),
  };
}

async function figuresOf({ tally, cutShort }: Outcome): Promise<Figures> {
  if (tally.largest === undefined) return { charts: [], maps: [] };
  // The rest costs the oracle time that an interrupted run does not have.
  if (cutShort) return { charts: growthCharts(tally), maps: [] };
  const { charts, maps } = await entryFigures(tally.largest, "the worst case of the largest order");
  return { charts: [...growthCharts(tally), ...charts], maps };
}

/** `reports[k]` is the report of `outcomes[k]`. */
export function verifySheet(outcomes: readonly Outcome[], reports: readonly Report[]): Sheet {
  const distinctions = distinctionsOf(reports);
  const isCutShort = reports.some(({ cutShort }) => cutShort);
  const titles = reports.map((report) => reportTitle(report, false, distinctions.get(report)));
  const graded = (text: string, k: number): string =>
    reports[k].grade ? `${text}: ${reports[k].grade}` : text;
  const regressionCharts = (places: readonly number[]): Chart[] => {
    const regressed = places.flatMap((k): Regressed[] => {
      const { regression } = reports[k];
      return regression ? [{ title: titles[k], outcome: outcomes[k], regression }] : [];
    });
    return regressed.length > 0 ? [regressionChart(regressed)] : [];
  };
  const overview = (): Chart[] => {
    if (outcomes.length === 1)
      return growthCharts(outcomes[0].tally)
        .reverse()
        .map((chart) => ({ ...chart, title: graded(chart.title, 0) }));
    const worst = reports.map((_, k) => k).sort((a, b) => reports[b].shareOfClaim - reports[a].shareOfClaim);
    const series = worst.slice(0, MOST_SERIES).map((k) => byOrder(graded(titles[k], k), outcomes[k].tally));
    return [{ title: "Largest error against order", x: { label: "order" }, y: ERROR_AXIS, series }];
  };
  return {
    title: "lastbit verify",
    summary: reportsSummary(reports),
    sentences: sentencesOf(reports),
    grid: gridOf(reportColumns(reports), reports),
    tests: reports.map((report) => testOf(report, distinctions.get(report))),
    overview: () =>
      [...regressionCharts([...reports.keys()]), ...overview()].map((chart) =>
        isCutShort ? { ...chart, title: `${chart.title} (cut short)` } : chart,
      ),
    async figuresOf(k) {
      const { charts, maps } = await figuresOf(outcomes[k]);
      return { charts: [...regressionCharts([k]), ...charts], maps };
    },
  };
}
