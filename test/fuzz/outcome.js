// What every call must keep to, whatever it is given.
import { IllegalArgumentError, MissingResourceError, ParseError, PatternSyntaxError } from 'icu4ts';

/** In Node all data is at hand, so a MissingResourceError would name an import that cannot help. */
function isRefusal(error) {
  if (error instanceof MissingResourceError) return false;
  const hasIndex = error instanceof ParseError || error instanceof PatternSyntaxError;
  return hasIndex ? Number.isInteger(error.index) && error.index >= 0 : error instanceof IllegalArgumentError;
}

/** The call's result, or `undefined` if it is refused with an exported error. Any other error escapes. */
export function attempt(call) {
  try {
    return call();
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

export function demand(condition, problem) {
  if (!condition) throw new Error(problem);
}

/** Throws if a text, or a text in a list or a part, shows that a value was missing. */
export function checkText(value, debris = /undefined|\[object \w+\]/) {
  if (typeof value === 'string') demand(!debris.test(value), `Debris in ${JSON.stringify(value.slice(0, 200))}`);
  else if (value instanceof Date) demand(!Number.isNaN(value.getTime()), 'An invalid Date');
  else if (Array.isArray(value) || value instanceof Set) for (const item of value) checkText(item, debris);
  else if (value?.constructor === Object) checkText(Object.values(value), debris);
  return value;
}

/** Formats to text and to parts, which must agree, and returns the text. */
export function write(format, ...values) {
  const text = attempt(() => format.format(...values)?.toString());
  const joined = attempt(() => format.formatToParts(...values)?.reduce((all, part) => all + part.value, ''));
  demand(text === joined, `The text is ${JSON.stringify(text)}, but the parts give ${JSON.stringify(joined)}`);
  return checkText(text);
}

/** Calls each method that needs no arguments. */
export function inspect(object) {
  for (const name of methodsOf(object)) {
    if (/^(get|is|to|use|are|observes)/.test(name) && !object[name].length) checkText(attempt(() => object[name]()));
  }
  demand(object.equals?.(object) ?? true, 'An object differs from itself');
}

/** The names of an instance's methods, or of a class's static ones, with those inherited. */
export function methodsOf(object) {
  const names = new Set();
  for (let at = object; at && at !== Object.prototype && at !== Function.prototype; at = Object.getPrototypeOf(at)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (typeof value === 'function' && name !== 'constructor') names.add(name);
    }
  }
  return [...names];
}
