import { at, distinct, groupBy } from "@/platform/values/collections";
import { escapeXml } from "@/platform/text/html";
import type { ApiDocument, DescribedOperation, JsonSchema } from "./openapi";

const STYLE = `
  body { margin: 0; font: 15px/1.55 system-ui, sans-serif; color: #1c2421; background: #fafaf8 }
  main { max-width: 56rem; margin: auto; padding: 1.5rem 1rem 4rem }
  a { color: #1f5c45 } h2 { margin: 2.2rem 0 .6rem } h3 { margin: 1rem 0 .2rem; font-size: .95rem }
  nav { display: flex; flex-wrap: wrap; gap: .3rem 1rem } nav a { padding: .15rem 0 }
  details { margin-top: .4rem; border: 1px solid #dcdfdb; border-radius: .5rem; background: white }
  summary { padding: .6rem .8rem; cursor: pointer } details > div { padding: 0 1rem 1rem }
  code { font: .9em ui-monospace, monospace; overflow-wrap: anywhere } b { display: inline-block; min-width: 4.2em; color: #1f5c45 }
  ul { margin: 0; padding-inline-start: 1.1rem } span { color: #59635e; overflow-wrap: anywhere } em { color: #9a3412; font-style: normal }`;

type Schemas = ApiDocument["components"]["schemas"];

/** The alternatives of a schema, with references followed. */
function formsOf(schema: JsonSchema, schemas: Schemas): JsonSchema[] {
  const parts = schema.$ref
    ? [schemas[schema.$ref.replace(/.*\//, "")] ?? {}]
    : (schema.anyOf ?? schema.oneOf ?? schema.allOf);
  return parts ? parts.flatMap((part) => formsOf(part, schemas)) : [schema];
}

function typeOf(schema: JsonSchema, schemas: Schemas): string {
  const names = formsOf(schema, schemas).map((form) => {
    if (form.enum ?? form.const)
      return (form.enum ?? [form.const]).map((value) => JSON.stringify(value)).join(" | ");
    if (form.type === "array") return `list of ${typeOf(form.items as JsonSchema, schemas)}`;
    return [form.type ?? "any"].flat().join(" | ") + (form.maxLength ? ` of up to ${form.maxLength}` : "");
  });
  return distinct(names).join(" | ");
}

function fieldList(schema: JsonSchema, schemas: Schemas, depth = 0): string {
  const forms = formsOf(schema, schemas).flatMap((form) =>
    form.type === "array" ? formsOf(form.items as JsonSchema, schemas) : [form],
  );
  const items = forms.flatMap(({ properties = {}, required = [] }) =>
    (Object.entries(properties) as [string, JsonSchema][])
      .filter(([, field]) => !field.readOnly)
      .map(([name, field]) => {
        const about = distinct([typeOf(field, schemas), field.description]).join(". ");
        return `<li><code>${escapeXml(name)}</code>${required.includes(name) ? "<em>*</em>" : ""} <span>${escapeXml(about)}</span>${depth < 4 ? fieldList(field, schemas, depth + 1) : ""}</li>`;
      }),
  );
  return items.length > 0 ? `<ul>${items.join("")}</ul>` : "";
}

function operationHtml(
  method: string,
  path: string,
  { summary, description = "", parameters, requestBody, responses }: DescribedOperation,
  schemas: Schemas,
): string {
  const [status, answer] = at(Object.entries(responses), 0);
  const query = Object.fromEntries(
    parameters.filter((one) => one.in === "query").map(({ name, schema }) => [name, schema]),
  );
  const parts = [
    ["Query", { properties: query }],
    ["Body", Object.values(requestBody?.content ?? {})[0]?.schema],
    [`Answer, ${status}`, Object.values(answer.content ?? {})[0]?.schema],
  ] as const;
  const lists = parts
    .map(([title, schema]) => [title, fieldList(schema ?? {}, schemas)])
    .map(([title, list]) => list && `<h3>${title}</h3>${list}`);
  return `<details><summary><code><b>${method.toUpperCase()}</b> ${escapeXml(path)}</code> <span>${escapeXml(summary)}</span></summary><div>${description || "No key is needed."}${lists.join("")}</div></details>`;
}

/** One page with no scripts, which loads nothing else. */
export function referencePage({ info, servers, paths, components }: ApiDocument): string {
  const all = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, operation })),
  );
  const groups = [...groupBy(all, ({ operation }) => at(operation.tags, 0))];
  const sections = groups.map(
    ([tag, some]) =>
      `<h2 id="${tag}">${tag}</h2>${some.map(({ method, path, operation }) => operationHtml(method, path, operation, components.schemas)).join("")}`,
  );
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><meta name="robots" content="noindex">
    <title>${info.title}</title><style>${STYLE}</style><main><h1>${info.title}</h1>
    <p>Everything is under <code>${escapeXml(at(servers, 0).url)}</code>. To generate a client, use <a href="/api/v1/openapi.json">openapi.json</a>. A star marks what is always there, or must be.</p>
    <p>${escapeXml(info.description)}</p><nav>${groups.map(([tag]) => `<a href="#${tag}">${tag}</a>`).join("")}</nav>${sections.join("")}</main></html>`;
}
