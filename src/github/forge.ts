import { urlPath } from '../base/escape.js';

/** The server that hosts the repository. Gitea speaks most of GitHub's REST API, and no GraphQL. */
export interface Forge {
  name: 'GitHub' | 'Gitea';
  apiUrl: string;
  /** Undefined where there is none. The bot commits through it. */
  graphqlUrl?: string;
}

const PUBLIC_API = 'https://api.github.com';

/** The toolkit takes github.com's GraphQL when a runner names none, which would send it another server's token. */
export function forgeAt(givenApiUrl: string, givenGraphqlUrl?: string): Forge {
  const apiUrl = givenApiUrl.replace(/\/+$/, '');
  if (apiUrl.endsWith('/api/v1')) return { name: 'Gitea', apiUrl, graphqlUrl: undefined };
  const graphqlUrl = givenGraphqlUrl || (apiUrl === PUBLIC_API ? `${PUBLIC_API}/graphql` : undefined);
  return { name: 'GitHub', apiUrl, graphqlUrl };
}

/** `at` is a commit, or a branch that is already escaped for a URL. Only the source view has line anchors. */
export function giteaFileUrl(repositoryUrl: string, at: string, path: string): string {
  const kind = /^[\da-f]{40,}$/.test(at) ? 'commit' : 'branch';
  return `${repositoryUrl}/src/${kind}/${at}/${urlPath(path)}${/\.mdx?$/i.test(path) ? '?display=source' : ''}`;
}
