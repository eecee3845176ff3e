import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { parseDebtor } from "@/modules/selling/receivables/debtor";
import { getStatement } from "@/modules/selling/receivables/statement";
import { statementFile } from "@/modules/selling/receivables/statement-pdf";

export const GET: RouteHandler = jsonRoute(async ({ actor, query }) => {
  const { filename, content } = await statementFile(await getStatement(actor, parseDebtor(query), query));
  return new Response(new Uint8Array(content), {
    headers: {
      "content-type": "application/pdf",
      "content-disposition": `inline; filename="${filename}"`,
      "cache-control": "no-store",
    },
  });
}, "orders");
