import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { gather } from '../git/blobs.js';
import { scanIfPossible, type Tree } from './tree.js';
import { looksGenerated } from './roles.js';

/** Texts by path. A file past the limit of one, or past the budget of all, is added to `passedOver`. */
export async function readDocuments(
  tree: Tree,
  paths: readonly string[],
  passedOver = new Set<string>(),
): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  let budget = LIMITS.compared.bytes;
  const files = paths.filter((path) => tree.files.isFile(path));
  const isWhole = await scanIfPossible(tree, files, (path, size) => {
    if (size > Math.min(LIMITS.diffed.bytes, budget)) return void passedOver.add(path);
    budget -= size;
    return gather(size, (bytes) => {
      const text = decodeDocument(bytes);
      if (text !== undefined && looksGenerated(text)) passedOver.add(path);
      else if (text !== undefined) texts.set(path, text);
    });
  });
  if (!isWhole) for (const path of files) if (!texts.has(path)) passedOver.add(path);
  return texts;
}
