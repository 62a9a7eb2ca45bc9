import api from './api.js';

export const { accept, CannotRunError, check, publish, sync } = api;
