const BYTES_LOOKED_AT = 1024;

/** Whitespace, the zeros of UTF-16 and the bytes of any byte-order mark. */
const FILLER = new Set([0x00, 0x09, 0x0a, 0x0d, 0x20, 0xef, 0xbb, 0xbf, 0xfe, 0xff]);

/** Whether a file is for the spreadsheet preview: anything that is not empty, XML or JSON. */
export function isSheet(bytes: Uint8Array): boolean {
  const first = bytes.subarray(0, BYTES_LOOKED_AT).find((byte) => !FILLER.has(byte));
  return first !== undefined && !'<{['.includes(String.fromCharCode(first));
}
