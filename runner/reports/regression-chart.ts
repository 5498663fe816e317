import { epsilonText } from "../../properties/catalogue/declarations/claim.js";
import type { Regression } from "../../properties/verify/regression.js";
import type { Outcome } from "../../properties/verify/report.js";
import { byOrder, ERROR_AXIS, plotted } from "./error-charts.js";
import type { Chart, Series } from "./plot.js";

export interface Regressed {
  readonly title: string;
  readonly outcome: Outcome;
  readonly regression: Regression;
}

/** One colour for each suite, and the plot has no more. */
const MOST_SUITES = 7;

function seriesOf({ outcome: { suite, tally }, regression: { error, grade } }: Regressed): Series[] {
  const orders = Object.keys(tally.worstByOrder).map(Number);
  const level = (epsilons: number, at = orders): Record<number, number> =>
    Object.fromEntries(at.map((order) => [order, epsilons]));
  const label = (side: "before" | "after" | "limit"): string => {
    const figure = error && `${epsilonText(error[side])}${error.order ? ` at order ${error.order}` : ""}`;
    return `${side}: ${[side !== "limit" && grade?.[side], figure].filter(Boolean).join(", ")}`;
  };
  // A baseline without errors by order has only its largest.
  const { worst, worstByOrder = worst === undefined ? {} : level(worst) } = suite.baseline ?? {};
  const at = error?.order === undefined ? orders : [error.order];
  const limits: Series[] = error
    ? [{ label: label("limit"), style: "dotted", points: at.map((order) => [order, plotted(error.limit)]) }]
    : [];
  return [
    { ...byOrder(label("before"), { worstByOrder }), style: "dashed" },
    byOrder(label("after"), tally),
    ...limits,
  ];
}

/** The largest error at each order before and after, and the limit that it passed. */
export function regressionChart(regressed: readonly Regressed[]): Chart {
  const shown = regressed.slice(0, MOST_SUITES);
  const isAlone = regressed.length === 1;
  const count =
    shown.length < regressed.length ? `the first ${shown.length} of ${regressed.length}` : shown.length;
  return {
    title: isAlone ? `Regression of ${shown[0].title}` : `Regressions of ${count} suites`,
    x: { label: "order" },
    y: ERROR_AXIS,
    series: shown.flatMap((each, colour) =>
      seriesOf(each).map((series) =>
        isAlone ? series : { ...series, colour, label: `${each.title}, ${series.label}` },
      ),
    ),
  };
}
