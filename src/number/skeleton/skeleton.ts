// Reads number skeletons. https://unicode-org.github.io/icu/userguide/format_parse/numbers/skeletons.html
import { checkString, own } from '../../core/arguments.js';
import { PatternSyntaxError } from '../../core/errors.js';
import { MAX_PATTERN_LENGTH } from '../../core/limits.js';
import { isDecimalSystem } from '../../locale/numbering-system.js';
import type { CurrencyUsage } from '../currency/features.js';
import { toDecimal, type Decimal } from '../decimal/decimal.js';
import type { Precision } from '../decimal/precision.js';
import type { RoundingMode } from '../decimal/rounding-mode.js';
import { UNITS } from '../features.js';
import type { ScientificStyle } from '../write/notation.js';
import type { SignDisplay, UnitWidth } from '../write/number-plan.js';

export interface NumberSpec {
  readonly compact?: 'short' | 'long';
  readonly scientific?: ScientificStyle;
  readonly currency?: string;
  readonly unit?: string;
  readonly perUnit?: string;
  /** The stem `percent` or `permille` named the unit. */
  readonly isRatio?: boolean;
  readonly precision?: Precision;
  /** The currency gives the precision. */
  readonly usage?: CurrencyUsage;
  readonly mode?: RoundingMode;
  readonly grouping?: 'off' | 'min2' | 'auto' | 'on-aligned' | 'thousands';
  readonly minInteger?: number;
  readonly maxInteger?: number;
  readonly system?: string;
  readonly width?: UnitWidth;
  readonly sign?: SignDisplay;
  readonly isAccounting?: boolean;
  readonly alwaysDecimal?: boolean;
  readonly scale?: Decimal;
}

export interface Skeleton {
  readonly spec: NumberSpec;
  /** In long form, and in the order of `STEMS`. */
  readonly stems: readonly string[];
}

const MAX_DIGITS = 999;
const CONCISE: Readonly<Record<string, string>> = {
  K: 'compact-short',
  KK: 'compact-long',
  '%': 'percent',
  '%x100': 'percent scale/100',
  ',_': 'group-off',
  ',?': 'group-min2',
  ',!': 'group-on-aligned',
  '+!': 'sign-always',
  '+_': 'sign-never',
  '+?': 'sign-except-zero',
  '+-': 'sign-negative',
  '()': 'sign-accounting',
  '()!': 'sign-accounting-always',
  '()?': 'sign-accounting-except-zero',
  '()-': 'sign-accounting-negative',
};

function longForm(token: string): string {
  if (/^0+$/.test(token)) return `integer-width/*${token}`;
  const [, engineering, sign, zeros] = /^E(E)?(\+[!?])?(0+)$/.exec(token) ?? [];
  if (!zeros) return own(CONCISE, token) ?? token;
  const options = [zeros.length > 1 && `*${'e'.repeat(zeros.length)}`, sign && CONCISE[sign]];
  return [engineering ? 'engineering' : 'scientific', ...options].filter(Boolean).join('/');
}

/** The fewest and the most digits that a run such as `00#` or `@@*` allows. */
function counts(run: string): [min: number, max: number] {
  const min = run.replace(/[#*+]/g, '').length;
  return [min, /[*+]/.test(run) ? Infinity : run.length];
}

function fractionPrecision(fraction: string, significant = '', priority = ''): Precision | undefined {
  const [minFraction, maxFraction] = counts(fraction);
  if (!significant) return { minFraction, maxFraction };
  const [min, max] = counts(significant);
  const both = { minFraction, maxFraction, minSignificant: min, maxSignificant: max };
  if (max === Infinity)
    return priority ? undefined : { ...both, minSignificant: 1, maxSignificant: min, keepsMinimums: true };
  if (priority) return { ...both, isStrict: priority === 's' };
  return min === 1 ? { ...both, isStrict: true, keepsMinimums: true } : undefined;
}

function readPrecision(text: string): NumberSpec | undefined {
  const stem = text.replace(/\/w$/, '');
  const stripsIfInteger = stem !== text;
  const [, usage] = /^precision-currency-(standard|cash)$/.exec(stem) ?? [];
  if (usage) return { usage: usage as CurrencyUsage, precision: { stripsIfInteger } };

  let precision: Precision | undefined;
  const increment = /^precision-increment\/(\d*\.?(\d*))$/.exec(stem);
  const fraction = /^(?:precision-integer|\.(0*(?:[*+]|#*)))(?:\/(@+(?:[*+]|#*))([rs])?)?$/.exec(stem);
  if (fraction) precision = fractionPrecision(fraction[1] ?? '', fraction[2], fraction[3]);
  else if (stem === 'precision-unlimited') precision = fractionPrecision('*');
  else if (/^@+([*+]|#*)$/.test(stem)) precision = { minSignificant: counts(stem)[0], maxSignificant: counts(stem)[1] };
  else if (increment && /[1-9]/.test(stem)) {
    const minFraction = increment[1]!.split('.')[1]?.length ?? 0;
    precision = { increment: toDecimal(increment[1]!), minFraction };
  }
  return precision && { precision: { ...precision, stripsIfInteger } };
}

function readScientific(kind: string, options: string): NumberSpec {
  const minDigits = /[*+](e+)/.exec(options)?.[1]!.length ?? 1;
  const sign = (/sign-(auto|always|never|except-zero|negative)/.exec(options)?.[1] ?? 'auto') as SignDisplay;
  return { scientific: { interval: kind === 'engineering' ? 3 : 1, minDigits, sign } };
}

/** In a bundle without units nothing is refused here; the formatter then asks for the import. */
function isUnit(unit: string, type?: string): boolean {
  const known = UNITS.code?.typeOf(unit);
  return !UNITS.code || (known !== undefined && known === (type ?? known));
}

type Stem = readonly [setting: string, shape: RegExp, read: (...groups: string[]) => NumberSpec | false | undefined];

// prettier-ignore
const STEMS: readonly Stem[] = [
  ['notation', /^notation-simple$/, () => ({})],
  ['notation', /^compact-(short|long)$/, (style) => ({ compact: style as 'short' | 'long' })],
  ['notation', /^(scientific|engineering)((?:\/[*+]e+|\/sign-(?:auto|always|never|except-zero|negative))*)$/, readScientific],
  ['unit', /^base-unit$/, () => ({})],
  ['unit', /^(percent|permille)$/, (unit) => ({ unit, isRatio: true })],
  ['unit', /^currency\/([a-zA-Z]{3})$/, (code) => ({ currency: code.toUpperCase() })],
  ['unit', /^unit\/(.+)$/, (unit) => isUnit(unit) && { unit }],
  ['unit', /^measure-unit\/([a-z]+)-(.+)$/, (type, unit) => isUnit(unit, type) && { unit }],
  ['per-unit', /^per-measure-unit\/([a-z]+)-(.+)$/, (type, perUnit) => isUnit(perUnit, type) && { perUnit }],
  ['precision', /^((?:precision-|[.@]).*)$/, readPrecision],
  ['rounding mode', /^rounding-mode-((?:half-)?(?:up|down|ceiling|floor)|half-even|half-odd|unnecessary)$/, (mode) => ({ mode: mode as RoundingMode })],
  ['grouping', /^group-(off|min2|auto|on-aligned|thousands)$/, (grouping) => ({ grouping: grouping as NumberSpec['grouping'] })],
  ['integer width', /^integer-width-trunc$/, () => ({ minInteger: 0, maxInteger: 0 })],
  ['integer width', /^integer-width\/(?=.)((?:[*+]|#*)0*)$/, (run) => ({ minInteger: counts(run)[0], maxInteger: counts(run)[1] })],
  ['numbering system', /^latin$/, () => ({ system: 'latn' })],
  ['numbering system', /^numbering-system\/([a-z]+)$/, (system) => isDecimalSystem(system) && { system }],
  ['unit width', /^unit-width-(narrow|short|full-name|iso-code|formal|variant|hidden)$/, (width) => ({ width: width as UnitWidth })],
  ['sign', /^sign-(auto|always|never|except-zero|negative)$/, (sign) => ({ sign: sign as SignDisplay })],
  ['sign', /^sign-accounting(?:-(always|except-zero|negative))?$/, (sign) => ({ sign: sign as SignDisplay, isAccounting: true })],
  ['decimal separator', /^decimal-(auto|always)$/, (display) => ({ alwaysDecimal: display === 'always' })],
  ['scale', /^scale\/([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?)$/, (factor) => ({ scale: toDecimal(factor) })],
];

export function parseSkeleton(skeleton: string): Skeleton {
  checkString(skeleton, 'number skeleton', MAX_PATTERN_LENGTH);
  let spec: NumberSpec = {};
  const settings = new Set<string>();
  const stems: string[] = [];
  for (const { 0: token, index } of skeleton.matchAll(/\P{Pattern_White_Space}+/gu)) {
    const fail = (problem: string): never => {
      throw new PatternSyntaxError(`The stem "${token.slice(0, 60)}" ${problem}`, skeleton, index);
    };
    if (token.split(/[^0#@e]/).some((run) => run.length > MAX_DIGITS)) fail(`asks for more than ${MAX_DIGITS} digits`);
    for (const stem of longForm(token).split(' ')) {
      const rank = STEMS.findIndex(([, shape]) => shape.test(stem));
      const [setting, shape, read] = STEMS[rank] ?? fail('is unknown, malformed or not supported');
      if (settings.has(setting)) fail(`sets the ${setting} a second time`);
      spec = { ...spec, ...(read(...shape.exec(stem)!.slice(1)) || fail(`does not name a supported ${setting}`)) };
      settings.add(setting);
      stems[rank] = stem;
    }
  }
  if (spec.perUnit && !(spec.unit && isUnit(`${spec.unit}-per-${spec.perUnit}`))) {
    const index = skeleton.indexOf('per-measure-unit');
    throw new PatternSyntaxError('"per-measure-unit" needs a simple unit on each side', skeleton, index);
  }
  return { spec, stems: stems.filter(Boolean) };
}
