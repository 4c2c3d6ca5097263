import type { Token } from './lexer.js';

export const PREDEFINED_TYPES = ['any', 'none'];

/** What a glance at the tokens shows, before they are parsed. */
export interface Outline {
  /** Token positions at which a declaration starts: where parsing resumes after an error. */
  starts: Set<number>;
  /** The arities with which each event type is declared. */
  arities: Map<string, Set<number>>;
}

/** `imported` holds the names and arities of the types that other files declare. */
export function outlineOf(tokens: Token[], imported: [name: string, arity: number][]): Outline {
  const starts = new Set<number>();
  const arities = new Map<string, Set<number>>();
  const declare = (name: string, arity: number): unknown =>
    arities.set(name, (arities.get(name) ?? new Set<number>()).add(arity));
  for (const name of PREDEFINED_TYPES) declare(name, 0);
  for (const [name, arity] of imported) declare(name, arity);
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
      declare(text, arity);
    } else if (/^\p{Lu}/u.test(text) && (follower === '=' || (bracket === '<' && follower === '>='))) starts.add(start);
  }
  return { starts, arities };
}
