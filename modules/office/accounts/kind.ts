import { db } from "@/platform/db/client";
import type { RecordKind } from "@/platform/records/kind";
import { matchArguments } from "@/platform/records/matches";
import { browseUsers, createUser, deleteUser, getUser, updateUser, userPatch } from "./users";

export const userKind: RecordKind<"user"> = {
  name: "user",
  table: "User",
  permission: "settings",
  list: "/admin/users",
  get: getUser,
  update: updateUser,
  search: {
    async find(query) {
      const { where, take } = matchArguments(query, (word) => [{ name: word }, { email: word }]);
      const rows = await db().user.findMany({
        where: { ...where, role: { in: ["admin", "editor", "sales"] } },
        take,
        orderBy: { name: "asc" },
      });
      return rows.map(({ id, name, email }) => ({ id, label: name, detail: email }));
    },
  },
  history: true,
  exports: { users: browseUsers },
  api: {
    collection: "users",
    search: ["name", "email"],
    fields: { email: "text", role: "text" },
    schemas: { create: userPatch.required({ email: true, role: true }), update: userPatch },
    create: createUser,
    remove: deleteUser,
  },
};
