import { adminPage } from "@/app/admin/_lib/admin-page";
import { statementPage } from "@/app/admin/_lib/statement-page";

export default adminPage("orders", (screen) => statementPage(screen, "customer"));
