/** False in a test DOM and on a server. Tests often bring fakes of the better-known interfaces, but not of these. */
export const hasLayout = !!globalThis.document && 'fonts' in document && 'elementsFromPoint' in document;
