import { AdminClient } from '../../deploy/admin-client/client';
import { dropZipWithKey, readPreviousTheme, saveBackup } from '../../deploy/push/backup';
import { planPush, type PushPlan, type PushRequest } from '../../deploy/push/plan';
import { runSteps } from '../../deploy/push/run';
import { stepsOf } from '../../deploy/push/steps';
import { reservedName } from '../../deploy/theme-package';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { loadPart } from '../../site/parts';
import type { CliCommand } from '../command';
import { log, print, printDiagnostic } from '../output';
import { checkAndPackage, type PackageFlags, withPackageFlags } from '../packaging';
import { stopSignal } from '../signals';

interface PushFlags extends PackageFlags {
  readonly to?: string;
  readonly activate?: boolean;
  readonly themeOnly?: boolean;
  readonly dryRun?: boolean;
}

export const command: CliCommand<PushFlags> = {
  define: (parser) =>
    withPackageFlags(parser)
      .description('send the theme, routes and redirects to Ghost, with GHOST_ADMIN_API_KEY')
      .option('--to <url>', "the site's API URL (or GHOST_ADMIN_API_URL)")
      .option('--activate', 'make it the active theme')
      .option('--theme-only', "leave the site's routes and redirects as they are")
      .option('--dry-run', 'list what would change, and change nothing'),

  notFromFoundConfig: ['--to', '--activate', '--skip-check'],

  async run([folder = ''], flags) {
    const client = new AdminClient(flags.to, '--to', process.env, Date.now);
    const packaged = await checkAndPackage(folder, flags);
    if (!packaged) return 1;
    const { theme, site } = packaged;
    const reserved = reservedName(theme.name);
    if (reserved) throw new PlanchetteError(reserved);
    // Loaded without the content, whose own routing must not be sent back to the site.
    const own = flags.themeOnly
      ? undefined
      : {
          ...(await loadPart('routes', site.config)),
          ...(await loadPart('redirects', site.config)),
        };
    const request: PushRequest = {
      ...{ theme, activate: flags.activate ?? false },
      ...{ routes: own?.routes, redirectsFile: own?.redirects.file },
    };

    const plan = await planPush(client, request, process.env);
    print(
      `${flags.dryRun ? 'Dry run for' : 'Pushing to'} ${client.address}, with ${plan.keyDescription}.`,
    );
    plan.diagnostics.forEach(printDiagnostic);
    for (const what of ['routes', 'redirects'] as const) {
      const reason = own?.[what].file ? 'they are the same' : 'the theme has no file of them';
      if (plan[what]) continue;
      print(`The site's ${what} stay: ${flags.themeOnly ? '--theme-only is set' : reason}.`);
    }
    if (!flags.dryRun) return push(client, plan);
    for (const { action, detail } of stepsOf(client, plan, {})) {
      print(`${action}.${detail ? `\n${detail}` : ''}`);
    }
    print('Nothing was changed.');
    return 0;
  },
};

async function push(client: AdminClient, plan: PushPlan): Promise<number> {
  const previous = await readPreviousTheme(client, plan);
  const { address } = client;
  const backup = saveBackup(plan, previous, { address, env: process.env, now: Date.now() });
  if (backup) print(`What is replaced is saved in ${backup}`);
  if (backup && (await dropZipWithKey(backup, plan.theme.name, process.env))) {
    log("The site's old theme holds the Admin key, so it is not kept. Regenerate the key.");
  }
  if (plan.isInstalled !== false && !previous.zip) {
    print('This key may not download themes, so the one that is replaced cannot be saved.');
  }

  let isInterrupted = false;
  void stopSignal().then(() => {
    isInterrupted = true;
    log('Stopping after this step. Press Ctrl+C again to leave the site as it is.');
  });
  const failure = await runSteps(stepsOf(client, plan, previous), {
    onStep: ({ action }) => print(`${action}.`),
    report: printDiagnostic,
    isInterrupted: () => isInterrupted,
  });
  if (!failure) {
    const isLive = plan.activates || plan.activeTheme === plan.theme.name;
    print(
      isLive ? `Done. "${plan.theme.name}" is live.` : 'Done. Pass --activate to use the theme.',
    );
    return 0;
  }
  log(['The push failed. On the site now:', ...failure.state].join('\n  '));
  return failure.isRefusal ? 1 : 2;
}
