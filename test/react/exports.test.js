// What a program that was written for react-intl imports.
import { mock } from 'node:test';
import { join } from 'node:path';
import test from 'ava';
import * as ours from 'icu4ts/react';
import { Component, createElement as h, createRef, Fragment, memo } from 'react';
import { renderToStaticMarkup as html } from 'react-dom/server';
import * as theirs from 'react-intl';
import ts from 'typescript';

const { createIntl, injectIntl, IntlContext, IntlProvider, RawIntlProvider } = ours;
const lacking = (mine, other) =>
  Object.keys(other)
    .filter((name) => !(name in mine))
    .sort();
const inGerman = (...children) => html(h(IntlProvider, { locale: 'de' }, ...children));
const b = (chunks) => h('b', null, chunks);

test('every export and every member of an intl object is here', (t) => {
  t.deepEqual(lacking(ours, theirs), []);
  const [mine, other] = [ours, theirs].map((library) => library.createIntl({ locale: 'en' }));
  t.deepEqual(lacking(mine, other), []);
  t.deepEqual(lacking(mine.formatters, other.formatters), []);
  t.deepEqual({ ...ours.ReactIntlErrorCode }, { ...theirs.ReactIntlErrorCode });
});

test('every type is here, and everyday code compiles strictly', (t) => {
  const [usage, declared, mine, other] = [
    'typed-usage.tsx',
    'declared-names.tsx',
    '../../src/react/index.ts',
    '../../node_modules/react-intl/index.d.ts',
  ].map((path) => join(import.meta.dirname, path));
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
    jsx: ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    paths: { 'icu4ts/react': [mine] },
  };
  const compile = (file, ...others) => {
    const program = ts.createProgram([file, ...others], options);
    const source = program.getSourceFile(file);
    const errors = program.getSemanticDiagnostics(source).map(({ start, messageText }) => {
      return `${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
    t.deepEqual(errors, []);
    return program;
  };
  compile(declared);
  const program = compile(usage, other);
  const checker = program.getTypeChecker();
  const namesOf = (file) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    return Object.fromEntries(symbols.map(({ name }) => [name, true]));
  };
  t.deepEqual(lacking(namesOf(mine), namesOf(other)), []);
});

test("each fault has react-intl's class and code", (t) => {
  const classesOf = (library) => {
    const errors = [];
    const onError = (error) => errors.push(error);
    const intl = library.createIntl({ locale: 'de', messages: { broken: '{' }, onError });
    intl.formatMessage({ id: 'absent' });
    intl.formatMessage({ id: 'broken' });
    intl.formatNumber(1, { format: 'absent' });
    intl.formatDate(NaN);
    for (const locale of [undefined, 'qya']) library.createIntl({ locale, onError });
    const names = Object.keys(theirs).filter((name) => name.endsWith('Error'));
    return errors.map((error) => [
      error.code,
      error.descriptor?.id,
      names.filter((name) => error instanceof library[name]),
    ]);
  };
  t.is(classesOf(ours).length, 6);
  t.deepEqual(classesOf(ours), classesOf(theirs));
});

test('an onError that throws is called once', (t) => {
  const onError = mock.fn((error) => {
    throw error;
  });
  const intl = createIntl({ locale: 'en', messages: { m: '{n, number}' }, onError });
  t.throws(() => intl.formatMessage({ id: 'm' }, { n: null }), { instanceOf: ours.MessageFormatError });
  t.is(onError.mock.callCount(), 1);
});

test("intl.formatters writes as Intl's objects do", (t) => {
  const results = (library) => {
    const { formatters } = library.createIntl({ locale: 'en' }, library.createIntlCache());
    const dates = formatters.getDateTimeFormat('de', { dateStyle: 'long', timeZone: 'UTC' });
    const numbers = formatters.getNumberFormat(['de', 'fr'], { style: 'percent' });
    const list = formatters.getListFormat('de', { type: 'disjunction' });
    return [
      [dates.format(0), dates.formatToParts(0), dates.formatRange(0, 1e9)],
      [numbers.format(0.5), numbers.formatToParts(0.5)],
      [list.format(['a', 'b']), list.formatToParts(['a', 'b'])],
      formatters
        .getMessageFormat('{n, number, one}', 'de', { number: { one: { minimumFractionDigits: 1 } } })
        .format({ n: 2 }),
      formatters.getRelativeTimeFormat('de', { numeric: 'auto' }).format(-1, 'day'),
      formatters.getPluralRules('en', { type: 'ordinal' }).select(2),
      formatters.getDisplayNames('de', { type: 'region' }).of('FR'),
    ];
  };
  t.deepEqual(results(ours), results(theirs));
});

test('a message that is one tag gives the element, and others a fragment if asked', (t) => {
  const element = h('i');
  const messages = { one: '<b>a</b>', value: '{element}', several: 'a <b>b</b>', text: '{n}' };
  const format = (id, config) =>
    createIntl({ locale: 'en', messages, ...config }).formatMessage({ id }, { b, element, n: 1 });
  t.like(format('one'), { type: 'b', key: null });
  t.is(format('value'), element);
  t.true(Array.isArray(format('several')));
  const wrapped = format('several', { wrapRichTextChunksInFragment: true });
  t.is(wrapped.type, Fragment);
  t.is(html(wrapped), 'a <b>b</b>');
  t.is(format('text', { wrapRichTextChunksInFragment: true }), '1');
});

test('a malformed tree is reported, and the default message stands in', (t) => {
  const endless = [{ type: 8, value: 'b' }];
  endless[0].children = endless;
  for (const m of [[null], [{ type: 9 }], [{ type: 1 }], [{ type: 5, value: 'a', options: {} }], endless, 5]) {
    const codes = [];
    const intl = createIntl({ locale: 'en', messages: { m }, onError: ({ cause }) => codes.push(cause.code) });
    t.is(intl.formatMessage({ id: 'm', defaultMessage: 'default' }, { a: 1, b }), 'default');
    t.deepEqual(codes, ['ILLEGAL_ARGUMENT']);
  }
});

test("a test can spy on an intl's functions", (t) => {
  const intl = createIntl({ locale: 'en' });
  mock.method(intl, 'formatMessage', ({ id }) => `[${id}]`);
  t.is(html(h(RawIntlProvider, { value: intl }, h(ours.FormattedMessage, { id: 'a' }))), '[a]');
});

test('IntlContext is the context of the providers and components', (t) => {
  class Reader extends Component {
    static contextType = IntlContext;
    render() {
      return this.context.formatNumber(1.5);
    }
  }
  t.is(
    inGerman(
      h(Reader),
      h(IntlContext.Consumer, null, ({ locale }) => locale),
    ),
    '1,5de',
  );
  t.is(
    html(h(IntlContext.Provider, { value: createIntl({ locale: 'de' }) }, h(ours.FormattedNumber, { value: 1.5 }))),
    '1,5',
  );
});

test('injectIntl', (t) => {
  class Base extends Component {
    static inherited = 1;
  }
  class Total extends Base {
    static defaultProps = { sum: 1.5 };
    static load() {}
    render() {
      return this.props.intl.formatNumber(this.props.sum);
    }
  }
  const Injected = injectIntl(Total);
  t.is(inGerman(h(Injected), h(Injected, { sum: 2 })), '1,52');
  t.like(
    { ...Injected },
    { WrappedComponent: Total, displayName: 'injectIntl(Total)', inherited: 1, defaultProps: undefined },
  );
  t.is(Injected.load, Total.load);
  t.throws(() => html(h(Injected)), { message: /IntlProvider/ });
  t.is(html(h(injectIntl(({ intl }) => `${intl}`, { enforceContext: false }))), 'null');
  t.is(
    inGerman(
      h(
        injectIntl(
          memo(({ i18n }) => i18n.locale),
          { intlPropName: 'i18n' },
        ),
      ),
    ),
    'de',
  );
  const ref = createRef();
  t.is(
    inGerman(
      h(
        injectIntl((props) => `${props.ref === ref}`, { forwardRef: true }),
        { ref },
      ),
    ),
    'true',
  );
});
