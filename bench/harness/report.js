// A race's result is a list of tables: `{ caption, columns, rows: { [name]: number[] } }`.
import { geometricMean, median } from "./statistics.js";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** The median of each column, over the repeats. */
export const typical = (repeats) => repeats[0].map((_, column) => median(repeats.map((times) => times[column])));

/** Tables of the times from `timeInTurn`, and of how `ours` compare with the fastest of the rest. The mean is of the first `counted` workloads. */
export function againstFastestPeer(times, workloads, ours, counted) {
  const medians = mapValues(times, typical);
  const peers = Object.keys(times).filter((name) => !ours.includes(name));
  const best = workloads.map((_, column) => Math.min(...peers.map((name) => medians[name][column])));
  const ratiosOf = (row) => row.map((time, column) => best[column] / time);
  const summary = (name) => {
    const ratios = ratiosOf(medians[name]);
    const meanOf = (row) => geometricMean(ratiosOf(row).slice(0, counted));
    const means = times[name].map(meanOf);
    return ratios.toSpliced(counted, 0, meanOf(medians[name]), Math.min(...means), Math.max(...means));
  };
  return [
    { caption: "Microseconds", columns: workloads, rows: medians },
    {
      caption: "Times the fastest peer",
      columns: workloads.toSpliced(counted, 0, "geometric mean", "worst repeat", "best repeat"),
      rows: Object.fromEntries(ours.map((name) => [name, summary(name)])),
    },
  ];
}

/** As Markdown, so that it can go into the docs as it is. */
export function formatTable({ caption, columns, rows }) {
  const figure = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
  const lines = [[caption, ...columns], ...Object.entries(rows).map(([name, values]) => [name, ...values.map(figure)])];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? "" : ":").padStart(width, "-"));
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]));
  return [lines[0], rule, ...lines.slice(1)].map((line) => `| ${line.map(pad).join(" | ")} |`).join("\n");
}
