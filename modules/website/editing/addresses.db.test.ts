import { expect, test } from "vitest";
import { page, textAt } from "@/testing/content";
import { guest, refusal, staff } from "@/testing/shop";
import { updateMenus, visibleMenus } from "@/modules/website/menus/menus";
import { updatePage } from "./pages";
import { findRedirect } from "@/modules/website/redirects/lookup";
import { createRedirect } from "@/modules/website/redirects/redirects";
import { makeHomePage } from "./rename";

const leadsTo = async (path: string) => (await findRedirect((await guest()).site, path))?.to;

test("renaming leaves a 301, and takes nested pages and menu links along", async () => {
  const { id, siteId } = await page({ path: "/team" });
  await page({ path: "/team/ada" });
  await updateMenus(staff, siteId, { header: [{ label: "Team", url: "/team" }] });
  await updatePage(staff, id, { path: "/people" });
  await updatePage(staff, id, { path: "/хүмүүс" });
  const url = encodeURI("/хүмүүс");
  expect([await leadsTo("/team"), await leadsTo("/people"), await leadsTo("/Team/Ada/")]).toEqual([
    url,
    url,
    `${url}/ada`,
  ]);
  expect((await visibleMenus(await guest())).header[0]!.url).toBe(url);

  await updatePage(staff, id, { path: "/team" });
  expect([await leadsTo("/team"), await leadsTo("/people"), await textAt("/team/ada")]).toEqual([
    undefined,
    "/team",
    "Live",
  ]);
});

test("chains collapse from both ends, and loops are refused", async () => {
  for (const [from, to] of ["bc", "ab", "cd"])
    await createRedirect(staff, { from: `/${from}`, to: `/${to}` });
  expect([await leadsTo("/a"), await leadsTo("/b")]).toEqual(["/d", "/d"]);
  for (const to of ["/a", "/D/", "/b?x=1"])
    expect(await refusal(createRedirect(staff, { from: "/d", to }))).toMatchObject({ code: "REDIRECT_LOOP" });
  expect(await refusal(createRedirect(staff, { from: "/e", to: "javascript:x()" }))).toMatchObject({
    code: "INVALID_URL",
  });
});

test("a page chosen as home has one address", async () => {
  await page({ path: "/", content: "Old home" });
  await makeHomePage(staff, (await page({ path: "/welcome", content: "New home" })).id);
  expect([await textAt("/"), await textAt("/welcome"), await leadsTo("/welcome")]).toEqual([
    "New home",
    null,
    "/",
  ]);
});
