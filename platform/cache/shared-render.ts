import { requestContext } from "../http/request-context";
import type { SharedRender } from "./audience";
import { keepOutOfCache } from "./tags";

/** What a shared render is given in place of a person. Undefined for a render that is one visitor's own. */
export function sharedRender(): Omit<SharedRender, "visitor"> | undefined {
  return requestContext()?.shared;
}

/** The only way from a shared render to the person who asked for it. The page is then theirs alone. */
export function revealVisitor(): SharedRender["visitor"] | undefined {
  const shared = requestContext()?.shared;
  if (!shared?.audience) return undefined;
  keepOutOfCache();
  return shared.visitor;
}
