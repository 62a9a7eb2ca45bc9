/** The one entry that ncc bundles. The launchers in dist/ each load their own part, so shared code ships once. */
export { runCli } from './cli/run-cli.js';

export const loadAction = (): Promise<typeof import('./action/run-action.js')> => import('./action/run-action.js');
export const loadApi = (): Promise<typeof import('./index.js')> => import('./index.js');
