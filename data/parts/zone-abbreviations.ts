// The abbreviations of the tz database, such as CEST. They are listed by offset, so that they need no zone's rules.
import type { AbbreviationRow, AbbreviationTable } from '../../src/zone/pack-types.js';
import type { Pack } from '../lib/pack.js';
import { timelineOf } from '../lib/tzdb.js';
import { cldrTimeline, periodAt, RULE_OWNERS } from '../lib/zones.js';

interface Use {
  readonly abbreviation: string;
  readonly offset: number;
  readonly isDaylight: boolean;
  readonly from: number;
  until: number;
}

function usesOf(id: string): Use[] {
  const { periods, steadyYear } = timelineOf(id);
  const seasons = cldrTimeline(id).periods;
  // Where two rules repeat for ever, so do the last two periods.
  const firstEndless = periods.length - (steadyYear ? 2 : 1);
  const uses: Use[] = [];
  periods.forEach(({ start, raw, saving, abbreviation }, index) => {
    const offset = raw + saving;
    const isDaylight = periodAt(seasons, start).saving > 0;
    const until = index < firstEndless ? periods[index + 1]!.start : Infinity;
    // A use ends once its offset has had another name, or its name another offset.
    const last = uses.findLast((use) => use.offset === offset || use.abbreviation === abbreviation);
    const goesOn = last?.abbreviation === abbreviation && last.offset === offset && last.isDaylight === isDaylight;
    if (goesOn) last.until = until;
    else uses.push({ abbreviation, offset, isDaylight, from: start, until });
  });
  return uses.filter(({ abbreviation }) => abbreviation);
}

function rowOf({ abbreviation, offset, isDaylight, from, until }: Use): AbbreviationRow {
  const row = [abbreviation, offset, isDaylight ? 1 : 0, from > -Infinity ? from : null] as const;
  return until < Infinity ? [...row, until] : row;
}

export default function compile(): Pack[] {
  const zones = [...new Set(RULE_OWNERS.values())].sort().map((id) => [id, usesOf(id).map(rowOf)] as const);
  const data: AbbreviationTable = Object.fromEntries(zones.filter(([, rows]) => rows.length));
  return [{ key: 'table/zone-abbreviations', data }];
}
