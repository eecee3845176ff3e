import type { RequestContext } from "@/platform/http/request-context";
import type { LimitedRequest } from "./limited-request";
import type { FilteredResponse } from "./next/response";

/** One request, its response, and what we know about it so far. */
export interface Exchange {
  request: LimitedRequest;
  response: FilteredResponse;
  context: RequestContext;
}
