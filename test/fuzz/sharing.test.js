import test from 'ava';
import * as icu from 'icu4ts';
import { attempt, methodsOf } from './outcome.js';
import { acceptedLists, fresh, publicFunctions, stop, usesOf } from './surface.js';

const isObject = (value) => typeof value === 'object' && value !== null;
const isCollection = (value) => value instanceof Map || value instanceof Set;
const contentsOf = (object) => [...Object.values(object), ...(isCollection(object) ? object.values() : [])];

function reachable(value, found = new Set()) {
  if (isObject(value) && !found.has(value)) {
    found.add(value);
    for (const item of contentsOf(value)) reachable(item, found);
  }
  return found;
}

/** Freezing does not stop the methods of a Map, a Set or a Date. */
const canChange = (object) => !Object.isFrozen(object) || isCollection(object) || object instanceof Date;

function vandalize(value) {
  for (const object of reachable(value)) {
    if (object instanceof Date) object.setTime(1);
    else if (isCollection(object)) object.clear();
    else for (const key of Object.keys(object)) Reflect.set(object, key, 'changed');
  }
}

/** All that an object writes, or tells without being given an argument. */
function stateOf(object) {
  const getters = methodsOf(object).filter((name) => /^(get(?!2DigitYearStart)|is|toPattern)/.test(name));
  const answers = [...usesOf(object), ...getters.map((name) => () => object[name]())].map(attempt);
  // The calendar of a format is set to the present, which moves on between two calls.
  return JSON.stringify(answers.map((answer) => (answer instanceof icu.Calendar ? answer.withTime(0) : answer)));
}

const CALLS = publicFunctions().flatMap((found) => acceptedLists(found).map((args) => ({ ...found, args })));

test('whatever two calls both return cannot be changed', (t) => {
  const faults = new Set();
  for (const { name, call, args } of CALLS) {
    const given = reachable(args);
    const first = reachable(stop(call(...fresh(args))));
    for (const object of reachable(stop(call(...fresh(args))))) {
      if (first.has(object) && !given.has(object) && canChange(object))
        faults.add(`${name}: ${object.constructor.name}`);
    }
  }
  t.deepEqual([...faults], []);
});

test('an instance keeps no hold on the lists, options and dates that it was made from', (t) => {
  const faults = new Set();
  for (const { name, call, args } of CALLS) {
    if (!args.some((arg) => fresh(arg) !== arg)) continue;
    const given = fresh(args);
    const made = stop(call(...given));
    if (!isObject(made) || Array.isArray(made) || made instanceof Date) continue;
    const expected = stateOf(call(...fresh(args)));
    vandalize(given);
    if (stateOf(made) !== expected) faults.add(name);
  }
  t.deepEqual([...faults], []);
});

test('no enum or constant can be changed', (t) => {
  const faults = [];
  const check = (owner, path) => {
    if (isObject(owner) && canChange(owner)) faults.push(path);
    for (const key in owner) {
      if (!Reflect.set(owner, key, owner[key]))
        check(Object(owner[key]) === owner[key] ? owner[key] : 0, `${path}.${key}`);
      else if (key !== 'stackTraceLimit') faults.push(`${path}.${key}`);
    }
  };
  for (const [name, value] of Object.entries(icu)) if (typeof value !== 'string') check(value, name);
  t.deepEqual(faults, []);
  t.throws(() => (icu.DateFormat.SHORT = 'long'), { instanceOf: TypeError });
  t.is(icu.DateFormat.SHORT, 'short');
});
