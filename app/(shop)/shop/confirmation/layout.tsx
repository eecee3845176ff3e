export { PrivateLayout as default } from "@/app/(shop)/_lib/script-messages";
