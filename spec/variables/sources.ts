import { template } from "../kinds/fields";

export const SOURCES = {
  environment: { label: "Environment variable", fields: { name: template({ label: "Name" }) } },
};
