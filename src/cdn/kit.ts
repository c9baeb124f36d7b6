// The build puts the real values in this file's place.

/** The parts of the default script that add-ons import. */
export const KIT: unknown[] = [];

/** The package's version and a hash of its code. An add-on fits only the script that it was built with. */
export const VERSION: string = '';
