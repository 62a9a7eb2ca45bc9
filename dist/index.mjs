import api from './api.js';

export const { accept, CannotRunError, check, fix, publish, sync } = api;
