import test from 'ava';
import { ListFormatter, RelativeDateTimeFormatter, ULocale } from 'icu4ts';

test('formatters outlast the packs that a server lets go, and new ones equal them', (t) => {
  const early = RelativeDateTimeFormatter.getInstance('de-AT');
  for (const locale of ULocale.getAvailableLocales()) {
    ListFormatter.getInstance(locale);
    RelativeDateTimeFormatter.getInstance(locale);
  }
  const late = RelativeDateTimeFormatter.getInstance('de-AT');
  t.not(late, early);
  t.true(late.equals(early));
  const expected = new Intl.RelativeTimeFormat('de-AT').format(-3, 'week');
  for (const format of [early, late]) t.is(format.formatNumeric(-3, 'week'), expected);
});
