// Prints what each job weighs in a browser bundle, and fails if one has outgrown its ceiling. With --profile, it also
// prints where the bytes go.
import { gzipSync } from 'node:zlib';
import { bundle } from '../support/bundle.js';

/** The ceilings are in gzipped bytes. */
const JOBS = [
  { names: 'RelativeDateTimeFormatter', part: 'relative', ceiling: 13_000 },
  { names: 'TimeAgoFormat', part: 'relative', ceiling: 16_500 },
  { names: 'DateFormat, DateIntervalFormat', part: 'dates', ceiling: 37_000 },
  { names: 'MessageFormat', part: 'numbers', ceiling: 18_000 },
];

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

const PIECE = /^dist\/(data|packs\/[\w-]+|relative\/time-ago|\w+)/;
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

for (const { names, part, ceiling } of JOBS) {
  const built = bundle(`import 'icu4ts/locale/de/${part}'; import { ${names} } from 'icu4ts'; console.log(${names});`);
  const { gzippedBytes } = built;
  console.log(`${names}: ${kilobytes(gzippedBytes)} (ceiling ${kilobytes(ceiling)})`);
  if (process.argv.includes('--profile')) console.log(`  ${profile(built).join(', ')}`);
  if (gzippedBytes >= ceiling) process.exitCode = 1;
}
