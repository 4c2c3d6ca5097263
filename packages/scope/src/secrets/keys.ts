import { isRecord, mapFields, SECRET } from '#core';
import { RecentMap } from '../recent-map.js';

type KeyTest = string | RegExp | ((key: string) => boolean);

/** Keys whose values are secret, beside the usual ones: by name, by pattern or by a test. */
export type Redact = false | KeyTest | readonly KeyTest[];

export type IsSecretKey = (key: string) => boolean;

/** Tried on the words of a key, in lower case and joined by spaces. */
const USUAL = new RegExp(
  [
    'pass(word|wd|phrase|code)|secret|token\\b|credential|authori[sz]ation|cookie',
    '\\b((pg)?pass|pwd|pin|auth|bearer|jwt|t?otp|sig|signature|csrf|xsrf|env|dsn|cv[cv]|ssn|sid)\\b',
    '\\b((api|access|private|signing|encryption|session) ?key|session( ?id)?$|card ?number|credit ?card|connection ?string)',
  ].join('|'),
);

const LONGEST_KEY_KEPT = 40;
const NAME = /^-{0,2}[\w-]{1,40}$/;
const PASSWORD_IN_URL = /(?<=:\/\/[^\s/:@]{0,200}:)[^\s/]{1,200}(?=@)/g;
const CREDENTIALS = /(?<=\b(?:Bearer|Basic) )[\w.~+/=-]{6,}/g;
const ASSIGNMENT = /(?<![\w-])([\w-]{1,40})(\]?=|%5D=|" ?: ?")([^\s&;'"?]+)/g;
/** What each of those three needs. */
const MAY_HIDE = /@|=|"|Bearer |Basic /;
/** Long and with a digit, unless it is a UUID; or just with a digit after a word that announces a token. */
const TOKEN_IN_PATH =
  /(?<=\/)(?![\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}(\/|$))(?=[^/]*\d)[\w.%=-]{32,}(?=\/|$)|(?<=(token|reset|verify|confirm|invite)[a-z-]{0,10}\/)(?=[^/]*\d)[^/]{6,}/gi;

function wordsOf(key: string): string {
  return key
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .toLowerCase()
    .trim();
}

const usualKeys = new RecentMap<string, boolean>(500);

function isUsual(key: string): boolean {
  const test = (): boolean => USUAL.test(wordsOf(key));
  return key.length > LONGEST_KEY_KEPT ? test() : (usualKeys.get(key) ?? usualKeys.set(key, test()));
}

function toTest(test: KeyTest): IsSecretKey {
  // Of a path such as 'user.email', the last key is secret wherever it stands.
  if (typeof test === 'string') return (key) => key.toLowerCase() === test.toLowerCase().split('.').at(-1);
  if (typeof test !== 'function') return (key) => key.search(test) >= 0;
  return (key) => {
    try {
      return test(key);
    } catch {
      return true;
    }
  };
}

export function compileRedact(redact: Exclude<Redact, false> = []): IsSecretKey {
  const tests = [redact].flat().map(toTest);
  return (key) => isUsual(key) || tests.some((test) => test(key));
}

/** Without a URL's password, the credentials of a header, or what is assigned to a secret name. */
export function maskText(text: string, isSecretKey: IsSecretKey, mask = (_secret: string): string => SECRET): string {
  if (!MAY_HIDE.test(text)) return text;
  return text
    .replace(PASSWORD_IN_URL, mask)
    .replace(CREDENTIALS, mask)
    .replace(ASSIGNMENT, (whole, name, sign, value) => (isSecretKey(name) ? name + sign + mask(value) : whole));
}

/** For the path of a URL, where no route says what its parts are. */
export function maskPath(path: string): string {
  return path.replace(TOKEN_IN_PATH, SECRET);
}

/** A copy of JSON data without what its keys, or its texts, show to be secret. */
export function maskSecrets(value: unknown, isSecretKey: IsSecretKey): unknown {
  const under = (key: string | undefined, inner: unknown): unknown => {
    if (inner === null || typeof inner === 'boolean') return inner;
    // `tokens` may be a count.
    if (key && (isSecretKey(key) || (typeof inner !== 'number' && isSecretKey(key.replace(/s$/, ''))))) return SECRET;
    return maskSecrets(key === 'path' && typeof inner === 'string' ? maskPath(inner) : inner, isSecretKey);
  };
  // In a list, a name may stand before its value: set('password', x), ['--token', x].
  const asName = (item: unknown): string | undefined => (typeof item === 'string' ? NAME.exec(item)?.[0] : undefined);
  if (Array.isArray(value)) return value.map((item, i) => under(asName(value[i - 1]), item));
  if (isRecord(value)) return mapFields(value, (field, key) => under(key, field));
  return typeof value === 'string' ? maskText(value, isSecretKey) : value;
}
