// The patterns in which a day may be typed.
import { showsField } from '../date/parse/loose-patterns.js';
import { makeLayout, type Layout, type Recipe } from '../date/setup/layout.js';
import { fieldTokens, mapFields } from '../pattern/tokens.js';

export interface DayPattern {
  readonly layout: Layout;
  /** As in `Piece`. */
  readonly distance: number;
  /** Whether other separators may stand for the pattern's, and its words may be missing. */
  readonly isFlexible: boolean;
}

const SKELETONS = `yMd yMEd Md MEd yMMMd yMMMEd MMMd MMMEd yMMMMd yMMMMEEEEd MMMMd MMMMEEEEd GyMMMd GyMMMEd
  yM yMMM yMMMM MMMM yQQQ yQQQQ Ed EEEE d y`.split(/\s+/);
/** With the month in letters, either order is clear in any language. */
const NAMED_MONTH = ['d MMM', 'MMM d', 'd MMM y', 'MMM d, y'].flatMap((pattern) => [pattern, `EEE, ${pattern}`]);
const NAMED_MONTH_DISTANCE = 3;

/** The order of the numbers, such as `dMy`. It is empty where the month has a name. */
function numberOrder(pattern: string): string {
  const fields = fieldTokens(pattern).filter(({ letter }) => 'yMLd'.includes(letter));
  if (fields.some(({ letter, count }) => 'ML'.includes(letter) && count > 2)) return '';
  return fields.map(({ letter }) => letter.replace('L', 'M')).join('');
}

/** Some locales have patterns in several orders. Only those in the short style's are read with any separator. */
function keepsOrder(pattern: string, short: string): boolean {
  const order = numberOrder(pattern);
  const shortOrder = [...numberOrder(short)].filter((letter) => order.includes(letter)).join('');
  return !shortOrder || order === shortOrder;
}

const hasOneField = (pattern: string): boolean => fieldTokens(pattern).length === 1;
/** A number alone is no date, unless a word comes with it, as in "4日". */
const isBareNumber = (pattern: string): boolean => /^(d+|y+|[ML]{1,2})\P{L}*$/u.test(pattern);

/** People leave out the era, and a dot at the end. */
function variantsOf(pattern: string): string[] {
  const withoutEra = mapFields(pattern, ({ letter, source }) => (letter === 'G' ? '' : source)).trim();
  return [pattern, withoutEra].flatMap((each) => [each, each.replace(/\.$/, '')]);
}

export function dayPatterns(base: Layout): DayPattern[] {
  const styles = [3, 2, 1, 0].map((dateStyle): Recipe => ({ dateStyle, timeStyle: -1, isRelative: false }));
  const layouts = [...styles, ...SKELETONS.map((skeleton) => ({ skeleton }))].map((recipe) =>
    makeLayout({ ...base, recipe }),
  );
  const short = layouts[0]!.pattern;
  const found = new Map<string, DayPattern>();
  const add = (layout: Layout, pattern: string, distance: number): void => {
    const key = pattern + JSON.stringify(layout.numbering);
    if (found.has(key) || isBareNumber(pattern)) return;
    const isFlexible = !hasOneField(pattern) && showsField(pattern, 'month') && keepsOrder(pattern, short);
    found.set(key, { layout: { ...layout, pattern }, distance, isFlexible });
  };
  for (const layout of layouts) for (const pattern of variantsOf(layout.pattern)) add(layout, pattern, 0);
  for (const pattern of NAMED_MONTH) add({ ...base, numbering: {} }, pattern, NAMED_MONTH_DISTANCE);
  return [...found.values()];
}
