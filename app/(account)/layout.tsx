export { AccountFrame as default } from "@/components/account/account-frame";
