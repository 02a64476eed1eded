/** Ends a command with a message for the user, and no stack trace. */
export class CommandError extends Error {}

/** The call itself is wrong, so the message is followed by a pointer to the help. */
export class UsageError extends CommandError {}
