import bundle from './bundle/index.js';

export const { accept, CannotRunError, check, publish, sync } = await bundle.loadApi();
