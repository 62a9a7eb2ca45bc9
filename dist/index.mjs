import bundle from './lib/bundle.js';

export const { CannotRunError, accept, ask, audit, build, check, fix, publish, sync } = bundle.loadApi();
