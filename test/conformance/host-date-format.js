/**
 * Node's DateTimeFormat, with `hour12` as ECMA-402 now reads it. Node 20 has the older rule, by which `false` counts from
 * 1 to 24 in English and `true` from 0 in German, and later versions overlook that Japanese counts from 0.
 */
export function hostFormat({ locale, options: { hour12, ...options } }) {
  if (hour12 === undefined) return new Intl.DateTimeFormat(locale, options);
  const twelve = new Intl.Locale(locale).maximize().region === 'JP' ? 'h11' : 'h12';
  return new Intl.DateTimeFormat(locale, { ...options, hourCycle: hour12 ? twelve : 'h23' });
}
