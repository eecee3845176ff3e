import { addonScreens } from "@/app/admin/_lib/addons";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { admit } from "@/platform/access";
import { matchPath } from "@/platform/addons/routes";
import { refuse } from "@/platform/refusal";
import { requestedPath } from "@/platform/request-context";

export default adminPage("staff", async ({ actor, query }) => {
  const { View, access, props } =
    (await addonScreens()).find(({ href }) => matchPath(href, requestedPath() ?? "")) ?? refuse("NOT_FOUND");
  admit(actor, access);
  return <View {...props} query={query} />;
});
