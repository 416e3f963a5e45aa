/** Values that a caller in plain JavaScript might pass for anything, by a label for reports. */
// prettier-ignore
export const WRONG_VALUES = new Map(Object.entries({
  undefined: undefined, null: null, NaN: NaN, Infinity: Infinity, '-1': -1, '0': 0, '1.5': 1.5, '2 ** 31': 2 ** 31,
  '2 ** 53': 2 ** 53, '-1e308': -1e308, '10n': 10n, '10n ** 400n': 10n ** 400n, false: false, 'a symbol': Symbol('wrong'),
  '""': '', '"__proto__"': '__proto__', '"constructor"': 'constructor', '"../../x"': '../../x', '"\\ud800"': '\ud800',
  'a long text': 'x'.repeat(20_000), '{}': {}, 'no prototype': Object.create(null), 'an arrow': () => {},
  'gives a symbol': () => Symbol('wrong'), 'gives an object': () => ({}), '[]': [], '[null]': [null], '[{}]': [{}],
  '[[]]': [[]], 'holes': new Array(3), 'an invalid Date': new Date(NaN), 'a Map': new Map([[null, null]]),
  'own __proto__': JSON.parse('{"__proto__": {"polluted": true}}'),
  'a bare locale shape': Object.assign(Object.create(null), { baseName: 'fr' }),
  'a bare date shape': Object.assign(Object.create(null), { year: 1, calendarId: 'roc' }),
}));

/** Each way to spoil a value at one place, itself or inside it, as `[label, value]`. */
export function* spoiled(value, depth = 0) {
  yield* WRONG_VALUES;
  const isList = Array.isArray(value);
  if (depth > 3 || !(isList || value?.constructor === Object)) return;
  for (const key of isList ? Object.keys(value).slice(0, 3) : Object.keys(value)) {
    for (const [label, wrong] of spoiled(value[key], depth + 1)) {
      yield [`${key}: ${label}`, isList ? value.with(key, wrong) : { ...value, [key]: wrong }];
    }
  }
}
