// The build puts the real values in this file's place.

/** What the files of features import from the script that holds Lit and the core. They know each by its place. */
export const KIT: unknown[] = [];

/** The package's version and a hash of its source. A feature's file fits only the script that it was built with. */
export const VERSION: string = '';
