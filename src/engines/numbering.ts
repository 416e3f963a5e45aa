import { numberingEngine } from '../number/algorithmic.js';
import { numeralWriter } from '../number/rbnf/numerals.js';

numberingEngine.engine = numeralWriter;
