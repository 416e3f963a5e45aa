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

/** JavaScript source for a JSON value. */
function literal(value) {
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

export function program(calls, { tag, imports }, zone, result) {
  return [
    `import { ${/[A-Z]\w+/.exec(calls.factory)[0]} } from 'icu4ts';`,
    '// Only a bundle needs to import its data.',
    ...imports.map((entry) => `import 'icu4ts/${entry}';`),
    '',
    ...('reference' in calls ? parsing : formatting)(calls, tag, zone),
    `// ${doubleQuoted(result)}`,
  ].join('\n');
}
