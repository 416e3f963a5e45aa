import { makeCurrencyStyle, uniqueCurrencyNames } from '../number/currency-style.js';
import { currencySlot } from '../number/slots.js';

currencySlot.engine = { style: makeCurrencyStyle, uniqueNames: uniqueCurrencyNames };
