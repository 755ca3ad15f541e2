import path from 'node:path';
import { reservedName } from '../../deploy/theme-package';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { displayPath } from '../../diagnostics/format';
import { counted } from '../../diagnostics/wording';
import { failureCause, writeFileAtomic } from '../../files/disk';
import type { CliCommand } from '../command';
import { log, print, printDiagnostic } from '../output';
import { checkAndPackage, type PackageFlags, withPackageFlags } from '../packaging';

interface PackageCommandFlags extends PackageFlags {
  readonly out?: string;
  readonly list?: boolean;
}

export const command: CliCommand<PackageCommandFlags> = {
  define: (parser) =>
    withPackageFlags(parser)
      .description('check the theme, and write the zip that Ghost takes')
      .option('--out <file>', 'the zip to write (default: NAME.zip)')
      .option('--list', 'list what is left out, and why'),

  notFromFoundConfig: ['--skip-check'],

  async run([folder = ''], flags) {
    if (flags.out !== undefined && !/\.zip$/i.test(flags.out)) {
      throw new PlanchetteError({
        code: 'bad-option',
        message: `--out is "${flags.out}", and Ghost takes only a file that ends in .zip.`,
        hint: 'If the config file sets "out" for build, move it to the section "build".',
      });
    }
    const packaged = await checkAndPackage(folder, flags, flags.out);
    if (!packaged) return 1;
    const { theme, contents } = packaged;
    const out = flags.out ?? `${theme.name}.zip`;
    const name = path.parse(out).name;
    const reserved = reservedName(name);
    if (reserved) printDiagnostic({ ...reserved, severity: 'warning' });
    else if (name !== theme.name)
      log(`Ghost names a theme after its zip, so this will be "${name}".`);
    writeZip(out, theme.zip);

    const { paths, leftOut } = contents;
    if (flags.list) {
      for (const [file, reason] of leftOut) {
        print(`left out  ${file.replace(/\p{Cc}/gu, '?')}  (${reason})`);
      }
    }
    const size = `${Math.ceil(theme.zip.length / 1024)} KB`;
    const rest = leftOut.size > 0 && !flags.list ? ` ${leftOut.size} left out; see --list.` : '';
    print(`Wrote ${displayPath(out)}: ${counted(paths.length, 'file')}, ${size}.${rest}`);
    return 0;
  },
};

function writeZip(file: string, zip: Buffer): void {
  try {
    writeFileAtomic(file, zip);
  } catch (error) {
    const message = `The zip cannot be written: ${failureCause(error)}.`;
    const hint = 'Choose another place with --out.';
    throw new PlanchetteError({ code: 'cannot-write', message, hint, file });
  }
}
