import type { Case } from "../support/case";
import { showing } from "./script";

const REFUSALS = {
  "an undeclared name in a part that is not evaluated": "#if defined(X) && X\n#endif",
  "an #elif inside a skipped block": "#if 0\n#if 1\n#elif Nope\n#endif\n#endif",
  "text plus an integer": '? "a" + 1',
  "a void variable for a text parameter": "? AddBackslash(void)",
  "a division by zero in a macro": "#define F(X) 1 / X\n\n\n\n? F(0)",
  "an index outside its array": "#dim A[2]\n? A[2]",
  "a value for a parameter by reference": '? Delete("abc", 1)',
  "a comment of two slashes after a directive": "#define A 1 // one",
  "a directive without a blank after it": "#if(1)\n#endif",
  "a name that starts with call": '#define CallHome "x"\na={#CallHome}',
  "a missing include": '#include "nope.iss"',
  "the directive #error": "#error Stop here",
  "the pragma error": '#pragma error "Stop"',
  "the function Error": '#expr Error("Stop")',
};

export const refusalCases: Case[] = Object.entries(REFUSALS).map(([name, text]) => showing(`refuses ${name}`, text));
