/** Prints rows as a Markdown table, ready for the docs. */
export function printTable(header, rows) {
  console.log(`\n${[header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}`)
}
