import type { Word } from './facts.js';
import { matchesIn } from './fact-sheet.js';

export const isStylesheet = (path: string): boolean => /\.(?:s?css|less)$/.test(path);

/** The custom properties of CSS, such as `--brand: #0064ff`, which design systems call tokens. */
export const tokensDeclaredIn = (text: string): Word[] => matchesIn(text, /(?<![\w-])(--[A-Za-z][\w-]*):/dg);
