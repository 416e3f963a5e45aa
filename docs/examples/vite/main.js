import { DateFormat, LocaleSet } from 'icu4ts';

// Vite makes a chunk for each of these, and the browser fetches only its own and the fallback's.
const locales = new LocaleSet(
  {
    en: () => import('icu4ts/locale/en'),
    de: () => import('icu4ts/locale/de'),
    ja: () => import('icu4ts/locale/ja'),
  },
  'en',
);

locales.load(navigator.languages).then(({ locale }) => {
  document.documentElement.lang = locale;
  document.querySelector('h1').textContent = DateFormat.getDateInstance('long', locale).format('2024-01-14');
});
