import { spawnSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { updateProduct } from "@/modules/goods/catalog/products";
import { saveDraft } from "@/modules/website/editing/drafts";
import { updateMenus, visibleMenus } from "@/modules/website/menus/menus";
import { updatePage } from "@/modules/website/editing/pages";
import { liveDocument } from "@/modules/website/pages/present";
import { findPageAt, type LivePage } from "@/modules/website/pages/visibility";
import { listCards } from "@/modules/storefront/listing/cards";
import { cartHoldings } from "@/modules/selling/cart/store";
import { findProductPage } from "@/modules/storefront/browsing/product-page";
import { updateLanguagesAndCrawlers } from "@/modules/base/sites/languages-and-crawlers";
import { translator } from "@/platform/language/i18n";
import { requestPasswordReset } from "@/modules/office/accounts/link-mail";
import { openVisit } from "@/modules/storefront/visits/visit";
import { createSite } from "@/modules/base/sites/sites";
import { ANONYMOUS } from "@/platform/access/access";
import { withRequestContext } from "@/platform/http/request-context";
import { lastMail, user } from "@/testing/accounts";
import { page, saying } from "@/testing/content";
import { guest, product, refusal, staff } from "@/testing/shop";
import { exportPo, importPo } from "./exchange";
import { browseSheets, getSheet, saveSheet } from "./sheets";
import type { Kind } from "./texts";

beforeAll(
  async () =>
    void (await updateLanguagesAndCrawlers(staff, (await guest()).site.id, {
      languages: ["en", "de", "es", "ru"],
    })),
);

const reader = async (language = "de") => ({ ...(await guest()), language });
const translate = async (kind: Kind, id: number, texts: object, language = "de") =>
  saveSheet(staff, await reader(language), kind, id, texts);
const take = async (po: string, language = "de") =>
  importPo(staff, (await guest()).site, language, Buffer.from(po));

async function propsAt(path: string | null, language = "de") {
  const visit = await reader(language);
  return liveDocument(visit, (await findPageAt(visit, path!)) as LivePage).content[0]!.props;
}

async function exported(language?: string) {
  let po = "";
  for await (const part of exportPo(staff, (await guest()).site, language)) po += part;
  return po;
}

test("saving one language keeps the others and the draft, and a translation has paragraphs of its own", async () => {
  const { id, path, revision } = await page({ content: "<p>One</p><p>Two</p>" });
  await Promise.all([
    saveDraft(staff, id, { revision, tab: "a", document: saying("Draft") }),
    translate("page", id, {
      "text.body": '<p>Eins</p><p>Zwei</p><p><a href="/shop" onclick="x()">Drei</a></p>',
    }),
    translate("page", id, { "text.body": "<p>Uno</p>" }, "es"),
  ]);
  expect((await propsAt(path)).body).toMatch(
    /^<p>Eins<\/p><p>Zwei<\/p><p><a href="\/de\/shop"( rel="\w+")?>Drei/,
  );
  expect([(await propsAt(path, "es")).body, (await propsAt(path, "ru")).body]).toEqual([
    "<p>Uno</p>",
    "<p>One</p><p>Two</p>",
  ]);
});

test("translations follow the items of a list when it is reordered", async () => {
  const faq = (...questions: string[]) => [
    { type: "faq", props: { id: "faq", items: questions.map((question) => ({ question })) } },
  ];
  const { id, path } = await page({ content: faq("Why", "How") });
  await translate("page", id, { "faq.items.0.question": "Warum", "faq.items.1.question": "Wie" });
  await updatePage(staff, id, { content: faq("When", "Why", "How") });
  await translate("page", id, { "faq.items.0.question": "Wann" });
  expect((await propsAt(path)).items).toMatchObject([
    { question: "Wann" },
    { question: "Warum" },
    { question: "Wie" },
  ]);
});

test("a translated path is found, is in the menu, and cannot be another page's", async () => {
  const about = await page({ path: "/about" });
  const other = await page();
  await translate("page", about.id, { path: "Über uns" });
  await updateMenus(staff, about.siteId, { header: [{ label: "About", url: "/about" }] });
  const [label] = (await getSheet(staff, await reader(), "site", about.siteId)).texts;
  await translate("site", about.siteId, { [label!.key]: "Wir" });
  expect((await visibleMenus(await reader())).header).toMatchObject([
    { label: "Wir", url: encodeURI("/de/über-uns") },
  ]);
  expect(await findPageAt(await reader(), "/über-uns")).toMatchObject({ id: about.id });
  for (const path of ["/about", "/über-uns", "/es/x"])
    expect(await refusal(translate("page", other.id, { path }))).toMatchObject({ code: "PATH_TAKEN" });
});

test("a product is found and linked by its translated name, which is outdated once the source changes", async () => {
  const { id } = await product({ name: "Carnation" });
  const listed = async (state: string) =>
    (await browseSheets(staff, await reader(), "product", { state, q: "carnation" })).total;
  expect(await listed("missing")).toBe(1);
  await translate("product", id, { name: "Nelke" });
  expect((await listCards(await reader(), { search: "nelk" })).cards).toMatchObject([
    { name: "Nelke", url: `/shop/nelke-${id}` },
  ]);
  await updateProduct(staff, id, { name: "Red carnation" });
  expect([await listed("missing"), await listed("outdated")]).toEqual([0, 1]);
  expect(await refusal(getSheet(await user("editor"), await reader(), "product", id))).toMatchObject({
    code: "FORBIDDEN",
  });
});

test("a second site in German alone can translate the products that it shares", async () => {
  const { id: siteId } = await createSite(staff, { name: "Blumen", host: "blumen.test" });
  const site = await updateLanguagesAndCrawlers(staff, siteId, { languages: ["de"] });
  const { id } = await product({ name: "Cornflower" });
  await saveSheet(staff, { site, language: "de" }, "product", id, { name: "Kornblume" });
  const { cards } = await listCards(await openVisit(ANONYMOUS, "blumen.test"), { search: "kornblume" });
  expect(cards).toMatchObject([{ id, name: "Kornblume" }]);
});

test("account mail is in the language that it was asked for in", async () => {
  const { email } = await user();
  await withRequestContext({ traceId: "", clientAddress: "", language: "de" }, () =>
    requestPasswordReset({ email }),
  );
  expect((await lastMail(email))?.text).toMatch(/Passwort[^]*\/de\/login\/link\//);
});

test("options are translated too", async () => {
  const { id } = await product({ variants: [{ options: { Color: "Red" } }] });
  await translate("product", id, { "option.Color": "Farbe", "option.Red": "Rot" });
  const shown = await findProductPage(await reader(), { productId: id }, cartHoldings(null));
  expect(JSON.stringify(shown?.options)).toMatch(/Farbe.*Rot/);
});

test.each(["de", "ar", "mn", "fr", "ru", "ja"])(
  "importing the %s export changes nothing",
  async (language) => {
    expect(await take(await exported(language), language)).toMatchObject({
      applied: 0,
      unmatched: 0,
      skipped: [],
      otherLanguage: null,
    });
  },
);

test("GNU msgfmt accepts the exports", async ({ skip }) => {
  skip(Boolean(spawnSync("msgfmt", ["--version"]).error), "skipped: gettext is not installed");
  for (const language of ["de", "ar", "mn", "fr", "ru", "ja", undefined]) {
    const { status, stderr } = spawnSync("msgfmt", ["--check", "-o", "-", "-"], {
      input: await exported(language),
      encoding: "utf8",
    });
    expect(status, stderr).toBe(0);
  }
});

test("an import rewords the interface at once, and skips an entry with broken placeholders", async () => {
  const po = (await exported("ru"))
    .replace(/(msgctxt "frame.cart"\nmsgid "Cart"\nmsgstr )""/, '$1"Корзина"')
    .replace(/(msgctxt "listing.page"\nmsgid ".*"\nmsgstr )""/, '$1"Страница {nomer}"')
    .replace(
      /(msgctxt "listing.count"\n.*\n.*\n)(msgstr.*\n)+/,
      '$1msgstr[0] "# товар"\nmsgstr[1] "# товара"\nmsgstr[2] "# товаров"\n',
    );
  expect(await take(po, "ru")).toMatchObject({
    applied: 2,
    skipped: [{ context: "listing.page", problem: { code: "PLACEHOLDER_MISSING" } }],
  });
  await guest();
  const t = translator("ru");
  expect([t("frame.cart"), t("listing.count", { count: 22 }), t("listing.page", { page: 2 })]).toEqual([
    "Корзина",
    "22 товара",
    "Page 2",
  ]);
  expect(await take(po, "ru")).toMatchObject({ applied: 0 });
});

test("once German is the default, its translations show until the source is edited", async () => {
  const { id, path, siteId } = await page();
  const goods = await product();
  await translate("page", id, { "text.body": "Alt" });
  await translate("product", goods.id, { name: "Alt" });
  await updateLanguagesAndCrawlers(staff, siteId, { languages: ["de", "en"] });
  const shown = async () => [
    (await propsAt(path)).body,
    (await listCards(await reader(), { productIds: [goods.id] })).cards[0]!.name,
  ];
  expect(await shown()).toEqual(["Alt", "Alt"]);
  await updatePage(staff, id, { content: "Neu" });
  await updateProduct(staff, goods.id, { name: "Neu" });
  expect(await shown()).toEqual(["Neu", "Neu"]);
});

test("an entry with no context applies wherever its source is", async () => {
  await take('msgid "Sold out"\nmsgstr "Alles weg"\n\n#, fuzzy\nmsgid "Next"\nmsgstr "Falsch"');
  await guest();
  expect([translator("de")("listing.soldOut"), translator("de")("listing.next")]).toEqual([
    "Alles weg",
    "Weiter",
  ]);
});
