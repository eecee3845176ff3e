import { streamText } from "@/app/_lib/stream";
import { currentVisit } from "@/app/_lib/visit";
import { recordId } from "@/app/admin/_lib/staff";
import type { Visit } from "@/modules/storefront/visits/visit";
import { type Site, siteById } from "@/modules/base/sites/shop";
import { checkedLanguage, exportPo, importPo } from "@/modules/website/translations/exchange";
import { MAX_PO_BYTES } from "@/modules/website/translations/po-file";
import { admit } from "@/platform/access/access";
import { errorResponse } from "@/platform/http/errors";
import { describeProblem } from "@/platform/language/i18n";
import { readAtMost } from "@/platform/net/download";
import { refuse } from "@/platform/errors/refusal";

function handler(work: (request: Request, visit: Visit, site: Site, lang?: string) => Promise<Response>) {
  return async (request: Request): Promise<Response> => {
    try {
      const visit = await currentVisit();
      const query = new URL(request.url).searchParams;
      admit(visit.actor, "staff");
      const lang = query.get("lang");
      return await work(
        request,
        visit,
        await siteById(recordId(query.get("site"))),
        lang ? checkedLanguage(lang) : undefined,
      );
    } catch (error) {
      return errorResponse(error);
    }
  };
}

export const GET: (request: Request) => Promise<Response> = handler(async (_, { actor }, site, lang) =>
  streamText(exportPo(actor, site, lang), {
    "content-type": "text/x-gettext-translation; charset=utf-8",
    "content-disposition": `attachment; filename="${lang ? `${lang}.po` : "caselot.pot"}"`,
  }),
);

/** PUT, because no other site can make a browser send one without our consent. */
export const PUT: (request: Request) => Promise<Response> = handler(
  async (request, { actor, language }, site, lang) => {
    const bytes = await readAtMost(
      (request.body as AsyncIterable<Uint8Array> | null) ?? refuse("REQUIRED", "file"),
      MAX_PO_BYTES,
    );
    const report = await importPo(actor, site, lang ?? refuse("REQUIRED", "lang"), bytes);
    return Response.json({
      ...report,
      skipped: report.skipped.map(
        ({ context, problem }) => `${context}: ${describeProblem(problem, language)}`,
      ),
    });
  },
);
