import { operandCode } from "../../conditions/operand";
import { integer, text, wording } from "../../kinds/fields";
import { error, warning } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { PASSWORD_ROUNDS, passwordHash } from "./password-hash";

export const passwordFirst: Recipe = defineRecipe({
  label: "Ask for a password first",
  help: "Shows nothing of the wizard until the password is right.",
  area: "Flow",
  keywords: "protect lock secret access code",
  notes: [
    "It is asked once, after the language is chosen, even if Setup starts itself again. A wrong or cancelled " +
      "password ends Setup with exit code 1.",
    "A silent install takes it from `/PASSWORD=`, which the log shows, or from the environment variable `SETUP_PASSWORD`.",
    "The script and the installer hold only a salted hash of it. The project holds the password itself.",
    "It does not encrypt your files, so an unpacking tool can still read them. For that, set `Password` and " +
      "`Encryption` under More settings.",
  ],
  isEarly: true,
  isSingle: true,
  fields: {
    password: text({ label: "Password" }),
    prompt: wording({ label: "Text", help: "Setup's own words, in each language, if empty." }, "text", true),
    tries: integer({ label: "Tries" }, 1, { min: 1, max: 10 }),
  },
  example: { password: "open sesame" },
  detail: ({ tries }) => (tries === 1 ? "one try" : `${tries} tries`),

  *check({ password }, { spec }) {
    if (password === "") return yield error("password", "missing-password", "Enter the password.");
    if (spec.variables.some(({ value }) => value === password))
      yield warning(
        "password",
        "secret-in-the-open",
        "A variable holds this password, and the script shows its value.",
      );
  },

  *emit(item, context) {
    const { name, appId } = context.spec.product;
    const salt = `${appId} password`;
    const ask = pascal`SsPassword_Require(${name}, ${operandCode(item.prompt)}, ${salt},
  ${passwordHash(item.password, salt)}, ${PASSWORD_ROUNDS}, ${item.tries});`;
    yield inPhase("admit", item, context, ask);
  },
});
