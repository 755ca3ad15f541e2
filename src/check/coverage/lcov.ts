import { messageOf, PlanchetteError } from '../../diagnostics/diagnostic';
import { displayPath } from '../../diagnostics/format';
import { readStart, statOf, writeFileAtomic } from '../../files/disk';
import type { FileCoverage } from './file-coverage';

type Counts = readonly (number | undefined)[];

const lineCounts = ({ lines }: FileCoverage): Counts => lines.map(([, count]) => count);
const branchCounts = ({ blocks }: FileCoverage): Counts => blocks.flatMap(({ taken }) => taken);
const covered = (counts: Counts): number => counts.filter(Boolean).length;
/** A line break in a file's name would start a record of its own. */
const oneLine = (name: string): string => name.replace(/\p{Cc}/gu, '\uFFFD');

/** A slip such as `--coverage post.hbs`, or a theme's own config file, must not destroy a file. */
export function requireLcovTarget(file: string): void {
  const stat = statOf(file);
  if (!stat || (stat.isFile() && /^(TN:|SF:|$)/.test(readStart(file, 3).toString()))) return;
  throw new PlanchetteError({
    code: 'unwritable-file',
    message: 'This exists and is not an lcov file, so coverage is not written over it.',
    hint: 'Name another file, such as coverage/lcov.info.',
    file,
  });
}

export function writeLcov(file: string, files: readonly FileCoverage[]): void {
  try {
    writeFileAtomic(
      file,
      files
        .filter(({ lines }) => lines.length > 0)
        .map(recordOf)
        .join(''),
    );
  } catch (error) {
    const message = `The coverage cannot be written: ${messageOf(error)}.`;
    throw new PlanchetteError({ code: 'unwritable-file', message, hint: 'Check the path.', file });
  }
}

function recordOf(coverage: FileCoverage): string {
  const { template, lines, blocks } = coverage;
  const branches = blocks.flatMap(({ line, taken }, block) =>
    taken.map((count, branch) => `BRDA:${line},${block},${branch},${count ?? '-'}`),
  );
  return [
    'TN:',
    `SF:${oneLine(displayPath(template.file))}`,
    ...branches,
    `BRF:${branches.length}`,
    `BRH:${covered(branchCounts(coverage))}`,
    ...lines.map(([line, count]) => `DA:${line},${count}`),
    `LF:${lines.length}`,
    `LH:${covered(lineCounts(coverage))}`,
    'end_of_record\n',
  ].join('\n');
}

/** A table with a row for each file, and the total. */
export function coverageSummary(files: readonly FileCoverage[]): string {
  const share = (counts: Counts): string => {
    if (counts.length === 0) return '-';
    const percent = String(Math.floor((100 * covered(counts)) / counts.length));
    return `${covered(counts)}/${counts.length} ${percent.padStart(3)}%`;
  };
  const row = (lines: string, branches: string, name: string): string =>
    `${lines.padStart(14)}  ${branches.padStart(14)}  ${name}`;
  const rowOf = (some: readonly FileCoverage[], name: string): string =>
    row(share(some.flatMap(lineCounts)), share(some.flatMap(branchCounts)), name);
  const rows = files.map((each) => {
    const remark = each.template.loadError() ? ' (cannot be parsed)' : '';
    return rowOf([each], `${oneLine(each.template.name)}.hbs${remark}`);
  });
  return [row('Lines', 'Branches', 'File'), ...rows, rowOf(files, 'All files')].join('\n');
}
