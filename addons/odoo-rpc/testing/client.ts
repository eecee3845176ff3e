import { text } from "node:stream/consumers";
import Odoo from "odoo-await";
import { beforeAll } from "vitest";
import { callRoute } from "@/testing/addons";
import { keyFor, listen } from "@/testing/api";

/** The add-on's routes on a port of their own, with the odoo-await package connected as an admin. */
export async function startOdoo() {
  const baseUrl = await listen(async (request, response) => {
    const headers = request.headers as Record<string, string>;
    const answer = await callRoute(request.method!, request.url!, await text(request), headers);
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
  });
  const client = (password: string) => new Odoo({ baseUrl, db: "shop", username: "admin", password });
  const odoo = client("");
  beforeAll(async () => {
    odoo.password = await keyFor();
    await odoo.connect();
  });
  async function post(path: string, sent: unknown, key: string = odoo.password) {
    const headers = { authorization: `bearer ${key}` };
    const response = await fetch(baseUrl + path, { method: "POST", headers, body: JSON.stringify(sent) });
    return { status: response.status, body: await response.json() };
  }
  return { odoo, client, post };
}
