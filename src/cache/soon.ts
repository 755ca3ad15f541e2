/** A value that is usually at hand. Awaiting it all the same would cost every page a little. */
export type Soon<Value> = Value | Promise<Value>;

export function andThen<Value, Next>(
  value: Soon<Value>,
  next: (value: Value) => Soon<Next>,
): Soon<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** `try` and `catch`, for work that may fail at once or later. */
export function orElse<Value>(
  work: () => Soon<Value>,
  recover: (error: unknown) => Soon<Value>,
): Soon<Value> {
  try {
    const value = work();
    return value instanceof Promise ? value.catch(recover) : value;
  } catch (error) {
    return recover(error);
  }
}
