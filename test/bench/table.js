const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

/** Prints a Markdown table, with its columns lined up. */
export function printTable(title, headings, rows) {
  const widths = headings.map((_, i) => Math.max(3, ...[headings, ...rows].map((row) => row[i].length)));
  console.log(`\n### ${title}\n`);
  for (const row of [headings, widths.map((width) => '-'.repeat(width)), ...rows])
    printRow(row.map((cell, i) => cell.padEnd(widths[i])));
}

export const nanoseconds = (value) => (value === undefined ? '' : Math.round(value).toLocaleString('en'));
export const factor = (value) => `${value.toFixed(1)}×`;
