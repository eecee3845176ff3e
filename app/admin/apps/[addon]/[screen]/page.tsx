import { addonScreens } from "@/app/admin/_lib/addons";
import { adminPage } from "@/app/admin/_lib/admin-page";
import type { AdminScreenProps } from "@/kit/admin";
import { historyOf } from "@/app/admin/_lib/parts";
import { admit } from "@/platform/access/access";
import { matchPath } from "@/platform/addons/routes";
import { refuse } from "@/platform/errors/refusal";
import { requestedPath } from "@/platform/http/request-context";
import { runAddonAction } from "../../../_actions/apps";

export default adminPage("staff", async ({ actor, query }) => {
  const { View, access, props, addon } =
    (await addonScreens()).find(({ href }) => matchPath(href, requestedPath() ?? "")) ?? refuse("NOT_FOUND");
  admit(actor, access);
  const act = ((name, ...first) =>
    runAddonAction.bind(null, addon, name, ...first)) as AdminScreenProps["act"];
  return <View {...props} query={query} act={act} historyOf={(kind, id) => historyOf({ actor, id }, kind)} />;
});
