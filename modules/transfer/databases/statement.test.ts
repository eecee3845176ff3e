import fc from "fast-check";
import { expect, test } from "vitest";
import { type Engine, ENGINES } from "./address";
import { parseStatement } from "./statement";

test.each<[Engine, string, string[]]>([
  ["postgres", "SELECT 1 WHERE a > ? AND b > ?;", ["SELECT 1 WHERE a > ", " AND b > ", ""]],
  ["postgres", "-- why?\nSELECT '?;', \"?\" /* ? /* ; */ ? */ -- ?", ["SELECT '?;', \"?\""]],
  [
    "postgres",
    "SELECT $a$ ?;' $a$, $$?$$, E'\\'?', '\\', ?",
    ["SELECT $a$ ?;' $a$, $$?$$, E'\\'?', '\\', ", ""],
  ],
  ["postgres", "(WITH a AS (SELECT 1) SELECT 1 FROM a)", ["(WITH a AS (SELECT 1) SELECT 1 FROM a)"]],
  ["mysql", "SELECT `?`, 'it''s?', 'a\\\\' # ?\n, 1--?", ["SELECT `?`, 'it''s?', 'a\\\\' # ?\n, 1--", ""]],
  [
    "mssql",
    ";WITH a AS (SELECT [update]]?] FROM b) SELECT N'?'",
    ["WITH a AS (SELECT [update]]?] FROM b) SELECT N'?'"],
  ],
])("in %s, %j is cut only at its own question marks", (engine, query, parts) => {
  expect(parseStatement(query, engine).parts).toEqual(parts);
});

test.each<[Engine, string, string]>([
  ["postgres", "-- nothing", "SQL_ONE_SELECT"],
  ["postgres", "DELETE FROM items", "SQL_ONE_SELECT"],
  ["postgres", "SELECT 1; SELECT 2", "SQL_ONE_SELECT"],
  ["postgres", "SELECT * INTO copy FROM items", "SQL_WORD_REFUSED"],
  ["postgres", "SELECT 'open", "SQL_UNCLOSED"],
  ["postgres", "SELECT 1 /* /* */", "SQL_UNCLOSED"],
  ["mysql", "SELECT 1 INTO OUTFILE 'items'", "SQL_WORD_REFUSED"],
  ["mysql", "SELECT 1 /*! + 1 */", "SQL_ONE_SELECT"],
  ["mysql", "SELECT 'it\\'s'", "SQL_UNCLOSED"],
  ["mssql", "SELECT 1 DELETE FROM items", "SQL_WORD_REFUSED"],
  ["mssql", "SELECT 1commit", "SQL_WORD_REFUSED"],
  ["mssql", "WITH a AS (SELECT 1 AS n) UPDATE items SET n = 1", "SQL_WORD_REFUSED"],
])("in %s, %j is refused", (engine, query, code) => {
  expect(() => parseStatement(query, engine)).toThrow(code);
});

test("whatever a string or a comment holds is neither a mark nor a second statement", () => {
  const pieces = fc.array(fc.constantFrom("?", ";", "'", '"', "--", "#", "$$", "into ", "[", "`", "é"));
  fc.assert(
    fc.property(fc.constantFrom(...ENGINES), pieces, (engine, some) => {
      const text = some.join("");
      const head = `SELECT '${text.replaceAll("'", "''")}' /* ${text} */ -- ${text}\n, `;
      expect(parseStatement(`${head}? AS since`, engine).parts).toEqual([head, " AS since"]);
    }),
  );
});
