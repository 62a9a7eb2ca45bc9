/** How much of each list is shown. */
export interface Detail {
  documents: number;
  skills: number;
  findings: number;
  diffLines: number;
}

/** From all that anyone would read, down to the totals alone. */
export const DETAILS: Detail[] = [
  { documents: 5000, skills: 5000, findings: 5000, diffLines: 400 },
  { documents: 200, skills: 1000, findings: 500, diffLines: 100 },
  { documents: 60, skills: 100, findings: 100, diffLines: 80 },
  { documents: 30, skills: 30, findings: 40, diffLines: 40 },
  { documents: 15, skills: 10, findings: 20, diffLines: 40 },
  { documents: 8, skills: 5, findings: 10, diffLines: 30 },
  { documents: 3, skills: 3, findings: 5, diffLines: 10 },
  { documents: 1, skills: 1, findings: 1, diffLines: 0 },
  { documents: 0, skills: 0, findings: 0, diffLines: 0 },
];
