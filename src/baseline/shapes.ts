import { asRecord, asText, isRecord, isTextList } from '../base/collections.js';
import { type JsonPath, showValue } from '../base/json.js';
import { quote } from '../base/words.js';
import type { StoredBaseline, StoredEntry } from './format.js';

export interface ShapeFault {
  message: string;
  place: JsonPath;
  unknownVersion?: boolean;
}

/** Any of agentpack's three shapes as version 2. */
export function toVersion2(value: unknown): { stored: StoredBaseline; migrated: boolean } | ShapeFault {
  if (!isRecord(value)) return { message: 'it is not a JSON object', place: [] };
  const { version, ...rest } = value;

  if (version === 2) {
    if (!isRecord(value.packages)) return { message: '`packages` is not an object', place: ['packages'] };
    for (const [name, entry] of Object.entries(value.packages)) {
      const fault = entryFault(entry, ['packages', name]);
      if (fault) return fault;
    }
    return { stored: value as StoredBaseline, migrated: false };
  }
  if (version !== 1 && version !== undefined) {
    return {
      message: `its version is ${quote(showValue(version))}, and only the numbers 1 and 2 are known`,
      place: ['version'],
      unknownVersion: true,
    };
  }

  // Version 1, and the bare entry that `agentpack publish validate TARGET` leaves, both hold one package.
  const fault = entryFault(rest, []);
  if (fault) return fault;
  const entry = rest as StoredEntry;
  const name = asText(entry.packageName) ?? asText(entry.skills[0]?.packageName) ?? '.';
  return { stored: { version: 2, active_package: name, packages: { [name]: entry } }, migrated: true };
}

function listFault(
  list: unknown,
  place: JsonPath,
  check: (item: Record<string, unknown>, at: JsonPath) => ShapeFault | undefined,
): ShapeFault | undefined {
  if (list === undefined) return undefined;
  if (!Array.isArray(list)) return { message: `${quote(String(place.at(-1)))} is not a list`, place };
  for (const [index, item] of list.entries()) {
    const at = [...place, index];
    const fault = isRecord(item)
      ? check(item, at)
      : { message: `${quote(String(place.at(-1)))} holds something other than objects`, place: at };
    if (fault) return fault;
  }
  return undefined;
}

function textFault(
  item: Record<string, unknown>,
  place: JsonPath,
  key: string,
  optional = false,
): ShapeFault | undefined {
  if (typeof item[key] === 'string' || (optional && item[key] == null)) return undefined;
  return { message: `${quote(key)} is missing or not a string`, place: [...place, key] };
}

function bindingFault(binding: Record<string, unknown>, at: JsonPath): ShapeFault | undefined {
  if (binding.files != null && !(isRecord(binding.files) && isTextList(Object.values(binding.files)))) {
    return { message: '`files` does not map names to hashes', place: [...at, 'files'] };
  }
  return (
    textFault(binding, at, 'sourcePath') ??
    textFault(binding, at, 'hash', true) ??
    textFault(binding, at, 'reason', true)
  );
}

function skillFault(skill: Record<string, unknown>, at: JsonPath): ShapeFault | undefined {
  return (
    textFault(skill, at, 'skillFile') ??
    textFault(skill, at, 'exportId', true) ??
    listFault(skill.sourceBindings, [...at, 'sourceBindings'], bindingFault) ??
    listFault(skill.skillImports, [...at, 'skillImports'], (item, place) => textFault(item, place, 'target'))
  );
}

function entryFault(value: unknown, place: JsonPath): ShapeFault | undefined {
  const entry = asRecord(value);
  return (
    listFault(entry.skills ?? null, [...place, 'skills'], skillFault) ??
    listFault(
      entry.sourceFiles,
      [...place, 'sourceFiles'],
      (item, at) => textFault(item, at, 'path') ?? textFault(item, at, 'hash'),
    ) ??
    listFault(entry.occurrences, [...place, 'occurrences'], () => undefined) ??
    listFault(entry.edges, [...place, 'edges'], () => undefined)
  );
}
