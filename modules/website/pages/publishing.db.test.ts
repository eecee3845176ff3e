import { expect, test } from "vitest";
import { db } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { user } from "@/testing/accounts";
import { page, saying, textAt } from "@/testing/content";
import { guest, refusal, staff } from "@/testing/shop";
import { markPresent, saveDraft } from "@/modules/website/editing/drafts";
import { getPage } from "@/modules/website/editing/pages";
import { findPreview, previewLink, revokePreviewLinks } from "./preview";
import { applySchedules, publishPage, schedulePage, unpublishPage } from "./publishing";
import { getVersion, listVersions, restoreVersion } from "./versions";

const type = (id: number, revision: number, body: string, tab = "one") =>
  saveDraft(staff, id, { revision, tab, document: saying(body) });
const draftOf = async (id: number) => (await getPage(staff, id)).content.content[0]!.props.body;

test("a draft stays off the live page until it is published, and so does a restored version", async () => {
  const { id, path, revision } = await page();
  const [first] = await listVersions(staff, id);
  await type(id, revision, "Second");
  expect(await textAt(path)).toBe("Live");
  expect(await refusal(publishPage(staff, id, revision))).toMatchObject({ code: "DRAFT_CHANGED" });
  await publishPage(staff, id);
  await restoreVersion(staff, id, first!.id);
  expect([await textAt(path), await draftOf(id)]).toEqual(["Second", "Live"]);
  await unpublishPage(staff, id);
  expect(await textAt(path)).toBeNull();
});

test("a stale tab's save overwrites nothing, and both texts are kept", async () => {
  const { id, revision } = await page();
  await type(id, revision, "A's", "a");
  expect(await type(id, revision, "B's", "b")).toHaveProperty("conflictWith");
  const [kept] = await listVersions(staff, id);
  expect(await draftOf(id)).toBe("A's");
  expect(await getVersion(staff, id, kept!.id)).toMatchObject({ kind: "conflict", document: saying("B's") });
});

test("editors see who else has the page open, and saving does not end that", async () => {
  const { id, revision } = await page();
  const ada = { ...(await user("editor")), name: "Ada" };
  await markPresent(ada, id, { tab: "a" });
  await saveDraft(ada, id, { revision, tab: "a", document: saying("Hers") });
  expect(await markPresent(staff, id, { tab: "b" })).toEqual(["Ada"]);
  await markPresent(ada, id, { tab: "a", isLeaving: true });
  expect(await markPresent(staff, id, { tab: "b" })).toEqual([]);
});

test("a schedule that was missed is caught up, with the draft as it was scheduled", async () => {
  const coming = await page({ published: false });
  const going = await page();
  const soon = new Date(Date.now() + 3_600_000).toISOString();
  await schedulePage(staff, coming.id, { publishAt: soon });
  await schedulePage(staff, going.id, { unpublishAt: soon });
  await type(coming.id, coming.revision, "Not approved");
  await runDueJobs([applySchedules]);
  expect([await textAt(coming.path), await textAt(going.path)]).toEqual([null, "Live"]);

  const yesterday = new Date(Date.now() - 86_400_000);
  await db().page.update({ where: { id: coming.id }, data: { publishAt: yesterday } });
  await db().page.update({ where: { id: going.id }, data: { unpublishAt: yesterday } });
  await applySchedules.run({});
  expect([await textAt(coming.path), await textAt(going.path)]).toEqual(["Live", null]);
});

test("a preview link shows the draft until it expires or is ended", async () => {
  const { id } = await page({ published: false });
  const { site } = await guest();
  const open = async (link: string) => (await findPreview(site, link.split("/").at(-1)!))?.page.id;
  const link = await previewLink(staff, id);
  expect(await open(link)).toBe(id);
  expect(await open(link.replace(`/${id}-`, `/${id - 1}-`))).toBeUndefined();
  expect(await open(await previewLink(staff, id, 0, new Date(Date.now() - 8 * 86_400_000)))).toBeUndefined();
  await revokePreviewLinks(staff, id);
  expect(await open(link)).toBeUndefined();
});
