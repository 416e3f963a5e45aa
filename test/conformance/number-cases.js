// What the suites for numbers share: their inputs, and parts as one text.

export const CURRENCIES = 'USD EUR JPY CHF GBP KWD INR CNY BRL RUB TRY TWD DKK CAD XAF ESP ZWG KRW ILS SEK';
export const UNITS = Intl.supportedValuesOf('unit');

export const number = ({ pick, integer }) =>
  pick([1, 1, -1]) *
  pick([
    integer(1, 12),
    integer(1, 2000),
    integer(1, 9999) / 1000,
    Number(`${integer(1, 99999)}e${integer(-9, 13)}`),
    Number(`${pick('1 2 5 15 25 95 995 9995 99999')}e${integer(-6, 9)}`),
  ]);

export function intlOptions(random) {
  const { pick, integer } = random;
  const some = (options) => (integer(0, 2) ? {} : options);
  return {
    ...pick([
      {},
      { style: 'percent' },
      { style: 'currency', currency: pick(CURRENCIES), currencyDisplay: pick('symbol narrowSymbol code name') },
      { style: 'currency', currency: pick(CURRENCIES), currencySign: 'accounting' },
      { style: 'unit', unit: pick(UNITS), unitDisplay: pick('short narrow long') },
    ]),
    ...some({ notation: pick('compact compact scientific engineering'), compactDisplay: pick('short long') }),
    ...some({ minimumFractionDigits: integer(0, 3) }),
    ...some({ maximumFractionDigits: integer(0, 4) }),
    ...some(pick([{ minimumSignificantDigits: integer(1, 4) }, { maximumSignificantDigits: integer(1, 4) }])),
    ...some(
      pick([{ roundingPriority: pick('morePrecision lessPrecision') }, { roundingIncrement: pick([5, 25, 100]) }]),
    ),
    ...some({ roundingMode: pick('ceil floor expand trunc halfCeil halfFloor halfTrunc halfEven') }),
    ...some({ signDisplay: pick('always never exceptZero negative') }),
    ...some({ useGrouping: pick([true, false, 'always', 'min2']) }),
    ...some(pick([{ minimumIntegerDigits: integer(1, 5) }, { trailingZeroDisplay: 'stripIfInteger' }])),
  };
}

/** Two numbers that are often of one size, and at times equal or nearly so. Mostly they are positive. */
export function ends(random) {
  const { pick, integer } = random;
  const positive = () => Math.abs(number(random));
  const value = integer(0, 9) ? pick([positive(), positive(), integer(0, 3), number(random)]) : pick([0, -Infinity]);
  const near = (factor) => Number((value * factor).toPrecision(12));
  const end = pick([positive(), number(random), integer(1, 12), near(2), near(1.5), near(1.00001), value]);
  return { value: String(value), end: String(integer(0, 40) ? end : Infinity) };
}

export function partsText(parts) {
  return parts.map(({ type, value }) => `${type}(${value})`).join('');
}
