/** What the Action gives for upstreams. With none, git's own credentials and the user's cache serve. */
export interface UpstreamAccess {
  serverUrl: string;
  token: string;
  /** The job's own temporary folder, so that a later job on the same runner finds no private document. */
  cacheHome?: string;
}

let given: UpstreamAccess | undefined;

export function authoriseUpstreams(access: UpstreamAccess): void {
  given = access;
}

export function upstreamAccess(): UpstreamAccess | undefined {
  return given;
}
