import {
  argumentsOf,
  calleeOf,
  methodOf,
  option,
  optionsOf,
  placesOf,
  receiverOf,
  stringOf,
  unwrap,
} from './expressions.js';
import { setOf } from './sheet.js';
import type { Syntax } from './syntax.js';

const [SECOND, MINUTE, HOUR, DAY] = [1_000, 60_000, 3_600_000, 86_400_000];
/** A duration's value is in milliseconds, however Go, Rust or Python spells it. */
const UNITS = new Map([
  ...Object.entries({ 'time.Millisecond': 1, 'time.Second': SECOND, 'time.Minute': MINUTE, 'time.Hour': HOUR }),
  ...Object.entries({ from_millis: 1, from_secs: SECOND, seconds: SECOND, minutes: MINUTE, hours: HOUR, days: DAY }),
]);
const ARITHMETIC = new Map<string, (left: number, right: number) => number>([
  ['*', (left, right) => left * right],
  ['/', (left, right) => left / right],
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['**', (left, right) => left ** right],
  ['<<', (left, right) => left * 2 ** right],
]);
const CONVERSIONS = setOf('Some from Number parseInt int float Path to_string to_owned into');
const FALLBACKS = setOf('?? || or');
const DEFAULTING = setOf('default unwrap_or Field field');
const LOOKUPS = setOf('get getenv');
const ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', '\n': '' }));

function numberOf(wrapped: Syntax | undefined): number {
  const node = unwrap(wrapped);
  const [first, second, third] = node?.children ?? [];
  if (node?.role === 'number') return Number(node.name.replace(/_|n$|[iu](?:\d+|size)$|(?<!x.*)f(?:32|64)$/g, ''));
  if (node?.role === 'unary') return first?.name === '-' ? -numberOf(second) : NaN;
  if (node?.role === 'binary') return ARITHMETIC.get(second?.name ?? '')?.(numberOf(first), numberOf(third)) ?? NaN;
  if (node?.role === 'member') return UNITS.get(node.name) ?? NaN;
  const [only, another] = node?.role === 'call' ? argumentsOf(node) : [];
  const unit = only && !another && UNITS.get(methodOf(node) === 'timedelta' ? (only.key?.name ?? '') : methodOf(node));
  return unit ? unit * numberOf(only.value) : NaN;
}

export const joinsText = (node: Syntax | undefined): boolean =>
  node?.type === 'ContinuedString' || (node?.role === 'binary' && node.children[1]?.name === '+');

/** A string, or a sum of strings, with `\0` for each part that is worked out when it runs. */
export function textOf(node: Syntax): string {
  if (joinsText(node)) return node.children.map((part) => (part.name === '+' ? '' : textOf(part))).join('');
  const inside = stringOf(node);
  if (!inside) return '\0';
  let [text, from] = ['', inside.start];
  for (const { start, end } of node.all('placeholder'))
    [text, from] = [`${text}${node.source.slice(from, start)}\0`, end];
  text += node.source.slice(from, inside.end);
  const isRaw = node.source[node.start] === 'r';
  return isRaw ? text : text.replace(/\\([ntr\n"'`\\])/g, (_, mark: string) => ESCAPES.get(mark) ?? mark);
}

/** The value of a literal, or the one that an expression falls back on. Equal for two spellings of one value. */
export function valueOf(wrapped: Syntax | undefined): string | undefined {
  const node = unwrap(wrapped);
  if (!node) return undefined;
  if (node.role === 'boolean') return node.name.toLowerCase();
  if (node.role === 'null') return 'null';
  const number = numberOf(node);
  if (Number.isFinite(number)) return String(number);
  if (node.role === 'call' && CONVERSIONS.has(methodOf(node))) return valueOf(placesOf(node)[0] ?? receiverOf(node));
  if (node.role !== 'string' && !joinsText(node)) return valueOf(fallbackOf(node));
  const text = textOf(node);
  return text.includes('\0') ? undefined : text;
}

/** The 5 of `x ?? 5`, `x.unwrap_or(5)`, `z.number().default(5)`, `Field(default=5)` or `getenv('X', 5)`. */
export function fallbackOf(wrapped: Syntax | undefined): Syntax | undefined {
  const node = unwrap(wrapped);
  if (node?.role === 'binary') return FALLBACKS.has(node.children[1]?.name ?? '') ? node.children[2] : undefined;
  if (node?.role !== 'call') return undefined;
  const [callee, [first, second]] = [calleeOf(node), placesOf(node)];
  const method = callee.at(-1) ?? '';
  if (DEFAULTING.has(method)) return option(optionsOf(node), 'default') ?? first;
  if (LOOKUPS.has(method)) return stringOf(first) && second;
  if (CONVERSIONS.has(method)) return fallbackOf(first);
  return option(optionsOf(node), 'default') ?? (callee.includes('default') ? fallbackOf(receiverOf(node)) : undefined);
}
