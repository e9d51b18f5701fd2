// The time of day, and waiting.

import type { Calls } from "./errors";
import type { Memory } from "./memory";

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function clockCalls(memory: Memory): Calls {
  /** Fills a `struct tm` with the time as UTC has it. */
  function setCalendar(at: number, time: Date): void {
    const year = time.getUTCFullYear();
    const dayOfYear = Math.floor((time.getTime() - Date.UTC(year, 0, 1)) / 86_400_000);
    const ofDay = [time.getUTCSeconds(), time.getUTCMinutes(), time.getUTCHours()];
    const ofYear = [time.getUTCDate(), time.getUTCMonth(), year - 1900];
    [...ofDay, ...ofYear, time.getUTCDay(), dayOfYear].forEach((field, index) => {
      memory.view.setInt32(at + 4 * index, field, true);
    });
  }

  return {
    emscripten_date_now: () => Date.now(),
    emscripten_get_now: () => performance.now(),
    _emscripten_get_now_is_monotonic: () => 1,
    _tzset_js: () => undefined, // Node knows the zone.
    _gmtime_js: (seconds: bigint, at: number) => {
      setCalendar(at, new Date(Number(seconds) * 1000));
    },
    _localtime_js: (seconds: bigint, at: number) => {
      const time = new Date(Number(seconds) * 1000);
      setCalendar(at, new Date(time.getTime() - time.getTimezoneOffset() * 60_000));
    },
    hostSleep: sleep,
  };
}
