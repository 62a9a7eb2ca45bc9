import { type CallSite, callSite, chainAfter, lastNameOf, option, pathOf, stringOf, stringsIn } from './expressions.js';
import type { Word } from './facts.js';
import { valueOf } from './literals.js';
import { matchesIn, respelled, setOf, type FactSheet } from './fact-sheet.js';
import { resourceOf } from './route-paths.js';
import type { Syntax } from './syntax.js';

const METHODS = setOf('GET POST PUT PATCH DELETE HEAD OPTIONS');
const ANY_METHOD = setOf('ALL ANY ROUTE API_ROUTE HANDLE HANDLEFUNC WEBSOCKET');
const HANDLERS = setOf('function name member call');
const HTTP_CLIENT = /client|axios|request|http$|^api$/i;
/** These put a prefix before other routes: `v1 := r.Group("/v1")`, or `r.Route("/v1", func…)`. */
const GROUPS = setOf('Group Route PathPrefix basePath');
const HAS_A_WORD = /\/\w/;
const ROUTERS = /(?:Router|Blueprint)$/;
/** `req.url === '/api/users'`. The path needs two parts, since browser code also tests `pathname === '/login'`. */
const COMPARES_ADDRESS = /^(?:\w+\.){0,3}(?:path(?:name)?|url) ===? ["'](?:\/[\w-]+){2,}["']$/i;

/** The function that a decorator or an attribute stands before. */
export function decoratedBy(node: Syntax): Syntax | undefined {
  return (node.is('Decorator') ? node.parent : node.is('MetaItem') ? node.parent?.parent : undefined)?.child(
    'function',
  );
}

/** A file's routes, each with as much of its prefix as the file shows. */
export class DeclaredRoutes {
  private readonly byVariable = new Map<string | undefined, string>();
  private readonly byCallback = new Map<Syntax | undefined, string>();
  private controller = '';

  constructor(private readonly sheet: FactSheet) {}

  /** `calls` are in the order of the text. */
  read(nodes: Syntax[], calls: CallSite[]): void {
    for (const call of calls) this.readCall(call);
    for (const node of nodes)
      if (node.role === 'operation' && COMPARES_ADDRESS.test(node.name))
        this.add(stringOf(node.children.at(-1)), '', '', node);
  }

  private add(path: Word | undefined, prefix: string, method: string, body?: Syntax): void {
    const whole = `/${prefix}/${path?.name}`.replace(/\/+/g, '/');
    const mount = HAS_A_WORD.test(whole) ? undefined : resourceOf(this.sheet.path);
    if (path) this.sheet.add('route', respelled(path, mount ? `/${mount}${whole}` : whole), { owner: method, body });
  }

  private prefixOf({ node, callee }: CallSite): string {
    const around = this.byCallback.get(node.above('function'));
    return around ?? (callee.length > 1 ? this.byVariable.get(callee[0]) : undefined) ?? '';
  }

  private readCall(call: CallSite): void {
    const { node, method, places, options } = call;
    const [first, last, verb] = [stringOf(places[0]), places.at(-1), method.toUpperCase()];
    const given = valueOf(option(options, 'method'))?.toUpperCase() ?? '';
    if (method === 'Controller') this.controller = first?.name ?? '';
    else if (ROUTERS.test(method) || (GROUPS.has(method) && !decoratedBy(node))) this.readGroup(call);
    else if (node.parent?.is('Decorator')) {
      if (METHODS.has(verb))
        this.add(places[0] ? first : respelled(node, ''), this.controller, verb, node.parent.parent);
    } else if (given && option(options, 'path', 'url')) {
      // `route({ method, url })` declares a route. Any other call with those keys sends a request.
      if (/route$/i.test(method) && METHODS.has(given))
        this.add(stringOf(option(options, 'path', 'url')), '', given, node);
    } else if (method === 'path' && this.sheet.path.endsWith('urls.py')) {
      if (places[1] && lastNameOf(places[1]) !== 'include') this.add(first, '', '', last);
    } else if (method === 'route' && places.length === 1 && chainAfter(node).length > 0) this.readChain(call);
    else if (METHODS.has(verb.replace(/^ADD_/, '')) || ANY_METHOD.has(verb)) this.readRoute(call);
  }

  private readGroup(call: CallSite): void {
    const { node, method, places, options } = call;
    const own = stringOf(GROUPS.has(method) ? places[0] : option(options, 'prefix', 'url_prefix'))?.name ?? '';
    const [prefix, callback] = [`${this.prefixOf(call)}/${own}`, places.find((place) => place.is('function'))];
    if (callback) this.byCallback.set(callback, prefix);
    else if (own) this.byVariable.set(node.above('binding')?.child('name')?.name, prefix);
  }

  /** `app.route('/users').get(list).post(add)`. */
  private readChain(call: CallSite): void {
    for (const { method, places } of chainAfter(call.node).map(callSite))
      if (METHODS.has(method.toUpperCase()))
        this.add(stringOf(call.places[0]), this.prefixOf(call), method.toUpperCase(), places.at(-1));
  }

  /** `app.get('/users', handler)`. An HTTP client has a `get` too, but passes no handler, or awaits the call. */
  private readRoute(call: CallSite): void {
    const { node, callee, method, places, options } = call;
    const [written, last, decorated, prefix] = [
      stringOf(places[0] ?? option(options, 'path', 'rule')),
      places.at(-1),
      decoratedBy(node),
      this.prefixOf(call),
    ];
    // An empty path is the router's own.
    const isRoot = written?.name === '' && (!!decorated || prefix !== '');
    const [path] = isRoot ? [written] : matchesIn(written, /^(?:[A-Z]+ )?(\/[^\s$]*)$/dg);
    const isAsked = HTTP_CLIENT.test(callee.at(-2) ?? '') && METHODS.has(method.toUpperCase()) && prefix === '';
    const isClient = node.parent?.is('wrapper') || isAsked;
    if (!path || !(decorated ?? (last?.is('function') || (HANDLERS.has(last?.role) && !isClient)))) return;
    const lists = [option(options, 'methods'), chainAfter(node).find((next) => lastNameOf(next) === 'Methods')];
    const named = [...lists.flatMap(stringsIn), ...(last?.is('call') && method === 'route' ? pathOf(last) : [])];
    const words = [method.replace(/^add_/, ''), written?.name.split(' ')[0] ?? '', ...named.map(({ name }) => name)];
    const methods = words.map((word) => word.toUpperCase()).filter((word) => METHODS.has(word));
    for (const owner of methods.length ? methods : ['']) this.add(path, prefix, owner, decorated ?? last);
  }
}
