/** What a statement does to the connection's transaction. */
export type Control = 'begin' | 'finish' | undefined;

const MAY_CONTROL = /\b(begin|start|commit|end|rollback|abort|prepare)\b/i;
const TOKEN = /--[^\n\r]*|\/\*|[eE]?'|"|\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$|[\p{L}_][\p{L}\p{N}_$]*|;/gu;
const OPENING = /^(\/\*|[eE]?'|"|\$)/;
const WORDS_THAT_MATTER = 6;

/** The position after a comment, string or quoted name whose opening ends at `from`. */
function skip(sql: string, opening: string, from: number): number {
  if (opening === '/*') {
    const marks = /\/\*|\*\//g;
    marks.lastIndex = from;
    for (let depth = 1; depth > 0; ) {
      const mark = marks.exec(sql);
      if (!mark) return sql.length;
      depth += mark[0] === '/*' ? 1 : -1;
    }
    return marks.lastIndex;
  }
  if (opening.length === 2 && opening.endsWith("'")) {
    let at = from;
    while (at < sql.length && (sql[at] !== "'" || sql[at + 1] === "'"))
      at += sql[at] === '\\' || sql[at] === "'" ? 2 : 1;
    return at + 1;
  }
  // A doubled quote reads as two strings side by side, which comes to the same.
  const end = sql.indexOf(opening, from);
  return end < 0 ? sql.length : end + opening.length;
}

/** The first words of each statement, in upper case. */
function statementsOf(sql: string): string[][] {
  const statements: string[][] = [[]];
  const tokens = new RegExp(TOKEN);
  // Inside the body of `CREATE FUNCTION ... BEGIN ATOMIC ... END`, semicolons end nothing.
  let [blocks, previous] = [0, ''];
  for (let token = tokens.exec(sql); token; token = tokens.exec(sql)) {
    const [text] = token;
    const words = statements[statements.length - 1];
    if (text === ';') {
      if (blocks === 0) statements.push([]);
    } else if (OPENING.test(text)) tokens.lastIndex = skip(sql, text, tokens.lastIndex);
    else if (!text.startsWith('--')) {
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
  if (/^(BEGIN|START TRANSACTION)( |$)/.test(statement)) return 'begin';
  const ending = /^(?:COMMIT|END|ROLLBACK|ABORT)(?: WORK| TRANSACTION)?( AND CHAIN| AND NO CHAIN)?$/.exec(statement);
  if (ending) return ending[1] === ' AND CHAIN' ? undefined : 'finish';
  return statement === 'PREPARE TRANSACTION' ? 'finish' : undefined;
}

/** What each statement of a query does, in order. Savepoints and chained commits leave the transaction open. */
export function controlsOf(sql: string): Control[] {
  return MAY_CONTROL.test(sql) ? statementsOf(sql).map(controlOf) : [];
}

/** Whether a transaction is open once the statements have run. */
export function isOpenAfter(controls: Control[], wasOpen: boolean): boolean {
  const last = controls.findLast(Boolean);
  return last ? last === 'begin' : wasOpen;
}

/** The text without its strings, which may be passwords or tokens. */
export function withoutStrings(sql: string): string {
  if (!/'|\$[^\d]/.test(sql)) return sql;
  const tokens = new RegExp(TOKEN);
  let [shown, from] = ['', 0];
  for (let token = tokens.exec(sql); token; token = tokens.exec(sql)) {
    if (!OPENING.test(token[0])) continue;
    tokens.lastIndex = skip(sql, token[0], tokens.lastIndex);
    if (token[0] === '/*' || token[0] === '"') continue;
    // The halves of a string with a doubled quote make one.
    if (from === 0 || token.index > from) shown += `${sql.slice(from, token.index)}'…'`;
    from = tokens.lastIndex;
  }
  return shown + sql.slice(from);
}
