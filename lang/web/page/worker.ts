// Runs the core off the page's thread, one request at a time.

import { serve, type ToCore } from "./serving";

onmessage = ({ data }: MessageEvent<ToCore>) => {
  void serve(data, (message) => {
    const files = "reply" in message ? message.reply.files : [];
    postMessage(message, { transfer: files.map((file) => file.bytes.buffer) });
  });
};
