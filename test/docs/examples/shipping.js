import { fields, skill } from '../example-parts.js';

const PROVENANCE = { name: 'help', publishConfig: { provenance: true } };
const LOCK = { version: 1, skills: { pdf: { source: 'acme/tools', sourceType: 'github' } } };

export default {
  ignored_file_published: fields(
    { files: ['skills'] },
    { files: ['skills', '!**/__pycache__/**'] },
    {
      files: { '.gitignore': '__pycache__/\n' },
      change: { 'skills/refunds/scripts/__pycache__/total.pyc': 'bytecode\n' },
    },
  ),
  provenance_mismatch: fields({ ...PROVENANCE, repository: null }, { ...PROVENANCE, repository: 'github:acme/help' }),
  invalid_skills_lock: ['{ "version": 1, "skills": {\n', LOCK].map((lock) => ({
    files: { '.agents/skills/pdf/SKILL.md': skill('pdf'), 'skills-lock.json': lock },
  })),
};
