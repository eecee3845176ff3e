import { expect, test } from "vitest";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { user } from "@/testing/accounts";
import { refusal } from "@/testing/shop";
import { deleteView, listPreferences, MAX_SAVED_VIEWS, rememberColumns, saveView } from "./list-views";

const view = { list: "/admin/orders", name: "Open", query: "state=placed" };

async function member(role = "sales"): Promise<Actor & { id: number }> {
  return (await user(role)) as Actor & { id: number };
}

test("a view is saved, overwritten by its name and deleted, and only by its owner", async () => {
  const ada = await member();
  const ben = await member("admin");
  const { id } = await saveView(ada, view);
  await saveView(ben, view);
  await saveView(ada, { ...view, query: "by=month" });
  expect((await listPreferences(ada)).views).toEqual([{ ...view, id, query: "by=month" }]);
  expect(await refusal(deleteView(ben, id))).toMatchObject({ code: "NOT_FOUND" });
  await deleteView(ada, id);
  expect((await listPreferences(ada)).views).toEqual([]);
  expect((await listPreferences(ben)).views).toMatchObject([view]);
});

test("columns are remembered for each user and list", async () => {
  const ada = await member();
  await rememberColumns(ada, { list: "/admin/orders", columns: "-date" });
  await rememberColumns(ada, { list: "/admin/orders", columns: "-total" });
  await rememberColumns(ada, { list: "/admin/webhooks/log", columns: "-answer" });
  expect((await listPreferences(ada)).columns).toEqual({
    "/admin/orders": "-total",
    "/admin/webhooks/log": "-answer",
  });
  expect((await listPreferences(await member())).columns).toEqual({});
});

test("a customer, a blank name and a path outside the back office are refused", async () => {
  const ada = await member();
  expect(await refusal(saveView(await member("customer"), view))).toMatchObject({ code: "FORBIDDEN" });
  expect(await refusal(saveView(ada, { ...view, name: " " }))).toMatchObject({ field: "name" });
  expect(await refusal(saveView(ada, { ...view, list: "/shop" }))).toMatchObject({ field: "list" });
});

test("of two saves at once only one takes the last place, and overwriting still works", async () => {
  const ada = await member();
  const names = Array.from({ length: MAX_SAVED_VIEWS - 1 }, (_, index) => `View ${index}`);
  await db().savedView.createMany({ data: names.map((name) => ({ ...view, name, userId: ada.id })) });
  const saves = await Promise.allSettled(["A", "B"].map((name) => saveView(ada, { ...view, name })));
  expect(saves.filter(({ status }) => status === "rejected")).toMatchObject([
    { reason: { code: "TOO_MANY" } },
  ]);
  expect(await saveView(ada, { ...view, name: "View 0", query: "q=rose" })).toMatchObject({
    query: "q=rose",
  });
});
