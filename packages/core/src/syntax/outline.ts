import type { Token } from './lexer.js';

/** What a glance at the tokens shows, before they are parsed. */
export interface Outline {
  /** Token positions at which a declaration starts: where parsing resumes after an error. */
  starts: Set<number>;
  /** The arities with which each event type is declared. */
  arities: Map<string, Set<number>>;
}

export function outlineOf(tokens: Token[]): Outline {
  const starts = new Set<number>();
  const arities = new Map([
    ['any', new Set([0])],
    ['none', new Set([0])],
  ]);
  for (const [start, { kind, text }] of tokens.entries()) {
    if (kind !== 'name' || text === 'not') continue;
    let [next, arity] = [start + 1, 0];
    const bracket = tokens[next].text;
    if (bracket === '(' || bracket === '<') {
      for (next++; tokens[next].kind === 'name' || tokens[next].text === ','; next++) {
        if (tokens[next].kind === 'name') arity++;
      }
      if (tokens[next].text === (bracket === '(' ? ')' : '>')) next++;
      else if (tokens[next].text !== '>=') continue;
    }
    const follower = tokens[next].text;
    if (follower === 'matches' || (follower === 'not' && tokens[next + 1].text === 'matches')) {
      starts.add(start);
      arities.set(text, (arities.get(text) ?? new Set<number>()).add(arity));
    } else if (/^\p{Lu}/u.test(text) && (follower === '=' || (bracket === '<' && follower === '>='))) starts.add(start);
  }
  return { starts, arities };
}
