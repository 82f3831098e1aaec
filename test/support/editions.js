import * as e4 from "../../generated/xml-1.0-4e.ts";
import * as e5 from "../../generated/xml-1.0-5e.ts";
import * as e11 from "../../generated/xml-1.1.ts";

// Copied, because every read from a namespace object goes through the test runner.
export const editions = { "xml-1.0-4e": { ...e4 }, "xml-1.0-5e": { ...e5 }, "xml-1.1": { ...e11 } };
export const { "xml-1.0-4e": fourth, "xml-1.0-5e": fifth, "xml-1.1": xml11 } = editions;
