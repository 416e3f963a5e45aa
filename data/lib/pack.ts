import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../src/locale/data/difference.js';
import type { Difference, LocalePack } from '../../src/locale/data/pack-types.js';
import { LOCALES, parentOf, ROOT } from './cldr.js';

/** A piece of compiled data. Each file in data/parts has a default export that returns a list of them. */
export interface Pack {
  /** The key in the registry. */
  readonly key: string;
  /** JSON. */
  readonly data: unknown;
  /** The keys of the packs that this one's data refers to. What every pack of its kind needs is in data/imports.ts. */
  readonly needs?: readonly string[];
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
      ...(source.needs?.(id, whole as Data) ?? []),
    ];
    return { key: `locale/${id}/${source.name}`, data, needs };
  });
}
