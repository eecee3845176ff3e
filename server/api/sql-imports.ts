import { sqlImports } from "@/modules/transfer/imports/scheduled/sql-imports";
import { runSqlImport, sqlRunOptions } from "@/modules/transfer/imports/scheduled/start-run";
import { importAnswer, recordLike } from "./answers";
import { collectionOperations } from "./collection";
import { type Operation, operationsFor } from "./operation";

const access = "settings";

export const SQL_IMPORTS: Operation[] = [
  ...collectionOperations("sqlImports", {
    table: "SqlImport",
    access,
    search: ["name"],
    answer: recordLike(sqlImports.schemas.update.omit({ password: true })),
    ...sqlImports,
  }),
  operationsFor(access)(
    "POST /sqlImports/:id/run",
    "Run it now, and wait for the import",
    (call) => runSqlImport(call.actor, call.id(), call.body),
    // Skip Idempotency-Key: a run takes many transactions, and could not be held in its one.
    { body: sqlRunOptions, answer: importAnswer, isRepeatable: () => true },
  ),
];
