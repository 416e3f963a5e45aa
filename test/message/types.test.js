import { join } from 'node:path';
import test from 'ava';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  lib: ['lib.es2023.d.ts'],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
};

/** Compiles a file of this folder, or a text in its place. */
function check(name, text) {
  const file = join(import.meta.dirname, name);
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (path) => (text && path.endsWith(name) ? text : readFile(path));
  const program = ts.createProgram([file], OPTIONS, host);
  const source = program.getSourceFile(file);
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start, messageText }) =>
      `${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
  return { errors, instantiations: program.getInstantiationCount() };
}

test('a missing or mistyped argument is a compile error', (t) => {
  t.deepEqual(check('typed-arguments.ts').errors, []);
});

test('long messages are checked in full, with bounded work', (t) => {
  const numbers = (length) => Array.from({ length }, (_, i) => i);
  const nested = numbers(25).map(
    (i) => `It's {n${i}, plural, one {# file} other {{s, select, a {x} other {'{'#}}}} and more. `,
  );
  const dense = numbers(350).map((i) => `{n${i}}`);
  const calls = [nested, dense].map((pieces) => {
    t.true(pieces.join('').length >= 1990);
    const values = pieces.map((_, i) => `n${i}: 1`);
    const call = (list) =>
      `new MessageFormat("${pieces.join('')}").format({ ${pieces === nested ? "s: 'a', " : ''}${list} });`;
    return `${call(values)}\n// @ts-expect-error\n${call(values.slice(0, -1))}`;
  });
  // Too long to read in the compiler: it takes any values.
  const endless = `new MessageFormat("${'{a}'.repeat(1100)}").format({ b: 1 });`;
  const program = (lines) => check('long.ts', ["import { MessageFormat } from 'icu4ts';", ...lines].join('\n'));
  const { errors, instantiations } = program([...calls, endless]);
  t.deepEqual(errors, []);
  t.true(instantiations < 400_000, `${instantiations} instantiations`);
});
