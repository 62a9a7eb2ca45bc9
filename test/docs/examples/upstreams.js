import { words } from '../example-parts.js';

export default {
  upstream_unreachable: words('A `ref` that does not exist.', 'A `ref` that does.'),
};
