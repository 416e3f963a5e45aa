// Prints what each job weighs in a browser bundle, and fails if one has outgrown its ceiling. With --profile, it also
// prints where the bytes go.
import { gzipSync } from 'node:zlib';
import { bundle } from '../support/bundle.js';

/** Gzipped bytes. The ceilings hold today's sizes in place; lower one when its job shrinks. */
const JOBS = [
  { names: 'RelativeDateTimeFormatter', part: 'relative', target: 8_000, ceiling: 10_600 },
  { names: 'TimeAgoFormat', part: 'relative', target: 10_000, ceiling: 13_300 },
  { names: 'DateFormat, DateIntervalFormat', part: 'dates', target: 25_000, ceiling: 29_200 },
  { names: 'MessageFormat', part: 'numbers', target: 15_000, ceiling: 15_000 },
];

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

const PIECE = /^dist\/(data\/(?:locale\/de\/\w+|[\w-]+(?=\.js))|relative\/time-ago|\w+)/;
const SMALLEST_SHOWN = 250;

/** What leaving out each folder, or each pack of data, would save after gzip. */
function profile({ code, files, gzippedBytes }) {
  const bytes = Buffer.from(code);
  let end = 0;
  const spans = Object.entries(files).map(([file, size]) => [
    PIECE.exec(file)?.[1],
    bytes.subarray(end, (end += size)),
  ]);
  const saving = (piece) => {
    const kept = spans.filter(([other]) => other !== piece).map(([, span]) => span);
    return gzippedBytes - gzipSync(Buffer.concat(kept), { level: 9 }).length;
  };
  return [...new Set(spans.map(([piece]) => piece))]
    .map((piece) => [piece, saving(piece)])
    .filter(([, saved]) => saved >= SMALLEST_SHOWN)
    .sort(([, a], [, b]) => b - a)
    .map(([piece, saved]) => `${piece} ${kilobytes(saved)}`);
}

for (const { names, part, target, ceiling } of JOBS) {
  const built = bundle(`import 'icu4ts/locale/de/${part}'; import { ${names} } from 'icu4ts'; console.log(${names});`);
  const { gzippedBytes } = built;
  console.log(`${names}: ${kilobytes(gzippedBytes)} (target ${kilobytes(target)}, ceiling ${kilobytes(ceiling)})`);
  if (process.argv.includes('--profile')) console.log(`  ${profile(built).join(', ')}`);
  if (gzippedBytes > ceiling) process.exitCode = 1;
}
