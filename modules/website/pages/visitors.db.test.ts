import sharp from "sharp";
import { expect, test } from "vitest";
import { storeImage } from "@/modules/base/media/store";
import { openVisit } from "@/modules/storefront/visits/visit";
import { createSite } from "@/modules/base/sites/sites";
import { ANONYMOUS, customerIdOf } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { fromElsewhere, user } from "@/testing/accounts";
import { page, textAt } from "@/testing/content";
import { guest, pricelist, product, refusal, shopper, staff } from "@/testing/shop";
import { loadBlockData } from "@/modules/website/rendering/block-data";
import { blogFeed, listPosts } from "@/modules/website/blog/blog";
import { formShape, type FormField } from "@/modules/website/documents/form-fields";
import { submitForm } from "@/modules/website/forms/forms";
import { deleteMedia, mediaUses } from "@/modules/website/library/media-library";
import { updateMenus, visibleMenus } from "@/modules/website/menus/menus";
import { deletePage, updatePage } from "@/modules/website/editing/pages";
import { validateDocument } from "@/modules/website/documents/validate";

const dataFor = async (visit: Awaited<ReturnType<typeof guest>>, type: string, props: object) =>
  JSON.stringify(await loadBlockData(visit, validateDocument({ content: [{ type, props }] })));

test("a page opens only for its audience, and is in nobody else's menu", async () => {
  const chosen = await user();
  const other = await user();
  const sales = await user("sales");
  const members = await page({ audience: "signedIn" });
  const few = await page({ audience: "chosen", roles: ["sales"], customerIds: [customerIdOf(chosen)] });
  const readers = [ANONYMOUS, other, chosen, sales];
  expect(await Promise.all(readers.map((actor) => textAt(members.path, actor)))).toEqual([
    "signIn",
    "Live",
    "Live",
    "Live",
  ]);
  expect(await Promise.all(readers.map((actor) => textAt(few.path, actor)))).toEqual([
    "signIn",
    null,
    "Live",
    "Live",
  ]);
  await updateMenus(staff, few.siteId, { header: [{ label: "Few", url: few.path }] });
  const lengths = readers.map(async (actor) => (await visibleMenus(await openVisit(actor))).header.length);
  expect(await Promise.all(lengths)).toEqual([0, 0, 1, 1]);
});

test("the blog pages and filters, and its feed holds only public posts, as text", async () => {
  const post = (title: string, fields = {}) =>
    page({ kind: "post", title, content: { root: { props: { tags: "Care, News" } } }, ...fields });
  for (const title of ["One", "Two", "Roses & <thorns>"]) await post(title);
  await post("Secret draft", { published: false });
  await post("Secret news", { audience: "signedIn" });
  expect(await listPosts(await guest(), { tag: "Care" }, 2, 2)).toMatchObject({
    pages: 2,
    posts: [{ title: "One" }],
  });
  const feed = await blogFeed(await guest());
  expect(feed).toContain("<title>Roses &amp; &lt;thorns&gt;</title>");
  expect(feed).not.toContain("Secret");
});

test("product blocks show the visitor's own price", async () => {
  const { id } = await product();
  const { code } = await pricelist([{ compute: "fixed", fixedPrice: "7.77" }]);
  expect(await dataFor(await guest(code), "featuredProduct", { product: id })).toContain("7.77");
  expect(await dataFor(await guest(), "featuredProduct", { product: id })).not.toContain("7.77");
});

test("a section is edited once, and cannot be deleted from under a page", async () => {
  const { id } = await page({ kind: "section" });
  await page({ content: [{ type: "section", props: { section: id } }] });
  await updatePage(staff, id, { content: "Closed on Monday" });
  expect(await dataFor(await guest(), "section", { section: id })).toContain("Closed on Monday");
  expect(await refusal(deletePage(staff, id))).toMatchObject({ code: "SECTION_IN_USE" });
});

test("each host has its own pages and products, and its values stay text", async () => {
  const { id: siteId } = await createSite(staff, { name: "B <&> B", host: "https://B.example/" });
  await page({ path: "/hello" });
  await page({ path: "/hello", siteId, content: "<p>{{name}}</p>" });
  expect([await textAt("/hello"), await textAt("/hello", ANONYMOUS, "b.example:8080")]).toEqual([
    "Live",
    "<p>B &#60;&#38;&#62; B</p>",
  ]);
  const { id, variantId } = await product({ siteId, name: "Only on B" });
  expect(
    await dataFor(await openVisit(ANONYMOUS, "b.example"), "featuredProduct", { product: id }),
  ).toContain("Only on B");
  expect(await dataFor(await guest(), "featuredProduct", { product: id })).not.toContain("Only on B");
  await expect((await shopper()).add(variantId, 1)).rejects.toThrow();
});

test("a form checks its answers, tells staff, drops robots and limits its rate", async () => {
  const admin = await user("admin");
  const fields = [{ label: "Email", input: "email", required: true, options: "" }] as FormField[];
  const { id } = await page({ content: [{ type: "form", props: { id: "ask", fields, thanks: "Ta" } }] });
  const send = async (entries: object) =>
    submitForm(await guest(), {
      page: String(id),
      block: "ask",
      shape: formShape(fields),
      field0: "ada@example.com",
      ...entries,
    });
  await fromElsewhere(async () => {
    expect(await refusal(send({ field0: "ada" }))).toMatchObject({ field: "field0" });
    expect(await send({ website: "spam" })).toBe("Ta");
    expect(await db().submission.count()).toBe(0);
    for (let sent = 0; sent < 10; sent++) await send({});
    expect(await refusal(send({}))).toMatchObject({ code: "RATE_LIMITED" });
  });
  expect(await db().submission.count()).toBe(10);
  expect(
    await db().mail.count({ where: { recipient: admin.email, text: { contains: "ada@example.com" } } }),
  ).toBe(10);
});

test("a picture knows where it is used, and stays while it is", async () => {
  const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const { id } = await storeImage(staff, { bytes, filename: "red.png" });
  const draft = await page({
    published: false,
    content: [{ type: "gallery", props: { items: [{ image: id }] } }],
  });
  expect(await mediaUses(staff, id)).toMatchObject([{ kind: "page", id: draft.id }]);
  expect(await refusal(deleteMedia(staff, id))).toMatchObject({ code: "MEDIA_IN_USE" });
});
