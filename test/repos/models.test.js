import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { chooseCommand } from '../../src/llm/choose-model.ts';
import { refuseCutPrompt } from '../../src/llm/cut-prompt.ts';
import { chooseProofreader } from '../../src/proofread/proofreader.ts';
import { listen, PROJECT, scratch } from '../support/machine.js';
import { chatReply, KEY, messageReply, modelServer } from '../support/model.js';
import { Repo } from '../support/repo.js';

const ANSWER = '{"wrong":[{"quote":"a"}]}';
const ENTRIES = [{ quote: 'a' }];
const REPLIES = { openai: chatReply, anthropic: messageReply };
const VENDORS = Object.keys(REPLIES);
const error = (status, message, headers) => [status, { error: { message } }, headers];

afterEach(() => void vi.unstubAllEnvs());

async function answersOf(settings, count = 1) {
  const questions = Array.from({ length: count }, (_, index) => ({ id: `q${index}`, prompt: `Question ${index}` }));
  const answers = await (await chooseProofreader(settings)).answer(questions);
  return answers.map((answer) => (Array.isArray(answer) ? answer : `${answer.message}. ${answer.fix}`));
}

async function served(vendor, reply, settings, count) {
  const { url, requests } = await modelServer(reply);
  const answers = await answersOf({ model: `${vendor}/org/reader`, modelUrl: url, modelKey: KEY, ...settings }, count);
  return { answers, requests, url };
}

describe.each(VENDORS)('%s', (vendor) => {
  const answering = () => REPLIES[vendor](ANSWER);

  test("takes nothing from the vendor's own variables, and leaves them as they were", async () => {
    const elsewhere = await modelServer(answering);
    const prefix = vendor.toUpperCase();
    for (const name of ['API_KEY', 'AUTH_TOKEN', 'ADMIN_KEY', 'ORG_ID']) vi.stubEnv(`${prefix}_${name}`, 'stray');
    vi.stubEnv(`${prefix}_BASE_URL`, elsewhere.url).stubEnv(`${prefix}_CUSTOM_HEADERS`, 'x-extra: stray');
    for (const modelKey of [KEY, undefined]) {
      const { answers, requests } = await served(vendor, answering, { modelKey });
      const [{ path, headers, body }] = requests;
      expect([answers, path, body.model]).toEqual([
        [ENTRIES],
        vendor === 'openai' ? '/v1/chat/completions' : '/v1/messages',
        'org/reader',
      ]);
      expect([JSON.stringify(headers).includes('stray'), headers.authorization]).toEqual([
        false,
        modelKey && `Bearer ${KEY}`,
      ]);
    }
    expect([elsewhere.requests, process.env[`${prefix}_API_KEY`]]).toEqual([[], 'stray']);
  });

  test('waits out a short rate limit and an overload', async () => {
    const { answers } = await served(
      vendor,
      (_, nth) => [error(429, 'Slow'), error(529, 'Busy')][nth - 1] ?? answering(),
    );
    expect(answers).toEqual([ENTRIES]);
  });

  test('asks again without a schema where the server takes none', async () => {
    const field = vendor === 'openai' ? 'response_format' : 'output_config';
    const reply = ({ body }) => (field in body ? error(400, `Unknown field ${field}`) : answering());
    expect(await served(vendor, reply)).toMatchObject({ answers: [ENTRIES], requests: { length: 2 } });
  });

  test.each([
    ['a wrong key', error(401, `Bad key ${KEY.slice(0, 9)}`), /refused the key \(401\)\. Put/, 1],
    ['an error that quotes the key', error(403, `No credit for ${KEY}`), /No credit for \*\*\*/, 1],
    ['an unknown model', error(404, 'No such model'), /no such model or path/, 1],
    ['a long rate limit', error(429, 'Later', { 'retry-after-ms': '', 'retry-after': '9999' }), /rate limit/, 2],
    ['a server that is down', error(500, 'Oops'), /server failed \(500: Oops\)/, 8],
    ['a page in place of the API', [200, '<html>', { 'content-type': 'text/html' }], /not in the API's form/, 2],
    ['a rejected question', error(400, 'Too long'), /rejected the question \(400: Too long\)/, 3],
  ])('%s is explained, and not asked for more than can help', async (_, reply, cause, sent) => {
    const { answers, requests } = await served(vendor, () => reply, {}, 3);
    expect([answers, requests.length]).toEqual([Array(3).fill(expect.stringMatching(cause)), sent]);
    expect(answers.join()).not.toContain(KEY.slice(0, 9));
  });

  test('follows no redirect, so the key stays with its server', async () => {
    const elsewhere = await modelServer(answering);
    const { answers } = await served(vendor, () => [307, {}, { location: elsewhere.url }]);
    expect([answers[0], elsewhere.requests]).toEqual([expect.stringMatching(/redirects/), []]);
  });

  test('gives up at the timeout', async () => {
    const { answers } = await served(vendor, () => undefined, { modelTimeout: 0.05 });
    expect(answers[0]).toMatch(/no answer within 0.05 seconds/);
  });

  test("with no key, nothing is sent to the vendor's own server", async () => {
    const fetchFor = vi.fn(() => () => Promise.reject(new Error('No request is expected.')));
    expect(await answersOf({ model: `${vendor}/reader`, fetchFor })).toEqual([expect.stringMatching(/no key/)]);
    expect(fetchFor).not.toHaveBeenCalled();
  });
});

test.each([
  ['openai', chatReply(ANSWER, { finish: 'length' }), /cut off/],
  ['openai', chatReply(ANSWER, { finish: 'content_filter' }), /refused/],
  ['openai', chatReply(null, { refusal: 'No.' }), /refused/],
  ['openai', chatReply('Looks fine.'), /not the JSON/],
  ['openai', chatReply(ANSWER, { tokens: 4096 }), /cut the question.*OLLAMA_CONTEXT_LENGTH/],
  ['anthropic', messageReply(ANSWER, 'max_tokens'), /cut off/],
  ['anthropic', messageReply(ANSWER, 'refusal'), /refused/],
])('a bad end %# is no answer', async (vendor, reply, cause) => {
  expect((await served(vendor, () => reply)).answers[0]).toMatch(cause);
});

test('a server that is not running is named', async () => {
  const { url, close } = await listen(() => undefined);
  close();
  const fetchFor = () => (address, init) =>
    fetch(address, init).catch((cause) => Promise.reject(new Error('fetch failed', { cause })));
  expect((await answersOf({ model: 'openai/reader', modelUrl: url, fetchFor }))[0]).toMatch(
    /127\.0\.0\.1:\d+` could not be reached \(ECONNREFUSED\)/,
  );
});

test('a key that could not be a header is never quoted, and one in an answer is hidden', async () => {
  const broken = await served('openai', () => chatReply(ANSWER), { modelKey: `${KEY}\nmore` });
  expect([broken.requests, broken.answers[0].includes(KEY)]).toEqual([[], false]);
  expect((await served('openai', () => chatReply(`{"wrong":["${KEY}"]}`))).answers).toEqual([['***']]);
});

test('a prompt counts as cut when fewer tokens were read than it has words, or just a window of them', () => {
  const isCut = (tokens) => {
    try {
      return refuseCutPrompt('word '.repeat(3000), tokens) ?? false;
    } catch {
      return true;
    }
  };
  expect([undefined, 9, 2500, 3000, 4095, 4200].map(isCut)).toEqual([false, false, true, false, true, false]);
});

test('the cache keeps answers by model, and keeps no failure and no damaged file', async () => {
  const { url, requests } = await modelServer((_, nth) => chatReply(nth === 1 ? 'Hm.' : ANSWER));
  const settings = { model: 'openai/reader', modelUrl: url, modelCache: scratch() };
  const sentAfter = async (more) => (await answersOf({ ...settings, ...more }), requests.length);
  expect([await sentAfter(), await sentAfter(), await sentAfter()]).toEqual([1, 2, 2]);
  const folder = join(settings.modelCache, 'skillgate-answers');
  for (const name of readdirSync(folder)) writeFileSync(join(folder, name), '{"wro');
  expect([await sentAfter(), await sentAfter({ model: 'openai/other' })]).toEqual([3, 4]);
  expect(await answersOf(settings)).toEqual([ENTRIES]);
});

describe('a command', () => {
  test("gets the prompt in an empty folder, its own variables, and none of the job's", async () => {
    const token = 'a-token-of-the-job';
    for (const name of ['INPUT_GITHUB-TOKEN', 'GH_TOKEN', 'NODE_AUTH_TOKEN', 'COPY']) vi.stubEnv(name, token);
    vi.stubEnv('INPUT_MODEL', 'x').stubEnv('GITHUB_ENV', '/x').stubEnv('AGENT_API_KEY', 'the-key-of-the-agent');
    const seen = new Repo();
    const command = `{ pwd; ls -A; cat; echo; env; } > ${seen.path('seen')}; echo "{\\"wrong\\":[\\"$AGENT_API_KEY\\"]}"`;
    expect(await answersOf({ modelCommand: command })).toEqual([['***']]);
    const [folder, prompt, ...env] = seen.read('seen').split('\n');
    expect([existsSync(folder), prompt]).toEqual([false, 'Question 0']);
    expect(env.filter((line) => /token-of|^INPUT_|^GITHUB_ENV|^AGENT_/.test(line))).toEqual([
      'AGENT_API_KEY=the-key-of-the-agent',
    ]);
  });

  test.each([
    ['echo Not logged in >&2; exit 3', {}, /exited with 3 \(Not logged in\)/],
    ['no-such-program-here', {}, /exited with 127/],
    ['yes', {}, /without end/],
    ['tail -f /dev/null', { modelTimeout: 0.05 }, /no answer within/],
  ])('`%s` is explained', async (modelCommand, settings, cause) => {
    expect((await answersOf({ modelCommand, ...settings }))[0]).toMatch(cause);
  });

  test('is not held up by a helper that it leaves running', async () => {
    expect(await answersOf({ modelCommand: `tail -f /dev/null & echo '${ANSWER}'` })).toEqual([ENTRIES]);
  });

  test("never runs on a fork's text", async () => {
    const mark = new Repo().path('ran');
    const settings = { modelCommand: `touch ${mark}`, mayBeFork: true };
    expect([(await answersOf(settings))[0], existsSync(mark)]).toEqual([expect.stringMatching(/fork/), false]);
    expect((await chooseProofreader(settings)).isExcused).toBe(true);
  });

  test('goes by the name of its program, and never by an argument', () => {
    const commands = ['claude -p', 'KEY="a b" /opt/bin/codex exec', 'KEY=$(cat secret) agent'];
    expect(commands.map((command) => chooseCommand(command).name)).toEqual(['claude', 'codex', 'the command']);
  });
});

test('only a run that gets no secrets, and has no key, is excused', async () => {
  const excused = async (more) => (await chooseProofreader({ model: 'openai/reader', ...more })).isExcused;
  expect(await Promise.all([{}, { lacksSecrets: true }, { lacksSecrets: true, modelKey: KEY }].map(excused))).toEqual([
    false,
    true,
    false,
  ]);
});

test('a check imports the code for models only once one is chosen', () => {
  const project = new Repo(PROJECT);
  const starts = ['cli/cli', 'action/action', 'commands/fix', 'evidence/gather', 'review/build-review'];
  const reached = new Set(starts.map((name) => `src/${name}.ts`));
  for (const file of reached)
    for (const [, path] of project.read(file).matchAll(/^import (?!type )[^;]*? from '(\.[^']+)\.js';/gm))
      reached.add(join(file, '..', `${path}.ts`));
  expect([...reached]).toContain('src/commands/check.ts');
  expect([...reached].filter((file) => /^src\/(?:llm|proofread)\//.test(file))).toEqual([]);
});
