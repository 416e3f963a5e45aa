import * as icu from 'icu4ts';
import { instant, locale } from './date-grammars.js';
import { read } from './date-targets.js';
import { mutate, noise, perhapsMutate } from './mutate.js';
import * as grammar from './number-grammars.js';
import { attempt, checkText, demand, inspect, write } from './outcome.js';

const { DecimalFormat, MessageFormat, NumberFormat, PluralRules, RuleBasedNumberFormat } = icu;

const inputOf = (make) => (random) => ({
  source: perhapsMutate(random, make(random)),
  locale: locale(random),
  numbers: Array.from({ length: 4 }, () => grammar.number(random)),
});

const messageValues = (n, d, s) => ({ 0: n, 1: d, 2: s, n, d, s, b: (chunks) => chunks.join('') });

function messageInput(random) {
  const values = [grammar.number(random), new Date(instant(random)), random.pick(['a', noise(random)])];
  return { ...inputOf(grammar.message)(random), values };
}

export const NUMBER_TARGETS = {
  'number pattern': {
    input: inputOf(grammar.numberPattern),
    use({ source, locale, numbers }) {
      attempt(() => write(new DecimalFormat('0', locale).withLocalizedPattern(source), numbers[0]));
      const format = new DecimalFormat(source, locale);
      checkText([format.toPattern(), format.toLocalizedPattern()]);
      for (const number of numbers) read(format, write(format, number) ?? '');
    },
  },
  'number skeleton': {
    input: inputOf(grammar.numberSkeleton),
    use({ source, locale, numbers }) {
      const formatter = icu.NumberFormatter.forSkeleton(source).locale(locale);
      inspect(formatter);
      for (const number of numbers) {
        if (write(formatter, number)) attempt(() => PluralRules.forLocale(locale).select(formatter.format(number)));
      }
    },
  },
  'number range': {
    input: (random) => ({
      ...inputOf(grammar.numberSkeleton)(random),
      second: random.pick([undefined, grammar.numberSkeleton(random)]),
      collapse: random.pick(Object.values(icu.NumberRangeFormatter.RangeCollapse)),
      fallback: random.pick(Object.values(icu.NumberRangeFormatter.RangeIdentityFallback)),
    }),
    use({ source, second, collapse, fallback, locale, numbers }) {
      const both = icu.NumberRangeFormatter.forSkeleton(source).collapse(collapse).identityFallback(fallback);
      const settings = second ? both.numberFormatterSecond(icu.NumberFormatter.forSkeleton(second)) : both;
      const formatter = settings.locale(locale);
      inspect(formatter);
      const ranges = {
        format: (...ends) => formatter.formatRange(...ends),
        formatToParts: (...ends) => formatter.formatRangeToParts(...ends),
      };
      for (const end of numbers) {
        if (!write(ranges, numbers[0], end)) continue;
        const range = formatter.formatRange(numbers[0], end);
        inspect(range);
        PluralRules.forLocale(locale).select(range);
      }
    },
  },
  'number text': {
    input(random) {
      const source = grammar.numberPattern(random);
      const [tag, number] = [locale(random), grammar.number(random)];
      const text = attempt(() => new DecimalFormat(source, tag).format(number)) ?? String(number);
      return { source, locale: tag, text: mutate(random, text) };
    },
    use({ source, locale, text }) {
      write(NumberFormat.getInstance(locale), text);
      const format = new DecimalFormat(source, locale);
      for (const method of ['parse', 'parseDecimal', 'parseCurrency']) read(format, text, method);
      read(format.withParseStrict(true), text);
      read(format.withParseIntegerOnly(true), text);
    },
  },
  'plural rules': {
    input: inputOf(grammar.pluralRules),
    use({ source, numbers }) {
      const rules = PluralRules.parseDescription(source);
      const keywords = rules.getKeywords();
      demand(PluralRules.createRules(rules.toString())?.equals(rules), 'The rules differ from their own text');
      for (const number of numbers) demand(keywords.has(attempt(() => rules.select(number)) ?? 'other'), 'No keyword');
      demand(rules.getSamples([...keywords][0]).every(Number.isFinite), 'A sample that is no number');
    },
  },
  'spellout rules': {
    input: inputOf(grammar.spelloutRules),
    use({ source, locale, numbers }) {
      for (const group of ['SPELLOUT', 'ORDINAL', 'DURATION']) {
        write(new RuleBasedNumberFormat(locale, RuleBasedNumberFormat[group]), numbers[0]);
      }
      const format = new RuleBasedNumberFormat(source, locale);
      inspect(format);
      for (const number of numbers) write(format, number);
    },
  },
  message: {
    input: messageInput,
    use({ source, locale, values }) {
      attempt(() => MessageFormat.autoQuoteApostrophe(source));
      for (const make of [
        () => new MessageFormat(source, locale),
        () => new MessageFormat(source, locale).withTags(),
        () => new MessageFormat('', locale).withPattern(source, 'double-required'),
      ]) {
        const format = attempt(make);
        if (!format) continue;
        attempt(() => [format.getArgumentNames(), format.getFormats()]);
        write(format, messageValues(...values));
        attempt(() => format.formatToChunks(messageValues(...values)));
      }
    },
  },
  'message text': {
    input(random) {
      const { source, locale, values } = messageInput(random);
      const text = attempt(() => new MessageFormat(source, locale).format(messageValues(...values))) ?? source;
      return { source, locale, text: perhapsMutate(random, text) };
    },
    use({ source, locale, text }) {
      for (const method of ['parse', 'parseToMap']) read(new MessageFormat(source, locale), text, method);
    },
  },
  'plural, select and choice': {
    input: inputOf((random) => random.pick([grammar.pluralCases, grammar.selectCases, grammar.choiceCases])(random)),
    use({ source, locale, numbers }) {
      attempt(() => write(new icu.PluralFormat(locale, 'cardinal', source), numbers[0]));
      attempt(() => write(new icu.SelectFormat(source), 'constructor'));
      const choice = new icu.ChoiceFormat(source);
      inspect(choice);
      for (const number of numbers) read(choice, write(choice, number) ?? '');
    },
  },
};
