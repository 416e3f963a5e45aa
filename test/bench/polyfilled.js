// The methods that the polyfill installs, taken out again so that the peers stay the host's.
const PROTOTYPES = { Date: Date.prototype, Number: Number.prototype, BigInt: BigInt.prototype };
const originals = [Intl, ...Object.values(PROTOTYPES)].map((owner) => [owner, Object.getOwnPropertyDescriptors(owner)]);
await import('icu4ts/intl/polyfill-force');

/** By the name of the class, a copy of its prototype with the polyfill in place. */
export const POLYFILLED = Object.fromEntries(
  Object.entries(PROTOTYPES).map(([name, owner]) => [
    name,
    Object.create(null, Object.getOwnPropertyDescriptors(owner)),
  ]),
);

for (const [owner, descriptors] of originals) {
  for (const name of Object.getOwnPropertyNames(owner)) if (!Object.hasOwn(descriptors, name)) delete owner[name];
  Object.defineProperties(owner, descriptors);
}
