// Every program gets a proxy that refuses, for all but loopback. A test fails if anything asks it.
import { afterAll, afterEach, expect } from 'vitest';
import { cleanEnv, listen } from '../../support/machine.js';

const asked = [];
const proxy = await listen((request, response) => (asked.push(request.url), response.writeHead(403).end()));
proxy.server.on('connect', (request, socket) => (asked.push(request.url), socket.destroy()));

const settings = { http_proxy: proxy.url, https_proxy: proxy.url, no_proxy: '127.0.0.1' };
for (const [name, value] of Object.entries(settings))
  Object.assign(cleanEnv, { [name]: value, [name.toUpperCase()]: value });

afterEach(() => expect(asked.splice(0), 'requests that would have left the machine').toEqual([]));
afterAll(proxy.close);
