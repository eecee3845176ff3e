import { expect, test } from "vitest";
import { hasLegalPages } from "@/modules/base/sites/legal";
import { getLegalSettings, updateLegalSettings } from "@/modules/base/sites/legal-settings";
import { findSite } from "@/modules/base/sites/shop";
import { createSite } from "@/modules/base/sites/sites";
import { createOrder } from "@/modules/selling/orders/create";
import { keptTextsOf } from "@/modules/selling/orders/legal-texts";
import { getOrder } from "@/modules/selling/orders/read";
import { beginQuoteCheckout, findQuoteCart, requestQuote } from "@/modules/selling/quotes/buyer";
import { updateQuote } from "@/modules/selling/quotes/staff";
import { deletePage, getPage, updatePage } from "@/modules/website/editing/pages";
import { db } from "@/platform/db/client";
import { lastMail, newAddress } from "@/testing/accounts";
import { startApi } from "@/testing/api";
import { page } from "@/testing/content";
import { buyer, guest, product, refusal, shopper, staff } from "@/testing/shop";
import { customer } from "@/testing/trade";
import { checkoutTerms, placeOrderOnTerms } from "./checkout";
import { createLegalDrafts } from "./drafts";
import { currentLegalTexts, legalLinks } from "./pages";

const { call, admin } = await startApi();

const choose = async (settings: object) => updateLegalSettings(staff, (await findSite()).id, settings);

async function withTerms(content: unknown = "<p>Pay within 14 days.</p>") {
  const terms = await page({ title: "Terms", content });
  await choose({ termsPageId: terms.id, asksAcceptance: true });
  return terms;
}

async function order(fields: object = {}) {
  const cart = await shopper();
  await cart.add((await product()).variantId, 1);
  return getOrder(staff, (await placeOrderOnTerms(await guest(), cart.token, { ...buyer, ...fields })).id);
}

test("a shop with no legal pages takes orders that keep none", async () => {
  expect(await hasLegalPages(await findSite())).toBe(false);
  await choose({ asksAcceptance: true });
  expect(await order({ acceptsTerms: false })).toMatchObject({ legalTexts: [], acceptsTerms: false });
});

test("the missing pages are made once, as drafts with headings, and count when they are written and published", async () => {
  const { id: siteId } = await createSite(staff, { name: "Other", host: "other.example" });
  const privacy = await page({ siteId, title: "Our privacy" });
  await updateLegalSettings(staff, siteId, { privacyPageId: privacy.id });
  await Promise.all([createLegalDrafts(staff, siteId), createLegalDrafts(staff, siteId)]);
  expect(await db().page.count({ where: { siteId, published: false } })).toBe(4);

  const { termsPageId, privacyPageId } = await getLegalSettings(staff, siteId);
  expect(privacyPageId).toBe(privacy.id);
  expect((await getPage(staff, termsPageId!)).content.content[1]!.props.body).toMatch(
    /^(<h2>[^<]+<\/h2><p>…<\/p>)+$/,
  );
  const isReady = async () => hasLegalPages(await findSite("other.example"));
  expect(await isReady()).toBe(false);
  await updatePage(staff, termsPageId!, { published: true });
  expect(await isReady()).toBe(false);
  await updatePage(staff, termsPageId!, { content: "<p>Pay in 30 days.</p>" });
  expect(await isReady()).toBe(true);
  await updateLegalSettings(staff, siteId, { offersWithdrawal: true });
  expect(await isReady()).toBe(false);
  expect(await refusal(choose({ termsPageId }))).toMatchObject({
    code: "UNKNOWN_REFERENCE",
    field: "termsPageId",
  });
});

test("an order keeps the text that was accepted, whatever happens to the page", async () => {
  const terms = await withTerms();
  const first = await order({ acceptsTerms: true });
  expect((await order()).legalTexts).toEqual(first.legalTexts);
  await updatePage(staff, terms.id, { content: "<p>Pay at once.</p>" });
  const second = await order({ acceptsTerms: true });
  await deletePage(staff, terms.id);

  expect(first.acceptsTerms).toBe(true);
  expect(await keptTextsOf(first)).toEqual([
    { kind: "terms", title: "Terms", html: "<p>Pay within 14 days.</p>" },
  ]);
  expect((await keptTextsOf(second))[0]!.html).toBe("<p>Pay at once.</p>");
  expect((await getLegalSettings(staff, first.siteId)).termsPageId).toBeNull();
  await expect(db().legalText.updateMany({ data: { html: "" } })).rejects.toThrow("cannot be changed");
});

test("the copy has the words of every block and section, as text", async () => {
  const section = await page({ kind: "section", content: "<p>Shared by {{name}}</p>" });
  await withTerms([
    { type: "hero", props: { id: "a", heading: "Terms", buttonLabel: "Shop" } },
    { type: "faq", props: { id: "b", items: [{ question: "Is 1 < 2?", answer: "<b>Yes</b>" }] } },
    { type: "section", props: { id: "c", section: section.id } },
  ]);
  expect((await currentLegalTexts(await guest()))[0]!.html).toBe(
    "<h2>Is 1 &lt; 2?</h2><p>&lt;b&gt;Yes&lt;/b&gt;</p><p>Shared by My shop</p>",
  );
});

test("an unticked box, or a text that has changed since it was shown, places no order", async () => {
  const terms = await withTerms();
  expect((await refusal(order({ acceptsTerms: false }))).code).toBe("TERMS_NOT_ACCEPTED");
  const { legalVersion } = await checkoutTerms(await guest());
  await order({ acceptsTerms: true, legalVersion });
  await updatePage(staff, terms.id, { content: "<p>New</p>" });
  expect((await refusal(order({ acceptsTerms: true, legalVersion }))).code).toBe("TERMS_CHANGED");
});

test("a page that not everyone can read is neither linked nor kept", async () => {
  await updatePage(staff, (await withTerms()).id, { audience: "signedIn" });
  const visit = await (await customer()).visit();
  expect([await legalLinks(visit), await currentLegalTexts(visit)]).toEqual([[], []]);
});

test("accepting a quote asks for the terms and keeps them", async () => {
  await withTerms();
  const ada = await customer();
  await ada.add((await product()).variantId, 1);
  const { id } = await requestQuote(await ada.visit(), {});
  await updateQuote(staff, id, { expiresAt: "2999-01-01" });
  await beginQuoteCheckout(await ada.visit(), id);
  const { token } = (await findQuoteCart(await ada.visit(), id))!;
  const accept = async (acceptsTerms: boolean) =>
    placeOrderOnTerms(await ada.visit(), token, { ...buyer, acceptsTerms });
  expect((await refusal(accept(false))).code).toBe("TERMS_NOT_ACCEPTED");
  expect(await getOrder(staff, (await accept(true)).id)).toMatchObject({
    quoteId: id,
    legalTexts: [{ kind: "terms" }],
  });
});

test("the confirmation links to the texts, even when its template is reworded or staff entered the order", async () => {
  await withTerms();
  await choose({ noticePageId: (await page()).id });
  await db().mailTemplate.create({
    data: { name: "confirmation", language: "en", subject: "Hi", body: "Thanks" },
  });
  const { email, url } = await order({ email: newAddress() });
  expect((await lastMail(email))!.text).toMatch(
    new RegExp(`^Thanks\n\nTerms: http\\S+${url}/legal/terms\nLegal notice: http\\S+/shop/legal/notice$`),
  );
  const lines = [{ variantId: (await product()).variantId, quantity: 1 }];
  const entered = await createOrder(staff, { email: newAddress(), lines, notify: true });
  expect((await lastMail(entered.email))!.text).toContain("/shop/legal/terms");
});

test("a checkout through the API needs no new field, and its texts can be read back", async () => {
  const terms = await page({ title: "Terms", content: "<p>By API</p>" });
  const settings = `/sites/${terms.siteId}/legal`;
  const read = (await admin(`GET ${settings}`)).body;
  expect(
    (await admin(`PATCH ${settings}`, { ...read, termsPageId: terms.id, asksAcceptance: true })).status,
  ).toBe(200);
  expect((await admin(`PATCH ${settings}`, { withdrawalDays: 0 })).body.error.field).toBe("withdrawalDays");
  expect((await call("GET /legal")).body.needsAcceptance).toBe(true);

  const cart = await shopper();
  await cart.add((await product()).variantId, 1);
  const { status, body } = await call(`POST /carts/${cart.token}/checkout`, buyer);
  expect(status).toBe(201);
  const texts = { items: [{ kind: "terms", title: "Terms", html: "<p>By API</p>" }] };
  expect((await admin(`GET /orders/${body.id}/legal-texts`)).body).toEqual(texts);
  expect((await call(`GET /orders/${body.url.split("/").at(-1)}/legal-texts`)).body).toEqual(texts);
  expect((await admin(`GET /orders/${body.id}`)).body.acceptsTerms).toBe(false);
});
