/** As Markdown. Numbers get two or three significant digits. */
export function printTable(title: string, head: string[], rows: (string | number)[][]): void {
  const format = (cell: string | number) =>
    typeof cell === "string" ? cell : cell >= 100 ? cell.toFixed(0) : cell.toPrecision(cell >= 10 ? 3 : 2);
  const cells = [head, ...rows.map((row) => row.map(format))];
  const widths = head.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const line = (row: string[]) =>
    `| ${row.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]))).join(" | ")} |`;
  const rule = widths.map((width, column) => (column ? `${"-".repeat(width - 1)}:` : "-".repeat(width)));
  console.log(["", title, "", line(head), line(rule), ...cells.slice(1).map(line)].join("\n"));
}
