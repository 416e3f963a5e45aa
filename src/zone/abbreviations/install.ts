import { ZONE_ABBREVIATIONS, type ZoneOwner } from '../format/features.js';
import { ZoneFormat } from '../format/zone-format.js';
import { abbreviationReader } from './abbreviation-reader.js';
import { abbreviationAt, seasonAbbreviation } from './abbreviation-table.js';

function choose(owner: ZoneOwner, abbreviations: boolean): ZoneFormat | undefined {
  return ZoneFormat.of(owner).withAbbreviations(abbreviations).unlessDefaultOf(owner);
}

export function installZoneAbbreviations(): void {
  ZONE_ABBREVIATIONS.install({
    choose,
    write: abbreviationAt,
    reader: abbreviationReader,
    ofSeason: seasonAbbreviation,
  });
}
