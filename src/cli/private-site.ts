import type { Command } from 'commander';
import type { Problem } from '../diagnostics/diagnostic';

export interface PublicFlag {
  readonly public?: boolean;
}

export function withPublicFlag(command: Command): Command {
  return command.option('--public', 'publish a password-protected site to everyone, on purpose');
}

export function privateSiteProblems(isPrivate: boolean | undefined, flags: PublicFlag): Problem[] {
  if (!isPrivate || flags.public) return [];
  return [
    {
      code: 'private-site',
      message:
        'This is a private site, behind a password in Ghost. Here it has no password, and anyone can read it.',
      hint: 'If that is meant, pass --public. To keep it private, use serve --password.',
    },
  ];
}
