/** What a statement does to the connection's transaction. */
export type Control = 'begin' | 'finish' | undefined;

const MAY_CONTROL = /\b(begin|start|commit|end|rollback|abort|prepare)\b/i;
const WORDS_THAT_MATTER = 6;

/** How a server reads SQL. */
export interface Dialect {
  /** A line comment, the opening of something to skip, a word or a semicolon. */
  token: RegExp;
  opening: RegExp;
  /** Of the openings: those of strings, and of those in which a backslash escapes. */
  string: RegExp;
  escaping: RegExp;
  hasNestedComments: boolean;
}

export const POSTGRES: Dialect = {
  token: /--[^\n\r]*|\/\*|[eE]?'|"|\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$|[\p{L}_][\p{L}\p{N}_$]*|;/gu,
  opening: /^(\/\*|[eE]?'|"|\$)/,
  string: /['$]$/,
  escaping: /^[eE]'/,
  hasNestedComments: true,
};

export const MYSQL: Dialect = {
  token: /(?:--\s|#)[^\n\r]*|\/\*|['"`]|[\p{L}_][\p{L}\p{N}_$]*|;/gu,
  opening: /^(\/\*|['"`])/,
  string: /['"]/,
  escaping: /['"]/,
  hasNestedComments: false,
};

/** The position after a comment, string or quoted name whose opening ends at `from`. */
function skip(sql: string, opening: string, from: number, dialect: Dialect): number {
  if (opening === '/*') {
    const marks = dialect.hasNestedComments ? /\/\*|\*\//g : /\*\//g;
    marks.lastIndex = from;
    for (let depth = 1; depth > 0; ) {
      const mark = marks.exec(sql);
      if (!mark) return sql.length;
      depth += mark[0] === '/*' ? 1 : -1;
    }
    return marks.lastIndex;
  }
  if (dialect.escaping.test(opening)) {
    const quote = opening.at(-1);
    let at = from;
    while (at < sql.length && (sql[at] !== quote || sql[at + 1] === quote))
      at += sql[at] === '\\' || sql[at] === quote ? 2 : 1;
    return at + 1;
  }
  // A doubled quote reads as two strings side by side, which comes to the same.
  const end = sql.indexOf(opening, from);
  return end < 0 ? sql.length : end + opening.length;
}

/** The first words of each statement, in upper case. */
function statementsOf(sql: string, dialect: Dialect): string[][] {
  const statements: string[][] = [[]];
  const tokens = new RegExp(dialect.token);
  // Inside the body of `CREATE FUNCTION ... BEGIN ATOMIC ... END`, semicolons end nothing.
  let [blocks, previous] = [0, ''];
  for (let token = tokens.exec(sql); token; token = tokens.exec(sql)) {
    const [text] = token;
    const words = statements[statements.length - 1];
    if (text === ';') {
      if (blocks === 0) statements.push([]);
    } else if (dialect.opening.test(text)) tokens.lastIndex = skip(sql, text, tokens.lastIndex, dialect);
    else if (!/^[-#]/.test(text)) {
      const word = text.toUpperCase();
      if ((word === 'ATOMIC' && previous === 'BEGIN') || (blocks > 0 && word === 'CASE')) blocks++;
      else if (blocks > 0 && word === 'END') blocks--;
      if (words.length < WORDS_THAT_MATTER) words.push(word);
      previous = word;
    }
  }
  return statements.filter((words) => words.length > 0);
}

function controlOf(words: string[]): Control {
  const statement = words.join(' ');
  if (/^(BEGIN(?! NOT ATOMIC)|START TRANSACTION)( |$)/.test(statement)) return 'begin';
  const ending = /^(?:COMMIT|END|ROLLBACK|ABORT)(?: WORK| TRANSACTION)?( AND CHAIN| AND NO CHAIN)?$/.exec(statement);
  if (ending) return ending[1] === ' AND CHAIN' ? undefined : 'finish';
  return statement === 'PREPARE TRANSACTION' ? 'finish' : undefined;
}

/** What each statement of a query does, in order. Savepoints and chained commits leave the transaction open. */
export function controlsOf(sql: string, dialect: Dialect): Control[] {
  return MAY_CONTROL.test(sql) ? statementsOf(sql, dialect).map(controlOf) : [];
}

/** Whether a transaction is open once the statements have run. */
export function isOpenAfter(controls: Control[], wasOpen: boolean): boolean {
  const last = controls.findLast(Boolean);
  return last ? last === 'begin' : wasOpen;
}

/** The text without its strings, which may be passwords or tokens. */
export function withoutStrings(sql: string, dialect: Dialect): string {
  if (!/['"]|\$[^\d]/.test(sql)) return sql;
  const tokens = new RegExp(dialect.token);
  let [shown, from] = ['', 0];
  for (let token = tokens.exec(sql); token; token = tokens.exec(sql)) {
    if (!dialect.opening.test(token[0])) continue;
    tokens.lastIndex = skip(sql, token[0], tokens.lastIndex, dialect);
    if (!dialect.string.test(token[0])) continue;
    // The halves of a string with a doubled quote make one.
    if (from === 0 || token.index > from) shown += `${sql.slice(from, token.index)}'…'`;
    from = tokens.lastIndex;
  }
  return shown + sql.slice(from);
}

function afterComments(sql: string, dialect: Dialect): string {
  const tokens = new RegExp(dialect.token);
  let from = 0;
  for (let token = tokens.exec(sql); token && sql.slice(from, token.index).trim() === ''; token = tokens.exec(sql)) {
    if (token[0] === '/*') tokens.lastIndex = skip(sql, token[0], tokens.lastIndex, dialect);
    else if (!/^[-#]/.test(token[0])) break;
    from = tokens.lastIndex;
  }
  return sql.slice(from);
}

/** From its first word, and without its values. That is the same for the queries that one line makes in a loop. */
export function statementOf(sql: string, dialect: Dialect): string {
  return withoutStrings(afterComments(sql, dialect), dialect)
    .replace(/'\u2026'|\$\d+|\b\d+(\.\d+)?\b/g, '?')
    .replace(/\s+/g, ' ')
    .trim();
}
