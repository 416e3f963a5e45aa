import test from 'ava';
import * as icu from 'icu4ts';
import { attempt, checkText } from './outcome.js';
import { acceptedLists, fresh, publicFunctions, SPECIMENS, stop, usesOf } from './surface.js';
import { spoiled, WRONG_VALUES } from './wrong-values.js';

const DEBRIS = /undefined|\[object \w+\]|Symbol\(|=>|\{\d\}/;
const DEBRIS_IN_TEMPLATES = /undefined|\[object \w+\]|Symbol\(|=>/;
/** These hand back a template, or the text that they were given. */
const GIVES_TEMPLATES = /Pattern|getDateTimeFormat|getAppendItemFormat|autoQuote|ListFormatter|combine|Symbols#with/;

/** As in ICU, a number format writes NaN with the locale's symbol for it. */
const SHOWS_NAN = /Number|Decimal|SkeletonFormat|Message|PluralFormat|Choice|CurrencyAmount/;

function* wrongCalls(publicFunction) {
  for (const [label, wrong] of WRONG_VALUES) yield [label, [wrong]];
  for (const args of acceptedLists(publicFunction)) {
    for (const place of args.keys()) {
      for (const [label, wrong] of spoiled(args[place])) {
        yield [`${label} as argument ${place + 1} of ${args.length}`, fresh(args).with(place, wrong)];
      }
    }
  }
}

function faultOf({ name, call }, args) {
  const debris =
    GIVES_TEMPLATES.test(name) || args.some((arg) => arg === '{0}' || arg === '{0} {1}') ? DEBRIS_IN_TEMPLATES : DEBRIS;
  try {
    const result = checkText(
      attempt(() => stop(call(...args))),
      debris,
    );
    if (!SHOWS_NAN.test(name)) checkText(typeof result === 'number' ? String(result) : result, /NaN/);
    if (Object(result) !== result || Array.isArray(result) || result instanceof Date) return undefined;
    for (const use of usesOf(result)) {
      const text = checkText(attempt(use), debris);
      if (!SHOWS_NAN.test(name)) checkText(text, /NaN/);
    }
    return undefined;
  } catch (error) {
    return `${error.name}: ${error.message.slice(0, 100)}`;
  }
}

const byOwner = new Map();
for (const found of publicFunctions()) {
  const owner = /(?:new )?(\w+)/.exec(found.name)[1];
  byOwner.set(owner, [...(byOwner.get(owner) ?? []), found]);
}

for (const [owner, functions] of byOwner) {
  test.serial(`${owner} answers wrong arguments with an exported error or a sound result`, (t) => {
    const faults = new Map();
    for (const found of functions) {
      for (const [label, args] of wrongCalls(found)) {
        const fault = faultOf(found, args);
        if (fault && !faults.has(found.name + fault))
          faults.set(found.name + fault, `${found.name}(${label}) ${fault}`);
      }
    }
    t.deepEqual([...faults.values()], []);
    t.false('polluted' in {});
  });
}

test('the sweep has an instance of each class', (t) => {
  const instances = SPECIMENS.map((make) => make());
  const classes = Object.values(icu).filter((value) => /^class/.test(value) && !value.name.endsWith('Error'));
  t.deepEqual(
    classes.filter((type) => !instances.some((instance) => instance instanceof type)),
    [],
  );
});
