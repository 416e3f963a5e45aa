// How each unit is written, from the options of Intl.DurationFormat.
// https://tc39.es/ecma402/#sec-getdurationunitoptions
import type { OptionReader } from '../core/option-reader.js';
import { HOUR, MILLISECOND, NO_UNIT, SECOND, UNITS, YEAR } from './duration.js';
import type { DurationStyle } from './types.js';

export type Width = 'long' | 'short' | 'narrow';
type UnitStyle = Width | 'numeric' | '2-digit';

export const STYLES: readonly DurationStyle[] = ['long', 'short', 'narrow', 'digital'];
const WIDTHS: readonly UnitStyle[] = ['long', 'short', 'narrow'];
const CLOCK_STYLES: readonly UnitStyle[] = ['long', 'short', 'narrow', 'numeric', '2-digit'];
const FRACTION_STYLES: readonly UnitStyle[] = ['long', 'short', 'narrow', 'numeric'];
const DISPLAYS = ['auto', 'always'];

/** By unit, the names of its two options. */
export const OPTION_NAMES = /* @__PURE__ */ UNITS.map((unit) => [`${unit}s`, `${unit}sDisplay`] as const);

export interface Wording {
  readonly style: DurationStyle;
  /** By unit. */
  readonly styles: readonly UnitStyle[];
  readonly isAlwaysShown: readonly boolean[];
  /** The first unit that is a number on a clock, or NO_UNIT. The clock runs on to seconds. */
  readonly clockStart: number;
  /** The first unit that is written as decimals of the one before it, or NO_UNIT. */
  readonly fractionStart: number;
  readonly fractionalDigits: number | undefined;
}

const isNumeric = (style: UnitStyle): style is 'numeric' | '2-digit' => style === 'numeric' || style === '2-digit';

export function baseWidth(style: DurationStyle): Width {
  return style === 'digital' ? 'short' : style;
}

/** The width of the unit's name, where it needs one. */
export function widthOf({ style, styles }: Wording, unit: number): Width {
  const own = styles[unit]!;
  return isNumeric(own) ? baseWidth(style) : own;
}

/** Reads every option from `style` on, in the order of ECMA-402. */
export function readWording(object: object, read: OptionReader): Wording {
  const options = object as Readonly<Record<string, unknown>>;
  const style = read.choice(options.style, 'style', STYLES) ?? 'short';
  const styles: UnitStyle[] = [];
  const isAlwaysShown: boolean[] = [];
  let [clockStart, fractionStart] = [NO_UNIT, NO_UNIT];
  for (let unit = YEAR; unit < NO_UNIT; unit++) {
    const [name, displayName] = OPTION_NAMES[unit]!;
    const isOfClock = unit >= HOUR && unit <= SECOND;
    const followsNumber = Math.min(clockStart, fractionStart) < unit;
    const given = read.choice(options[name], name, isOfClock ? CLOCK_STYLES : unit < HOUR ? WIDTHS : FRACTION_STYLES);
    const own = given ?? (followsNumber || (style === 'digital' && unit >= HOUR) ? 'numeric' : baseWidth(style));
    const isFraction = unit >= MILLISECOND && own === 'numeric';
    const display = read.choice(options[displayName], displayName, DISPLAYS);

    if (isFraction && display === 'always') throw read.invalid(displayName, display, `auto, as ${name} are a fraction`);
    if (followsNumber && !isNumeric(own)) throw read.invalid(name, own, 'a numeric style, as the unit before has one');
    styles.push(isOfClock && followsNumber ? '2-digit' : own);
    isAlwaysShown.push(display ? display === 'always' : !isFraction && (!!given || isNumeric(own)));
    if (isFraction) fractionStart = Math.min(fractionStart, unit);
    else if (isNumeric(own)) clockStart = Math.min(clockStart, unit);
  }
  const fractionalDigits = read.integer(options.fractionalDigits, 'fractionalDigits', 0, 9);
  return { style, styles, isAlwaysShown, clockStart, fractionStart, fractionalDigits };
}
