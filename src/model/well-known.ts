export const BASELINE_PATH = '.agentpack/compiled.json';
export const CONFIG_PATH = 'skillgate.json';
export const GITHUB_PACKAGES = 'https://npm.pkg.github.com';

/** Where the Action lives. No account can register this owner, so a forgotten placeholder runs nobody's code. */
export const DEFAULT_ACTION = 'YOUR_ORG/skillgate@v1';

/** Folders whose files belong to the skill beside them. */
export const SUPPORT_FOLDERS = ['references', 'scripts', 'assets'];
