// Hunks, and the lines that a change points at.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hunksOf } from '../../src/change/hunks.ts';
import { eachGram } from '../../src/evidence/ranking/grams.ts';
import { accept, checkPull, skillIn, sync } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const [POLICY, CODE] = ['docs/policy.md', 'src/client.ts'];
const range = (length) => Array.from({ length }, (_, index) => index);
const skill = (name, body, sources = []) => ({
  [`skills/${name}/SKILL.md`]: skillFile(name, { fields: `sources: ${JSON.stringify(sources)}`, body }),
});

/** Each skill's impact, and its listed lines with their words. */
async function pointed(repo) {
  const report = await checkPull(repo);
  return (name) => {
    const { impact, lines } = skillIn(report, `skills/${name}`);
    return { impact, lines: lines.map((one) => ({ ...one, text: repo.read(one.file).split('\n')[one.line - 1] })) };
  };
}

describe('hunks', () => {
  const hunksBetween = (before, after) => hunksOf({ before: before.join('\n'), after: after.join('\n') });
  const changedIn = (hunks) => hunks.flatMap(({ lines }) => lines).filter(({ sign }) => sign !== ' ');

  test('turn the earlier text into the later one', () => {
    const line = fc.constantFrom('a', 'b', 'c', '}', 'd'.repeat(400), 'e'.repeat(900));
    const text = fc.array(line, { maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(text, text, (before, after) => {
        const [rest, result, taken] = [[...before], [], []];
        let next = 0;
        for (const { at, lines } of hunksBetween(before, after)) {
          result.push(...rest.splice(0, at - next));
          for (const { sign, text } of lines) {
            if (sign !== '+') taken.push([rest.shift(), text]);
            if (sign !== '-') result.push(text);
          }
          next = at + lines.length;
        }
        expect([...result, ...rest].join()).toBe(after.join());
        expect(taken.filter(([was, shown]) => was !== shown)).toEqual([]);
      }),
    );
  });

  test('cut a long rewrite, and keep each old line beside its new one', () => {
    const rows = (price) => range(500).map((row) => `| Part ${row} | ${price} |`);
    const hunks = hunksBetween(rows(5), rows(6));
    const partsOn = ({ lines }, side) => lines.flatMap(({ sign, text }) => (sign === side ? text.split('|')[1] : []));
    expect(hunks.length).toBeGreaterThan(5);
    for (const hunk of hunks) expect(partsOn(hunk, '-')).toEqual(partsOn(hunk, '+'));
  });

  test('stay small when too many repeated lines are out of order to align', () => {
    const before = range(1000).flatMap((at) => [`step ${at}`, '}']);
    const after = range(1000).flatMap((at) => [`step ${at}`, '}', '}']);
    expect(changedIn(hunksBetween(before, after))).toEqual(range(1000).map(() => ({ sign: '+', text: '}' })));
  });
});

describe('grams', () => {
  const gramsOf = (text) => {
    const grams = new Set();
    eachGram(text, (gram) => grams.add(gram));
    return grams;
  };
  test.each([
    ['max_wait', 'maxWait', 4],
    ['refunded items', 'the refund of an item', 3],
    ['--force', 'force', 1],
    ['返品期限', '返品の期限', 2],
    ['port 8080', 'port 8081', 1],
    ['of the', 'of the', 0],
  ])('%s and %s share %i', (one, other, count) => {
    expect([...gramsOf(one)].filter((gram) => gramsOf(other).has(gram))).toHaveLength(count);
  });
});

describe('a line is pointed at', () => {
  test('beside the changed line, with no source, once it shares more than chance would', async () => {
    const repo = Repo.with({
      'README.md': 'Couriers collect heavy parcels from the loading dock.\n\nDrivers wear yellow vests.\n',
      ...skill('close', 'Be brief.\n\nHeavy parcels wait at the loading dock.'),
      ...skill('chance', 'Paint the loading dock.\n\nSweep the loading dock.'),
      ...skill('silenced', 'Heavy parcels wait at the loading dock. <!-- skillgate-ignore -->'),
      ...skill('subject', 'Heavy parcels wait at the loading dock.\n\n'.repeat(25)),
    }).edit('README.md', 'heavy parcels from the loading dock', 'nothing');
    const of = await pointed(repo);
    const because = { path: 'README.md', text: '-Couriers collect heavy parcels from the loading dock.' };
    expect(of('close')).toMatchObject({
      impact: 'related',
      lines: [{ text: 'Heavy parcels wait at the loading dock.', because }],
    });
    expect(['chance', 'silenced', 'subject'].map((name) => of(name).impact)).toEqual([null, null, null]);
  });

  test('not for text that only moved, nor when the change wrote that line too', async () => {
    const [docks, vests] = ['Heavy parcels wait at the loading dock.\n', 'Night drivers wear yellow safety vests.\n'];
    const repo = Repo.with({
      'a.md': `# A\n${docks}`,
      'b.md': vests,
      ...skill('moved', docks),
      ...skill('new', vests),
    });
    const rule = 'Night drivers wear orange safety vests on every loading bay.\n';
    repo.write('a.md', '# A\n').write('b.md', rule + docks);
    const of = await pointed(repo.edit('skills/new/SKILL.md', vests, rule));
    expect([of('moved').impact, of('new').impact]).toEqual([null, null]);
  });

  test('in a large library, only in a skill that is tied to the change, or holds a name that it lost', async () => {
    const line = 'Heavy parcels wait at the loading dock.';
    const filler = `${'Dust the shelves. '.repeat(40)}\n`.repeat(1100);
    const repo = Repo.with({
      'docs/dock.md': `${line}\n\nCall \`weighParcel\`.\n`,
      ...skill('loose', line),
      ...skill('tied', `${line}\n\nSee docs/dock.md.`),
      ...skill('naming', 'Run `weighParcel`.'),
      ...skill('one', filler),
      ...skill('two', filler),
    });
    const of = await pointed(repo.write('docs/dock.md', 'Closed.\n'));
    expect(['loose', 'tied', 'naming'].map((name) => of(name).impact === null)).toEqual([true, false, false]);
  });

  test('for less when it is the one hunk of its source, and never beside credentials', async () => {
    const repo = Repo.with({
      [CODE]: 'export const wait = (options) => options.maxWait;\n',
      '.env': 'MAX_WAIT=secret\n',
      ...skill('bound', 'Set `maxWait`.', [CODE]),
      ...skill('loose', 'Set `maxWait`.'),
      ...skill('keys', 'Call us.', ['.env']),
    });
    const of = await pointed(repo.edit(CODE, '=> ', '=> 2 * ').edit('.env', 'secret', 'other'));
    expect(['bound', 'loose', 'keys'].map((name) => of(name).impact)).toEqual(['related', null, null]);
    expect(of('bound').lines.map(({ because }) => because.path)).toEqual([CODE]);
  });
});

describe('what a source lost', () => {
  const PARAPHRASE = 'Shoppers get thirty days to send something back.';
  const WINDOW = '# Returns\n\nOrders may be returned within 30 days.\n\n# Post\n\nLabels are free.\n';
  const holding = async (repo) =>
    (await pointed(repo))('a').lines.flatMap(({ text, lostValue }) => (lostValue ? [text, lostValue] : []));

  test('a value keeps its line listed after accept, whenever the source changed', async () => {
    const repo = Repo.with({ [POLICY]: WINDOW, ...skill('a', `${PARAPHRASE}\n\nPack 30 kg at most.`, [POLICY]) });
    await sync(repo);
    repo.land().edit(POLICY, '30', '14');
    expect(await holding(repo)).toEqual([PARAPHRASE, 'thirty days']);
    await accept(repo.append('skills/a/SKILL.md'));
    expect(await holding(repo)).toEqual([PARAPHRASE, 'thirty days']);

    repo.git('checkout', '--', '.agentpack');
    await accept(repo.land());
    expect(await holding(repo)).toEqual([PARAPHRASE, 'thirty days']);
  });

  test('in code too, where a small number needs a word in common', async () => {
    const repo = Repo.with({
      [CODE]: "split(rows, 250);\nsetLevel('verbose');\nspin(3);\nopen('blue');\n",
      ...skill('moved', 'It is `blue`.', [CODE]),
      ...skill('large', 'Send no more than 250 at once.', [CODE]),
      ...skill('quoted', 'It is `verbose` at first.', [CODE]),
      ...skill('small', 'There are 3 colours.', [CODE]),
    });
    const of = await pointed(
      repo.write(CODE, "split(rows, 100);\nsetLevel('quiet');\nspin(4);\n").write('src/b.ts', "paint('blue');\n"),
    );
    expect(of('moved').lines.filter(({ lostValue }) => lostValue)).toEqual([]);
    expect(['large', 'quoted'].map((name) => of(name).lines[0].lostValue)).toEqual(['250', 'verbose']);
    expect(of('small').impact).toBe('unrelated');
  });

  test('a sentence leaves no skill unrelated, but for one that binds another section', async () => {
    const repo = Repo.with({
      [POLICY]: WINDOW,
      'docs/more.md': 'Be kind to all. Be quick.\n',
      ...skill('whole', 'Sending costs nothing.', [POLICY]),
      ...skill('section', 'Sending costs nothing.', [`${POLICY}#post`]),
      ...skill('other', 'Sending costs nothing.', [`${POLICY}#returns`]),
      ...skill('grown', 'Sending costs nothing.', ['docs/more.md']),
    });
    repo.edit(POLICY, 'are free', 'must be bought').write('docs/more.md', 'Be kind\nto all. Be quick. Smile.\n');
    const of = await pointed(repo);
    const impacts = ['whole', 'section', 'other', 'grown'].map((name) => of(name).impact);
    expect(impacts).toEqual(['related', 'related', null, 'unrelated']);
  });

  test('a page that one skill drops points at no line of another', async () => {
    const line = 'Warm the `parcelCache` before the nightly export runs.';
    const repo = Repo.with({
      'skills/one/references/notes.md': `${line}\n`,
      ...skill('one', line),
      ...skill('other', line),
    });
    const of = await pointed(repo.write('skills/one/references/notes.md', null));
    expect([of('one').impact, of('other').impact]).toEqual(['related', null]);
  });

  test('a line of badges is no sentence', async () => {
    const badge = '[![Build passing](https://img.example/build-passing.svg)](https://example.com/runs)';
    const repo = Repo.with({
      [POLICY]: `${badge}\n\nBe kind.\n`,
      ...skill('one', 'Sending costs nothing.', [POLICY]),
    });
    expect((await pointed(repo.edit(POLICY, /passing/g, 'green')))('one').impact).toBe('unrelated');
  });
});
