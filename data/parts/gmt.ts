// The part `gmt`: what it takes to write an offset such as GMT-08:00.
import type { GmtData } from '../../src/zone/pack-types.js';
import { localeFile } from '../lib/cldr.js';
import { localePacks, type Pack } from '../lib/pack.js';

interface Source {
  dates: { timeZoneNames: { gmtFormat: string; hourFormat: string; gmtZeroFormat: string } };
}

export default function compile(): Pack[] {
  return localePacks<GmtData>({
    name: 'gmt',
    compile(locale) {
      const { gmtFormat, hourFormat, gmtZeroFormat } = localeFile<Source>('cldr-dates-full', locale, 'timeZoneNames')
        .dates.timeZoneNames;
      const isImplied = gmtZeroFormat === gmtFormat.replace('{0}', '').trim();
      return { format: gmtFormat, hours: hourFormat, zero: isImplied ? undefined : gmtZeroFormat };
    },
  });
}
