// What those components may also use in the back office. A shopper's browser never loads it.
export { ActionButton } from "@/components/admin/kit/action-button";
export { useLeaveGuard } from "@/components/admin/kit/use-leave-guard";
export { IconButton } from "@/components/admin/kit/icon-button";
