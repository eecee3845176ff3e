import { db } from "@/platform/db/client";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const isUp = await db().$queryRaw`SELECT 1`.then(
    () => true,
    () => false,
  );
  return Response.json({ status: isUp ? "ok" : "database unreachable" }, { status: isUp ? 200 : 503 });
}
