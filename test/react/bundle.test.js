import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import test from 'ava';
import { bundle } from '../support/bundle.js';
import { bundleWithReact, REACT_MAJORS } from '../support/react-bundle.js';

for (const major of REACT_MAJORS) {
  test(`a browser build renders with React ${major}`, (t) => {
    const code = bundleWithReact(
      `import 'icu4ts/locale/de';
      import { FormattedMessage, IntlProvider, TimeAgo } from 'icu4ts/react';
      import { createElement as h, version } from 'react';
      import { renderToStaticMarkup } from 'react-dom/server';
      const values = { n: 1200, b: (text) => h('b', null, text) };
      export const result = [version, renderToStaticMarkup(
        h(IntlProvider, { locale: 'de', timeZone: 'UTC', messages: { a: '<b>{n, number}</b> ' } },
          h(FormattedMessage, { id: 'a', values }), h(TimeAgo, { date: 0, now: 300_000 })))];`,
      major,
    );
    const warnings = [];
    const channel = class {
      port1 = {};
    };
    const host = { TextEncoder, MessageChannel: channel, console: { error: (text) => warnings.push(text) } };
    const [version, html] = runInNewContext(`${code};program.result`, host);
    t.true(version.startsWith(`${major}.`));
    t.is(
      html,
      '<b>1.200</b> <time dateTime="1970-01-01T00:00:00.000Z" title="Donnerstag, 1. Januar 1970 um 0:00:00">vor 5 Minuten</time>',
    );
    t.deepEqual(warnings, []);
  });
}

test('data that a bundle lacks is reported with its import', (t) => {
  const { text, errors } = bundle(`import 'icu4ts/locale/de/relative';
    import { createIntl } from 'icu4ts/react';
    export const errors = [];
    export const text = createIntl({ locale: 'de', onError: (error) => errors.push(error) }).formatNumber(1.5);`).run();
  t.is(text, '1.5');
  t.is(errors[0].code, 'MISSING_DATA');
  t.regex(errors[0].message, /import 'icu4ts\/locale\/de\/numbers'/);
});

test('<TimeAgo> brings no code for messages, lists or intervals', (t) => {
  const { files } = bundle(`export { TimeAgo } from 'icu4ts/react';`);
  t.deepEqual(
    Object.keys(files).filter((file) => /^dist\/(message|names|interval)\//.test(file)),
    [],
  );
});

test('the modules with components and hooks are marked for the client, and createIntl is not', (t) => {
  const isClient = (name) =>
    /^['"]use client/.test(readFileSync(new URL(`../../dist/react/${name}.js`, import.meta.url), 'utf8'));
  const inComponents = ['formatted', 'context', 'provider', 'inject-intl'].map((name) => `components/${name}`);
  t.true([...inComponents, 'live/time-ago', 'live/use-time-ago'].every(isClient));
  t.false(['intl/create-intl', 'intl/errors', 'messages/define', 'index'].some(isClient));
});

test('a locale that is not loaded gives way to the default one, until its data comes', (t) => {
  const { texts, errors } = bundle(`import 'icu4ts/locale/de'; import 'icu4ts/locale/en';
    import { createIntl } from 'icu4ts/react';
    export const errors = [];
    const intl = createIntl({ locale: 'fr', defaultLocale: 'de', onError: (error) => errors.push(error) });
    export const texts = [intl.formatNumber(1.5), intl.formatList(['a', 'b'])];
    require('icu4ts/locale/fr');
    texts.push(intl.formatList(['a', 'b']));`).run();
  t.is(texts.join(), '1,5,a und b,a et b');
  t.is(errors.map(({ code }) => code).join(), 'MISSING_DATA');
  t.regex(errors[0].message, /import 'icu4ts\/locale\/fr'/);
});

test('a default message is formatted even if its own locale is not loaded', (t) => {
  const { text, codes } = bundle(`import 'icu4ts/locale/de';
    import { createIntl } from 'icu4ts/react';
    export const codes = [];
    const intl = createIntl({ locale: 'de', onError: (error) => codes.push(error.code) });
    export const text = intl.formatMessage({ id: 'a', defaultMessage: '{n, plural, other {# files}}' }, { n: 2 });`).run();
  t.is(text, '2 files');
  t.is(codes.join(), 'MISSING_TRANSLATION,MISSING_DATA');
});

test('a message shows its values as they are where their data is missing', (t) => {
  const { text, codes } = bundle(`import 'icu4ts/locale/de/relative';
    import { createIntl } from 'icu4ts/react';
    export const codes = [];
    const messages = { a: '{n, plural, other {# Dateien}} am {d, date}' };
    const intl = createIntl({ locale: 'de', messages, onError: (error) => codes.push(error.code) });
    export const text = intl.formatMessage({ id: 'a' }, { n: 2, d: '2024-07-14' });`).run();
  t.is(text, '2 Dateien am 2024-07-14');
  t.is(codes.join(), 'MISSING_DATA');
});

test('<TimeAgo> reports data that is not loaded, and falls back', (t) => {
  const render = (imports, props) => {
    const code = bundleWithReact(
      `${imports.map((name) => `import 'icu4ts/locale/${name}';`).join('')}
      import { IntlProvider, TimeAgo } from 'icu4ts/react';
      import { createElement as h } from 'react';
      import { renderToStaticMarkup as html } from 'react-dom/server';
      const label = h(TimeAgo, { date: '1970-01-01T00:00Z', now: 300_000, timeZone: 'UTC', ...${JSON.stringify(props)} });
      export const pages = [label, h(IntlProvider, { locale: 'de' }, label)].map((page) => html(page));`,
      19,
    );
    const errors = [];
    const channel = class {
      port1 = {};
    };
    const host = { TextEncoder, MessageChannel: channel, console: { error: (error) => errors.push(error) } };
    const pages = runInNewContext(`${code};program.pages`, host);
    t.true(errors.every(({ code }) => code === 'MISSING_DATA'));
    return `${pages.map((page) => />(.*)</.exec(page)[1])} ${/icu4ts[^']*/.exec(errors[0].message)}`;
  };
  t.is(render(['en', 'de'], { locale: 'fr' }), '5 minutes ago,vor 5 Minuten icu4ts/locale/fr/relative');
  t.is(render(['de/relative'], { locale: 'de' }), 'vor 5 Minuten,vor 5 Minuten icu4ts/locale/de/dates');
  t.is(render([], { locale: 'fr' }), '1970-01-01T00:00Z,1970-01-01T00:00Z icu4ts/locale/fr/relative');
});
