import { Buffer } from "node:buffer";
import { budgets, describeBudget } from "../../budgets.js";
import { FileError } from "../../report/errors.js";
import { looksLikeUtf16, markedEncodingOf, unmarkedUtf16 } from "./encoding.js";
import { ifPossible } from "../links.js";

/** The lines of a stream, in batches. It is UTF-8 unless a byte-order mark says UTF-16. */
export async function* linesOf(
  input: AsyncIterable<Buffer>,
  inputName: string,
): AsyncGenerator<string[]> {
  let [unfinished, size, count, afterCr] = ["", 0, 0, false];
  const errorInLine = (fact: string): FileError =>
    new FileError(inputName, `line ${count + 1} ${fact}`);

  for await (const { text, encoding, isValid } of decoded(input, inputName)) {
    const lines = (afterCr ? text.replace(/^\n/, "") : text).split(/\r\n?|\n/);
    if (text !== "") afterCr = text.endsWith("\r");
    const sizeOf = (line: string): number =>
      encoding === "UTF-8" ? Buffer.byteLength(line) : 2 * line.length;
    // Only the first line of a batch can be longer than a chunk of the stream.
    if ((size += sizeOf(lines[0]!)) > budgets.lineBytes)
      throw errorInLine(`exceeds ${describeBudget(budgets.lineBytes / 2 ** 20, "MB")} for a line`);
    // The mark of UTF-32LE is that of UTF-16LE, and then a NUL.
    const isUtf32 = count === 0 && !unfinished && encoding === "UTF-16LE" && text.startsWith("\0");
    if (isUtf32) throw new FileError(inputName, "is UTF-32; save it as UTF-8");
    lines[0] = unfinished + lines[0]!;
    unfinished = lines.pop()!;
    if (lines.length > 0) size = sizeOf(unfinished);
    count += lines.length;
    yield lines;
    if (!isValid) throw errorInLine(`is not valid ${encoding}; save it as UTF-8`);
  }
  if (unfinished !== "") yield [unfinished];
}

interface Decoded {
  readonly text: string;
  readonly encoding: string;
  /** Whether no bad bytes follow. A decoder would put U+FFFD for them, which is legal in a name. */
  readonly isValid: boolean;
}

async function* decoded(input: AsyncIterable<Buffer>, inputName: string): AsyncGenerator<Decoded> {
  let start = Buffer.alloc(0);
  let decode: ReturnType<typeof decoderFor> | undefined;
  for await (const chunk of input) {
    if (decode) yield decode(chunk, true);
    // A byte-order mark is known by its first two bytes.
    else if ((start = Buffer.concat([start, chunk])).length >= 2) {
      const encoding = markedEncodingOf(start);
      if (encoding === "UTF-8" && looksLikeUtf16(start.toString("latin1")))
        throw new FileError(inputName, `${unmarkedUtf16}; save it as UTF-8`);
      yield (decode = decoderFor(encoding))(start, true);
    }
  }
  yield decode ? decode(Buffer.alloc(0), false) : decoderFor("UTF-8")(start, false);
}

function decoderFor(encoding: string): (bytes: Buffer, stream: boolean) => Decoded {
  // An error does not say where the bad bytes are. So a second decoder stays one chunk behind, and
  // reads that chunk byte by byte.
  const [ahead, behind] = [0, 1].map(() => new TextDecoder(encoding, { fatal: true }));
  return (bytes, stream) => {
    const isValid = ifPossible(() => ahead!.decode(bytes, { stream })) !== undefined;
    let text = "";
    ifPossible(() => {
      for (const piece of isValid ? [bytes] : Array.from(bytes, (byte) => Buffer.of(byte)))
        text += behind!.decode(piece, { stream });
    });
    return { text, encoding, isValid };
  };
}
