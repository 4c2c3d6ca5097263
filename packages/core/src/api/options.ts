import { showValue } from '../text/printable.js';
import { closestName } from '../text/suggest.js';

/** What an option must be, in words and as a test. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

export const A_BOOLEAN: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
export const A_STRING: OptionRule = ['a string', (value) => typeof value === 'string'];
export const A_FUNCTION: OptionRule = ['a function', (value) => typeof value === 'function'];
export const A_COUNT: OptionRule = [
  'a whole number above 0',
  (value) => value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && (value as number) > 0),
];
export const A_DURATION: OptionRule = [
  'a number of milliseconds from 0 to 2147483647',
  (value) => typeof value === 'number' && value >= 0 && value < 2 ** 31,
];

export function oneOf(...choices: unknown[]): OptionRule {
  return [choices.map((choice) => showValue(choice)).join(' or '), (value) => choices.includes(value)];
}

export function either(first: OptionRule, second: OptionRule): OptionRule {
  return [`${first[0]} or ${second[0]}`, (value) => first[1](value) || second[1](value)];
}

/** Refuses misspelt and ill-typed options, which would otherwise be ignored in silence. */
export function checkOptions(caller: string, options: unknown, rules: Record<string, OptionRule>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${caller}: options must be an object, not ${showValue(options)}`);
  }
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(rules, name)) {
      const meant = closestName(name, Object.keys(rules));
      const help = meant ? `Did you mean '${meant}'?` : `The options are ${Object.keys(rules).join(', ')}.`;
      throw new TypeError(`${caller}: unknown option ${showValue(name)}. ${help}`);
    }
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && !rules[name][1](value)) {
      throw new TypeError(`${caller}: option '${name}' must be ${rules[name][0]}, not ${showValue(value)}`);
    }
  }
}
