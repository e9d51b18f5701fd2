// What the build has stored in the page's file, after the script that reads it.

import { byId } from "./dom";
import { unpacked } from "./unpacking";

/** The text of a script element, as soon as the browser has read to its end. */
export async function storedText(id: string): Promise<string> {
  const isRead = (): boolean =>
    document.readyState !== "loading" || Boolean(document.getElementById(id)?.nextSibling);
  if (!isRead()) {
    await new Promise<void>((resolve) => {
      new MutationObserver((_, observer) => {
        if (isRead()) {
          observer.disconnect();
          resolve();
        }
      }).observe(document.body, { childList: true });
    });
  }
  return byId(id, HTMLScriptElement).text;
}

export async function storedData<Data>(id: string): Promise<Data> {
  return (await unpacked(await storedText(id), "application/json").json()) as Data;
}
