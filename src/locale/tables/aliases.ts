// https://unicode.org/reports/tr35/#LocaleId_Canonicalization
import { own } from '../../core/arguments.js';
import { joinSubtags, parseLocaleId, type LocaleId } from '../locale-id.js';
import type { AliasTable } from '../pack-types.js';
import { requirePack } from '../require-pack.js';
import { ALIASES, LIKELY_SUBTAGS } from '../features.js';

const aliasTable = (): AliasTable => requirePack('table/aliases', 'The table "aliases"');

/** The modern form of a tag from before BCP 47, such as `i-klingon`, that its syntax does not admit. */
export function replaceIrregularTag(tag: string): string {
  const key = tag.toLowerCase().replaceAll('_', '-');
  if (!/^(i-|no-\w{3}$|zh-min|en-gb-oed|sgn-\w\w-)/.test(key)) return tag;
  return Object.entries(aliasTable().language).find(([old]) => old.toLowerCase() === key)?.[1] ?? tag;
}

/** Applies the most specific language rule that matches, if there is one. */
function replaceLanguage(id: LocaleId, rules: AliasTable['language']): LocaleId | undefined {
  const { language, region, variants } = id;
  const variantChoices = [2, 1].flatMap((count) => variants.map((_, i) => variants.slice(i, i + count)));
  const sources: (readonly [language: string, region: string, variants: readonly string[]])[] = [
    ...variantChoices.map((some) => [language, '', some] as const),
    [language, region, []],
    [language, '', []],
    ...variantChoices.map((some) => ['und', '', some] as const),
  ];
  for (const [oldLanguage, oldRegion, oldVariants] of sources) {
    const rule = oldLanguage && own(rules, joinSubtags(oldLanguage, oldRegion, ...oldVariants));
    if (!rule) continue;
    const next = parseLocaleId(rule);
    return {
      ...id,
      language: next.language || language,
      script: id.script || next.script,
      region: oldRegion ? next.region : region || next.region,
      variants: [...variants.filter((variant) => !oldVariants.includes(variant)), ...next.variants],
    };
  }
  return undefined;
}

/** Of the successors of a region that was split, the one where the language is at home, or else the first. */
function chooseSuccessor(id: LocaleId, successors: readonly string[]): string {
  if (successors.length < 2) return successors[0]!;
  const { region } = LIKELY_SUBTAGS.require().maximize({ ...id, region: '' });
  return successors.includes(region) ? region : successors[0]!;
}

export function canonicalize(original: LocaleId): LocaleId {
  const aliases = aliasTable();
  let id: LocaleId = { ...original, variants: [...original.variants].sort() };
  let replaced = replaceLanguage(id, aliases.language);
  while (replaced) {
    id = replaced;
    replaced = replaceLanguage(id, aliases.language);
  }
  const successors = own(aliases.region, id.region)?.split(' ');
  return {
    ...id,
    script: own(aliases.script, id.script) ?? id.script,
    region: successors ? chooseSuccessor(id, successors) : id.region,
    variants: [...new Set(id.variants.map((variant) => own(aliases.variant, variant) ?? variant))].sort(),
  };
}

export function iso3Language({ language }: LocaleId): string {
  const { iso3Languages, language: aliases } = aliasTable();
  if (language.length === 3) return language;
  return own(iso3Languages, language) ?? own(iso3Languages, own(aliases, language) ?? '') ?? '';
}

export function iso3Region({ region }: LocaleId): string {
  return own(aliasTable().iso3Regions, region) ?? '';
}

export function isoCodes(kind: 'Languages' | 'Regions'): string[] {
  return Object.keys(aliasTable()[`iso3${kind}`]);
}

export function installAliases(): void {
  ALIASES.install({ replaceIrregularTag, canonicalize, iso3Language, iso3Region, isoCodes });
}
