import fc from 'fast-check';
import { afterAll } from 'vitest';
import { cleanEnv, removeScratch } from './machine.js';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 300) });

// Code that is tested in process sees no more of this machine than the bundle does.
for (const name of Object.keys(process.env)) if (/^(?:GITHUB_|GIT_|npm_config_)/i.test(name)) delete process.env[name];
Object.assign(process.env, cleanEnv);

afterAll(removeScratch);
