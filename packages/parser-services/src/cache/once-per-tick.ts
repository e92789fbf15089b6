/** Skips every call after the first until the code that is running has ended. ESLint looks up all of a run's files in one go. */
export function oncePerTick<Arguments extends unknown[]>(
  action: (...values: Arguments) => void,
): (...values: Arguments) => void {
  let hasRun = false;
  return (...values) => {
    if (hasRun) return;
    hasRun = true;
    queueMicrotask(() => void (hasRun = false));
    action(...values);
  };
}
