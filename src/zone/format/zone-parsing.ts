// Reads a zone or an offset that stands alone, with no date around it.
import { checkString, illegal } from '../../core/arguments.js';
import { ParseError } from '../../core/errors.js';
import { ParsePosition } from '../../core/parse-position.js';
import { gapEnd, skipLiteral, splitsWord } from '../parse/fold.js';
import { isoReader, longer, zeroWords, type OffsetMatch } from '../parse/offset-reader.js';
import type { ZoneReading } from '../parse/zone-reading.js';
import { TimeZone } from '../time-zone.js';
import {
  checkChoices,
  PARSE_OPTIONS,
  STYLE_LETTERS,
  type TimeZoneFormatStyle,
  type TimeZoneParseOption,
} from './styles.js';
import type { ZoneFormat } from './zone-format.js';

export type Reader<Match> = (text: string, index: number) => Match | undefined;

/** Each option once, and in one order. */
export function checkParseOptions(options: unknown): TimeZoneParseOption[] {
  return [...checkChoices(options, PARSE_OPTIONS, 'parse option')].sort();
}

/** Without a position it reads the whole text, and throws where it would return `null`. */
export function readText<Match extends { end: number; problem?: string }>(
  read: Reader<Match>,
  expected: string,
  text: string,
  position: ParsePosition | undefined,
): Match | null {
  checkString(text, 'text');
  if (position === undefined) {
    const start = gapEnd(text, 0);
    const match = read(text, 0) ?? (start ? read(text, start) : undefined);
    if (!match) throw new ParseError(`Expected ${expected}`, text, start);
    const end = match.end < text.length ? gapEnd(text, match.end) : match.end;
    if (end < text.length) throw new ParseError('Expected the end of the text', text, end);
    if (match.problem) throw new ParseError(match.problem, text, start);
    return match;
  }
  if (!(position instanceof ParsePosition)) throw illegal('position', position, 'a ParsePosition');
  const match = read(text, position.getIndex());
  if (match && !match.problem) {
    position.setIndex(match.end);
    return match;
  }
  position.setErrorIndex(position.getIndex());
  return null;
}

function readZero(text: string, index: number, words: readonly string[]): OffsetMatch | undefined {
  let end = index;
  for (const word of words) end = Math.max(end, skipLiteral(text, index, word, true));
  return end > index ? { end, offset: 0 } : undefined;
}

const LABEL_STYLES: readonly TimeZoneFormatStyle[] = ['zone-id', 'zone-id-short', 'exemplar-location'];

/** Reads as a date format leniently does, but settles as ICU does what a text means that fits two styles. */
export function styleReader(
  format: ZoneFormat,
  style: TimeZoneFormatStyle,
  options: readonly TimeZoneParseOption[],
  preferred: TimeZone,
): Reader<ZoneReading> {
  const readerOf = (of: TimeZoneFormatStyle, given: typeof options = []): Reader<ZoneReading> => {
    const read = format.reader(...STYLE_LETTERS[of], given, false);
    return (text, index) => read(text, index, preferred, true);
  };
  const read = readerOf(style, options);
  // A date format takes an id without a slash, such as "Japan", only where its pattern has an id.
  const readId = options.includes('all-styles') ? readerOf('zone-id') : undefined;
  const readPlace = STYLE_LETTERS[style][0] === 'v' ? readerOf('generic-location') : undefined;
  const zeros = LABEL_STYLES.includes(style) ? [] : zeroWords(format.locale, format.choices.gmt.zero);

  return (text, index) => {
    let reading = read(text, index);
    if (reading?.kind === 'offset') return reading;
    if (reading?.kind === 'standard') reading = longer(readPlace?.(text, index), reading);
    const id = reading?.end === text.length ? undefined : readId?.(text, index);
    if (id && !splitsWord(text, id.end)) reading = longer(reading, id);
    const isZero = reading && readZero(text, index, zeros)?.end === reading.end && !reading.zone.getRawOffset();
    return isZero ? { end: reading!.end, zone: TimeZone.GMT_ZONE, kind: 'offset' } : reading;
  };
}

export function isoOffsetReader({ locale }: ZoneFormat): Reader<OffsetMatch> {
  const read = isoReader(locale);
  return (text, index) => read(text, index, true) ?? readZero(text, index, ['Z']);
}

export function gmtOffsetReader(format: ZoneFormat): Reader<OffsetMatch> {
  const read = format.gmtReader();
  const zeros = zeroWords(format.locale, format.choices.gmt.zero);
  return (text, index) => read(text, index, true) ?? readZero(text, index, zeros);
}
