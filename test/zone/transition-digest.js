import { createHash } from 'node:crypto';

export const [FIRST_TIME, LAST_TIME] = [Date.UTC(1830, 0), Date.UTC(2110, 0)];

const BRAZIL = `Araguaina Bahia Belem Boa_Vista Campo_Grande Cuiaba Eirunepe Fortaleza Maceio Manaus Noronha Porto_Velho
  Recife Rio_Branco Santarem Sao_Paulo`.split(/\s+/);

/** The years in which the committed tz database differs from 2025c, the one in ICU 78. */
export const REVISED_YEARS = {
  ...Object.fromEntries(BRAZIL.map((city) => [`America/${city}`, [1965, 1966]])),
  'Africa/Casablanca': [2026, Infinity],
  'Africa/El_Aaiun': [2026, Infinity],
  'America/Bogota': [1992, 1992],
  'America/Edmonton': [2026, Infinity],
  'America/Havana': [2026, 2027],
  'America/Inuvik': [2026, Infinity],
  'America/Vancouver': [2026, Infinity],
  'America/Winnipeg': [2026, Infinity],
  'Asia/Tehran': [1979, 1979],
  'Europe/Chisinau': [2022, Infinity],
  'Europe/Dublin': [1925, 1925],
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
