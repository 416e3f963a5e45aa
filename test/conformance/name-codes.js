import { createRequire } from 'node:module';

const codes = new Map();

/** The codes that CLDR names in English: `languages`, `territories` or `scripts`. */
export function codesOf(file) {
  if (!codes.has(file)) {
    const { main } = createRequire(import.meta.url)(`cldr-localenames-full/main/en/${file}.json`);
    codes.set(
      file,
      Object.keys(main.en.localeDisplayNames[file]).filter((code) => !/-alt-|-menu-/.test(code)),
    );
  }
  return codes.get(file);
}
