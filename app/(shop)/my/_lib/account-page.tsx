import type { ReactNode } from "react";
import { goTo } from "@/app/_lib/go-to";
import { personalVisit } from "@/app/_lib/visit";
import { signOut } from "@/app/(shop)/_actions/sign-in";
import type { RouteProps } from "@/app/(shop)/_lib/route-props";
import { AccountFrame, type AccountTab } from "@/components/shop/account/account-frame";
import { withQuery } from "@/components/ui/query";
import type { Visit } from "@/modules/storefront/visits/visit";
import { requestedPath } from "@/platform/http/request-context";
import { addonTabs, ShopSlot } from "../../_lib/addons";

/** The frame of the customer's own account. A guest is sent to sign in, and staff to the back office. */
export async function inAccount(
  tab: string,
  render: (visit: Visit) => Promise<ReactNode>,
): Promise<ReactNode> {
  const visit = await personalVisit();
  const { actor } = visit;
  if (actor.kind !== "user") goTo(withQuery("/login", { next: requestedPath() }));
  if (!actor.customerId) goTo("/admin/profile");
  return (
    <AccountFrame name={actor.name} tab={tab} addonTabs={await addonTabs()} onSignOut={signOut}>
      <ShopSlot name="account.top" />
      {await render(visit)}
    </AccountFrame>
  );
}

export function accountPage<Param extends string = never>(
  tab: AccountTab,
  render: (visit: Visit, props: RouteProps<Param>) => Promise<ReactNode>,
): (props: RouteProps<Param>) => Promise<ReactNode> {
  return (props) => inAccount(tab, (visit) => render(visit, props));
}
