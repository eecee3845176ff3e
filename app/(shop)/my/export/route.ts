import { currentVisit } from "@/app/_lib/visit";
import { exportOwnData } from "@/modules/office/accounts/personal-data";
import { errorResponse } from "@/platform/http/errors";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  try {
    return new Response(JSON.stringify(await exportOwnData(await currentVisit()), null, 2), {
      headers: {
        "content-type": "application/json",
        "content-disposition": 'attachment; filename="my-data.json"',
        "cache-control": "no-store",
      },
    });
  } catch (error) {
    return errorResponse(error);
  }
}
