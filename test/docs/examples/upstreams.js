import { words } from '../example-parts.js';

export default {
  upstream_unreachable: words(
    "`upstreams` lists a private repository, and the audit has only the workflow's own token.",
    'The input `upstream-token` holds a token that may read its contents. See [upstreams](upstreams.md#access).',
  ),
};
