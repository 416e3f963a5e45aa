// Builds the page's elements. Text is only ever set as text, never as markup.
/* global document */

export function element(name, properties, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  for (const child of children.flat()) node.append(child);
  return node;
}

/** The parts and the pattern letters that share a colour. */
const HUES = [
  ['year', /^(era|year|relatedYear|currency|unit|compact|percent)/, 'GyYuUr'],
  ['month', /^(month|quarter|argument)/, 'MLQq'],
  ['weekday', /^week/, 'EecwW'],
  ['period', /^(dayPeriod|timeZoneName)/, 'abBzZOvVxX'],
  ['day', /^(day|julianDay)/, 'dDFg'],
  ['time', /^/, 'hHkKmsSA'],
];
const hueOfPart = (type) => HUES.find(([, types]) => types.test(type))[0];
const hueOfLetter = (letter) => (HUES.find(([, , letters]) => letters.includes(letter)) ?? HUES.at(-1))[0];

const labelOf = ({ type, source, argument, unit }) =>
  [type, source !== 'shared' && source, unit && `(${unit})`, argument && `{${argument}}`].filter(Boolean).join(' ');

function markedPart(part) {
  if (part.type === 'literal') return part.value;
  return element('span', { className: `part ${hueOfPart(part.type)}`, title: labelOf(part) }, part.value);
}

/** Isolates each word, so that right-to-left text leaves what is around it in the order in which it is stored. */
const inStoredOrder = (text) =>
  text.split(/([\p{L}\p{M}\p{Cf}]+)/u).map((run, i) => (i % 2 ? element('bdi', {}, run) : run));

function markedPattern(pattern) {
  return [...pattern.matchAll(/([a-zA-Z])\1*|'[^']*'|[^a-zA-Z']+/g)].flatMap(([text, letter]) =>
    letter ? element('span', { className: `letter ${hueOfLetter(letter)}` }, text) : inStoredOrder(text),
  );
}

export function resultRow(row, isSelected) {
  const choice = element('input', { type: 'radio', name: 'selected', value: row.text, checked: isSelected });
  const label = element(
    'label',
    { title: row.name },
    choice,
    element('b', {}, row.text),
    ' ',
    element('small', {}, row.name),
  );
  const result = row.error
    ? element('td', { className: 'result error' }, row.error.message)
    : element('td', { className: 'result', lang: row.id, dir: row.direction }, row.parts.map(markedPart));
  const pattern = element('td', { className: 'pattern' }, markedPattern(row.pattern ?? ''));
  return element('tr', {}, element('th', { scope: 'row' }, label), result, pattern);
}

export function partList({ parts = [], id }) {
  return parts
    .filter(({ type }) => type !== 'literal')
    .map((part) =>
      element('li', {}, element('bdi', { lang: id }, markedPart(part)), ' ', element('small', {}, labelOf(part))),
    );
}

export function highlighted(code) {
  return code.split(/(\/\/.*|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")/).map((text, i) => {
    if (i % 2 === 0) return text;
    if (text.startsWith('//'))
      return element('span', { className: 'comment' }, '// ', element('bdi', {}, text.slice(3)));
    return element('span', { className: 'string' }, inStoredOrder(text));
  });
}

/** A copy of a field's text, which lies behind the field and marks the places of its problems. */
function markedText(text, problems) {
  const pieces = [];
  let end = 0;
  for (const { index, length, kind } of problems.toSorted((a, b) => a.index - b.index)) {
    if (index < end) continue;
    pieces.push(text.slice(end, index));
    end = index + (length ?? /^(.)\1*/su.exec(text.slice(index))?.[0].length ?? 0);
    pieces.push(element('mark', { className: kind }, text.slice(index, end) || ' '));
  }
  // The space keeps an empty last line from collapsing.
  return [...pieces, `${text.slice(end)} `];
}

export function showProblems(field, problems) {
  const placed = problems.filter(({ index }) => index !== undefined);
  field.previousElementSibling.replaceChildren(...markedText(field.value, placed));
  field.ariaInvalid = String(problems.some(({ kind }) => kind === 'error'));

  const notes = problems.map(({ kind, message, index }) =>
    element('p', { className: kind }, index === undefined ? '' : element('b', {}, `Character ${index + 1}: `), message),
  );
  const list = document.getElementById(`${field.id}-problems`);
  // A screen reader would read the same notes out again.
  if (list.textContent !== notes.map((note) => note.textContent).join('')) list.replaceChildren(...notes);
}
