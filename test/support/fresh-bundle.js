// The system tests run dist/, so they say nothing of an edit that has not been bundled.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

export default function requireFreshBundle() {
  const script = join(import.meta.dirname, '../../scripts/check-bundle.js');
  execFileSync(process.execPath, [script], { stdio: ['ignore', 'inherit', 'pipe'] });
}
