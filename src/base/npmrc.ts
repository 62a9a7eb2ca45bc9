export interface NpmrcLine {
  key: string;
  value: string;
  line: number;
}

/** The settings of an `.npmrc`, with their lines, which ini parsers drop. */
export function parseNpmrc(text: string): NpmrcLine[] {
  return text.split(/\r\n?|\n/).flatMap((raw, index) => {
    const equals = raw.indexOf('=');
    if (equals === -1 || /^\s*[#;]/.test(raw)) return [];
    return { key: unquote(raw.slice(0, equals)), value: unquote(raw.slice(equals + 1)), line: index + 1 };
  });
}

function unquote(raw: string): string {
  const text = raw.trim();
  return /^(["']).*\1$/.test(text) ? text.slice(1, -1) : (text.split(/[#;]/, 1)[0] ?? '').trim();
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
