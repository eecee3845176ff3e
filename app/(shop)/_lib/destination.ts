import { headers } from "next/headers";
import { sessionToken } from "@/app/_lib/session";
import { withQuery } from "@/components/ui/query";
import { actorOf, findSession } from "@/modules/office/accounts/sessions";
import { mergeNotesOf } from "@/modules/selling/cart/merge";
import { findOpenCart } from "@/modules/selling/cart/store";
import { openVisit } from "@/modules/storefront/visits/visit";
import { isStaff } from "@/platform/access/access";
import { localPath } from "@/platform/http/local-path";

/** Where to go after signing in. Reads the session cookie again, because it has only just been set. */
export async function destinationAfterSignIn(next: string | undefined): Promise<string> {
  const session = await findSession(await sessionToken());
  if (!session || session.needsCode) return withQuery("/login", { next: localPath(next) });
  const actor = actorOf(session.user);
  if (isStaff(actor)) return localPath(next) ?? "/admin";
  const cart = await findOpenCart(await openVisit(actor, (await headers()).get("host")));
  return mergeNotesOf(cart).length > 0 ? "/shop/cart" : (localPath(next) ?? "/my");
}
