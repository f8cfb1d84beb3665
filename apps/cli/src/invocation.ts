const blank = () => ({
  /** What `--notes` and `--no-code` ask for. */
  showsNotes: false,
  forbidsCode: false,
  /** The flags that the command takes, in which remedies are written. */
  flags: [] as readonly string[],
  /** The files that were read, so that no result takes their place. */
  inputs: new Set<string>(),
  /** The files of code that the user has been told of. */
  namedCode: new Set<string>(),
});

/** All that one command line remembers while it runs. */
export const invocation = blank();

export const beginInvocation = (): void => void Object.assign(invocation, blank());
