import { asRecord } from '../../base/collections.js';
import { parseJson } from '../../base/json.js';

/** The fields of one version of a `package.json`. Empty when it is absent, or does not parse. */
export function dataOf(text = ''): Record<string, unknown> {
  const parsed = parseJson(text);
  return 'value' in parsed ? asRecord(parsed.value) : {};
}
