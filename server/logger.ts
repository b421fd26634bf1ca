import { pino } from "pino";

/** For operators: one JSON object a line. What authors should read goes into a build's log or a `UserError`. */
export const logger = pino({ timestamp: pino.stdTimeFunctions.isoTime });
