import path from 'node:path';
import { displayPath } from '../../diagnostics/format';
import { isInside, realPath, refuseLinkOut } from '../../files/folder';
import { printDiagnostic } from '../output';
import type { ConfigFile } from './file';
import type { Setting } from './settings';
import { isAddress, takesPath } from './values';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i;
const WRITTEN = ['--out', '--html', '--file'];

/**
 * Says how a setting reaches beyond the folder of a config file that nobody named, since that file
 * may have come with a download. Gives the real paths that are outside the folder.
 */
export function announce(setting: Setting, value: unknown, config: ConfigFile): string[] {
  if (config.isNamed) return [];
  const { key, option, place } = setting;
  const folder = path.dirname(config.file);
  const say = (what: string): void =>
    printDiagnostic({
      ...{ code: 'config-reaches-out', severity: 'info', file: place.file, line: place.line },
      // A control character could make the terminal erase this very line.
      message: `"${key}" ${what}.`.replace(/\p{Cc}/gu, '?'),
    });

  const texts = [value].flat().filter((each) => typeof each === 'string');
  return texts.flatMap((text) => {
    if (option?.long === '--host' && !LOOPBACK.test(text)) {
      say(`opens the server to other machines, on ${text}`);
    }
    const isPath = !option || takesPath(option);
    if (isAddress(text) || (!isPath && /url$/.test(option.name()))) {
      const sendsKey = option?.long === '--content' ? ', which is sent the Content API key' : '';
      say(`is the address ${withoutSecrets(text)}${sendsKey}`);
    }
    // Only these two read a URL as one; to the others it is an odd path.
    const isFetched = isAddress(text) && ['--content', '--jwks'].includes(option?.long ?? '');
    if (!isPath || isFetched) return [];
    if (WRITTEN.includes(option?.long ?? '')) refuseLinkOut(folder, text);
    const real = realPath(text);
    if (option?.long === '--plugin') say(`runs the code in ${displayPath(real)}`);
    if (isInside(realPath(folder), real)) return [];
    say(`is outside this folder: ${real}`);
    return real;
  });
}

/** A shell command is never taken from a file that nobody named. Says so, if this is one. */
export function withholdsCommand({ option, place }: Setting, config: ConfigFile): boolean {
  if (config.isNamed || option?.long !== '--run') return false;
  printDiagnostic({
    ...{ code: 'command-not-run', severity: 'warning', file: place.file, line: place.line },
    message:
      'This command is not run: the config file was found, and may have come with a download.',
    hint: `If you trust it, pass --config ${displayPath(config.file)}, or give the command with --run.`,
  });
  return true;
}

/** As it will be requested, less any password and query. */
function withoutSecrets(address: string): string {
  if (!isAddress(address) || !URL.canParse(address)) return address;
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/^\/$/, '');
}
