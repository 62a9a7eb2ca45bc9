// Opt-in: the built CLI against a real Ollama on loopback. docs/proofreading.md says how to run it.
// A weak model is the point: whatever it makes up, no finding may come of quotes that are not there.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { request } from 'node:http';
import { resolve } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { cleanEnv, listen, run, scratch } from '../support/machine.js';
import { Repo, skillFile } from '../support/repo.js';

const WEIGHTS = process.env.SKILLGATE_TEST_MODEL;
assert.ok(WEIGHTS, 'Set SKILLGATE_TEST_MODEL to a GGUF file, or a folder of safetensors, of a ChatML model.');
const CHATML = '<|im_start|>user\n{{ .Prompt }}<|im_end|>\n<|im_start|>assistant\n';

/** The skill's line, the document before and after, and whether that makes the line false. */
const SCENES = {
  loans: [
    'An atlas can go home with a reader.',
    'Reference books may be borrowed.',
    'Reference books stay inside.',
    true,
  ],
  rooms: ['Just walk in to use a study room.', 'Study rooms need no booking.', 'Study rooms must be booked.', true],
  cards: ['Joining is free.', 'A card costs nothing. Ask at the desk.', 'A card costs nothing. Apply online.', false],
  hours: ['We are shut on Sundays.', 'Closed on Sundays.', 'Closed on Sundays and public holidays.', false],
};

let ollama, tap;
const replies = [];
let mostTokens;

before(async () => {
  const { url, close } = await listen(() => undefined);
  close();
  const env = { ...cleanEnv, OLLAMA_HOST: url, OLLAMA_MODELS: scratch(), OLLAMA_NO_CLOUD: '1', GOMAXPROCS: '1' };
  ollama = spawn('ollama', ['serve'], { env: { ...env, OLLAMA_LOAD_TIMEOUT: '30m' }, stdio: 'ignore' });
  while (!(await fetch(url).catch(() => assert.equal(ollama.exitCode, null, 'Ollama has ended.'))))
    await setTimeout(500);
  const modelfiles = {
    reader: `FROM ${resolve(WEIGHTS)}\nTEMPLATE """${CHATML}"""\nPARAMETER num_thread 1\nPARAMETER num_ctx 2048\n`,
    narrow: 'FROM reader\nPARAMETER num_ctx 512\n',
  };
  for (const [name, text] of Object.entries(modelfiles)) {
    const { exit, log } = await run('ollama', ['create', name], { env, cwd: new Repo().write('Modelfile', text).root });
    assert.equal(exit, 0, log);
  }

  // It keeps each reply, and shortens the limit: a weak model can repeat itself for hours.
  tap = await listen(async ({ url: path, body }, response) => {
    const sent = JSON.stringify({ ...JSON.parse(body), max_tokens: mostTokens });
    const options = { method: 'POST', headers: { 'content-type': 'application/json' } };
    const reply = await new Promise((done) => request(url + path, options, done).end(sent));
    replies.push(Buffer.concat(await reply.toArray()).toString());
    response.writeHead(reply.statusCode, options.headers).end(replies.at(-1));
  });
});

after(() => {
  tap?.close();
  ollama?.kill();
});

async function proofread(t, name, model, tokens) {
  const [line, old, now, isWrong] = SCENES[name];
  const file = `skills/${name}/SKILL.md`;
  const repo = Repo.with({
    'rules.md': `${old}\n`,
    [file]: skillFile(name, { fields: 'sources: [rules.md]', body: line }),
  });
  const check = async (...flags) =>
    JSON.parse((await repo.cli(['check', '--base=main', '--format=json', ...flags])).stdout);
  const plain = await (repo.write('rules.md', `${now}\n`), check());
  mostTokens = tokens;
  const report = await check('--model', model, '--model-url', `${tap.url}/v1`, '--model-timeout', '1800');

  const added = report.findings.filter((finding) => finding.model !== undefined);
  t.diagnostic(`The line is ${isWrong ? 'false' : 'true'}. The server said: ${replies.splice(0).join(' ')}`);
  t.diagnostic(JSON.stringify({ ...report.proofread, added: added.map(({ line, message }) => [line, message]) }));
  assert.deepEqual([report.ok, report.findings.filter((finding) => !added.includes(finding))], [true, plain.findings]);
  for (const finding of added.filter(({ code }) => code === 'disputed_line')) {
    assert.ok(repo.read(file).split('\n')[finding.line - 1].includes(finding.term));
    assert.ok(finding.before === old || finding.after === now);
  }
  return added.find(({ code }) => code === 'not_proofread')?.message ?? 'answered';
}

const FAULT_OF_THE_MODEL = /^answered$|cut off|not the JSON/;

for (const name of Object.keys(SCENES))
  test(`chat completions: ${name}`, async (t) => {
    assert.match(await proofread(t, name, 'openai/reader', 250), FAULT_OF_THE_MODEL);
  });

test("Anthropic's messages", async (t) => {
  assert.match(await proofread(t, 'hours', 'anthropic/reader', 120), FAULT_OF_THE_MODEL);
});

test('a prompt that the server cuts without a word is noticed', async (t) => {
  assert.match(await proofread(t, 'loans', 'openai/narrow', 8), /cut the question/);
});
