import api from './api.js';

export const { accept, ask, audit, build, CannotRunError, check, fix, publish, sync } = api;
