// Algorithmic numbering systems, without the weight of DecimalFormat and plural rules.
import { memoize } from '../../core/cache.js';
import { NUMERALS, type DigitFallback, type NumberingPack, type NumeralWriter } from '../algorithmic.js';
import { toAmount } from './amount.js';
import { readRuleBook } from './rule-book.js';
import { ruleWriter, writeNumber } from './rule-writer.js';

const bookOf = /* @__PURE__ */ memoize(({ rules }: NumberingPack) => readRuleBook(rules));

/** Dates hold only whole numbers, so this heeds a pattern's grouping and nothing else. */
function rootDigits(value: number | bigint | string, pattern = '#,##0'): string {
  const [whole, ...fraction] = String(value).replace('Infinity', '∞').split('.');
  const groupStart = pattern.includes(',##,') ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g;
  return [pattern.includes(',') ? whole!.replace(groupStart, ',') : whole, ...fraction].join('.');
}

function makeWriter(pack: NumberingPack, formatDecimal: DigitFallback = rootDigits): NumeralWriter {
  const book = bookOf(pack);
  const writer = ruleWriter(book, {
    decimalSeparator: '.',
    minusSign: '-',
    formatDecimal,
    pluralCategory: () => 'other',
  });
  return (value) => writeNumber(writer, book.defaultSet, toAmount(value));
}

const rootWriter = /* @__PURE__ */ memoize(makeWriter);

export function numeralWriter(pack: NumberingPack, fallback?: DigitFallback): NumeralWriter {
  return fallback ? makeWriter(pack, fallback) : rootWriter(pack);
}

export function installNumerals(): void {
  NUMERALS.install(numeralWriter);
}
