import { escaped, showValue } from '../text/printable.js';

/** Cyrillic and Greek letters, and typographic marks, each before the plain character that it passes for. */
const DOUBLES = "аaеeоoрpсcуyхxіiѕsјjАAВBЕEКKМMНHОOРPСCТTХXοoΑAΒBΕEΗHΙIΚKΜMΝNΟOΡPΤTΧX‐-–-−-’'";

function appearance(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\p{DI}\p{Cc}]/gu, (char) => (/\s/.test(char) && char !== '\ufeff' ? ' ' : ''))
    .replace(/[^ -~]/gu, (char) => (DOUBLES.includes(char) ? DOUBLES[DOUBLES.indexOf(char) + 1] : char))
    .replace(/\s+/g, ' ')
    .trim();
}

export function isNumberAsText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value));
}

export function numberAsTextNote(text: string): string {
  return `${showValue(text, 40)} is text, not a number, and is never converted`;
}

/** What to say of two values that differ, and that a reader would take for the same. */
export function lookalikeNote(first: unknown, second: unknown): string | undefined {
  for (const [text, number] of [
    [first, second],
    [second, first],
  ])
    if (isNumberAsText(text) && Number(text) === number) return numberAsTextNote(text);
  if (typeof first !== 'string' || typeof second !== 'string') return undefined;
  if (first === second || appearance(first) !== appearance(second)) return undefined;
  const [one, other] = [first, second].map((text) => showValue(text, 80).replace(/[^ -~]/g, escaped));
  return `${one} and ${other} only look alike`;
}
