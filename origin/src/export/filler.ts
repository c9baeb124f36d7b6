// What cameras, phones and programs write where a description belongs. Photo managers copy it from EXIF to IPTC and XMP.
import type { Exif } from '../metadata/exif.js';

const BRANDS =
  'olympus|(konica )?minolta|kodak|sanyo|samsung|casio|pentax|ricoh|fujifilm|hp|ge|benq|vivitar|exif';
/** The shooting modes of Huawei's and Honor's phones, several of which may be joined. */
const MODES =
  'dav|sdr|r?hdr(pl)?|mde|cof|nor|b[tm]y|btr|btf|btm|ptr|ptfbty|edf|edh|fbt|rbt|rbsh|bsh|qrf|rpt|vivi|oznor(wo|mb|cb|hr|or)?|ozedf|soft|smart';
/** The phones begin with a small letter, so a girl named Vivi keeps her caption. */
const SHOOTING_MODES = new RegExp(`^(${MODES})([_, ]*(${MODES}))*$`, 'i');

const FILLERS = [
  `((${BRANDS}) )?digital (still )?camera`,
  '(samsung |back |front )?camera( pictures)?|sony dsc|samsung csc|my beautiful picture|default|untitled',
  '<(samsung|digimax|kenox|vluu)[^>]*>',
  '_cuva|maker:\\w+,date:.*|hellomoto|dcf 1\\.0',
  'exif_jpeg_\\w+|dcim[\\\\/].*',
  'created with (the )?gimp( on a mac)?|processed with (vsco|moldiv).*|lead technologies inc.*|applemark',
  // A camera's file name, which some programs offer as the title.
  '(img|dsc[fn]?|pxl|dji|gopr)[_-]?\\d[\\d_]*(\\.\\w+)?',
  // What is left of a text that the field's encoding could not hold.
  '[\\p{P}\\s\\ufffd]*',
].map((pattern) => new RegExp(`^(${pattern})$`, 'iu'));

/** A make that the list lacks still shouts, as a person would not. */
const SHOUTED_CAMERA = /^[A-Z\d-]+ DIGITAL (STILL )?CAMERA$/;

export function isFiller(text: string, { make = '', model = '' }: Exif): boolean {
  const cameraNames = [make, model, `${make.trim()} ${model}`].map((name) => name.trim().toLowerCase());
  return (
    cameraNames.includes(text.toLowerCase()) ||
    (/^[a-z]/.test(text) && SHOOTING_MODES.test(text)) ||
    [...FILLERS, SHOUTED_CAMERA].some((filler) => filler.test(text))
  );
}
