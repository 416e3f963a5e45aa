// Compares the offsets and abbreviations of every id in the built package with what zic and zdump make of the same
// tzdata.zi.
// Usage, after a build: npx tsx data/scripts/compare-with-zdump.js
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TimeZone, TimeZoneFormat, TimeZoneNames } from 'icu4ts';
import { TZDATA_FILE } from '../lib/tzdb-source.js';
import { TZDB } from '../lib/tzdb.js';
import { linkTarget, TZDB_IDS } from '../lib/zone-links.js';

const [FIRST_YEAR, END_YEAR] = [1800, 2200];
const [START, END] = [Date.UTC(FIRST_YEAR, 0), Date.UTC(END_YEAR, 0)];

// Debian keeps zic in a folder that is not on a user's path.
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
const output = (command, ...args) => execFileSync(command, args, { env, encoding: 'utf8' });

/** Reads `02`, `00:28:36` or `-062836`. */
function millisOf(text) {
  const [hours, minutes = 0, seconds = 0] = text.match(/\d\d/g).map(Number);
  return (text.startsWith('-') ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds) + 0;
}

/** Of `[time, offset]` pairs, the one in force at `from` and the later ones that change the offset. */
function changesSince(from, states) {
  return states
    .slice(states.findLastIndex(([time]) => time <= from))
    .filter(([, offset], index, all) => offset !== all[index - 1]?.[1])
    .map(([time, offset]) => `${new Date(Math.max(time, from)).toISOString()} ${offset / 1000}`);
}

function zdumpStates(file) {
  const rows = output('zdump', '-i', '-c', `${FIRST_YEAR},${END_YEAR}`, file).trim().split('\n').slice(1);
  return rows.map((row) => {
    const [date, time, offsetText, abbreviation = ''] = row.split('\t');
    const offset = millisOf(offsetText);
    return [
      date === '-' ? START : Date.parse(date) + millisOf(time) - offset,
      offset,
      /^[a-z]+$/i.exec(abbreviation)?.[0],
    ];
  });
}

function ownStates(id) {
  const zone = TimeZone.getTimeZone(id);
  const states = [];
  for (let time = START; time < END; time = zone.getNextTransition(time)?.getTime() ?? END) {
    states.push([time, zone.getOffset(time)]);
  }
  return states;
}

const TZDB_FORMAT = TimeZoneFormat.getInstance('en').withTimeZoneNames(TimeZoneNames.getTZDBInstance('en'));

/** Tries the first and the last instant of each state. Where the database has only digits, the offset is written. */
function wrongAbbreviation(id, from, states) {
  for (const [index, [start, offset, abbreviation]] of states.entries()) {
    const expected = abbreviation ?? TZDB_FORMAT.formatOffsetShortLocalizedGMT(offset);
    for (const time of [start, (states[index + 1]?.[0] ?? END) - 1].filter((each) => each >= from)) {
      const actual = TZDB_FORMAT.format('specific-short', id, time);
      if (actual !== expected) return `${expected} at ${new Date(time).toISOString()}, and icu4ts has ${actual}`;
    }
  }
  return undefined;
}

const fileTarget = (id) => (TZDB.links.has(id) ? fileTarget(TZDB.links.get(id)) : id);

function compareEveryId(folder) {
  const counts = { changes: 0, merged: 0, failed: 0 };
  const compare = (id, other, from) => {
    const states = zdumpStates(join(folder, other));
    const wrong = wrongAbbreviation(id, from, states);
    if (wrong) {
      counts.failed++;
      console.error(`${id}: zdump of ${other} has ${wrong}`);
    }
    const expected = changesSince(from, states);
    const actual = changesSince(from, ownStates(id));
    counts.changes += expected.length - 1;
    if (expected.join() === actual.join()) return;
    counts.failed++;
    const index = [...expected, undefined].findIndex((change, at) => change !== actual[at]);
    console.error(`${id}: zdump of ${other} has ${expected[index]}, and icu4ts has ${actual[index]}`);
  };
  for (const id of TZDB_IDS) {
    const isMerged = linkTarget(id) !== fileTarget(id);
    compare(id, isMerged ? linkTarget(id) : id, START);
    if (!isMerged) continue;
    counts.merged++;
    // A place has its own offsets from 1970 on. An abbreviation such as WET is its city at all times.
    if (id.includes('/')) compare(id, id, 0);
  }
  return counts;
}

const folder = mkdtempSync(join(tmpdir(), 'icu4ts-zones-'));
try {
  output('zic', '-b', 'fat', '-d', folder, fileURLToPath(TZDATA_FILE));
  const { changes, merged, failed } = compareEveryId(folder);
  console.log(
    `Release ${TZDB.version}, ${FIRST_YEAR} to ${END_YEAR}: ${TZDB_IDS.size} ids (${merged} with another zone's ` +
      `history), ${changes} changes of offset, ${failed} differences from zdump.`,
  );
  if (failed) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
