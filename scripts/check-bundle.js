// Builds again, and fails unless that gives dist/ byte for byte. The tests trust its stamp; this does not.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return new Map(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

const scratch = mkdtempSync(join(tmpdir(), 'skillgate-bundle-'));
try {
  execFileSync(process.execPath, [join(import.meta.dirname, 'bundle.js'), scratch], { stdio: 'inherit' });
  const [fresh, committed] = [scratch, join(import.meta.dirname, '../dist')].map(filesIn);
  const differing = [...new Set([...fresh.keys(), ...committed.keys()])].filter(
    (path) => fresh.get(path) !== committed.get(path),
  );
  if (differing.length > 0) {
    console.error(
      `dist/ is out of date (${differing.slice(0, 5).join(', ')}). Run \`npm run bundle\`, and commit the result.`,
    );
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
