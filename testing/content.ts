import { createPage } from "@/modules/website/editing/pages";
import { liveDocument } from "@/modules/website/pages/present";
import { findPageAt } from "@/modules/website/pages/visibility";
import { openVisit } from "@/modules/storefront/visits/visit";
import { ANONYMOUS, type Actor } from "@/platform/access/access";
import { staff } from "./shop";

export const page = (fields: object = {}) =>
  createPage(staff, { title: "Page", content: "Live", published: true, ...fields });

export const saying = (body: string) => ({
  root: { props: { title: "Page" } },
  content: [{ type: "text", props: { id: "text", body } }],
});

/** The text that a visitor finds at a path, or why they find none. */
export async function textAt(path: string | null, actor: Actor = ANONYMOUS, host?: string) {
  const visit = await openVisit(actor, host);
  const found = await findPageAt(visit, path!);
  return found && found !== "signIn" ? liveDocument(visit, found).content[0]?.props.body : found;
}
