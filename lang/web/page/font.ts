import { storedText } from "./stored";
import { unpacked } from "./unpacking";

/** Phones have no font with the tables that stretch a bracket or a root. */
export async function loadFont(): Promise<void> {
  const bytes = await unpacked(await storedText("font"), "font/otf").arrayBuffer();
  document.fonts.add(new FontFace("Intrados Math", bytes));
}
