import { parseDatabaseUrl } from "@/modules/transfer/databases/address";
import { readSource } from "@/modules/transfer/databases/read-source";
import { type Actor, authorize } from "@/platform/access/access";
import { refuse } from "@/platform/errors/refusal";
import { text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { loginInput, MAX_QUERY_LENGTH, splitPassword } from "./fields";
import { openPassword, sealedPassword } from "./login";
import { findSqlImport } from "./sql-imports";

const FIRST_ROWS = 10;
const TIME_LIMIT_SECONDS = 20;
const MAX_CELL_SHOWN = 100;

const trialInput = loginInput.extend({ query: text(MAX_QUERY_LENGTH) });

/** No headings if there was no query, and only the connection was tried. */
export interface FirstRows {
  headings: string[];
  rows: string[][];
}

/** Tries what is typed in the form, saved or not. `?` stands for long ago, so that there are rows to show. */
export async function tryQuery(actor: Actor, id: number | null, input: unknown): Promise<FirstRows> {
  authorize(actor, "settings");
  const { query, ...login } = parseInput(trialInput, input);
  const { fields, password } = splitPassword(login);
  const saved = id ? await findSqlImport(actor, id) : null;
  const url = fields.url ?? saved?.url ?? refuse("REQUIRED", "url");
  const { columns, rows } = await readSource({
    address: parseDatabaseUrl(url).address,
    password: openPassword(sealedPassword(url, password, saved)),
    query: query || "SELECT 1",
    since: null,
    timeLimitSeconds: TIME_LIMIT_SECONDS,
    firstRows: FIRST_ROWS,
  });
  if (!query) return { headings: [], rows: [] };
  return {
    headings: columns.map(({ name }) => name),
    rows: rows.map((cells) => cells.map((cell) => cell.slice(0, MAX_CELL_SHOWN))),
  };
}
