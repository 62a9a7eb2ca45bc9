import api from './api.js';

export const { accept, build, CannotRunError, check, fix, publish, sync } = api;
