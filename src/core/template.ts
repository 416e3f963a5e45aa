/** Puts texts into the places `{0}`, `{1}` and so on of a template. The texts are never read as templates. */
export function fillPlaces(template: string, ...texts: readonly string[]): string {
  return template.replace(/\{(\d)\}/g, (place, index: string) => texts[Number(index)] ?? place);
}
