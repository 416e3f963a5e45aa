// Writes zone-line-ends.json: what the `tzdata` package loses of the times at which a zone's lines end. It drops the
// letter that marks UTC or standard time, reads `lastSun` as the 1st, and writes a bare year as its 31 December.
// The source is the tz database of the same version in one file (public domain), which systems keep beside their zones.
// Usage: node data/supplements/extract-zone-line-ends.js /usr/share/zoneinfo/tzdata.zi
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { version, zones } = createRequire(import.meta.url)('tzdata');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const ordinal = (names, start) => names.findIndex((name) => name.startsWith(start));
const iso = (time) => new Date(time).toISOString().slice(0, 19);

function lineEnd([year, monthName = 'Ja', dayText = '1', time = '0']) {
  const month = ordinal(MONTHS, monthName);
  const [, last, weekday, first] = /^(last)?([A-Z][a-z]*)?(?:>=)?(\d*)$/.exec(dayText);
  let day = last ? new Date(Date.UTC(year, month + 1, -6)).getUTCDate() : Number(first);
  while (weekday && new Date(Date.UTC(year, month, day)).getUTCDay() !== ordinal(WEEKDAYS, weekday)) day++;
  const [, clock, letter] = /^([\d:]+)([su]?)$/.exec(time);
  return iso(Date.UTC(year, month, day, ...clock.split(':'))) + letter;
}

const [heading, ...lines] = readFileSync(process.argv[2], 'utf8').split('\n');
if (heading !== `# version ${version}`) throw new Error(`The package has version ${version}; the file says ${heading}`);

const ends = {};
let [id, index] = ['', 0];
for (const line of lines.filter((text) => /^(Z |-?\d)/.test(text))) {
  const fields = line.split(' ');
  if (fields[0] === 'Z') [id, index] = [fields.splice(0, 2)[1], 0];
  const packaged = Array.isArray(zones[id]) && zones[id][index++][3];
  if (!packaged) continue;
  const assumed = iso(Number(packaged)).replace('12-31T00:00:00', '01-01T00:00:00');
  if (lineEnd(fields.slice(3)) !== assumed) (ends[id] ??= {})[index - 1] = lineEnd(fields.slice(3));
}
writeFileSync(new URL('zone-line-ends.json', import.meta.url), `${JSON.stringify({ version, ends })}\n`);
