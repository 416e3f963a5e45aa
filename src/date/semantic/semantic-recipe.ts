// A semantic skeleton stands for a few standard ones, since some dates need more fields than others.
import { memoize } from '../../core/cache.js';
import { gregorianEpochDay } from '../../core/gregorian.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { readPointInTime } from '../../zone/date-input.js';
import { SEMANTIC_SKELETONS } from '../features.js';
import type { DateSettings } from '../setup/date-settings.js';
import { newSettings } from '../setup/factories.js';
import { formatCache } from '../setup/format-cache.js';
import { makeLayout, type Layout, type LayoutChoices, type SemanticRecipe } from '../setup/layout.js';
import type { ZonedFields } from '../zoned-fields.js';
import { checkFieldSet } from './field-sets.js';
import { readSemanticSkeleton, type SemanticSkeleton } from './semantic-options.js';
import { finishPattern, standardSkeleton } from './standard-skeleton.js';

/** Each shows more of the year than the one before it. */
const YEAR_STYLES = ['auto', 'full', 'with-era'] as const;
// The days whose year is clear from two digits. They are fixed, so that a date's text does not depend on the clock.
const FIRST_FAMILIAR_YEAR = 1950;
const FIRST_FAMILIAR_DAY = /* @__PURE__ */ gregorianEpochDay(FIRST_FAMILIAR_YEAR, 0, 1);
const LAST_FAMILIAR_DAY = /* @__PURE__ */ gregorianEpochDay(FIRST_FAMILIAR_YEAR + 99, 11, 31);

/** The index of the least year style in which a date's year is clear. */
function neededYearStyle({ system }: Layout, { extendedYear, epochDay }: ZonedFields): number {
  // A Gregorian year of under four digits does not look like a year.
  if (extendedYear < (system.type === 'gregory' ? 1000 : 1)) return 2;
  return epochDay < FIRST_FAMILIAR_DAY || epochDay > LAST_FAMILIAR_DAY ? 1 : 0;
}

function semanticRecipe(semantic: SemanticSkeleton, key: string): SemanticRecipe {
  const leastYearStyle = YEAR_STYLES.indexOf(semantic.yearStyle);
  const mayDropMinutes = semantic.timePrecision === 'minute-optional';
  const finish = (pattern: string): string => finishPattern(semantic, pattern);
  const layoutOf = (choices: LayoutChoices, shown: SemanticSkeleton): Layout =>
    makeLayout({
      ...choices,
      // A zone alone is no time to be "at".
      ...(!semantic.fields.includes('T') && { dateTimeFormatType: 'standard' }),
      recipe: { skeleton: standardSkeleton(shown, choices), finish },
    });

  const variantsOf = memoize((): Layout[] => []);
  const variant = (layout: Layout, yearIndex: number, dropsMinutes: boolean): Layout => {
    const index = Math.max(yearIndex, leastYearStyle);
    return (variantsOf(layout)[2 * index + Number(dropsMinutes)] ??= layoutOf(layout, {
      ...semantic,
      yearStyle: YEAR_STYLES[index]!,
      timePrecision: dropsMinutes ? 'hour' : semantic.timePrecision,
    }));
  };

  return {
    key,
    patternFor: (choices) => layoutOf(choices, semantic).pattern,
    layoutAt(layout, from, to) {
      const yearIndex = Math.max(neededYearStyle(layout, from), neededYearStyle(layout, to));
      return variant(layout, yearIndex, mayDropMinutes && !from.minute && !to.minute);
    },
    layoutsOf: memoize((layout) => {
      const all = [false, mayDropMinutes].flatMap((drops) => [2, 0, 1].map((year) => variant(layout, year, drops)));
      return all.filter((each, index) => all.findIndex(({ pattern }) => pattern === each.pattern) === index);
    }),
  };
}

const bySemanticSkeleton = /* @__PURE__ */ formatCache<DateSettings>();

export function installSemanticSkeletons(): void {
  SEMANTIC_SKELETONS.install((fieldSet, options, input) => {
    const semantic = readSemanticSkeleton(checkFieldSet(fieldSet), options);
    const key = Object.values(semantic).join();
    const locale = DATES.resolve(input as LocaleInput);
    return bySemanticSkeleton(locale, key, () =>
      newSettings(locale, semanticRecipe(semantic, key)).withOptions({
        twoDigitYearStart: readPointInTime(`${FIRST_FAMILIAR_YEAR}-01-01`),
      }),
    );
  });
}
