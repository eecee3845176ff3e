import { expect, test } from "vitest";
import { findSite } from "@/modules/base/sites/shop";
import { db } from "@/platform/db/client";
import { lastMail, newAddress, user } from "@/testing/accounts";
import { refusal, staff } from "@/testing/shop";
import { BUILT_IN_TEMPLATES } from "./built-in-templates";
import { getTemplate, previewTemplate, resetTemplate, saveTemplate } from "./edit-templates";
import { mailHtml } from "./html";
import { mailTemplate, renderWording } from "./templates";

const render = async (body: string, values = {}) => renderWording({ subject: "Hi", body }, values).text;

async function sent(values: Record<string, unknown>) {
  const recipient = newAddress();
  await mailTemplate("payment", { site: await findSite(), values }, { recipient });
  return (await lastMail(recipient))!;
}

test.each(Object.keys(BUILT_IN_TEMPLATES))("%s renders, and can be saved as it is", async (name) => {
  const { subject, body } = await getTemplate(staff, name, "en");
  const preview = await previewTemplate(staff, name, "en", { subject, body });
  for (const part of [preview.subject, preview.text]) expect(part).toMatch(/^[^{}]+$/);
  expect(preview.subject + preview.text).not.toMatch(/mail\.\w|undefined/);
  expect((await saveTemplate(staff, name, "en", { subject, body })).isEdited).toBe(true);
  await resetTemplate(staff, name, "en");
});

test.each([
  '{% include "package.json" %}',
  '{% render "./package.json" %}',
  '{% layout "package.json" %}',
  "{% for i in (1..999999999) %}x{% endfor %}",
  '{% assign s = "xx" %}{% for i in (1..40) %}{% assign s = s | append: s %}{% endfor %}',
  "{% assign n = (1..9999) %}{% for i in n %}{% for j in n %}{% endfor %}{% endfor %}",
  "{{ name | nonsense }}",
])("refuses %s", async (body) => {
  expect((await refusal(render(body))).code).toBe("TEMPLATE_BROKEN");
});

test("a template sees only its values, and they stay text", async () => {
  const values = { name: "{{ secret }}", secret: "s", list: [{}] };
  const prying = '{{ name.constructor }}{{ list.__proto__ }}{{ list | map: "constructor" }}{{ process }}';
  expect(await render(`${prying}{{ name }}`, values)).toBe("{{ secret }}");
  const html = mailHtml('<img src=x> https://shop.example/?a=1&b="onclick="x', "<b>", "en");
  expect(html).not.toMatch(/<img|<b>|"onclick/);
  expect(html).toContain('href="https://shop.example/?a=1&amp;b="');
});

test("the shop's wording is sent, and the built-in one when that breaks", async () => {
  const body = '{% if name == "Bob" %}{% include "x" %}{% endif %}Paid';
  await saveTemplate(staff, "payment", "en", { subject: "Thanks, {{ name }}", body });
  expect(await sent({ name: "Ada\nL" })).toMatchObject({ subject: "Thanks, Ada L", text: "Paid" });
  expect((await sent({ name: "Bob", number: "S7" })).subject).toContain("S7");
});

test("a wording needs its link, and the right to set it", async () => {
  const wording = { subject: "Hi", body: "No link" };
  expect((await refusal(saveTemplate(staff, "reset", "en", wording))).code).toBe("TEMPLATE_LACKS");
  await refusal(saveTemplate(await user("editor"), "refund", "en", wording));
  expect(await db().mailTemplate.count({ where: { body: "No link" } })).toBe(0);
});
