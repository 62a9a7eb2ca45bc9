import { createHash } from 'node:crypto';
import { bodies, skill } from '../example-parts.js';

const changes = (files, wrong, mended) => [wrong, { ...wrong, ...mended }].map((change) => ({ files, change }));
const release = (day) => `${skill('release')}Release on ${day}.\n`;
const table = (...names) => `| Skill | Use |\n| --- | --- |\n${names.map((name) => `| ${name} | … |\n`).join('')}`;

const SERVED = '.well-known/agent-skills/release/SKILL.md';
const index = (text) => {
  const digest = `sha256:${createHash('sha256').update(text).digest('hex')}`;
  return { '.well-known/agent-skills/index.json': { skills: [{ name: 'release', url: 'release/SKILL.md', digest }] } };
};

export default {
  copy_out_of_step: changes(
    { '.claude/skills/release/SKILL.md': release('Tuesdays'), '.agents/skills/release/SKILL.md': release('Tuesdays') },
    { '.claude/skills/release/SKILL.md': release('Fridays') },
    { '.agents/skills/release/SKILL.md': release('Fridays') },
  ),
  list_out_of_step: changes(
    { 'README.md': table('refunds', 'gifts'), 'skills/gifts/SKILL.md': skill('gifts') },
    { 'skills/vouchers/SKILL.md': skill('vouchers') },
    { 'README.md': table('refunds', 'gifts', 'vouchers') },
  ),
  digest_out_of_step: changes(
    { [SERVED]: release('Tuesdays'), ...index(release('Tuesdays')) },
    { [SERVED]: release('Fridays') },
    index(release('Fridays')),
  ),
  broken_anchor: bodies(
    'See [the form](../../docs/forms.md#returns).',
    'See [the form](../../docs/forms.md#refunds).',
    {
      files: { 'docs/forms.md': '## Returns\n' },
      change: { 'docs/forms.md': '## Refunds\n' },
    },
  ),
};
