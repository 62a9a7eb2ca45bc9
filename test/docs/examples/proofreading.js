import { words } from '../example-parts.js';

export default {
  disputed_line: words(
    '"An atlas can go home with a reader", after its source came to say that reference books never leave the building.',
    '"An atlas stays here". If the model is mistaken, the line ends with `<!-- skillgate-ignore -->`.',
  ),
  not_proofread: words(
    'A key that the server refuses, a timeout, or answers to the questions of another change.',
    'A usable answer to each question. A fork with no key gets a notice. See [proofreading](proofreading.md#when-a-model-fails).',
  ),
};
