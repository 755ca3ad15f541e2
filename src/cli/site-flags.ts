import { type Command, InvalidArgumentError, Option } from 'commander';
import { READERS } from '../site/members';
import type { SiteLoadOptions } from '../site/options';
import { log } from './output';

/** No flag sets this: it is what a config file that was found, not named, points at outside its folder. */
export interface OutsideFilesFlag {
  readonly outsideFiles?: readonly string[];
}

export interface SiteFlags extends OutsideFilesFlag {
  readonly content?: string;
  readonly contentKey?: string;
  readonly url?: string;
  readonly now?: string;
  readonly apiKey?: string;
  readonly routes?: string;
  readonly redirects?: string;
  readonly legacyClasses?: boolean;
  readonly plugin?: readonly string[];
}

export interface MemberFlag {
  readonly member?: (typeof READERS)[number];
}

export interface AddressFlags {
  readonly port: number;
  readonly host: string;
}

/** The flags that every command which loads a site takes. */
export function withSiteFlags(command: Command): Command {
  return command
    .option('--content <source>', 'a Ghost export, Markdown folder or Ghost site (default: demo)')
    .option('--content-key <key>', "that Ghost site's Content API key (or GHOST_CONTENT_KEY)")
    .option('--url <url>', "the site's public address, which may end in a subdirectory")
    .option('--now <time>', 'stop the clock at this ISO time (or SOURCE_DATE_EPOCH)')
    .option('--api-key <key>', 'the Content API key that pages print')
    .option('--routes <file>', "routes.yaml (default: the theme's, a backup's, or Ghost's own)")
    .option(
      '--redirects <file>',
      "redirects.yaml or redirects.json (default: the theme's or a backup's)",
    )
    .option('--legacy-classes', 'also give the body classes of early Ghost')
    .option('--plugin <file>', 'a plugin, as CommonJS or ESM; may be repeated', collect);
}

export function withMemberFlag(command: Command): Command {
  return command.addOption(new Option('--member <view>', 'who is reading').choices(READERS));
}

export function withAddressFlags(command: Command): Command {
  return command
    .option(
      '--port <number>',
      'the port to listen on; 0 takes a free one',
      wholeNumber(65_535),
      2368,
    )
    .option('--host <address>', 'the address to listen on', '127.0.0.1');
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Use a whole number from 0 to ${max}.`);
  };
}

export function siteOptions(theme: string, flags: SiteFlags & MemberFlag): SiteLoadOptions {
  const { content, contentKey, url, now, apiKey, routes, redirects, legacyClasses, member } = flags;
  return {
    ...{ theme, content, contentKey, url, now, apiKey, routes, redirects, legacyClasses, member },
    plugins: flags.plugin,
    outsideFiles: flags.outsideFiles,
    onProgress: log,
  };
}
