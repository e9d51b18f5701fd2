// A worker that is given the core, gzipped and in base 64. It answers with the module or with why it could not.

import { fromBase64 } from "./base64";

async function compile(packed: string): Promise<WebAssembly.Module> {
  // A Blob would pass through another process.
  const stream = new Response(fromBase64(packed)).body?.pipeThrough(
    new DecompressionStream("gzip"),
  );
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(stream, { headers }));
}

onmessage = async ({ data }: MessageEvent<string>) => {
  postMessage(await compile(data).catch(String));
};
