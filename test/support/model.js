// A repository whose skill paraphrases a changed rule, and stand-ins for whoever reads it.
import { onTestFinished } from 'vitest';
import { ask } from '../../src/index.ts';
import { listen } from './machine.js';
import { Repo, skillFile } from './repo.js';

export const SKILL = 'skills/loans/SKILL.md';
export const RULES = 'docs/lending.md';
export const OLD_RULE = 'Reference books may be borrowed overnight.';
export const NEW_RULE = 'Reference books never leave the building.';
export const PARAPHRASE = '- An atlas or a dictionary can go home with a reader.';
export const KEY = 'a-key-for-the-tests-only';

export const lendingSkill = (name, body = `${PARAPHRASE}\n- Renewals are free.`) =>
  skillFile(name, { fields: `sources: [${RULES}]`, body });

export function lending(files = {}) {
  return Repo.with({
    [RULES]: `# Lending\n\n${OLD_RULE}\n\nA card costs nothing.\n`,
    [SKILL]: lendingSkill('loans'),
    ...files,
  }).edit(RULES, OLD_RULE, NEW_RULE);
}

export const claim = (fields) => ({
  file: SKILL,
  line: 7,
  quote: 'can go home',
  evidence: NEW_RULE,
  reason: 'They now stay in the building.',
  sure: true,
  suggestion: 'An atlas or a dictionary stays here.',
  ...fields,
});

/** A file outside the repository that gives each question the same answer. */
export async function answersFile(repo, wrong, options = { base: 'main' }) {
  const { questions } = await ask({ root: repo.root, ...options });
  const answers = questions.map(({ id }) => ({ id, wrong }));
  return new Repo().write('answers.json', { model: 'reader', answers }).path('answers.json');
}

export const chatReply = (content, { finish = 'stop', tokens, ...message } = {}) => [
  200,
  { choices: [{ message: { content, ...message }, finish_reason: finish }], usage: { prompt_tokens: tokens } },
];
export const messageReply = (text, end = 'end_turn') => [200, { content: [{ type: 'text', text }], stop_reason: end }];

/** `reply` gives `[status, body, headers]`, or nothing to leave the request hanging. */
export async function modelServer(reply) {
  const requests = [];
  const { url, close } = await listen(({ url: path, headers, body }, response) => {
    requests.push({ path, headers, body: JSON.parse(body) });
    const [status, content, more] = reply(requests.at(-1), requests.length) ?? [];
    if (!status) return;
    response.writeHead(status, { 'content-type': 'application/json', 'retry-after-ms': '1', ...more });
    response.end(typeof content === 'string' ? content : JSON.stringify(content));
  });
  onTestFinished(close);
  return { requests, url: `${url}/v1` };
}
