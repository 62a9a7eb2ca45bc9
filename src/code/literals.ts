import { callSite, keysOf, option, stringOf, unwrap } from './expressions.js';
import { setOf } from './fact-sheet.js';
import type { Syntax } from './syntax.js';

/** A duration's value is in milliseconds, however Go or Rust spells it. */
const GO_UNITS = { 'time.Millisecond': 1, 'time.Second': 1_000, 'time.Minute': 60_000, 'time.Hour': 3_600_000 };
const UNITS = new Map(Object.entries({ ...GO_UNITS, from_millis: 1, from_secs: 1_000 }));
const NUMBER_DECORATION = /_|n$|[iu](?:\d+|size)$|(?<!^0x.*)f(?:32|64)$/g;
const [TRUTHS, NOTHINGS] = [setOf('true false True False'), setOf('null None nil')];
const CONVERSIONS = setOf('Some from Number parseInt int float Path to_string to_owned into');
const FALLBACK_OPERATORS = setOf('?? || or');
const TAKE_DEFAULT_FIRST = setOf('default unwrap_or Field');
const TAKE_DEFAULT_SECOND = setOf('get getenv');

function numberOf(wrapped: Syntax | undefined): number {
  const node = unwrap(wrapped);
  if (node?.role === 'constant') return Number(node.name.replace(NUMBER_DECORATION, ''));
  if (node?.role === 'name') return UNITS.get(node.name) ?? NaN;
  const unit = node?.role === 'call' && UNITS.get(node.children[0]?.children.at(-1)?.name ?? '');
  if (unit) return unit * numberOf(callSite(node).places[0]);
  const [first, operator, last] = node?.role === 'operation' ? node.children : [];
  if (!last) return first?.name === '-' ? -numberOf(operator) : NaN;
  const [a, b] = [numberOf(first), numberOf(last)];
  const results = { '*': a * b, '/': a / b, '+': a + b, '-': a - b, '**': a ** b, '<<': a * 2 ** b };
  return new Map(Object.entries(results)).get(operator?.name ?? '') ?? NaN;
}

export const joinsText = (node: Syntax | undefined): boolean =>
  node?.type === 'ContinuedString' || (node?.role === 'operation' && node.children[1]?.name === '+');

/** A string, or a sum of strings, with `\0` for each part that is worked out when it runs. */
export function textOf(node: Syntax): string {
  if (joinsText(node)) return node.children.map((part) => (part.name === '+' ? '' : textOf(part))).join('');
  const holes = node.children.filter(({ role }) => role === 'placeholder');
  const text = holes.reduce((rest, { name }) => rest.replace(name, '\0'), stringOf(node)?.name ?? '\0');
  return node.name.startsWith('r') ? text : text.replace(/\\([n"'`\\])/g, (_, mark: string) => mark.replace('n', '\n'));
}

/** The value of a literal, or the one that an expression falls back on. Equal for two spellings of one value. */
export function valueOf(wrapped: Syntax | undefined): string | undefined {
  const node = unwrap(wrapped);
  if (!node) return undefined;
  if (TRUTHS.has(node.name) || NOTHINGS.has(node.name)) return TRUTHS.has(node.name) ? node.name.toLowerCase() : 'null';
  const number = numberOf(node);
  if (Number.isFinite(number)) return String(number);
  const call = node.role === 'call' ? callSite(node) : undefined;
  if (call && CONVERSIONS.has(call.method)) return valueOf(call.places[0] ?? node.children[0]?.children[0]);
  if (node.role !== 'string' && !joinsText(node)) return valueOf(fallbackOf(node));
  const text = node.child('placeholder') ? '\0' : textOf(node);
  return text.includes('\0') ? undefined : text;
}

/** The 5 of `x ?? 5`, `x.unwrap_or(5)`, `z.number().default(5)`, `{ default: 5 }` or `getenv('X', 5)`. */
export function fallbackOf(node: Syntax | undefined): Syntax | undefined {
  if (node?.role === 'operation') return FALLBACK_OPERATORS.has(node.children[1]?.name) ? node.children[2] : undefined;
  if (node?.role !== 'call') return option(keysOf(node), 'default');
  const { callee, method, places, options } = callSite(node);
  if (CONVERSIONS.has(method)) return fallbackOf(places[0]);
  if (TAKE_DEFAULT_SECOND.has(method)) return stringOf(places[0]) && places[1];
  if (TAKE_DEFAULT_FIRST.has(method) && places[0]) return places[0];
  return callee.includes('default') ? fallbackOf(node.children[0]?.children[0]) : option(options, 'default');
}
