// The module's memory, and the C structures that are passed through it.

import type { BigIntStats } from "node:fs";

const pageBytes = 65536;

/** The size of a `struct dirent`. */
export const entryBytes = 280;

export class Memory {
  constructor(private readonly exported: () => WebAssembly.Memory) {}

  /** A view is of no use once the memory has grown, so none is kept. */
  get view(): DataView {
    return new DataView(this.exported().buffer);
  }

  bytes(at: number, length?: number): Buffer {
    return Buffer.from(this.exported().buffer, at, length);
  }

  pointer(at: number): number {
    return this.view.getUint32(at, true);
  }

  setPointer(at: number, value: number): void {
    this.view.setUint32(at, value, true);
  }

  text(at: number): string {
    const rest = this.bytes(at);
    return rest.toString("utf8", 0, rest.indexOf(0));
  }

  /** A list of strings that ends in null. */
  texts(list: number): string[] {
    const texts = [];
    for (let at = list; this.pointer(at) !== 0; at += 4) {
      texts.push(this.text(this.pointer(at)));
    }
    return texts;
  }

  static sizeOfTexts(texts: string[]): number {
    return texts.reduce((sum, text) => sum + Buffer.byteLength(text) + 1, 0);
  }

  /** Writes the strings one after another from `start`, and a pointer to each into `list`. */
  setTexts(texts: string[], list: number, start: number): void {
    let at = start;
    texts.forEach((text, index) => {
      this.setPointer(list + 4 * index, at);
      at += this.bytes(at).write(`${text}\0`);
    });
  }

  /** The stretches that an array of `struct iovec` names. */
  stretches(list: number, count: number): Buffer[] {
    return Array.from({ length: count }, (_, index) =>
      this.bytes(this.pointer(list + 8 * index), this.pointer(list + 8 * index + 4)),
    );
  }

  /** Fills a `struct stat`. */
  setStatus(at: number, status: BigIntStats): void {
    const bytes = this.bytes(at, 96).fill(0);
    bytes.writeUInt32LE(Number(BigInt.asUintN(32, status.dev)), 0);
    bytes.writeUInt32LE(Number(status.mode), 4);
    bytes.writeUInt32LE(Number(status.nlink), 8);
    bytes.writeBigInt64LE(status.size, 24);
    [status.atimeNs, status.mtimeNs, status.ctimeNs].forEach((nanoseconds, index) => {
      bytes.writeBigInt64LE(nanoseconds / 1_000_000_000n, 40 + 16 * index);
      bytes.writeInt32LE(Number(nanoseconds % 1_000_000_000n), 48 + 16 * index);
    });
    bytes.writeBigUInt64LE(BigInt.asUintN(64, status.ino), 88);
  }

  /** Fills a `struct dirent`. It leaves the kind of file unknown, so the caller asks for that. */
  setEntry(at: number, name: string): void {
    const bytes = this.bytes(at, entryBytes).fill(0);
    bytes.writeUInt16LE(entryBytes, 16);
    bytes.write(name, 19, 255);
  }

  /** It grows by a quarter where it can, since each step is slow. False if there is no more. */
  growTo(size: number): boolean {
    const now = this.exported().buffer.byteLength;
    return [Math.max(size, 1.25 * now), size].some((wanted) => {
      try {
        this.exported().grow(Math.ceil((wanted - now) / pageBytes));
        return true;
      } catch {
        return false;
      }
    });
  }
}
