// What a copy with switches calls. It runs each kind as it is, and then once without each rule that had a say in it.
import { AsyncLocalStorage } from 'node:async_hooks';

const runs = new AsyncLocalStorage();
/** For one kind in one scene. The rules that were tried least go first. */
const MOST_MS = 1_500;

/** By `file:line`, the words that are accused and what they would become. */
async function accusedBy(kind, scene, excuses) {
  const claims = await kind(scene);
  const isExcused = (claim) =>
    ['isSilenced', 'isShownAsMistake', 'isShownAsHistory', 'isShownAsSample'].some((name) =>
      excuses[name](claim.page, claim),
    );
  const lines = new Map();
  for (const claim of claims.filter((one) => one.level !== 'point' && !isExcused(one))) {
    const line = `${claim.page.file}:${claim.page.lineAt(claim.start)}`;
    lines.set(line, `${lines.get(line) ?? ''}${claim.term}>${claim.replacement ?? ''} `);
  }
  return { claims, lines };
}

/** `report` gets the lines that each kind accuses, and then each rule without which those differ. */
export function probeFor(rules, report) {
  const tries = rules.map(() => 0);
  return {
    rule(id, neutral, value) {
      const run = runs.getStore();
      if (run?.off === id) return neutral;
      if (Boolean(value) !== neutral) run?.decisive?.add(id);
      return value;
    },
    /** A file forgets its answers while one of its rules is out. */
    memory: (path) =>
      class {
        #kept = new WeakMap();
        #byRun = new WeakMap();
        get #map() {
          const run = runs.getStore();
          if (rules[run?.off]?.path !== path) return this.#kept;
          return this.#byRun.get(run) ?? this.#byRun.set(run, new WeakMap()).get(run);
        }
        has = (key) => this.#map.has(key);
        get = (key) => this.#map.get(key);
        set = (key, value) => this.#map.set(key, value);
      },
    async kind(kind, scene, excuses) {
      const decisive = new Set();
      const { claims, lines } = await runs.run({ decisive }, accusedBy, kind, scene, excuses);
      report.accused(kind, lines);
      const end = performance.now() + MOST_MS;
      for (const off of [...decisive].sort((a, b) => tries[a] - tries[b])) {
        if (performance.now() > end) break;
        tries[off]++;
        const without = await runs.run({ off }, accusedBy, kind, scene, excuses).catch(() => undefined);
        const differing = [...new Set([...lines.keys(), ...(without?.lines.keys() ?? [])])].filter(
          (line) => lines.get(line) !== without?.lines.get(line),
        );
        if (!without || differing.length > 0) report.differs({ rule: off, kind, differing, without: without?.lines });
      }
      return claims;
    },
  };
}
