import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../src/locale/difference.js';
import type { Difference, LocalePack } from '../../src/locale/pack-types.js';
import { languageOf, LOCALES, parentOf, ROOT } from './cldr.js';

/** One module under dist/data. Each file in data/parts has a default export that returns a list of them. */
export interface Pack {
  /** The path below dist/data without `.js`, and the key in the registry. */
  readonly key: string;
  /** JSON. A pack without data only gathers others. */
  readonly data?: unknown;
  /** The keys of the packs that a bundle must get with this one. */
  readonly needs?: readonly string[];
  /** The modules of src/engines that a bundle must get with this one. */
  readonly engines?: readonly string[];
  /** Code to append, for a pack without data. */
  readonly code?: string;
}

export function differenceOf(value: Difference, inherited: Difference): Difference {
  const difference: Record<string, unknown> = {};
  for (const key of new Set([...Object.keys(value), ...Object.keys(inherited)])) {
    const [next, previous] = [value[key], inherited[key]];
    if (isDeepStrictEqual(next, previous)) continue;
    difference[key] = isRecord(next) && isRecord(previous) ? differenceOf(next, previous) : (next ?? null);
  }
  return difference;
}

interface LocalePartSource<Data> {
  readonly name: string;
  /** The locale's whole data, as `LocalePart.data` will return it. `null` may stand only inside arrays. */
  compile(locale: string): Data;
  needs?(locale: string, data: Data): readonly string[];
  readonly engines?: readonly string[];
  /**
   * For a part in which a language replaces most of the root's data. Its pack then needs no root, and holds what this
   * function keeps of its whole data.
   */
  withoutRoot?(data: Data): Data;
}

/** The pack `locale/<id>/<name>` of every locale, each holding what differs from its parent, if it needs one. */
export function localePacks<Data extends object>(source: LocalePartSource<Data>): Pack[] {
  // The round trip drops keys whose value is undefined, as writing the pack will.
  const compiled = new Map(LOCALES.map((id) => [id, JSON.parse(JSON.stringify(source.compile(id))) as Difference]));
  return LOCALES.map((id) => {
    const whole = compiled.get(id)!;
    const parent = source.withoutRoot && parentOf(id) === ROOT ? undefined : parentOf(id);
    const data: LocalePack = parent
      ? [differenceOf(whole, compiled.get(parent)!), parent]
      : [(source.withoutRoot?.(whole as Data) ?? whole) as Difference];
    const needs = [
      ...(parent ? [`locale/${parent}/${source.name}`] : []),
      ...(parent && languageOf(parent) === languageOf(id) ? [] : [`language/${languageOf(id)}`]),
      ...(source.needs?.(id, whole as Data) ?? []),
    ];
    return { key: `locale/${id}/${source.name}`, data, needs, engines: parent ? [] : (source.engines ?? []) };
  });
}
