// The options of Locale's constructor. https://tc39.es/ecma402/#sec-Intl.Locale
import { WEEKDAY_KEYS } from '../../calendar/week.js';
import { rangeError, readKeywordType, SPEC_READER as read, type Options } from '../spec/options.js';
import { canonicalTag } from './canonical.js';
import { parseSubtags, type LanguageTag } from './language-tag.js';
import { joinSubtags } from '../../locale/ids/locale-id.js';

const VARIANT = '([a-z\\d]{5,8}|\\d[a-z\\d]{3})';

function readSubtag(value: unknown, name: string, syntax: string, example: string): string | undefined {
  const text = read.text(value, name);
  if (text === undefined || new RegExp(`^(${syntax})$`, 'i').test(text)) return text;
  throw rangeError(name, text, `a code such as "${example}"`);
}

function readFirstDay(value: unknown): string | undefined {
  const day = read.text(value, 'firstDayOfWeek');
  return /^[0-7]$/.test(day ?? '') ? WEEKDAY_KEYS[Number(day) % 7] : readKeywordType(day, 'firstDayOfWeek');
}

/** `tag` is canonical, and so is the result. */
export function withOptions(tag: LanguageTag, options: Options): LanguageTag {
  const baseName = joinSubtags(
    readSubtag(options.language, 'language', '[a-z]{2,3}|[a-z]{5,8}', 'pt') ?? tag.language,
    readSubtag(options.script, 'script', '[a-z]{4}', 'Latn') ?? tag.script,
    readSubtag(options.region, 'region', '[a-z]{2}|\\d{3}', 'BR') ?? tag.region,
    readSubtag(options.variants, 'variants', `${VARIANT}(-${VARIANT})*`, 'valencia') ?? tag.variants.join('-'),
  );
  const subtags = parseSubtags(baseName.toLowerCase());
  if (!subtags) throw rangeError('variants', baseName, 'no variant twice');

  const given = Object.entries({
    ca: readKeywordType(options.calendar, 'calendar'),
    co: readKeywordType(options.collation, 'collation'),
    fw: readFirstDay(options.firstDayOfWeek),
    hc: read.choice(options.hourCycle, 'hourCycle', ['h11', 'h12', 'h23', 'h24']),
    kf: read.choice(options.caseFirst, 'caseFirst', ['upper', 'lower', 'false']),
    kn: read.flag(options.numeric, 'numeric')?.toString(),
    nu: readKeywordType(options.numberingSystem, 'numberingSystem'),
  });
  const keywords = new Map(tag.keywords);
  for (const [key, type] of given) if (type !== undefined) keywords.set(key, type);
  return canonicalTag({ ...tag, ...subtags, keywords });
}
