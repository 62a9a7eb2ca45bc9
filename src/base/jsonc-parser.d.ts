// The package's main module builds tables for its formatter as it loads, which every check would wait for.
declare module 'jsonc-parser/lib/esm/impl/parser.js' {
  export { type Node, type ParseError, parseTree } from 'jsonc-parser';
}
