/** Where a NAS, Windows, macOS or a photo manager keeps deleted files, earlier versions and thumbnails. */
const HOUSEKEEPING =
  /^(@eaDir|@tmp|@sharesnap|@__thumb|@Recycle|@Recently-Snapshot|#recycle|#snapshot|\$RECYCLE\.BIN|RECYCLER|System Volume Information|Network Trash Folder|Temporary Items|trashbox|__MACOSX|.*\.(lrdata|photos?library|aplibrary))$/is;

/** Whether a file or folder is one that its owner does not see among the photos. Three dots open a title, and hide nothing. */
export const isHidden = (name: string): boolean =>
  /^\.(?!\.\..*[^.\s])/s.test(name) || HOUSEKEEPING.test(name);
