// Reads a literal pattern at compile time, to type its arguments. A malformed one is left for the parser to refuse.
import type { CurrencyAmount } from '../number/currency/currency.js';
import type { NumberInput } from '../number/decimal/decimal.js';
import type { DateInput } from '../zone/date-input.js';

/**
 * Renders a tag of a rich-text message from its formatted content, in which neighbouring text is joined.
 *
 * @example
 * ```ts
 * const b: TagFunction = (chunks) => `**${chunks.join('')}**`;
 * new MessageFormat('<b>Hi</b>', 'en').withTags().format({ b }); // "**Hi**"
 * ```
 */
export type TagFunction<Chunk = never> = (chunks: (string | Chunk)[]) => string | Chunk | readonly (string | Chunk)[];

/**
 * The values that a pattern needs: an object, an array for numbered arguments, or a Map, which is not checked. A
 * pattern whose type is `string` takes any. `Chunk` is what rich text may hold besides strings.
 *
 * @example
 * ```ts
 * const values: MessageArguments<'{name} has {n, plural, other {# files}}'> = { name: 'Ana', n: 3 };
 * ```
 *
 * @interface
 */
export type MessageArguments<
  Pattern extends string = string,
  HasTags extends boolean = false,
  Chunk = never,
> = string extends Pattern
  ? AnyValues<Chunk>
  : UsesOf<Pattern, HasTags> extends infer All extends Use
    ? Values<All, Chunk> | ReadonlyMap<string | number, unknown>
    : never;

/** `object` admits anything; the record is there so that the parameter of a tag's function gets its type. */
type AnyValues<Chunk> =
  undefined | object | Readonly<Record<string, TagFunction<Chunk> | NonNullable<unknown> | null | undefined>>;

interface ValueTypes<Chunk> {
  plain: string | number | bigint | boolean | null | object | Chunk;
  number: NumberInput | CurrencyAmount;
  spellout: NumberInput;
  ordinal: NumberInput;
  duration: NumberInput;
  date: DateInput;
  time: DateInput;
  plural: number | bigint;
  selectordinal: number | bigint;
  choice: number | bigint;
  select: string | number | bigint | boolean;
  tag: TagFunction<Chunk>;
}

/** An argument's type and name. It is a string because a union of tuples is slow to build. */
type Use = `${string},${string}`;

type Values<All extends Use, Chunk> = [All] extends [never]
  ? undefined | object
  : Use extends All
    ? AnyValues<Chunk>
    : { readonly [Each in All as After<Each, ','>]: ValueFor<Before<Each, ','>, Chunk> };

/** An argument that is used in several ways must suit them all. */
type ValueFor<Type, Chunk> = [Type] extends ['plain']
  ? ValueTypes<Chunk>['plain']
  : Taker<Exclude<Type, 'plain'>, Chunk> extends (value: infer Value) => void
    ? Value
    : never;

type Taker<Type, Chunk> = Type extends keyof ValueTypes<Chunk> ? (value: ValueTypes<Chunk>[Type]) => void : never;

/** `open` has a character for each enclosing argument, innermost first: `#` plural, `|` choice, `{` select. */
type State = [rest: string, open: string, uses: Use];

/** The `extends` test delays the scan until `Pattern` is no longer a type parameter. */
type UsesOf<Pattern, HasTags> = Pattern extends `${infer Text}` ? Uses<[Text, '', never], HasTags> : Use;

/** Takes eight steps in a round, to stay within the compiler's limit on recursion, and gives up after 128 rounds. */
type Uses<Now, HasTags, Rounds extends 0[] = []> = Now extends State
  ? Now[0] extends ''
    ? Now[2]
    : Rounds['length'] extends 128
      ? Use
      : Uses<FourSteps<FourSteps<Now, HasTags>, HasTags>, HasTags, [...Rounds, 0]>
  : never;

type FourSteps<Now, HasTags> = Step<Step<Step<Step<Now, HasTags>, HasTags>, HasTags>, HasTags>;

type Before<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;
type After<Text, Mark extends string> = Text extends `${string}${Mark}${infer Tail}` ? Tail : '';

/** The first of the marks in the text, and what follows it. */
type Next<
  Text,
  A extends string,
  B extends string,
  C extends string = A,
  D extends string = A,
> = Text extends `${Before<Before<Before<Before<Text, A>, B>, C>, D> & string}${infer Rest}`
  ? Rest extends `${infer Mark}${infer Tail}`
    ? [Mark, Tail]
    : ['', '']
  : ['', ''];

type Space = ' ' | '\n' | '\t' | '\r';
type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;

/** Reads up to the next brace, apostrophe or tag, and gives the state after it. */
type Step<Now, HasTags> = Now extends [infer Text, infer Open extends string, infer Found]
  ? Next<Text, '{', '}', "'", HasTags extends true ? '<' : '{'> extends [infer Mark, infer Rest]
    ? Mark extends '{'
      ? AfterBrace<Rest, Open, Found>
      : Mark extends '}'
        ? AfterCase<Rest, Open, Found>
        : Mark extends "'"
          ? [AfterApostrophe<Rest, Quotable<Open, HasTags>>, Open, Found]
          : [Rest, Open, Found | TagUse<Trim<Before<Before<Rest, '>'>, '/'>>, Rest>]
    : never
  : never;

type Quotable<Open, HasTags> =
  | '{'
  | '}'
  | (Open extends `${infer Innermost}${string}` ? Innermost : never)
  | (HasTags extends true ? '<' | '>' : never);

type AfterApostrophe<Text, Marks extends string> = Text extends `'${infer Rest}`
  ? Rest
  : Text extends `${Marks}${string}`
    ? AfterQuote<Text>
    : Text;

type AfterQuote<Text> = After<Text, "'"> extends `'${infer Rest}` ? AfterQuote<Rest> : After<Text, "'">;

/** A tag starts with a letter, which is a character that has two cases, or is a number that is closed. */
type TagUse<Name, Text> = Text extends `${infer First}${string}`
  ? Uppercase<First> extends Lowercase<First>
    ? Name extends `${bigint}`
      ? Text extends `${Name}${'/' | ' /'}>${string}` | `${string}</${Name}>${string}`
        ? `tag,${Name}`
        : never
      : never
    : `tag,${Name & string}`
  : never;

type Word<Text> = Trim<Before<Before<Text, ','>, '}'>> & string;

type AfterBrace<Text, Open extends string, Found> =
  Next<Text, ',', '}'> extends [',', infer Rest]
    ? AfterType<Rest, Lowercase<Word<Rest>>, Open, Found | `${Lowercase<Word<Rest>>},${Word<Text>}`>
    : [After<Text, '}'>, Open, Found | `plain,${Word<Text>}`];

type AfterType<Text, Type, Open extends string, Found> = Type extends 'plural' | 'selectordinal' | 'select'
  ? [After<Text, '{'>, `${Type extends 'select' ? '{' : '#'}${Open}`, Found]
  : Type extends 'choice'
    ? [Text, `|${Open}`, Found]
    : [AfterStyle<Text>, Open, Found];

type AfterStyle<Text> =
  Next<Text, '}', "'"> extends ["'", infer Rest] ? AfterStyle<After<Rest, "'">> : After<Text, '}'>;

type AfterCase<Text, Open, Found> = Open extends `${infer Innermost}${infer Outer}`
  ? Innermost extends '|'
    ? [Text, Outer, Found]
    : Next<Text, '{', '}'> extends [infer Mark, infer Rest]
      ? [Rest, Mark extends '{' ? Open : Outer, Found]
      : never
  : [Text, Open, Found];
