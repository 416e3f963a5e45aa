// The step for a time zone.
import type { ZoneLetter } from '../../../zone/notation.js';
import { DIGIT, kindsAt } from '../../../zone/parse/characters.js';
import { compileZoneReader } from '../../../zone/parse/zone-reader.js';
import type { ZoneReader } from '../../../zone/parse/zone-reading.js';
import type { Layout } from '../../setup/layout.js';
import { NO_SLOT, NO_WAYS, OFFSET, withWay, type DateReading, type ParseStep, type Way } from '../reading.js';
import { ANY_INITIAL } from './key-index.js';

/** "GMT" on its own is a name. */
function spellsOffset(text: string, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (kindsAt(text, index) & DIGIT) return true;
  return end === start + 1 && 'Zz'.includes(text[start]!);
}

export class ZoneStep implements ParseStep {
  readonly slot = NO_SLOT;
  readonly hasChoices = false;
  readonly #readZone: ZoneReader;
  readonly #isFirstZone: boolean;

  constructor({ locale, zoneFormat }: Layout, letter: ZoneLetter, count: number, isFirstZone: boolean) {
    this.#readZone = zoneFormat?.reader(letter, count) ?? compileZoneReader(letter, count, locale);
    this.#isFirstZone = isFirstZone;
  }

  read(reading: DateReading): boolean {
    const { text, index } = reading;
    const zone = this.#readZone(text, index, reading.settings.zone, reading.tolerance.spelling);
    if (!zone) return false;
    if (this.#isFirstZone) reading.zone = reading.offset = undefined;
    if (zone.kind === 'offset' && spellsOffset(text, index, zone.end)) {
      reading.offset = zone;
      reading.notes.starts[OFFSET] = index;
    } else reading.zone = zone;
    reading.index = zone.end;
    return true;
  }

  ways(reading: DateReading): readonly Way[] {
    return this.read(reading) ? withWay(NO_WAYS, 0, reading.index) : NO_WAYS;
  }

  initials(): number {
    return ANY_INITIAL;
  }

  expected(): string {
    return 'a time zone';
  }
}
