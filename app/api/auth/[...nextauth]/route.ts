import { handlers } from "@/app/_lib/auth";

export const GET: typeof handlers.GET = handlers.GET;
export const POST: typeof handlers.POST = handlers.POST;
