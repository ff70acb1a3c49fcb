/** The bytes break their format. The message is a clause about the file: "it ends too early". */
export class Damaged extends Error {}

export const cutShort = (): Damaged => new Damaged('it ends too early');

/** Thrown by a decoder whose output would pass the limit it was given. */
export class OutputTooLarge extends Error {}
