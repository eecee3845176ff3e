import { rest, type RouteHandler } from "@/app/_lib/rest";
import { refuse } from "@/platform/refusal";

const unknown: RouteHandler = rest({ access: "public" }, async () => refuse("NO_SUCH_ROUTE"));

export { unknown as DELETE, unknown as GET, unknown as PATCH, unknown as POST, unknown as PUT };
