/** A test holds this equal to package.json, which the bundle does not read at run time. */
export const VERSION = '1.0.0';
