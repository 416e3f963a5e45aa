import MessageFormatCore from '@messageformat/core';
import { ChoiceFormat, MessageFormat, PluralFormat, SelectFormat } from 'icu4ts';
import { IntlMessageFormat } from 'intl-messageformat';
import { counts, decimals, draw, fractions, names, times } from '../inputs.js';
import { job, parts, text, using } from '../job.js';
import { sharedFormatters } from '../peers.js';

const genders = draw('genders', (random) => random.pick('female male other'));
const values = names.map((name, i) => ({
  name,
  count: counts[i],
  amount: decimals[i],
  share: fractions[i],
  when: new Date(times[i]),
  gender: genders[i],
  b: (chunks) => ({ bold: chunks }),
}));

const PLURAL = 'one {# message} other {# messages}';
const SELECT = 'female {her} male {his} other {their}';
const INBOX = `{name} has {count, plural, ${PLURAL}}.`;

// Of the two peers, @messageformat/core is the faster, since it generates code. Only the other has parts and tags.
const [CORE, FORMATJS] = [{ peer: '@messageformat/core' }, { peer: 'intl-messageformat' }];
const compiled = (source, locale) => new MessageFormatCore(locale, { strictPluralKeys: false }).compile(source);
const formatjs = (source, locale) =>
  new IntlMessageFormat(source, locale, undefined, { formatters: sharedFormatters() });

const message = (name, source, more) =>
  job(
    name,
    values,
    (l) => text(new MessageFormat(source, l)),
    (l) => text(formatjs(source, l)),
    { ...FORMATJS, ...more },
  );
const generated = (name, source, more) =>
  job(
    name,
    values,
    (l) => text(new MessageFormat(source, l)),
    (l) => compiled(source, l),
    { ...CORE, ...more },
  );

const joined = (pieces) => pieces.map(({ value }) => value).join('');
const inParts = (name, source) =>
  job(
    name,
    values,
    (l) => parts(new MessageFormat(source, l)),
    (l) => parts(formatjs(source, l)),
    { ...FORMATJS, alike: joined },
  );

/** A class for one kind of argument, beside a message that holds only that argument. */
function standalone(name, inputs, make, source) {
  const theirs = (locale) => using(formatjs(source, locale), (format, value) => format.format({ value }));
  return job(name, inputs, (l) => text(make(l)), theirs, FORMATJS);
}

const RICH = `<b>{name}</b> has <b>{count, plural, ${PLURAL}}</b>.`;

export const JOBS = [
  generated('Plural', INBOX, { target: 6 }),
  generated('Plural of a fraction', `{share, plural, ${PLURAL}}`),
  generated(
    'Plural with an offset',
    '{count, plural, offset:1 =1 {{name}} one {{name} and # other} other {{name} and # others}}',
  ),
  generated('Ordinal', '{count, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}'),
  generated(
    'Plural in a select',
    `{gender, select, female {She has {count, plural, ${PLURAL}}} other {They have {count, plural, ${PLURAL}}}}`,
  ),
  generated('Plain argument, beside generated code', 'Hello, {name}!'),
  generated('Select, beside generated code', `{name} lost {gender, select, ${SELECT}} key.`),
  message('Text alone', 'Welcome back'),
  message('Plain argument', 'Hello, {name}!'),
  message('Select', `{name} lost {gender, select, ${SELECT}} key.`),
  message('Number', 'Total: {amount, number}'),
  message('Percent', '{count, number, percent} done'),
  message('Currency skeleton', 'Total: {share, number, ::currency/EUR}'),
  message('Compact skeleton', '{count, number, ::compact-long} views', { alike: false }),
  message('Date', 'Due on {when, date, long}'),
  message('Time', 'Due at {when, time, short}'),
  message('Date skeleton', 'Due on {when, date, ::yMMMd}'),
  inParts('Text alone to parts', 'Welcome back'),
  inParts('Plain argument to parts', 'Hello, {name}!'),
  inParts('Number to parts', '{count, number}'),
  inParts('Select to parts', `{name} lost {gender, select, ${SELECT}} key.`),
  inParts('Plural to parts', INBOX),
  inParts('Date and number to parts', '{amount, number} on {when, date, long}'),
  job(
    'Rich text',
    values,
    (l) => using(new MessageFormat(RICH, l).withTags(), (format, given) => format.formatToChunks(given)),
    (l) => text(formatjs(RICH, l)),
    FORMATJS,
  ),
  job(
    'Construct and format',
    values,
    (l) => (given) => new MessageFormat(INBOX, l).format(given),
    (l) =>
      using({ formatters: sharedFormatters() }, (options, given) =>
        new IntlMessageFormat(INBOX, l, undefined, options).format(given),
      ),
    { ...FORMATJS, target: 5 },
  ),
  standalone('PluralFormat', counts, (l) => new PluralFormat(l, PLURAL), `{value, plural, ${PLURAL}}`),
  standalone('SelectFormat', genders, () => new SelectFormat(SELECT), `{value, select, ${SELECT}}`),
  standalone(
    'ChoiceFormat',
    counts,
    () => new ChoiceFormat('0#none|1#one|1<several'),
    '{value, plural, =0 {none} =1 {one} other {several}}',
  ),
];
