import { epsilonText } from "../../properties/catalogue/declarations/claim.js";
import type { Column } from "./table.js";

/** A column of errors in units of ε. */
export function epsilonColumn<Row>(title: string, value: (row: Row) => number | undefined): Column<Row> {
  const cell = (row: Row): string | undefined => {
    const epsilons = value(row);
    return epsilons === undefined ? undefined : epsilonText(epsilons);
  };
  return { title, cell, isNumeric: true, figure: { value, unit: "eps" } };
}
