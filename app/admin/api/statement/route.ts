import { downloadResponse } from "@/app/_lib/download";
import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { parseDebtor } from "@/modules/selling/receivables/debtor";
import { getStatement } from "@/modules/selling/receivables/statement";
import { statementFile } from "@/modules/selling/receivables/statement-pdf";

export const GET: RouteHandler = jsonRoute(async ({ actor, query }) => {
  return downloadResponse(await statementFile(await getStatement(actor, parseDebtor(query), query)));
}, "orders");
