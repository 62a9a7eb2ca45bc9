import type { SkillRecord } from '../baseline/records.js';
import type { Config } from '../config/config.js';
import type { Graph, Package, Skill } from '../graph/graph.js';
import type { Plugins } from '../graph/plugins.js';
import type { Listing } from '../tarball/shipment.js';
import type { Tree } from '../tree/tree.js';
import type { Draft } from './draft.js';

/** The head or the base of a change, as a rule that needs no history sees it. */
export interface Side {
  tree: Tree;
  graph: Graph;
  config: Config;
  plugins: Plugins;
  records: readonly SkillRecord[];
  /** What would ship: predicted for a check, and read from the real files for a release. */
  tarballs: ReadonlyMap<Package, Listing>;
  /** The skills whose findings are wanted. A costly rule passes over the others. */
  asked: readonly Skill[];
  isRelease?: boolean;
}

export type SideRule = (side: Side) => Draft[] | Promise<Draft[]>;
