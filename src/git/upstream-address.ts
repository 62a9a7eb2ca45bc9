import { resolve } from 'node:path';
import { decodeLoosely } from '../base/decode.js';
import type { GitSetting } from './git-environment.js';
import type { UpstreamAccess } from './upstream-access.js';

/** Where an upstream is, and how git is let in. No file of the repository has a say in the host. */

export interface UpstreamAddress {
  /** It holds no credential. */
  url: string;
  /** They reach git through its environment alone. */
  settings: GitSetting[];
  secrets: string[];
}

const WITH_SCHEME = /^([a-z][a-z\d+.-]*:\/\/)(?:([^/]*)@)?([^/]*)(\/.*)$/i;
const SCP_STYLE = /^(?:([^/:]*)@)?([^/:]{2,}):(?!:)(.*)$/;
const OWNER_AND_NAME = /(^|\/)[^/]+\/[^/]+?(\.git)?\/*$/;
/** GitHub takes a token in the place of a user's name. */
const GITHUB_TOKEN = /^(?:gh[a-z]_|github_pat_|[0-9a-f]{40}$)/;

/** `origin` with its owner and name replaced. Undefined when it has no such two parts. A relative one starts at `top`. */
export function addressOf(
  origin: string,
  name: string,
  top: string,
  access?: UpstreamAccess,
): UpstreamAddress | undefined {
  const parts = split(origin, top);
  if (!parts || !OWNER_AND_NAME.test(parts.path)) return undefined;
  const { start, host, login, isHttp } = parts;
  const path = parts.path.replace(OWNER_AND_NAME, (_, slash: string, suffix = '') => `${slash}${name}${suffix}`);

  const server = access?.token && URL.canParse(access.serverUrl) ? new URL(access.serverUrl) : undefined;
  // A deploy key opens one repository alone, so a checkout by SSH asks over HTTP with the token.
  const isOnServer = isHttp ? `${start}${host}` === server?.origin : host.replace(/:\d+$/, '') === server?.hostname;
  if (access && server && isOnServer)
    return withPassword(server.origin, isHttp ? path : `/${name}`, 'x-access-token', access.token);
  if (!isHttp) return { url: start + path, settings: [], secrets: [] };

  const [user = '', ...rest] = login?.split(':').map(decodeLoosely) ?? [];
  if (rest.length > 0 || GITHUB_TOKEN.test(user)) return withPassword(start + host, path, user, rest.join(':'));
  return { url: start + host + path, settings: user ? [['credential.username', user]] : [], secrets: [] };
}

interface OriginParts {
  /** All before the path; for HTTP, the scheme alone. */
  start: string;
  host: string;
  login?: string;
  path: string;
  isHttp: boolean;
}

function split(origin: string, top: string): OriginParts | undefined {
  const [, scheme, login, host = '', path = ''] = WITH_SCHEME.exec(origin) ?? [];
  if (scheme !== undefined && /^https?:/i.test(scheme))
    return { start: scheme.toLowerCase(), host: host.toLowerCase(), login, path, isHttp: true };
  if (scheme !== undefined) {
    const user = login === undefined ? '' : `${login.replace(/:.*/, '')}@`;
    return { start: scheme + user + host, host, path, isHttp: false };
  }
  const scp = SCP_STYLE.exec(origin);
  if (scp) {
    const [, , machine = '', inner = ''] = scp;
    return { start: origin.slice(0, origin.length - inner.length), host: machine, path: inner, isHttp: false };
  }
  // What is left with a colon is a remote helper's address, or a URL with no path.
  if (/::|:\/\//.test(origin)) return undefined;
  return { start: '', host: '', path: resolve(top, origin).replaceAll('\\', '/'), isHttp: false };
}

/** The empty values drop any header and any helper that is set already. */
function withPassword(server: string, path: string, user: string, password: string): UpstreamAddress {
  const basic = Buffer.from(`${user}:${password}`).toString('base64');
  const key = `http.${server}/.extraheader`;
  return {
    url: server + path,
    settings: [
      ['credential.helper', ''],
      [key, ''],
      [key, `AUTHORIZATION: basic ${basic}`],
    ],
    secrets: [basic, password || user],
  };
}
