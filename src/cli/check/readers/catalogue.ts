// What every reader makes of its file.
import { localeOfPath, type LocaleGuess } from '../files/file-locale.js';
import { FileError, positionFinder, type KeyedFault, type Position } from '../findings.js';
import type { OmissionKind } from '../left-out.js';
import { ICU_DIALECT, type Dialect } from '../rules/dialect.js';

/** Text, and where the file has it. */
export interface PlacedText {
  readonly value: string;
  readonly start: number;
  /** Where an index of the value is in the file, in which escapes and folded lines take more room. */
  indexInFile(index: number): number;
}

export interface Message extends PlacedText {
  /** The original, in a file that has both languages. */
  readonly source?: string | undefined;
  /** Arguments that the program passes, whether or not the text uses them. */
  readonly declared?: readonly string[];
}

export interface ReadSettings {
  /** Whether the file is the original, so that an entry without a translation stands for itself. */
  readonly isSource: boolean;
  /** Whether every string is a message, even one that looks like a note. */
  readonly isNested: boolean;
}

export class Catalogue {
  readonly positionOf: (index: number) => Position;
  /** By key, with dots between the levels. */
  readonly messages = new Map<string, Message>();
  readonly faults: KeyedFault[] = [];
  readonly leftOut = new Map<OmissionKind, string[]>();
  locale: LocaleGuess;
  dialect: Dialect = ICU_DIALECT;
  /** Whether it has the originals only, and so needs no locale. */
  isTemplate = false;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.positionOf = positionFinder(text);
    this.locale = localeOfPath(file);
  }

  add(key: string, message: Message): void {
    const earlier = this.messages.get(key);
    if (earlier) this.repeated(key, message.start, earlier.start);
    this.messages.set(key, message);
  }

  repeated(key: string, index: number, earlier: number): void {
    const { line } = this.positionOf(earlier);
    const message = `The key is also on line ${line}, and only one counts. Remove or rename one.`;
    this.faults.push({ code: 'duplicate-key', key, index, message });
  }

  leaveOut(kind: OmissionKind, key: string): void {
    if (!this.leftOut.has(kind)) this.leftOut.set(kind, []);
    this.leftOut.get(kind)!.push(key);
  }

  error(problem: string, index: number): FileError {
    return new FileError(problem, this.positionOf(index));
  }
}

/** Files with both languages may have an id such as `cart.title` where the original should be. */
export function unlessId(original: string): string | undefined {
  return /^[\w.:/-]*$/.test(original) ? undefined : original;
}
