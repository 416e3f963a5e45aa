// Writes zone-line-ends.json: what the `tzdata` package loses of the times at which a zone's lines end. It drops the
// letter that marks UTC or standard time, reads `lastSun` as the 1st, and writes a bare year as its 31 December.
// The source is the tz database of the same or a later release in one file (public domain), which systems keep beside their zones.
// Usage: node data/scripts/extract-zone-line-ends.js /usr/share/zoneinfo/tzdata.zi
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

function sameOffset(clock, minutesWest) {
  const [hours, minutes = 0, seconds = 0] = clock.replace('-', '').split(':').map(Number);
  return hours * 3600 + minutes * 60 + seconds === Math.round(Math.abs(minutesWest) * 60);
}

const [heading, ...lines] = readFileSync(process.argv[2], 'utf8').split('\n');
const release = heading.replace('# version ', '');
if (release < version) throw new Error(`The package has release ${version}, and the file the earlier ${release}`);

const endsById = {};
let current = [];
for (const line of lines.filter((text) => /^(Z |-?\d)/.test(text))) {
  const fields = line.split(' ');
  if (fields[0] === 'Z') current = endsById[fields.splice(0, 2)[1]] = [];
  if (fields.length > 3) current.push({ offset: fields[0], end: lineEnd(fields.slice(3)) });
}

// A later release may have more lines, so each is found by its offset and the month in which it ends.
const ends = {};
for (const [id, packagedLines] of Object.entries(zones).filter(([, value]) => Array.isArray(value))) {
  packagedLines.slice(0, -1).forEach(([minutesWest, , , until], index) => {
    const packaged = iso(Number(until));
    const assumed = packaged.replace('12-31T00:00:00', '01-01T00:00:00');
    const isInMonth = (end) => [packaged, assumed].some((time) => time.startsWith(end.slice(0, 7)));
    const found = endsById[id].findIndex(({ offset, end }) => sameOffset(offset, minutesWest) && isInMonth(end));
    if (found < 0) return console.warn(`${id}: release ${release} has no line like number ${index + 1}`);
    const [{ end }] = endsById[id].splice(found, 1);
    if (end !== assumed) (ends[id] ??= {})[index] = end;
  });
}
const supplement = { source: `The tz database, release ${release}`, licence: 'Public domain', version, ends };
writeFileSync(new URL('../supplements/zone-line-ends.json', import.meta.url), `${JSON.stringify(supplement)}\n`);
