// The one list of features. The package's entries and the CDN files follow from it.
import { Announcement } from './announcement/announcement.js';
import { Arrows } from './arrows/arrows.js';
import { manifest as autoColumns } from './auto-columns/manifest.js';
import { AutoHeightApi } from './auto-height/api.js';
import { manifest as autoHeight } from './auto-height/manifest.js';
import { AutoplayApi } from './autoplay/api.js';
import { manifest as autoplay } from './autoplay/manifest.js';
import { manifest as button } from './button/manifest.js';
import { Commands } from './commands/commands.js';
import { DataApi } from './data/api.js';
import { manifest as data } from './data/manifest.js';
import { Drag } from './drag/drag.js';
import { manifest as effects } from './effects/manifest.js';
import { manifest as embeds } from './embeds/manifest.js';
import { manifest as flatEffects } from './flat-effects/manifest.js';
import { manifest as focusTrap } from './focus-trap/manifest.js';
import { Focus } from './focus/focus.js';
import { Forms } from './forms/forms.js';
import { GalleryHint } from './gallery-hint/gallery-hint.js';
import { GridApi } from './grid/api.js';
import { manifest as grid } from './grid/manifest.js';
import { HiddenSlides } from './hidden-slides/hidden-slides.js';
import { Images } from './images/images.js';
import { ImageReports } from './images/reports.js';
import { Keyboard } from './keyboard/keyboard.js';
import { Language } from './language/language.js';
import { LightboxApi, LightboxTools } from './lightbox/api.js';
import { manifest as lightbox } from './lightbox/manifest.js';
import { Links } from './links/links.js';
import { manifest as locales } from './locales/manifest.js';
import { manifest as media } from './media/manifest.js';
import { NestedApi } from './nested/api.js';
import { manifest as nested } from './nested/manifest.js';
import { OffsetsApi } from './offsets/api.js';
import { manifest as offsets } from './offsets/manifest.js';
import { PageKeysApi } from './page-keys/api.js';
import { manifest as pageKeys } from './page-keys/manifest.js';
import { manifest as pageLightbox } from './page-lightbox/manifest.js';
import { Pagination } from './pagination/pagination.js';
import { manifest as pills } from './pills/manifest.js';
import { Printout, PrintWatch } from './print/print.js';
import { manifest as progress } from './progress/manifest.js';
import { PropertyHint } from './property-hint/property-hint.js';
import { RaisedSlide } from './raised-slide/raised-slide.js';
import { RepeatApi } from './repeat/api.js';
import { manifest as repeat } from './repeat/manifest.js';
import { RowsApi } from './rows/api.js';
import { manifest as rows } from './rows/manifest.js';
import { ScrollApi } from './scroll/api.js';
import { manifest as scroll } from './scroll/manifest.js';
import { Shadows } from './shadows/shadows.js';
import { SideClick } from './side-click/side-click.js';
import { manifest as slide } from './slide/manifest.js';
import { States } from './states/states.js';
import { SyncApi } from './sync/api.js';
import { manifest as sync } from './sync/manifest.js';
import { TapApi } from './tap/api.js';
import { manifest as tap } from './tap/manifest.js';
import { manifest as thumbnails } from './thumbnails/manifest.js';
import { Trackpad } from './trackpad/trackpad.js';

/**
 * Their controls, their styles and their turns come in this order. A class is part of the core, which every slider
 * has. A manifest stands for code that comes when it is asked for.
 */
export const ALL_FEATURES = [
  Links,
  flatEffects,
  GalleryHint,
  PropertyHint,
  Language,
  HiddenSlides,
  ImageReports,
  Images,
  autoplay,
  Arrows,
  button,
  progress,
  Pagination,
  Announcement,
  autoColumns,
  autoHeight,
  grid,
  Drag,
  Trackpad,
  SideClick,
  tap,
  RaisedSlide,
  Shadows,
  States,
  media,
  Focus,
  focusTrap,
  Forms,
  Keyboard,
  pageKeys,
  Commands,
  PrintWatch,
  Printout,
  slide,
  thumbnails,
  pageLightbox,
  data,
  effects,
  embeds,
  lightbox,
  locales,
  nested,
  rows,
  scroll,
  repeat,
  sync,
  pills,
  offsets,
];

/** The attributes, properties and methods that features give to `<image-slider>`. */
export const APIS = [
  RowsApi,
  GridApi,
  NestedApi,
  DataApi,
  ScrollApi,
  RepeatApi,
  OffsetsApi,
  SyncApi,
  PageKeysApi,
  AutoHeightApi,
  AutoplayApi,
  TapApi,
  LightboxApi,
  LightboxTools,
];
