import sharp from "sharp";
import { expect, test } from "vitest";
import { createApiKey } from "@/modules/accounts/api-keys";
import { MAX_IMAGE_BYTES } from "@/modules/media/store";
import { db } from "@/platform/db/client";
import { product, staff } from "@/testing/shop";
import * as one from "./[collection]/[id]/route";
import * as all from "./[collection]/route";

const png = await sharp({ create: { width: 30, height: 20, channels: 3, background: "red" } })
  .png()
  .toBuffer();

function form(bytes: Buffer = png, filename = "red.png", fields: Record<string, string> = {}) {
  const data = new FormData();
  data.set("file", new Blob([new Uint8Array(bytes)]), filename);
  for (const [name, value] of Object.entries(fields)) data.set(name, value);
  return data;
}

async function client(role?: string) {
  const key = role && (await createApiKey(staff, { name: role, role })).key;
  return async (method: string, id: number | null, body?: BodyInit, more: Record<string, string> = {}) => {
    const handler = ((id ? one : all) as Record<string, typeof all.GET>)[method]!;
    const headers = { ...(key && { authorization: `Bearer ${key}` }), ...more };
    const request = new Request("http://localhost/api/v1/admin/media", { method, body, headers });
    const response = await handler(request, {
      params: Promise.resolve({ collection: "media", id: `${id}` }),
    });
    return { status: response.status, ...(await response.json()) };
  };
}

test.for(["admin", "editor", "sales"])("a key of role %s uploads, reads, edits and deletes", async (role) => {
  const call = await client(role);
  const made = await call("POST", null, form(png, "Rosé.png", { alt: "Red" }));
  expect(made).toMatchObject({ status: 201, filename: "Rosé.png", width: 30, height: 20, alt: "Red" });
  expect(made.url).toMatch(/^\/web\/content\//);
  expect((await call("GET", null)).items).toContainEqual(expect.objectContaining({ id: made.id }));
  expect(await call("PATCH", made.id, '{"focalX": 10}')).toMatchObject({ focalX: 10, url: made.url });
  expect(await call("DELETE", made.id)).toMatchObject({ status: 200 });
  expect(await call("GET", made.id)).toMatchObject({ status: 404 });
});

test("nobody else may upload", async () => {
  expect(await (await client())("POST", null, form())).toMatchObject({ status: 401 });
  expect(await (await client())("POST", null, form(), { authorization: "Bearer no" })).toMatchObject({
    status: 401,
  });
  expect(await (await client("customer"))("POST", null, form())).toMatchObject({ status: 403 });
});

test("a picture that is in use stays", async () => {
  const call = await client("admin");
  const { id } = await call("POST", null, form());
  await product({ imageIds: [id] });
  expect(await call("DELETE", id)).toMatchObject({ status: 409 });
});

test("a file of exactly the limit is taken, and one byte more is a 413", async () => {
  const call = await client("admin");
  const send = (extra: number) => call("POST", null, form(Buffer.alloc(MAX_IMAGE_BYTES + extra), "list.pdf"));
  expect(await send(0)).toMatchObject({ status: 201, width: 0 });
  const tooBig = { status: 413, error: { code: "TOO_BIG", megabytes: 20 } };
  expect(await send(1)).toMatchObject(tooBig);
  expect(await call("POST", null, new Uint8Array(MAX_IMAGE_BYTES + 2 ** 20))).toMatchObject(tooBig);
  expect(await call("POST", null, "", { "content-length": `${2 ** 25}` })).toMatchObject(tooBig);
});

test("a wrong body is told what is wrong", async () => {
  const call = await client("admin");
  const code = async (body?: BodyInit, headers = {}) => {
    const { status, error } = await call("POST", null, body, headers);
    return `${status} ${error.code}`;
  };
  const twice = form();
  twice.append("file", new Blob(["a"]), "a.txt");
  for (const body of [undefined, "{}", new FormData(), form(png, "a.png", { file: "text" })]) {
    expect(await code(body)).toBe("422 MULTIPART_EXPECTED");
  }
  expect(await code("--a\r\ncut", { "content-type": "multipart/form-data; boundary=a" })).toBe(
    "422 MULTIPART_EXPECTED",
  );
  expect(await code(twice)).toBe("422 TOO_MANY");
  expect(await code(form(png, "a.png", { colour: "red" }))).toBe("422 UNKNOWN_FIELD");
  expect(await code(form(Buffer.from("text"), "a.png"))).toBe("422 UNREADABLE_IMAGE");
});

test("an upload repeated under its Idempotency-Key is stored once", async () => {
  const call = await client("admin");
  const send = (filename: string) => call("POST", null, form(png, filename), { "idempotency-key": "k" });
  expect(await send("once.png")).toEqual(await send("once.png"));
  expect(await db().media.count({ where: { filename: "once.png" } })).toBe(1);
  expect((await send("other.png")).error.code).toBe("IDEMPOTENCY_KEY_REUSED");
});
