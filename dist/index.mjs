import api from './api.js';

export const { accept, audit, build, CannotRunError, check, fix, publish, sync } = api;
