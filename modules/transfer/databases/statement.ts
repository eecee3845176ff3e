import { refuse } from "@/platform/errors/refusal";
import type { Engine } from "./address";

/** One SELECT, cut at each `?`. A query without one has a single part. */
export interface Statement {
  parts: string[];
}

interface Dialect {
  lineComment: RegExp;
  nestsComments: boolean;
  /** How a string or a quoted name begins. */
  opening: RegExp;
  /** A whole string or quoted name. */
  quoted: RegExp;
  refusedWords: string[];
}

/**
 * SQL Server has no read-only transaction, and needs no semicolon between statements. All of these are reserved
 * words there, so no column can have such a name without brackets.
 */
const SQL_SERVER_WORDS =
  `alter backup begin bulk checkpoint commit create dbcc declare delete deny drop exec execute
  goto grant insert into kill merge opendatasource openquery openrowset reconfigure restore revert revoke rollback save
  set setuser shutdown trigger truncate update updatetext use waitfor while writetext`.split(/\s+/);

const DIALECTS: Record<Engine, Dialect> = {
  postgres: {
    lineComment: /--[^\n]*/y,
    nestsComments: true,
    opening: /e?'|"|\$(?:[\p{Letter}_][\p{Letter}\w]*)?\$/iuy,
    quoted: /[eE]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|(\$(?:[\p{Letter}_][\p{Letter}\w]*)?\$).*?\1/suy,
    refusedWords: ["into"],
  },
  mysql: {
    lineComment: /(?:#|--(?![!-~\u0080-\uffff]))[^\n]*/y,
    nestsComments: false,
    opening: /['"`]/y,
    // A backslash before a quote is not accepted: whether the string ends there depends on the server's sql_mode.
    quoted: /'(?:[^'\\]|\\[^'])*'|"(?:[^"\\]|\\[^"])*"|`[^`]*`/y,
    // INTO OUTFILE writes a file even in a read-only transaction.
    refusedWords: ["into"],
  },
  mssql: {
    lineComment: /--[^\n]*/y,
    nestsComments: true,
    opening: /['"[]/y,
    quoted: /'[^']*'|"[^"]*"|\[(?:[^\]]|\]\])*\]/y,
    refusedWords: SQL_SERVER_WORDS,
  },
};

const WORD = /\d[\w.]*|\\N|[\p{Letter}_][\p{Letter}\w$]*/uy;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

function blockCommentAt(query: string, start: number, { nestsComments }: Dialect): string | undefined {
  if (!query.startsWith("/*", start)) return undefined;
  // MySQL and MariaDB run what such a comment holds.
  if (matchAt(/\/\*M?!/y, query, start)) refuse("SQL_ONE_SELECT", "query");
  const marks = nestsComments ? /\/\*|\*\//g : /\*\//g;
  marks.lastIndex = start + 2;
  for (let depth = 1; depth > 0;) {
    const [mark] = marks.exec(query) ?? refuse("SQL_UNCLOSED", "query");
    depth += mark === "/*" ? 1 : -1;
  }
  return query.slice(start, marks.lastIndex);
}

interface Token {
  text: string;
  index: number;
  isWord: boolean;
}

/** Without comments and white space. */
function tokensOf(query: string, dialect: Dialect): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < query.length;) {
    const skipped =
      matchAt(/\s+/y, query, index) ??
      matchAt(dialect.lineComment, query, index) ??
      blockCommentAt(query, index, dialect);
    const quoted =
      matchAt(dialect.opening, query, index) &&
      (matchAt(dialect.quoted, query, index) ?? refuse("SQL_UNCLOSED", "query"));
    const word = quoted ? undefined : matchAt(WORD, query, index);
    const text = skipped ?? quoted ?? word ?? query.charAt(index);
    if (!skipped) tokens.push({ text, index, isWord: word !== undefined });
    index += text.length;
  }
  return tokens;
}

function refuseWriting({ text }: Token, { refusedWords }: Dialect): void {
  const lower = text.toLowerCase();
  // A keyword needs no space after a number, as in "1into".
  const word = refusedWords.find((one) => (/^\d/.test(lower) ? lower.endsWith(one) : lower === one));
  if (word) refuse("SQL_WORD_REFUSED", "query", { word: word.toUpperCase() });
}

/** Refuses anything but one SELECT. The source's read-only transaction is the second guard. */
export function parseStatement(typed: string, engine: Engine): Statement {
  // Servers disagree on whether a lone carriage return ends a comment.
  const query = typed.replace(/\r\n?/g, "\n");
  const dialect = DIALECTS[engine];
  const tokens = tokensOf(query, dialect);
  while (tokens.at(-1)?.text === ";") tokens.pop();
  // Queries for SQL Server often begin with ";WITH".
  while (tokens[0]?.text === ";") tokens.shift();
  const [first] = tokens;
  const last = tokens.at(-1);
  const verb = tokens.find(({ text }) => text !== "(")?.text ?? "";
  if (!first || !last || !/^(select|with)$/i.test(verb) || tokens.some(({ text }) => text === ";"))
    refuse("SQL_ONE_SELECT", "query");
  for (const token of tokens) if (token.isWord) refuseWriting(token, dialect);
  const marks = tokens.filter(({ text }) => text === "?").map(({ index }) => index);
  const starts = [first.index, ...marks.map((index) => index + 1)];
  return {
    parts: starts.map((start, place) => query.slice(start, marks[place] ?? last.index + last.text.length)),
  };
}
