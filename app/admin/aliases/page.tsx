import { AtSign } from "lucide-react";
import { Named } from "@/components/admin/list/cells";
import { colleaguesFor } from "@/modules/office/conversations/people";
import { ALIAS_POLICIES, aliases } from "@/modules/office/incoming-mail/aliases";
import { removeAliases, saveAlias } from "../_actions/mail";
import { adminPage } from "../_lib/admin-page";
import { recordList } from "../_lib/record-list";

export default adminPage("settings", async (screen) => {
  const { t } = screen;
  const staff = (await colleaguesFor("submission")).map(({ id, name }) => ({ value: id, label: name }));
  return recordList(screen, {
    kind: aliases,
    href: "/admin/aliases",
    words: "aliases",
    icon: AtSign,
    save: saveAlias,
    remove: removeAliases,
    columns: [
      {
        key: "name",
        label: t("aliases.name"),
        cell: ({ name, topic }) => <Named name={name.includes("@") ? name : `${name}@…`} detail={topic} />,
      },
      { key: "policy", label: t("aliases.policy"), cell: ({ policy }) => t(`aliases.policies.${policy}`) },
    ],
    fields: [
      { kind: "text", path: "name", label: t("aliases.name"), hint: t("aliases.nameHint") },
      {
        kind: "select",
        path: "policy",
        label: t("aliases.policy"),
        choices: ALIAS_POLICIES.map((value) => ({ value, label: t(`aliases.policies.${value}`) })),
      },
      { kind: "text", path: "topic", label: t("aliases.topic") },
      {
        kind: "select",
        path: "assigneeId",
        label: t("thread.assignee"),
        choices: [{ value: null, label: t("thread.unassigned") }, ...staff],
      },
      {
        kind: "several",
        path: "followerIds",
        label: t("aliases.followers"),
        prompt: t("aliases.addFollower"),
        choices: staff,
      },
    ],
  });
});
