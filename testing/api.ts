import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll } from "vitest";
import { createApiKey } from "@/modules/office/accounts/api-keys";
import { serveApi } from "@/server/api/serve-api";
import { MESSAGE_CLASSES, requestListener } from "@/server/request";
import { staff } from "./shop";

/** Serves on a loopback port until the file's tests are over, and gives the origin. */
export async function listen(listener: RequestListener) {
  const server = createServer(MESSAGE_CLASSES, listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export const keyFor = async (role = "admin") => (await createApiKey(staff, { name: "Test", role })).key;

export function formWith(bytes: Uint8Array | string, filename: string, fields: Record<string, string> = {}) {
  const form = new FormData();
  form.set("file", new File([bytes as BlobPart], filename));
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}

/** The REST API, with ways to call it as a stranger and as an admin. A route is like "GET /products". */
export async function startApi() {
  const base = `${await listen(requestListener(({ request, response }) => serveApi(request, response)))}/api/v1`;
  async function call(route: string, sent?: unknown, headers: Record<string, string> = {}) {
    const [method, path] = route.split(/ (.*)/s);
    const isRaw = sent instanceof FormData || typeof sent === "string";
    const response = await fetch(base + path, { method, headers, body: isRaw ? sent : JSON.stringify(sent) });
    const text = await response.text();
    const isJson = text && response.headers.get("content-type") === "application/json";
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : null,
    };
  }
  let key: string | undefined;
  const admin: typeof call = async (route, sent, headers) =>
    call(route.replace(" ", " /admin"), sent, {
      authorization: `Bearer ${(key ??= await keyFor())}`,
      ...headers,
    });
  return { base, call, admin };
}
