import { messageOf } from '../base/errors.js';
import type { Forge } from './forge.js';
import { GraphqlError, rateLimitWait, statusOf } from './retry.js';

/** Why a request failed, in sentences. `permissionAdvice` is given only when a permission may be the cause. */
export function explainFault({ name }: Forge, error: unknown, permissionAdvice = ''): string {
  const status = statusOf(error);
  const isGraphql = error instanceof GraphqlError;
  if (status === undefined && !isGraphql) return messageOf(error);

  const cause = `${name} answered${isGraphql ? '' : ` ${status}`}: ${messageOf(error).replace(/\.$/, '')}.`;
  if (rateLimitWait(error) !== undefined) return `${cause} The token is rate limited; try again later.`;
  const isForbidden = isGraphql ? error.types.includes('FORBIDDEN') : status === 403 || status === 404;
  return isForbidden ? `${cause} ${permissionAdvice}`.trimEnd() : cause;
}
