/** A Python file's path as far as an import spells it out. */
export const modulePathOf = (path: string): string => path.replace(/(?:\/__init__)?\.py$/, '');

/** A module's name, which is `\0`, as an import gives it. */
export const IMPORTED_FROM = /\0 import /;
