import { isRecord } from '../base/collections.js';
import type { JsonPath } from '../base/json.js';
import { didYouMean, quote } from '../base/words.js';

/** Another repository on `origin`'s host, whose files are sources. */
export interface UpstreamSetting {
  /** `owner/name`. */
  name: string;
  /** A branch, a tag or a commit. By default, the default branch. */
  ref?: string;
}

/** Neither pattern lets through what git could take for an option, a refspec, a host or a way up. */
export const UPSTREAM_NAME = /^\w[\w.-]*\/(?!\.\.?$)[\w.-]+$/;
const REF = /^(?!.*(?:\.\.|\/\/|\/\.|@\{|\.lock$|[/.]$))[\p{L}\p{N}_@][\p{L}\p{N}_@./+#=,-]*$/u;
const LONGEST_REF = 255;

export function upstreamsIn(value: unknown, refuse: (place: JsonPath, message: string) => never): UpstreamSetting[] {
  if (!isRecord(value))
    return refuse(['upstreams'], '`upstreams` must be an object, such as `{ "acme/policies": { "ref": "main" } }`.');
  const seen = new Set<string>();
  return Object.entries(value).map(([name, fields]) => {
    const place = ['upstreams', name];
    if (!UPSTREAM_NAME.test(name))
      return refuse(
        place,
        `An upstream is named \`owner/repo\`, with no host: that is \`origin\`'s. Correct its name.`,
      );
    if (seen.has(name.toLowerCase())) return refuse(place, `${quote(name)} is listed twice. Remove one.`);
    seen.add(name.toLowerCase());
    if (!isRecord(fields))
      return refuse(place, `${quote(name)} must be \`{ "ref": "main" }\`, or \`{}\` for its default branch.`);
    const unknown = Object.keys(fields).find((key) => key !== 'ref');
    if (unknown !== undefined)
      return refuse(
        [...place, unknown],
        `Unknown key ${quote(unknown)}.${didYouMean(unknown, ['ref']) || ' The only valid one is `ref`.'}`,
      );
    const { ref } = fields;
    if (ref === undefined || (typeof ref === 'string' && ref.length <= LONGEST_REF && REF.test(ref)))
      return { name, ref };
    return refuse([...place, 'ref'], `The \`ref\` of ${quote(name)} must name a branch, a tag or a commit.`);
  });
}

/** What to add to `skillgate.json` so that these repositories are tracked. */
export function upstreamsLine(names: readonly string[]): string {
  return `"upstreams": { ${names.map((name) => `"${name}": {}`).join(', ')} }`;
}
