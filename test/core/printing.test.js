// What a user sees of an object in a log and in JSON, and on passing a method on without its object.
import { inspect } from 'node:util';
import test from 'ava';
import * as icu from 'icu4ts';
import { methodsOf } from '../fuzz/outcome.js';
import { SPECIMENS } from '../fuzz/surface.js';

const { Calendar, Currency, CurrencyAmount, DateFormat, DateInterval, PluralRules, TimeZone, ULocale } = icu;
const logged = (value) => inspect(value, { breakLength: Infinity });
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const hebrew = Calendar.getInstance('Asia/Jerusalem', 'he-u-ca-hebrew').withTime('2024-03-25T10:00Z');

test('a value has a JSON form from which it can be made again', (t) => {
  const locale = new ULocale('th_TH@calendar=buddhist');
  t.is(viaJson(locale), 'th-TH-u-ca-buddhist');
  t.true(new ULocale(viaJson(locale)).equals(locale));
  t.is(viaJson(TimeZone.getTimeZone('europe/berlin')), 'Europe/Berlin');
  t.is(viaJson(hebrew), '2024-03-25T10:00:00.000Z[Asia/Jerusalem][u-ca=hebrew]');
  t.true(hebrew.withTime(viaJson(hebrew)).equals(hebrew));
  t.is(viaJson(Currency.getInstance('chf')), 'CHF');
  t.deepEqual(viaJson(new CurrencyAmount(12.5, 'EUR')), { number: 12.5, currency: 'EUR' });
  t.deepEqual(viaJson(new CurrencyAmount(10n ** 20n, 'JPY')), { number: '100000000000000000000', currency: 'JPY' });
  const rules = PluralRules.forLocale('pl');
  t.true(PluralRules.parseDescription(viaJson(rules)).equals(rules));
});

test('the ends of an interval keep their kind in JSON', (t) => {
  for (const [end, expected] of [
    [0, '1970-01-01T00:00:00.000Z'],
    ['2024-07-14T22:05+02:00', '2024-07-14T20:05:00.000Z'],
    ['2024-07-14T22:05', '2024-07-14T22:05:00.000'],
    ['2024-07-14', '2024-07-14'],
    ['-000044-03-15', '-000044-03-15'],
    ['2024-07', '2024-07'],
    ['2024', '2024'],
    ['22:05', '22:05:00.000'],
    [hebrew, '2024-03-25T10:00:00.000Z[Asia/Jerusalem][u-ca=hebrew]'],
  ]) {
    const interval = new DateInterval(end, end);
    const { from, to } = viaJson(interval);
    t.deepEqual([from, to], [expected, expected]);
    t.true(new DateInterval(from, to).equals(interval), expected);
  }
  const monthDay = { monthCode: 'M07', day: 14 };
  t.is(viaJson(new DateInterval(monthDay, monthDay)).from, '07-14');
});

test('console.log shows what a value is', (t) => {
  t.is(logged(new ULocale('pt_BR')), "ULocale 'pt-BR'");
  t.is(logged({ zone: TimeZone.getTimeZone('Asia/Tokyo') }), "{ zone: TimeZone 'Asia/Tokyo' }");
  t.is(logged(hebrew), "Calendar '2024-03-25T10:00:00.000Z[Asia/Jerusalem][u-ca=hebrew]'");
  t.is(logged(new DateInterval('2007-01-10', '2007-01-20')), "DateInterval { from: '2007-01-10', to: '2007-01-20' }");
  t.is(logged(new CurrencyAmount(5n, 'EUR')), "CurrencyAmount { number: 5n, currency: 'EUR' }");
});

test("console.log shows a formatter's locale and pattern", (t) => {
  t.is(
    logged(DateFormat.getDateInstance('long', 'de').withTimeZone('UTC')),
    "SimpleDateFormat { locale: 'de', pattern: 'd. MMMM y', timeZone: 'UTC' }",
  );
  t.is(logged(new icu.DecimalFormat('0.00', 'fr')), "DecimalFormat { locale: 'fr', pattern: '0.00' }");
  t.is(logged(new icu.MessageFormat('Hi {name}', 'en')), "MessageFormat { locale: 'en', pattern: 'Hi {name}' }");
  class Shout extends icu.Format {
    mark = '!';
  }
  t.is(logged(new Shout()), "Shout { mark: '!' }");
});

const isFormatter = (object) => /Format|DisplayNames|PluralRules|Generator/.test(object.constructor.name);

test('no formatter is logged as an empty object', (t) => {
  for (const object of SPECIMENS.map((make) => make()).filter(isFormatter)) {
    t.regex(logged(object), /^[A-Za-z]+ ('|\{ \w+: )/);
  }
});

test('a method that is passed on without its object says so', (t) => {
  const refusal = { instanceOf: icu.IllegalArgumentError, message: /called without its object/ };
  t.throws(() => [new Date()].map(DateFormat.getDateInstance().format), refusal);
  const doesTheWork = /^(format|parse|select|resolve|watch|combine|getBestPattern|(?!get)\w+DisplayName$)/;
  let checked = 0;
  for (const object of SPECIMENS.map((make) => make()).filter(isFormatter)) {
    for (const name of methodsOf(object).filter((each) => doesTheWork.test(each))) {
      for (const receiver of [undefined, {}]) {
        t.throws(() => object[name].call(receiver, 1), refusal, `${object.constructor.name}.${name}`);
      }
      checked++;
    }
  }
  t.true(checked > 70);
});
