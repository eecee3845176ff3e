import { refuse } from "@/platform/errors/refusal";
import { adminPage } from "../_lib/admin-page";

export default adminPage("staff", async () => refuse("NOT_FOUND"));
