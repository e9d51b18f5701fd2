interface Decoder {
  fromBase64?: (text: string) => Uint8Array<ArrayBuffer>;
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  // Browsers since 2025 have their own, which is three times as quick.
  const decoded = (Uint8Array as Decoder).fromBase64?.(text);
  if (decoded !== undefined) {
    return decoded;
  }
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < letters.length; at++) {
    bytes[at] = letters.charCodeAt(at);
  }
  return bytes;
}
