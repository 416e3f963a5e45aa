// https://unicode.org/reports/tr35/#LocaleId_Canonicalization
import { own } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { parseLocaleId, type LocaleId } from '../ids/locale-id.js';
import type { AliasTable } from '../data/pack-types.js';
import { requirePack } from '../data/require-pack.js';
import { ALIASES, LIKELY_SUBTAGS } from '../features.js';

const aliasTable = (): AliasTable => requirePack('table/aliases', 'The table "aliases"');

/** The modern form of a tag from before BCP 47, such as `i-klingon`, that its syntax does not admit. */
export function replaceIrregularTag(tag: string): string {
  if (!/^(i[-_]|no[-_]\w{3}$|zh[-_]min|en[-_]gb[-_]oed|sgn[-_]\w\w[-_])/i.test(tag)) return tag;
  const key = tag.toLowerCase().replaceAll('_', '-');
  return Object.entries(aliasTable().language).find(([old]) => old.toLowerCase() === key)?.[1] ?? tag;
}

/** Replaces the subtags of `from`, of which an empty one matches any. */
interface LanguageRule {
  readonly from: LocaleId;
  readonly to: LocaleId;
}

function ruleSize({ from }: LanguageRule): number {
  return [from.language, from.script, from.region, ...from.variants].filter(Boolean).length;
}

/** The rule with more subtags comes first, then one that names a language, and then the alphabet decides. */
function byPrecedence(a: LanguageRule, b: LanguageRule): number {
  const order = ruleSize(b) - ruleSize(a) || Number(!a.from.language) - Number(!b.from.language);
  return order || (a.from.variants.join() < b.from.variants.join() ? -1 : 1);
}

/** A language with a region or with variants. The other keys with a hyphen are irregular tags or extended languages. */
const COMPOUND_KEY = /^[a-z]{2,3}(-[A-Z]{2}|(-[a-z\d]{5,8})+)$/;

/** The rules for more than a bare language, in the order in which they are tried. */
const compoundRules = /* @__PURE__ */ memoize((aliases: AliasTable['language']): LanguageRule[] =>
  Object.entries(aliases)
    .filter(([from]) => COMPOUND_KEY.test(from))
    .map(([from, to]) => ({ from: parseLocaleId(from), to: parseLocaleId(to) }))
    .sort(byPrecedence),
);

/** Those that can apply to an id without variants, by their language. */
const regionRules = /* @__PURE__ */ memoize((aliases: AliasTable['language']) => {
  const rules = compoundRules(aliases).filter(({ from }) => !from.variants.length);
  return new Map(
    rules.map(({ from }) => [from.language, rules.filter((rule) => rule.from.language === from.language)]),
  );
});

function matches({ from }: LanguageRule, id: LocaleId): boolean {
  return (
    from.variants.length <= id.variants.length &&
    (!from.language || from.language === id.language) &&
    (!from.region || from.region === id.region) &&
    from.variants.every((variant) => id.variants.includes(variant))
  );
}

function findLanguageRule(id: LocaleId, aliases: AliasTable['language']): LanguageRule | undefined {
  const rules = id.variants.length ? compoundRules(aliases) : regionRules(aliases).get(id.language);
  const compound = rules?.find((rule) => matches(rule, id));
  const replacement = own(aliases, id.language);
  if (!replacement || (compound && ruleSize(compound) > 1)) return compound;
  return { from: parseLocaleId(id.language), to: parseLocaleId(replacement) };
}

/** Subtags that the rule does not name stay, and win over those of its replacement. */
function applyRule({ from, to }: LanguageRule, id: LocaleId): LocaleId {
  return {
    ...id,
    language: to.language || id.language,
    script: id.script || to.script,
    region: from.region ? to.region : id.region || to.region,
    variants: [...id.variants.filter((variant) => !from.variants.includes(variant)), ...to.variants],
  };
}

/** Of the successors of a region that was split, the one where the language is at home, or else the first. */
function chooseSuccessor(id: LocaleId, successors: readonly string[]): string {
  if (successors.length < 2) return successors[0]!;
  const { region } = LIKELY_SUBTAGS.require().maximize({ ...id, region: '' });
  return successors.includes(region) ? region : successors[0]!;
}

export function canonicalize(id: LocaleId): LocaleId {
  const aliases = aliasTable();
  // Each replacement can make another rule apply: sgn-DD becomes sgn-DE, and that gsg.
  const rule = findLanguageRule(id, aliases.language);
  if (rule) return canonicalize(applyRule(rule, id));
  const script = own(aliases.script, id.script);
  if (script) return canonicalize({ ...id, script });
  const successors = own(aliases.region, id.region)?.split(' ');
  if (successors) return canonicalize({ ...id, region: chooseSuccessor(id, successors) });
  if (!id.variants.length) return id;
  const variants = id.variants.map((variant) => own(aliases.variant, variant) ?? variant);
  return { ...id, variants: [...new Set(variants)].sort() };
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
