// The helpers that a module can export. All else in this folder is carried only when one needs it.

export { parseQName, ncNameSuffixIndex, splitIri, withTerminatingHash } from "./split.js";
export { toNCName, toName, toQName, toNmtoken, uniqueNCNames } from "./to-name.js";
export { explainBinding } from "./binding.js";
export { escapeXml } from "./escape.js";
export { toXmlText, toCDataSections } from "./xml-text.js";
export { toComment, toSystemLiteral } from "./literals.js";
export { passthroughCodec } from "./codec.js";
export { replacementCodec, base64Codec, alwaysBase64Codec } from "./jackson-codecs.js";
export { hexCodec } from "./hex-codec.js";
export { validateAndExtract } from "./dom.js";
export { name, qname, default } from "./xml-name-validator.js";
