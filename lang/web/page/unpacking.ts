// The core and the page's larger data are stored gzipped, in base 64.

import { fromBase64 } from "./base64";

export function unpacked(packed: string, type: string): Response {
  // A Blob would pass through another process.
  const stream = new Response(fromBase64(packed)).body?.pipeThrough(
    new DecompressionStream("gzip"),
  );
  return new Response(stream, { headers: { "Content-Type": type } });
}

export function compiled(packed: string): Promise<WebAssembly.Module> {
  return WebAssembly.compileStreaming(unpacked(packed, "application/wasm"));
}
