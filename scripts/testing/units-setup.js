export { ensurePascalUnits as setup } from "../lib/pascal-units.js";
