// A worker that is given the packed core. It answers with the module or with why it could not.

import { compiled } from "./unpacking";

onmessage = async ({ data }: MessageEvent<string>) => {
  postMessage(await compiled(data).catch(String));
};
