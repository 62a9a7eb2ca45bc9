/** The two whole texts behind git's conflict markers, in the merge or the diff3 style. */
export function conflictSides(text: string): [ours: string, theirs: string] {
  const ours: string[] = [];
  const theirs: string[] = [];
  let part: 'both' | 'ours' | 'ancestor' | 'theirs' = 'both';
  for (const line of text.split('\n')) {
    if (line.startsWith('<<<<<<<')) part = 'ours';
    else if (line.startsWith('|||||||')) part = 'ancestor';
    else if (line.startsWith('=======')) part = 'theirs';
    else if (line.startsWith('>>>>>>>')) part = 'both';
    else {
      if (part === 'both' || part === 'ours') ours.push(line);
      if (part === 'both' || part === 'theirs') theirs.push(line);
    }
  }
  return [mendCommas(ours), mendCommas(theirs)];
}

/** A clean hunk beside a conflict can add or drop the last field of an object, and leave one side's comma wrong. */
function mendCommas(lines: string[]): string {
  const filled = lines.map((line) => line.trimEnd()).filter(Boolean);
  const mended = filled.map((line, index) => {
    const bare = line.replace(/,$/, '');
    const next = filled[index + 1]?.trimStart();
    return next === undefined || /^[\]}]/.test(next) || /[[{:]$/.test(bare) ? bare : `${bare},`;
  });
  return mended.join('\n');
}
