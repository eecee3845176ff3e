import { adminPage } from "../_lib/admin-page";
import { pageList } from "../_lib/page-list";

export default adminPage("content", (screen) => pageList(screen, "posts"));
