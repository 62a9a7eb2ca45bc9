// Random histories in a real repository, beside a model that knows only the three ways in which staleness ends.
import fc from 'fast-check';
import { expect } from 'vitest';
import { accept, check, sync } from './gate.js';
import { BASELINE, Repo, skillFile } from './repo.js';

const pick = fc.nat(5);
const step = (name, weight = 1) => ({ weight, arbitrary: fc.tuple(fc.constant(name), pick) });
const EDITS = [step('editDocument', 3), step('rewrap'), step('editSkill'), step('padSkill'), step('moveSkill')];
const RENAMES = [step('renameDocument', 2), step('renameSkill', 2), step('revertDocument'), step('changeRemote')];
const COMMANDS = [step('addSkill', 2), step('accept', 4), step('sync', 2)];
const steps = (kinds, maxLength) => fc.array(fc.oneof(...kinds), { maxLength, size: 'max' });
const work = steps([...EDITS, ...RENAMES, ...COMMANDS], 5);

/** Edits before the first record, then rounds of work on two branches that end in a merge. */
export const histories = fc.record({
  unrecorded: steps(EDITS, 4),
  rounds: fc.array(fc.record({ topic: work, main: work }), { minLength: 1, maxLength: 2 }),
});

const HOMES = ['kit/skills', '.claude/skills', '.agents/skills'];
const nth = (things, index) => Object.values(things)[index % Object.keys(things).length];
const fileOf = ({ home, name }) => `${home}/${name}/SKILL.md`;

export class History {
  #serial = 0;
  #written = [];
  /** `reviewed` holds the versions that a skill may stand recorded against: more than one only after a conflict. */
  world = { documents: {}, skills: {} };

  async play({ unrecorded, rounds }) {
    this.repo = new Repo().write('kit/package.json', { name: 'kit', private: true });
    for (const id of ['a', 'b'])
      this.world.documents[id] = { path: `docs/${id}.md`, version: ++this.#serial, wrapped: false };
    for (let index = 0; index < 3; index++) this.#newSkill(index);
    this.#write();
    Repo.with({}, this.repo).git('remote', 'add', 'origin', 'https://github.com/acme/handbook.git');

    await this.#run(unrecorded);
    // Way three: with no recorded hash, the skill is edited.
    for (const skill of Object.values(this.world.skills)) if (skill.edits > 0) this.#review(skill);
    await this.sync();
    for (const round of rounds) await this.#branchAndMerge(round);
  }

  async #run(list) {
    for (const [name, index] of list) {
      await this[name](index);
      this.#write();
    }
  }

  async #branchAndMerge({ topic, main }) {
    this.repo.land();
    const [base, written] = [structuredClone(this.world), this.#written];
    await this.#run([...topic, ['sync']]);
    const theirs = this.world;
    this.repo.commit().git('switch', '--quiet', 'main');
    [this.world, this.#written] = [structuredClone(base), written];
    await this.#run([...main, ['sync']]);
    this.repo.commit();

    try {
      this.repo.git('merge', '--no-commit', '--no-ff', 'topic');
    } catch {
      // Documents and skills are resolved below, and the baseline by sync.
    }
    const conflict = this.repo.read(BASELINE).includes('<<<<<<<');
    this.world = mergeWorlds(base, this.world, theirs, conflict);
    this.#written = ['docs', ...HOMES];
    this.#write();
    if (!conflict) await this.#agree();
    await this.sync();
    this.repo.commit().git('switch', '--quiet', '--force-create', 'topic');
  }

  async #agree() {
    const { skills } = await check(this.repo);
    for (const skill of Object.values(this.world.skills)) {
      // Way one: the source goes back.
      const matches = skill.reviewed.map((version) => version === this.world.documents[skill.document].version);
      expect(
        matches.map((same) => (same ? 'current' : 'stale')),
        fileOf(skill),
      ).toContain(skills.find(({ file }) => file === fileOf(skill)).status);
    }
  }

  #review(skill) {
    skill.reviewed = [this.world.documents[skill.document].version];
  }

  #newSkill(index) {
    const id = `s${++this.#serial}`;
    const document = index % 3 === 2 ? 'b' : 'a';
    this.world.skills[id] = {
      id,
      name: id,
      home: HOMES[index % 3 === 1 ? 1 : 0],
      document,
      listed: index % 2 === 1,
      edits: 0,
      padding: 0,
    };
    this.#review(this.world.skills[id]);
  }

  #write() {
    const files = {};
    for (const [id, { path, version, wrapped }] of Object.entries(this.world.documents))
      files[path] = `# Rules ${id}\n\nWait${wrapped ? '\n' : ' '}${version} days.\n`;
    for (const skill of Object.values(this.world.skills)) {
      const { path } = this.world.documents[skill.document];
      const body = `Edit ${skill.edits}.${'\n'.repeat(skill.padding)}`;
      const binding = skill.listed
        ? { fields: `sources:\n  - acme/handbook:${path}` }
        : { block: `source doc = "${path}"` };
      files[fileOf(skill)] = skillFile(skill.name, { ...binding, body }).replace('in a test', `for ${skill.id}`);
    }
    for (const path of this.#written) if (!files[path]) this.repo.write(path, null);
    this.#written = Object.keys(files);
    this.repo.writeAll(files);
  }

  editDocument(index) {
    nth(this.world.documents, index).version = ++this.#serial;
  }

  revertDocument(index) {
    const { document, reviewed } = nth(this.world.skills, index);
    this.world.documents[document].version = reviewed[0];
  }

  rewrap(index) {
    nth(this.world.documents, index).wrapped ^= true;
  }

  renameDocument(index) {
    nth(this.world.documents, index).path = `docs/${index % 3}/d${++this.#serial}.md`;
  }

  editSkill(index) {
    nth(this.world.skills, index).edits = ++this.#serial;
  }

  padSkill(index) {
    nth(this.world.skills, index).padding++;
  }

  moveSkill(index) {
    const skill = nth(this.world.skills, index);
    skill.home = HOMES[(HOMES.indexOf(skill.home) + 1) % HOMES.length];
  }

  renameSkill(index) {
    nth(this.world.skills, index).name = `${'az'[index % 2]}${++this.#serial}`;
  }

  changeRemote(index) {
    this.repo.git('remote', 'set-url', 'origin', `https://github.com/owner-${index}/fork.git`);
  }

  async addSkill(index) {
    this.#newSkill(index);
    this.#write();
    await this.sync();
  }

  /** Way two: that skill is accepted. */
  async accept(index) {
    const skill = nth(this.world.skills, index);
    expect((await accept(this.repo, fileOf(skill))).ok).toBe(true);
    this.#review(skill);
    await this.#agree();
  }

  async sync() {
    expect((await sync(this.repo)).findings).toEqual([]);
    await this.#agree();
  }
}

/** Field by field, as a person would resolve it: a side that changed wins, and ours when both did. */
function mergeWorlds(base, ours, theirs, conflict) {
  const merged = structuredClone(ours);
  for (const kind of ['documents', 'skills']) {
    for (const [id, their] of Object.entries(theirs[kind])) {
      const [before, our] = [base[kind][id], ours[kind][id]];
      const thing = (merged[kind][id] ??= structuredClone(their));
      for (const field of before ? Object.keys(before) : [])
        if (String(our[field]) === String(before[field])) thing[field] = their[field];
      if (conflict && our?.reviewed) thing.reviewed = [...new Set([...our.reviewed, ...their.reviewed])];
    }
  }
  return merged;
}
