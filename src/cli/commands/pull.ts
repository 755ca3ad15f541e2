import path from 'node:path';
import { AdminClient } from '../../deploy/admin-client/client';
import { pullSite } from '../../deploy/pull/pull';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import { failureCause } from '../../files/disk';
import { fieldsOf } from '../../util/values';
import type { CliCommand } from '../command';
import { log, print, printDiagnostic } from '../output';

interface PullFlags {
  readonly from?: string;
  readonly out: string;
  readonly drafts?: boolean;
  readonly withTheme?: boolean;
}

export const command: CliCommand<PullFlags> = {
  define: (parser) =>
    parser
      .description('copy a Ghost site into a folder for --content, with GHOST_ADMIN_API_KEY')
      .option('--from <url>', "the site's API URL (or GHOST_ADMIN_API_URL)")
      .requiredOption('--out <dir>', 'a new or empty folder, or that of an earlier pull')
      .option('--drafts', 'also drafts, and scheduled and email-only posts')
      .option('--with-theme', 'also the active theme'),

  // The copy holds members-only text, and an "out" that is meant for build gets published.
  notFromFoundConfig: ['--from', '--out', '--drafts'],

  async run(_, { from, out, drafts = false, withTheme = false }) {
    const { env } = process;
    const client = new AdminClient(from, '--from', env, Date.now);
    const { records, uploadCount, themeFolder, missing } = await pullSite(client, {
      ...{ out: path.resolve(out), drafts, withTheme, env, now: Date.now() },
      ...{ report: printDiagnostic, progress: log },
    }).catch((error: unknown) => {
      if (!fieldsOf(error).syscall) throw error;
      const message = `The copy cannot be written: ${failureCause(error)}.`;
      const hint = 'Make room, or choose another folder with --out.';
      throw new PlanchetteError({ code: 'cannot-write', message, hint, file: out });
    });

    for (const what of missing) {
      printDiagnostic({ code: 'not-pulled', severity: 'warning', message: `Not pulled: ${what}.` });
    }
    const counts = ['post', 'page'].map((type) =>
      counted(records.posts.filter((post) => post.type === type).length, type),
    );
    print(
      `Pulled ${counts.join(', ')} and ${counted(uploadCount, 'upload')} from ${client.address}.`,
    );
    print('The copy holds members-only text, so keep it out of a public repository.');
    print(
      `Preview it: planchette dev ${themeFolder ? path.join(out, themeFolder) : 'THEME'} --content ${out}`,
    );
    return 0;
  },
};
