/** Which variables a command may see. It keeps its own, such as the key of the agent that it starts. */

const ACTION_OWN = /^(?:INPUT_|STATE_|ACTIONS_)|^GITHUB_(?:ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/i;
const JOB_CREDENTIAL =
  /^(?:github|gh|gitea|npm|node|yarn|bun|runner)_.*(?:token|auth(?!or)|password|_pat$)|^GIT_CONFIG_/i;
/** Copilot's own. It is a GitHub token, and often has the same value as one that is hidden. */
const MEANT_FOR_AGENT = 'COPILOT_GITHUB_TOKEN';
const SECRET_NAME = /token|secret|password|key/i;
/** A shorter value would match by chance. */
const SHORTEST_TOKEN = 8;

export interface CommandEnvironment {
  env: NodeJS.ProcessEnv;
  /** Values to take out of whatever the command prints. */
  secrets: string[];
}

export function commandEnvironment(): CommandEnvironment {
  const all = Object.entries(process.env).map(([name, value = '']) => ({ name, value }));
  const isHidden = (name: string): boolean => ACTION_OWN.test(name) || JOB_CREDENTIAL.test(name);
  const secrets = all.filter(({ name, value }) => SECRET_NAME.test(name) && value.length >= SHORTEST_TOKEN);
  const tokens = secrets.filter(({ name }) => isHidden(name) && /token/i.test(name)).map(({ value }) => value);
  const kept = all.filter(
    ({ name, value }) =>
      name === MEANT_FOR_AGENT || (!isHidden(name) && !tokens.some((token) => value.includes(token))),
  );
  return {
    env: Object.fromEntries(kept.map(({ name, value }) => [name, value])),
    secrets: secrets.map(({ value }) => value),
  };
}
