import { createHash } from 'node:crypto';

export const [FIRST_TIME, LAST_TIME] = [Date.UTC(1830, 0), Date.UTC(2110, 0)];

/** The years in which the pinned tz database differs from 2025c, the one in ICU 78. */
const REVISED_YEARS = {
  'Africa/Casablanca': [2026, Infinity],
  'Africa/El_Aaiun': [2026, Infinity],
  'America/Bogota': [1992, 1992],
  'America/Edmonton': [2026, Infinity],
  'America/Inuvik': [2026, Infinity],
  'America/Vancouver': [2026, Infinity],
  'Asia/Tehran': [1979, 1979],
  'Europe/Chisinau': [2022, Infinity],
};

/** Sums up a zone's states, each given as its first instant, its raw offset and its saving. */
export function digest(id, states) {
  const [first, last] = REVISED_YEARS[id] ?? [];
  const kept = states.filter(([time]) => {
    const year = new Date(time).getUTCFullYear();
    return !(year >= first && year <= last);
  });
  return `${kept.length} ${createHash('sha256').update(kept.join(' ')).digest('base64').slice(0, 8)}`;
}
