// Writes the program that gives a result.

/** What cannot be seen, or could end a line or reorder it. */
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Z}]/gu;
const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

const doubleQuoted = (text) =>
  JSON.stringify(text).replace(INVISIBLE, (char) => char.split('').map(escapeUnit).join(''));

function keyLiteral(key) {
  // Written plainly, this key would set the object's prototype.
  if (key === '__proto__') return `[${literal(key)}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? key : literal(key);
}

/** An argument that the code spells as one of the package's constants, such as `NEXT` or `AbsoluteUnit.DAY`. */
export class Constant {
  constructor(name) {
    this.name = name;
  }
}

/** JavaScript source for a JSON value or a constant. */
function literal(value) {
  if (value instanceof Constant) return value.name;
  if (typeof value === 'string') {
    return /['"]/.test(value) ? doubleQuoted(value) : `'${doubleQuoted(value).slice(1, -1)}'`;
  }
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  const entries = Object.entries(value).map(([key, each]) => `${keyLiteral(key)}: ${literal(each)}`);
  return entries.length ? `{ ${entries.join(', ')} }` : '{}';
}

const LINE_WIDTH = 52;

function call(start, args, end) {
  const texts = args.map(literal);
  const line = `${start}(${texts.join(', ')})${end}`;
  return line.length <= LINE_WIDTH ? line : `${start}(\n${texts.map((text) => `  ${text},\n`).join('')})${end}`;
}

function formatting({ factory, source, args }, tag, zone) {
  return [
    call(`const format = ${factory}`, [source, tag], `.withTimeZone(${literal(zone)});`),
    '',
    call('format.format', args, ';'),
  ];
}

function parsing({ factory, reference, args }, tag, zone) {
  return [
    `const parser = ${factory}(${literal(tag)})`,
    `  .withTimeZone(${literal(zone)})`,
    `  .withReferenceDate(${literal(reference)});`,
    '',
    call('parser.parse', args, '.toISOString();'),
  ];
}

/** A factory with any arguments, the `with…` methods after it, and the method that formats. */
function chained({ factory, factoryArgs, settings = {}, method = 'format', args }) {
  const [owner, name] = factory.split('.');
  const steps = Object.entries(settings).map(([setter, value]) => call(`\n  .${setter}`, [value], ''));
  const made = `const format = ${owner}\n  .${name}(${factoryArgs.map(literal).join(', ')})${steps.join('')};`;
  return [made, '', call(`format.${method}`, args, ';')];
}

export function program(calls, { tag, imports }, zone, result) {
  const constants = calls.args.filter((arg) => arg instanceof Constant).map(({ name }) => name.split('.')[0]);
  const statements = 'factoryArgs' in calls ? chained : 'reference' in calls ? parsing : formatting;
  return [
    `import { ${[/[A-Z]\w+/.exec(calls.factory)[0], ...constants].join(', ')} } from 'icu4ts';`,
    '// Only a bundle needs to import its data.',
    ...imports.map((entry) => `import 'icu4ts/${entry}';`),
    '',
    ...statements(calls, tag, zone),
    `// ${doubleQuoted(result)}`,
  ].join('\n');
}
