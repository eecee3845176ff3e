import type { Visit } from "@/modules/offers/visit";
import type { PageDocument } from "./document";
import { siteValuesOf, withSiteValues } from "./site-values";
import { storedDocument } from "./validate";
import type { LivePage } from "./visibility";

/** A document as this visitor reads it. */
export function present(visit: Visit, document: PageDocument): PageDocument {
  return withSiteValues(document, siteValuesOf(visit.site, visit.now));
}

export function liveDocument(visit: Visit, page: LivePage): PageDocument {
  return present(visit, storedDocument(page.live));
}
