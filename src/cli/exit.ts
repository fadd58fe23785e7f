export const EXIT = { pass: 0, fail: 1, invalid: 2, fault: 3 } as const;

/** The highest status met wins. */
export function raiseExit(outcome: keyof typeof EXIT): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), EXIT[outcome]);
}
