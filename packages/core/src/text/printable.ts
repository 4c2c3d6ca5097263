// Controls, line separators, and the marks that reorder text on screen.
const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

// Characters that take no room or pass for a space, unless they are part of an emoji.
const UNSEEN = /(?!(?<=\p{Emoji}|\ufe0f)(?:\ufe0f|\u200d(?=\p{Extended_Pictographic}))| )[\p{DI}\p{Zs}]/gu;

/** As a specification or JSON would have it. */
export function escaped(text: string): string {
  return text.replace(/./gs, (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Escapes whatever could start a new log line or drive a terminal. Valid JSON stays valid and keeps its value. */
export function printable(text: string): string {
  return text.replace(UNSAFE, escaped);
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** A value as it would be written in a specification, cut to about `room` characters. */
export function showValue(value: unknown, room = 120): string {
  if (typeof value === 'string')
    return `'${printable(shorten(value, Math.max(room, 20)).replace(/['\\]/g, '\\$&')).replace(UNSEEN, escaped)}'`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return printable(String(value));
  const isList = Array.isArray(value);
  const parts: string[] = [];
  let left = room - 2;
  for (const key of isList ? value.keys() : Object.keys(value)) {
    if (left <= 0) {
      parts.push('…');
      break;
    }
    const label = isList ? '' : `${/^\w{1,40}$/.test(String(key)) ? key : showValue(key, 40)}: `;
    const part = label + showValue((value as Record<string, unknown>)[key], left - label.length);
    parts.push(part);
    left -= part.length + 2;
  }
  return isList ? `[${parts.join(', ')}]` : `{${parts.join(', ')}}`;
}
