import { parse } from 'ini';
import { isRecord } from './collections.js';

export interface NpmrcLine {
  key: string;
  value: string;
  line: number;
  /** npm reads no setting that follows a `[section]`. */
  inSection: boolean;
}

/** The settings of an `.npmrc`. npm's own parser gets one line at a time, because it keeps no line numbers. */
export function parseNpmrc(text: string): NpmrcLine[] {
  let inSection = false;
  return text.split(/\r\n?|\n/).flatMap((raw, index) =>
    Object.entries<unknown>(parse(raw)).flatMap(([key, parsed]) => {
      inSection ||= isRecord(parsed);
      const value: unknown = Array.isArray(parsed) ? parsed[0] : parsed;
      return raw.includes('=') && (typeof value === 'string' || typeof value === 'boolean')
        ? { key, value: String(value), line: index + 1, inSection }
        : [];
    }),
  );
}

export function isCredentialKey(key: string): boolean {
  return /(?:^|:)_(?:authToken|auth|password)$/i.test(key);
}

/** Equal for two spellings of one registry. It holds no credentials, so it may be printed. */
export function normalRegistry(address: string): string {
  if (!URL.canParse(address)) return address.replace(/^.*@/, '').replace(/\/$/, '');
  const { protocol, host, pathname } = new URL(address);
  return `${protocol}//${host}${pathname.replace(/\/$/, '')}`;
}
