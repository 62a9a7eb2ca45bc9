/** The one entry that ncc bundles. The launchers in dist/ each load their own part, so shared code ships once. */
export { runCli } from './cli/main.js';

export const loadAction = (): Promise<typeof import('./action/main.js')> => import('./action/main.js');
export const loadApi = (): Promise<typeof import('./index.js')> => import('./index.js');
