import { PlanchetteError, type Problem } from '../diagnostics/diagnostic';

/** Refuses a stored file whose `version` this release cannot read. `what` names the file. */
export function checkVersion(
  given: unknown,
  latest: number,
  what: string,
  where: Omit<Problem, 'message'>,
): void {
  const version = typeof given === 'number' || typeof given === 'string' ? Number(given) : NaN;
  if (Number.isInteger(version) && version >= 1 && version <= latest) return;
  if (Number.isInteger(version) && version > latest) {
    const message = `The ${what} has version ${version}, and this Planchette reads up to ${latest}.`;
    throw new PlanchetteError({ ...where, message, hint: 'Upgrade Planchette.' });
  }
  const message = `The ${what} ${given == null ? 'has no version' : 'has an unknown version'}.`;
  throw new PlanchetteError({ hint: `Start it with "version: ${latest}".`, ...where, message });
}
