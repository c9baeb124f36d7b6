// The parts of WordPress's global that the editor uses.
import type {
  ComponentType,
  createElement,
  ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { Settings } from './settings/stored.js';

export interface Block {
  clientId: string;
  name: string;
  attributes: Attributes;
  innerBlocks: Block[];
}

/** A block to make: its name, its attributes and the blocks in it. */
export type Template = [name: string, attributes?: object, inner?: Template[]];

interface Colors {
  color?: { text?: string; background?: string };
}

/** A block's styles, or the site's for all blocks of a kind. */
export interface Style extends Colors {
  border?: { radius?: string | Record<string, string | undefined> };
  dimensions?: { minHeight?: string };
  elements?: { button?: Colors; link?: Colors };
  spacing?: { blockGap?: string | { left?: string } };
}

/** In the form of a theme.json. */
export interface SiteStyles {
  id?: number;
  styles?: { blocks?: Record<string, Style> };
  settings?: { custom?: { imageSlider?: { arrowsSide?: string } } };
}

export interface Attributes {
  imageSlider?: Settings;
  align?: string;
  id?: number;
  sizeSlug?: string;
  width?: string;
  blob?: string;
  url?: string;
  content?: unknown;
  metadata?: { bindings?: object; imageSlider?: Settings };
  caption?: { length: number };
  style?: Style;
  backgroundColor?: string;
  textColor?: string;
  dimRatio?: number;
  minHeight?: number;
  minHeightUnit?: string;
  columns?: number;
  layout?: { type?: string; columnCount?: number };
  displayLayout?: { type?: string; columns?: number };
}

export interface EditProps {
  clientId: string;
  name: string;
  attributes: Attributes;
  context: { query?: { excludeCurrent?: boolean; exclude?: number[] } };
  setAttributes(attributes: Attributes): void;
}

export interface EditorStore {
  getBlockAttributes(block: string): Attributes | null;
  getBlockIndex(block: string): number;
  getBlockName(block: string): string;
  getBlockOrder(parent: string): string[];
  getBlockParents(block: string, nearestFirst: boolean): string[];
  getBlockParentsByBlockName(block: string, name: string | string[], nearestFirst: boolean): string[];
  getBlockRootClientId(block: string): string;
  getBlocks(parent: string): Block[];
  getSelectedBlocksInitialCaretPosition(): number | null;
  getSelectionStart(): { attributeKey?: string };
  getSelectionEnd(): object;
  getSelectedBlockClientId(): string | null;
}

interface Attachment {
  source_url: string;
  media_details: { sizes?: { large?: { source_url: string } } };
}

/** What can be read of each store. The editor of widgets has no `core/editor`. */
interface Stores {
  core: {
    __experimentalGetCurrentGlobalStylesId(): number | undefined;
    getEditedEntityRecord(kind: 'root', name: 'globalStyles', id: number): SiteStyles | false;
    getPostType(name: string): { viewable: boolean } | undefined;
    getEntityRecord(kind: 'root', name: 'media', id: number, query: object): Attachment | undefined;
  };
  'core/block-editor': EditorStore;
  'core/editor': {
    getCurrentPostId(): number | string;
    getCurrentPostType(): string;
    getDeviceType(): string;
    getEditedPostAttribute(name: 'meta'): Record<string, boolean> | undefined;
  };
}

interface Actions {
  core: { editEntityRecord(kind: 'root', name: 'globalStyles', id: number, changes: SiteStyles): void };
  'core/block-editor': {
    __unstableMarkNextChangeAsNotPersistent(): void;
    updateBlockAttributes(blocks: string[], changes: object, isByBlock?: boolean): void;
    insertBlocks(blocks: Block[], at: undefined, parent: string, select: boolean): void;
    replaceInnerBlocks(parent: string, blocks: Block[]): void;
    removeBlock(block: string, selectPrevious: boolean): void;
    clearSelectedBlock(): void;
    resetSelection(start: object, end: object, caret: number | null): void;
  };
  'core/editor': { editPost(changes: object): void };
  'core/notices': Record<
    'createErrorNotice' | 'createInfoNotice',
    (message: string, options: object) => void
  >;
}

export type Select = <Name extends keyof Stores>(store: Name) => Stores[Name];

/** WordPress's tools find a text to translate only if its call names the domain. */
type Domain = 'image-slider';

type Components<Name extends string> = Record<Name, ComponentType<Record<string, unknown>>>;

type Look = (attributes: Attributes) => { className?: string; style?: object };

interface WordPress {
  blob: { createBlobURL(file: File): string };
  blocks: {
    createBlock(name: string, attributes?: object, inner?: Block[]): Block;
    createBlocksFromInnerBlocksTemplate(templates: Template[]): Block[];
    cloneBlock(block: Block, changes?: object): Block;
    registerBlockType(name: string, settings: object): void;
  };
  blockEditor: Components<
    | 'BlockControls'
    | 'InspectorControls'
    | 'MediaPlaceholder'
    | 'MediaUpload'
    | 'MediaUploadCheck'
    | 'PanelColorSettings'
    | '__experimentalSpacingSizesControl'
  > & {
    RichText: Components<'Content'>;
    __experimentalGetBorderClassesAndStyles?: Look;
    __experimentalGetColorClassesAndStyles?: Look;
    __experimentalGetSpacingClassesAndStyles?: Look;
    useSettings(...paths: string[]): ({ slug: string; color: string }[] | undefined)[];
    InnerBlocks: { Content: ComponentType };
    useBlockProps(): object;
    useInnerBlocksProps(props: object, options: object): { children: ReactNode };
  };
  components: Components<
    | '__experimentalUnitControl'
    | 'Button'
    | 'CheckboxControl'
    | 'DropZone'
    | 'Flex'
    | 'PanelBody'
    | 'SelectControl'
    | 'TextControl'
    | 'ToggleControl'
    | 'ToolbarButton'
  > & { BaseControl: ComponentType<Record<string, unknown>> & Components<'VisualLabel'> };
  data: Components<'AsyncModeProvider'> & {
    select: Select;
    useSelect<Result>(read: (select: Select) => Result, inputs: unknown[]): Result;
    dispatch<Name extends keyof Actions>(store: Name): Actions[Name];
  };
  element: {
    createElement: typeof createElement;
    flushSync(change: () => void): void;
    useEffect: typeof useEffect;
    useLayoutEffect: typeof useLayoutEffect;
    useRef: typeof useRef;
    useState: typeof useState;
    Fragment: ComponentType;
  };
  hooks: { addFilter(hook: string, name: string, filter: (...values: never[]) => unknown): void };
  domReady(run: () => void): void;
  editor?: Components<'PluginPostStatusInfo'>;
  htmlEntities: { decodeEntities(html: string): string };
  i18n: {
    __(text: string, domain: Domain): string;
    _x(text: string, context: string, domain: Domain): string;
    sprintf(format: string, value: string): string;
    isRTL(): boolean;
  };
  plugins: { registerPlugin(name: string, plugin: { render: ComponentType }): void };
}

export const { wp } = globalThis as unknown as { wp: WordPress };
export const STORE = 'core/block-editor';
export const h = wp.element.createElement;
export const { __, _x, sprintf } = wp.i18n;
