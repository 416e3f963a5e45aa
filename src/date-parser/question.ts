import { DateReading, type Failure } from '../date/parse/reading.js';
import { search, type Setback } from '../date/parse/search.js';
import { DateSettings } from '../date/setup/date-settings.js';
import { ZonedFields } from '../date/zoned-fields.js';
import type { Piece } from './pieces.js';
import { vocabularyOf, type PatternReader, type Vocabulary } from './vocabulary.js';

/** Makes the search go on to the next way. */
const GO_ON: Setback = { problem: '', index: 0, reach: -1 };

/** The state of one call to `parse`. */
export class Question {
  readonly text: string;
  readonly settings: DateSettings;
  readonly reference: ZonedFields;
  readonly vocabulary: Vocabulary;
  /** The first value that was out of its field's range, which may explain why there is no reading. */
  outOfRange: Failure | undefined;

  constructor(settings: DateSettings, text: string) {
    const { layout, zone, options } = settings;
    const time = settings.instantOf(options.referenceDate ?? Date.now());
    this.text = text;
    // Two-digit years and the present era go by the reference date too.
    this.settings = new DateSettings(layout, zone, { ...options, clock: () => time });
    this.reference = new ZonedFields(time, zone, layout.system);
    this.vocabulary = vocabularyOf(layout);
  }

  /** Every way in which one of the patterns fits the text at `start`, and that `interpret` makes a piece of. */
  read<Meaning>(
    patterns: readonly PatternReader[],
    start: number,
    interpret: (reading: DateReading, pattern: PatternReader) => Piece<Meaning> | undefined,
  ): Piece<Meaning>[] {
    const { zone, options } = this.settings;
    const pieces: Piece<Meaning>[] = [];
    for (const pattern of patterns) {
      const reading = new DateReading(
        new DateSettings(pattern.layout, zone, options),
        this.text,
        start,
        this.reference,
      );
      const setback = search<never>(pattern.reader, reading, () => {
        const piece = interpret(reading, pattern);
        if (piece) pieces.push(piece);
        return GO_ON;
      });
      const isOutOfRange = setback.reach >= 0 && !setback.problem.startsWith('Expected');
      if (isOutOfRange && setback.index > (this.outOfRange?.index ?? -1)) this.outOfRange = setback;
    }
    return pieces;
  }
}
