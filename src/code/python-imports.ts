/** The part of a Python file's path that an import names: `kit/db.py` and `kit/db/__init__.py` give `kit/db`. */
export const modulePathOf = (path: string): string => path.replace(/(?:\/__init__)?\.py$/, '');

/** Matches `from kit.db import x`, where `\0` stands for the module's name, `db`. */
export const IMPORTED_FROM = /\0 import /;
