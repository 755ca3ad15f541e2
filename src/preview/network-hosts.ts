import os from 'node:os';
import { isLoopbackHost } from './guard';

const EVERY_ADDRESS = ['0.0.0.0', '::'];

/** The names by which other machines reach a server that is bound to `host`, as in a URL. */
export function networkHosts(
  host: string,
  interfaces: () => NodeJS.Dict<os.NetworkInterfaceInfo[]> = os.networkInterfaces,
): string[] {
  if (!EVERY_ADDRESS.includes(host)) {
    const name = host.includes(':') ? `[${host}]` : host;
    return isLoopbackHost(name) ? [] : [name];
  }
  return Object.values(interfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
}
