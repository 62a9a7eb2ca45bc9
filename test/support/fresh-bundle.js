// The system tests run dist/, so they say nothing of an edit that has not been bundled.
import { resolve } from 'node:path';
import { isFresh } from '../../scripts/bundle/stamp.js';

export default function requireFreshBundle() {
  if (!isFresh(resolve(import.meta.dirname, '../..')))
    throw new Error('dist/ is out of date. Run `npm run bundle`, and commit the result.');
}
