// https://www.unicode.org/reports/tr35/tr35-numbers.html#Numbering_Systems
import { illegal, own } from '../core/arguments.js';
import type { ResolvedLocale } from './negotiation/negotiation.js';
import { LocalePart } from './data/part.js';
import { findPack } from './data/registry.js';

/**
 * The pack `numbering-systems`: a space, and then every name. The name of a decimal system is followed by its ten digits,
 * or by its zero alone where the rest follow that in Unicode. Any other name is followed by a space.
 */
export type NumberingSystems = string;

export type BasicSymbols = readonly [minus: string, decimal: string, group: string, primary: number, secondary: number];

/** The part `basics`. */
export interface BasicsData {
  /** The system that `default`, `native`, `traditio` and `finance` each stand for. */
  readonly systems: Readonly<Record<string, string | undefined>>;
  /** By numbering system. One that is left out shares those of `latn`. */
  readonly symbols: Readonly<Record<string, BasicSymbols>>;
  readonly minGrouping: number;
}

export interface Digits {
  readonly name: string;
  /** `undefined` for ASCII. */
  readonly digits: readonly string[] | undefined;
  readonly minus: string;
  readonly decimal: string;
  readonly group: string;
  /** The sizes of the last group of digits and of those before it, in the locale's decimal pattern. */
  readonly primary: number;
  readonly secondary: number;
  /** The fewest digits before a lone separator. */
  readonly minGrouping: number;
}

const basics = /* @__PURE__ */ new LocalePart<BasicsData>('basics');

/** Empty for an algorithmic system, and `undefined` for an unknown one. */
function listedDigits(name: string): string | undefined {
  if (!/^[a-z]+$/.test(name)) return undefined;
  return new RegExp(`[^a-z]${name}([^a-z]+)`).exec(findPack<NumberingSystems>('numbering-systems') ?? '')?.[1]!.trim();
}

export function isAlgorithmic(name: string): boolean {
  return listedDigits(name) === '';
}

export function isDecimalSystem(name: string): boolean {
  return !!listedDigits(name);
}

/** The system that the locale asks for. As in ICU4J, an unknown one is ignored. */
export function numberingSystemName(locale: ResolvedLocale): string {
  const { systems } = basics.data(locale);
  const asked = locale.keywords.get('nu') ?? '';
  if (listedDigits(asked) !== undefined) return asked;
  return own(systems, asked) ?? (asked === 'traditio' ? systems.native : undefined) ?? systems.default!;
}

/** The digits of a decimal system, or else of the locale's own; its default ones if it asks for an algorithmic system. */
export function localeDigits(locale: ResolvedLocale, system?: string): Digits {
  const { systems, symbols, minGrouping } = basics.data(locale);
  let name = system ?? numberingSystemName(locale);
  if (system === undefined && isAlgorithmic(name)) name = systems.default!;
  const listed = [...(listedDigits(name) ?? '')];
  if (!listed.length) throw illegal('numbering system', name, 'a decimal one, such as "latn" or "arab"');
  const zero = listed[0]!.codePointAt(0)!;
  const digits = Array.from({ length: 10 }, (_, value) => listed[value] ?? String.fromCodePoint(zero + value));
  const [minus, decimal, group, primary, secondary] = symbols[name] ?? symbols.latn!;
  return { name, digits: name === 'latn' ? undefined : digits, minus, decimal, group, primary, secondary, minGrouping };
}
