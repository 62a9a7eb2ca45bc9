/** What every path must hold, in lower case, that a pattern of any syntax matches. */
export function wordsOf(pattern: string): string[] {
  if (/\.\.|[^ -~]/.test(pattern)) return [];
  const beforeSyntax = pattern
    .toLowerCase()
    .replace(/^!+/, '')
    .replace(/[!+@]?[[{(\\].*/, '');
  return beforeSyntax.split(/[*?/]+/).filter((word) => word !== '' && word !== '.');
}
