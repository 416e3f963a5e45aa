import type { CalendarPack } from '../../src/pattern/packs/pack-types.js';
import { supplemental, type Table } from '../lib/cldr.js';

const SYSTEMS = supplemental<{ numberingSystems: Table<{ _type: string }> }>('numberingSystems').numberingSystems;

/** The packs of the algorithmic numbering systems that a calendar's patterns name. */
export function numberingPacks({ dateFormats = [], timeFormats = [] }: CalendarPack): string[] {
  return [...dateFormats, ...timeFormats]
    .flatMap((pattern) => (typeof pattern === 'string' ? [] : pattern[1].split(';')))
    .map((override) => override.replace(/^.=/, ''))
    .filter((system) => SYSTEMS[system]!._type === 'algorithmic')
    .map((system) => `numbering/${system}`);
}
