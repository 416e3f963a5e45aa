// Reads and writes plural rules. https://www.unicode.org/reports/tr35/tr35-numbers.html#Plural_rules_syntax
import { checkString } from '../../core/arguments.js';
import { PatternSyntaxError } from '../../core/errors.js';
import { MAX_PATTERN_LENGTH } from '../../core/limits.js';
import { NEGATED, OPERAND_LETTERS, WITHIN, type PluralRule, type Relation } from './plural-select.js';

export interface PluralDescription {
  /** Without the rule for `other`. */
  readonly rules: readonly PluralRule[];
  /** By keyword: the text from `@integer` or `@decimal` on. */
  readonly samples: ReadonlyMap<string, string>;
}

const SAMPLE = String.raw`\d+(?:\.\d+)?(?:[ce]\d+)?`;
const SAMPLE_RANGE = /* @__PURE__ */ new RegExp(`^${SAMPLE}(?:~${SAMPLE})?$`);

class Tokens {
  readonly #description: string;
  readonly #tokens: RegExpMatchArray[];
  #next = 0;

  constructor(description: string) {
    this.#description = description;
    this.#tokens = [...description.matchAll(/@[^;@]*|[a-z]+|\d+|!=|\.\.|\S/gi)];
  }

  /** Empty at the end. */
  peek(): string {
    return this.#tokens[this.#next]?.[0].toLowerCase() ?? '';
  }

  accept(...words: string[]): boolean {
    const isNext = words.includes(this.peek());
    if (isNext) this.#next++;
    return isNext;
  }

  expect(shape: RegExp, what: string): string {
    const token = this.peek();
    if (!shape.test(token)) throw this.error(`Expected ${what}`);
    this.#next++;
    return token;
  }

  error(problem: string, tokensBack = 0): PatternSyntaxError {
    const index = this.#tokens[this.#next - tokensBack]?.index ?? this.#description.length;
    return new PatternSyntaxError(problem, this.#description, index);
  }
}

function readRelation(tokens: Tokens): Relation {
  const integer = (): number => Number(tokens.expect(/^\d{1,15}$/, 'a whole number of at most 15 digits'));
  const letter = tokens.expect(/^[nivwftce]$/, 'an operand: n, i, v, w, f, t, c or e');
  let modulus = 0;
  if (tokens.accept('mod', '%')) {
    modulus = integer();
    if (!modulus) throw tokens.error('A modulus must be above 0', 1);
  }

  let flags = tokens.accept('not') ? NEGATED : 0;
  const operator = flags
    ? tokens.expect(/^(in|within)$/, '"in" or "within"')
    : tokens.expect(/^(=|!=|is|in|within)$/, '"=", "!=", "is", "in" or "within"');
  if (operator === '!=' || (operator === 'is' && tokens.accept('not'))) flags = NEGATED;
  if (operator === 'within') flags |= WITHIN;

  const bounds: number[] = [];
  do {
    const low = integer();
    const high = tokens.accept('..') ? integer() : low;
    if (high < low) throw tokens.error('A range must go from low to high', 1);
    if (modulus && high >= modulus) throw tokens.error(`A remainder must be below the modulus ${modulus}`, 1);
    bounds.push(low, high);
  } while (tokens.accept(','));
  return [OPERAND_LETTERS.indexOf(letter.replace('c', 'e')), modulus, flags, ...bounds];
}

function readCondition(tokens: Tokens): Relation[][] {
  const alternatives: Relation[][] = [];
  do {
    const relations = [readRelation(tokens)];
    while (tokens.accept('and')) relations.push(readRelation(tokens));
    alternatives.push(relations);
  } while (tokens.accept('or'));
  return alternatives;
}

function readSamples(tokens: Tokens): string {
  const lists: string[] = [];
  for (const type of ['@integer', '@decimal']) {
    const text = tokens.peek();
    if (!text.startsWith(type)) continue;
    const items = text.slice(type.length).split(',');
    const ranges = items.map((item) => item.trim().replace('...', '…'));
    const isValid = (range: string, index: number): boolean =>
      range === '…' ? index === ranges.length - 1 : SAMPLE_RANGE.test(range);
    if (!ranges.every(isValid)) throw tokens.error('Expected samples such as "@integer 0, 2~16, …"');
    tokens.accept(text);
    lists.push(`${type} ${ranges.join(', ')}`);
  }
  return lists.join(' ');
}

export function parsePluralDescription(description: string): PluralDescription {
  const tokens = new Tokens(checkString(description, 'plural rules', MAX_PATTERN_LENGTH));
  const rules: PluralRule[] = [];
  const samples = new Map<string, string>();
  while (tokens.peek()) {
    const keyword = tokens.expect(/^[a-z]+$/, 'a keyword of the letters a to z');
    if (samples.has(keyword)) throw tokens.error(`The keyword "${keyword}" has two rules`, 1);
    tokens.expect(/^:$/, '":" after the keyword');
    if (keyword !== 'other') rules.push([keyword, readCondition(tokens)]);
    samples.set(keyword, readSamples(tokens));
    tokens.expect(/^;?$/, keyword === 'other' ? '";", since "other" takes no condition' : '"and", "or" or ";"');
  }
  return { rules, samples };
}

function relationText([operand, modulus, flags, ...bounds]: Relation): string {
  const ranges = bounds.flatMap((low, i) => (i % 2 ? [] : low === bounds[i + 1] ? low : `${low}..${bounds[i + 1]}`));
  const operator = ['=', '!=', 'within', 'not within'][flags];
  return `${OPERAND_LETTERS[operand]}${modulus ? ` % ${modulus}` : ''} ${operator} ${ranges.join(',')}`;
}

export function conditionText([, alternatives]: PluralRule): string {
  return alternatives.map((relations) => relations.map(relationText).join(' and ')).join(' or ');
}
