import { words } from '../example-parts.js';

export default {
  disputed_line: words('A line that paraphrases the old rule.', 'The line, rewritten.'),
  not_proofread: words('A key that the server refuses.', 'A valid key.'),
};
