/** The row of dashes under a table's header. */
export function isTableRule(line: string): boolean {
  return line.includes('|') && line.includes('-') && !/[^-|:\s]/.test(line);
}

export function cellsOf(row: string): string[] {
  return row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());
}
