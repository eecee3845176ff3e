import { refuse } from "../errors/refusal";
import { parseJsonObject } from "./body";

/** Answers in Odoo's envelope, where even an error has status 200. */
export async function answerJsonRpc(
  body: () => Promise<string>,
  call: (params: Record<string, unknown>) => Promise<unknown>,
  describe: (error: unknown) => { name: string; message: string },
): Promise<Response> {
  let id: unknown = null;
  try {
    const { params, id: given = null } = parseJsonObject(await body());
    id = given;
    if (typeof params !== "object" || params === null || Array.isArray(params))
      refuse("WRONG_TYPE", "params", { expected: "object" });
    return Response.json({ jsonrpc: "2.0", id, result: await call(params as Record<string, unknown>) });
  } catch (error) {
    const { name, message } = describe(error);
    const data = { name, message, arguments: [message], context: {}, debug: "" };
    return Response.json({ jsonrpc: "2.0", id, error: { code: 200, message: "Odoo Server Error", data } });
  }
}
