import { checkSuite } from "../support/check-suite";
import { cases } from "./cases";

checkSuite(import.meta.dirname, cases);
