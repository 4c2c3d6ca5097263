/** For the `Error` of some realm. */
export function setStackLimit(errors: ErrorConstructor, limit: number): void {
  try {
    errors.stackTraceLimit = limit;
  } catch {
    // It is frozen. `Reflect.set` would not throw, but is far slower.
  }
}
