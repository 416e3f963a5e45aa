// Checks a user's steps and labels, and copies them so that a later change cannot reach a formatter.
import { checkObject, checkString, illegal } from '../../core/arguments.js';
import type { PluralForms } from '../../number/plural/plural-select.js';
import { lengthOf } from './styles.js';
import type { OwnLabels, ScaleStep } from './time-ago-settings.js';
import type { TimeAgoLabels, TimeAgoStep } from './types.js';

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isAtLeast = (value: unknown, min: number): boolean => Number.isFinite(value) && (value as number) >= min;

const STEP_FIELDS: ReadonlyMap<string, [isValid: (value: unknown) => boolean, expected: string]> =
  /* @__PURE__ */ new Map([
    ['unit', [(value) => typeof value === 'string', 'a string']],
    ['from', [(value) => isAtLeast(value, 0), 'milliseconds, from 0']],
    ['length', [(value) => isAtLeast(value, 1), 'milliseconds, from 1']],
    ['granularity', [(value) => Number.isSafeInteger(value) && isAtLeast(value, 1), 'a whole number, from 1']],
    ['format', [isFunction, 'a function']],
    ['nextUpdate', [isFunction, 'a function']],
  ]);

function definedEntries(value: unknown, what: string): [string, unknown][] {
  return Object.entries(checkObject(value, what)).filter(([, item]) => item !== undefined);
}

export function checkSteps(steps: readonly TimeAgoStep[]): ScaleStep[] {
  if (!Array.isArray(steps) || !steps.length) throw illegal('steps', steps, 'a list of at least one step');
  let reached = -1;
  return Array.from(steps, (given, index) => {
    const what = `step ${index}`;
    const entries = definedEntries(given, what);
    for (const [name, value] of entries) {
      const field = STEP_FIELDS.get(name);
      if (!field) throw illegal(`property of ${what}`, name, `one of ${[...STEP_FIELDS.keys()].join(', ')}`);
      if (!field[0](value)) throw illegal(`${name} of ${what}`, value, field[1]);
    }
    const step: ScaleStep = Object.fromEntries(entries);
    const size = lengthOf(step) * (step.granularity ?? 1);
    if (step.unit === undefined ? !step.format : !size && step.unit !== 'now') {
      throw illegal(`unit of ${what}`, step.unit, 'a known unit, a unit with a length, or only a format function');
    }
    const start = step.from ?? (index ? size : 0);
    if (start <= reached) throw illegal(`from of ${what}`, step.from, `more than ${reached}, as steps must ascend`);
    reached = start;
    return step;
  });
}

function checkForms(forms: unknown, what: string): PluralForms {
  if (typeof forms === 'string') return forms;
  const entries = definedEntries(forms, what).map(([name, text]) => [name, checkString(text, `${what}.${name}`)]);
  const copy = Object.fromEntries(entries) as Record<string, string>;
  checkString(copy.other, `${what}.other`);
  return copy;
}

export function checkLabels(labels: TimeAgoLabels): OwnLabels {
  const units = definedEntries(labels, 'labels').map(([unit, label]) => {
    const what = `label ${unit}`;
    const entries = typeof label === 'string' ? [] : definedEntries(label, what);
    if (entries.length && entries.every(([name]) => /^(past|future|plain)$/.test(name))) {
      return [unit, Object.fromEntries(entries.map(([name, forms]) => [name, checkForms(forms, `${what}.${name}`)]))];
    }
    const forms = checkForms(label, what);
    return [unit, { past: forms, future: forms, plain: forms }];
  });
  return Object.fromEntries(units) as OwnLabels;
}
