// Prints what each job weighs in a browser bundle, and fails if one has outgrown its ceiling. With --profile, it also
// prints where the bytes go.
import { bundle } from '../support/bundle.js';

/** Gzipped bytes. The ceilings hold today's sizes in place; lower one when its job shrinks. */
const JOBS = [
  { names: 'RelativeDateTimeFormatter', part: 'relative', target: 8_000, ceiling: 10_600 },
  { names: 'TimeAgoFormat', part: 'relative', target: 10_000, ceiling: 13_300 },
  { names: 'DateFormat, DateIntervalFormat', part: 'dates', target: 25_000, ceiling: 30_000 },
  { names: 'MessageFormat', part: 'numbers', target: 15_000, ceiling: 15_000 },
];

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

function minifiedByFolder(files) {
  const sums = new Map();
  for (const [file, bytes] of Object.entries(files)) {
    const folder = /^dist\/(date\/parse|\w+)\//.exec(file)?.[1];
    if (folder) sums.set(folder, (sums.get(folder) ?? 0) + bytes);
  }
  return [...sums].sort(([, a], [, b]) => b - a).map(([folder, bytes]) => `${folder} ${kilobytes(bytes)}`);
}

for (const { names, part, target, ceiling } of JOBS) {
  const { gzippedBytes, files } = bundle(
    `import 'icu4ts/locale/de/${part}'; import { ${names} } from 'icu4ts'; console.log(${names});`,
  );
  console.log(`${names}: ${kilobytes(gzippedBytes)} (target ${kilobytes(target)}, ceiling ${kilobytes(ceiling)})`);
  if (process.argv.includes('--profile')) console.log(`  before gzip: ${minifiedByFolder(files).join(', ')}`);
  if (gzippedBytes > ceiling) process.exitCode = 1;
}
