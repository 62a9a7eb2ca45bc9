import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRunError, errorCode, messageOf } from '../base/errors.js';
import { quote } from '../base/words.js';

/** One model's answers, a file for each question. They are verified anew on every run. */
export class AnswerCache {
  private readonly folder: string;

  constructor(
    given: string,
    private readonly identity: string,
  ) {
    this.folder = join(given, 'skillgate-answers');
    try {
      mkdirSync(this.folder, { recursive: true });
      // Inside a work tree, the answers would otherwise count as part of the change.
      writeFileSync(join(this.folder, '.gitignore'), '*\n');
    } catch (error) {
      throw new CannotRunError(`Cannot keep answers in ${quote(given)}: ${errorCode(error) ?? messageOf(error)}.`);
    }
  }

  read(id: string): string | undefined {
    try {
      return readFileSync(this.fileOf(id), 'utf8');
    } catch {
      return undefined;
    }
  }

  write(id: string, answer: string): void {
    const draft = `${this.fileOf(id)}.${process.pid}.tmp`;
    try {
      writeFileSync(draft, answer);
      renameSync(draft, this.fileOf(id));
    } catch {
      // A full disk costs the next run a question. This run has its answer.
    }
  }

  private fileOf(id: string): string {
    return join(this.folder, `${createHash('sha256').update(`${this.identity}\0${id}`).digest('hex')}.json`);
  }
}
