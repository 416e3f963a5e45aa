// Compiled by types.test.js. Each line after `@ts-expect-error` must fail, and no other.
import { ChoiceFormat, MessageFormat, NumberFormat, type Format, type MessageArguments } from 'icu4ts';

const files = new MessageFormat('{name} has { n, plural, offset:1 =0 {none} other {# since {d, date, long}}}', 'en');
files.format({ name: 'Ana', n: 3, d: new Date() });
files.format({ name: 7, n: 3n, d: '2024-07-14' });
files.format(new Map([['name', 'Ana']]));
// @ts-expect-error No values.
files.format();
// @ts-expect-error An argument inside a case is missing.
files.format({ name: 'Ana', n: 3 });
// @ts-expect-error A string is no count.
files.format({ name: 'Ana', n: '3', d: 0 });
// @ts-expect-error A boolean is no date.
files.formatToParts({ name: 'Ana', n: 3, d: true });
// @ts-expect-error The text of a case is no argument.
files.format({ name: 'Ana', n: 3, d: 0, none: '' });
// @ts-expect-error `undefined` counts as missing.
files.withTimeZone('UTC').withStrictArguments().format({ name: undefined, n: 3, d: 0 });
// @ts-expect-error Another pattern has other arguments.
files.withPattern('{other}').format({ name: 'Ana', n: 3, d: 0 });

new MessageFormat('No arguments').format();
new MessageFormat('No arguments').formatToChunks();
new MessageFormat('{0} of {1, number}').format(['one', 2]);
// @ts-expect-error The array is too short.
new MessageFormat('{0} of {1, number}').format(['one']);
// @ts-expect-error Each use of an argument counts.
new MessageFormat('{n} {n, number} {n, PLURAL, other {#}}').format({ n: '1' });
MessageFormat.format('{0} and {1}', 'a', 2);
// @ts-expect-error The static method checks too.
MessageFormat.format('{n, plural, other {#}}', { n: 'x' });

type Names<Pattern extends string, HasTags extends boolean = false> = keyof Exclude<
  MessageArguments<Pattern, HasTags>,
  ReadonlyMap<unknown, unknown>
>;
type Same<A, B> = [A, B] extends [B, A] ? true : false;
export const names: [
  Same<Names<"'{a}' don't {b} ''{c}'' '{it''s}' } {d}">, 'b' | 'c' | 'd'>,
  Same<Names<"{d, time, h 'o''clock {x}'} {e}">, 'd' | 'e'>,
  Same<Names<"{n, plural, other {'#'{a}}} '#'{b}'">, 'n' | 'a'>,
  Same<Names<'{n, choice, 0#{a}|1<{s, select, x {{b}} other {y}}}{c}'>, 'n' | 'a' | 's' | 'b' | 'c'>,
  Same<Names<'{\n  s,\n  select,\n  other {a}\n}'>, 's'>,
  Same<Names<"<b>{a}</b><br /> 1 < 2 '<i>'", true>, 'b' | 'a' | 'br'>,
  Same<Names<'<b>{a}</b>'>, 'a'>,
] = [true, true, true, true, true, true, true];

const rich = new MessageFormat('<b>{name}</b>').withTags();
rich.format({ name: 'Ana', b: (chunks) => chunks.join('').toUpperCase() });
export const chunks: (string | { bold: unknown })[] = rich.formatToChunks<{ bold: unknown }>({
  name: { bold: 1 },
  b: (bold) => ({ bold }),
});
rich.formatToChunks({ name: 'Ana', b: (bold) => ({ bold }) });
// @ts-expect-error A tag needs its function.
rich.format({ name: 'Ana' });
// @ts-expect-error Only formatToChunks can keep an object.
rich.format({ name: 'Ana', b: (bold) => ({ bold }) });

interface User {
  name: string;
}
declare const user: User;
declare const pattern: string;
new MessageFormat('{name}').format(user);
new MessageFormat(pattern).format(user);
new MessageFormat(pattern).format();
new MessageFormat(pattern).format({ any: Symbol(), thing: undefined });
new MessageFormat(pattern).withTags().format({ b: (content) => content.join('') });
// @ts-expect-error Values are an object.
new MessageFormat(pattern).format('Ana');

export const catalogue: MessageFormat[] = [files, new MessageFormat('Hi')];
export const richCatalogue: MessageFormat<string, boolean>[] = [files, rich];
export const format: Format = files;
files.withFormats([NumberFormat.getInstance(), new ChoiceFormat('0#a'), { format: (text: string) => text }, null]);

export function translate<Pattern extends string>(text: Pattern, values: MessageArguments<Pattern>): string {
  return new MessageFormat(text).format(values);
}
// @ts-expect-error A function of the user's own keeps the check.
translate('{n, plural, other {#}}', { n: 'x' });
declare const either: '{a}' | '{b}';
// @ts-expect-error Either pattern may be the one in use.
new MessageFormat(either).format({ a: 1 });

const numbered = new MessageFormat('<0>I <3 it</0><1/>').withTags();
numbered.format({ 0: (chunks) => chunks.join(''), 1: () => '' });
// @ts-expect-error The tag 0 is missing.
numbered.format({ 1: () => '' });
