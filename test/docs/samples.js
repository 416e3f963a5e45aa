// Finds the code samples of the manual and turns the results that they show into checks.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const ROOT = join(import.meta.dirname, '../..');
const filesIn = (folder, pattern, recursive) =>
  readdirSync(join(ROOT, folder), { recursive })
    .filter((file) => pattern.test(file))
    .map((file) => join(folder, file));
const blocksOf = (text) => Array.from(text.matchAll(/^```(?:tsx?|jsx?)\n([^]*?)^```/gm), ([, code]) => code);
export const read = (file) => readFileSync(join(ROOT, file), 'utf8');

/** A comment after a statement shows its value as a literal, or says which error it throws. */
const SHOWN = /^\s*\/\/ (?:throws (\w+).*|(["'`[{].*|-?\d[\d._e]*n?|true|false|null|undefined|Infinity))$/;

function withChecks(code) {
  const source = ts.createSourceFile('sample.tsx', code, ts.ScriptTarget.Latest, true);
  const statements = source.statements.map((statement) => {
    const [line, nextLine = ''] = code.slice(statement.end).split('\n');
    const [, error, value] = (ts.isExpressionStatement(statement) && SHOWN.exec(line || nextLine)) || [];
    if (!error && !value) return statement.getText();
    const expression = statement.expression.getText();
    const label = JSON.stringify(expression);
    return error
      ? `await $check.throws(async () => ${expression}, '${error}', ${label});`
      : `$check.shows(${expression}, ${value}, ${label});`;
  });
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx', verbatimModuleSyntax: false };
  const imports = source.statements.filter(ts.isImportDeclaration);
  const body = statements
    .filter((_, i) => !imports.includes(source.statements[i]))
    .join('\n')
    .replace(/^export (default )?/gm, '');
  const { outputText } = ts.transpileModule(body, { compilerOptions, fileName: 'sample.tsx' });
  return `${imports.map(asRequire).join('\n')}\n${outputText}`;
}

function asRequire({ importClause, moduleSpecifier }) {
  const names = importClause?.isTypeOnly
    ? []
    : (importClause?.namedBindings?.elements ?? []).filter((name) => !name.isTypeOnly);
  const bindings = names.map(({ propertyName, name }) => `${(propertyName ?? name).text}: ${name.text}`);
  if (importClause?.name) bindings.push(`default: ${importClause.name.text}`);
  return `const { ${bindings} } = await $import(${moduleSpecifier.getText()});`;
}

/** For each page, one program: a later block sees what the earlier ones declared. */
export function guidePrograms() {
  const nest = (blocks) => blocks.reduceRight((inner, block) => `{\n${withChecks(block)}\n${inner}}`, '');
  return ['README.md', ...filesIn('docs', /\.md$/)]
    .map((file) => [file, nest(blocksOf(read(file)))])
    .filter(([, code]) => code);
}

/** The blocks that name a file of docs/examples after their language. test/package runs those files. */
export function quotedExamples() {
  const quotes = filesIn('docs', /\.md$/).flatMap((page) => [
    ...read(page).matchAll(/^```\w+ (docs\/\S+)\n([^]*?)^```/gm),
  ]);
  return quotes.map(([, file, code]) => [file, code]);
}

/** For each source file, its doc comments' examples that show a result. */
export function examplePrograms() {
  return filesIn('src', /\.tsx?$/, true)
    .map((file) => [
      file,
      blocksOf(read(file).replace(/^ *\* ?/gm, ''))
        .map(withChecks)
        .filter((code) => code.includes('$check')),
    ])
    .filter(([, programs]) => programs.length)
    .map(([file, programs]) => [file, programs.map((code) => `{\n${code}\n}`).join('\n')]);
}
