// The parts of WordPress's global that the editor uses.
import type { ComponentType, createElement, ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import type { Settings } from './settings.js';

export interface Block {
  clientId: string;
  name: string;
  attributes: Record<string, unknown>;
}

interface Attributes {
  imageSlider?: Settings;
  align?: string;
  caption?: { length: number };
  style?: { spacing?: { blockGap?: string | { left?: string } } };
}

export interface EditProps {
  clientId: string;
  name: string;
  attributes: Attributes;
  setAttributes(attributes: Attributes): void;
}

export interface EditorStore {
  getBlockAttributes(block: string): Attributes | null;
  getBlockIndex(block: string): number;
  getBlockName(block: string): string;
  getBlockOrder(parent: string): string[];
  getBlockParentsByBlockName(block: string, name: string, nearestFirst: boolean): string[];
  getBlockRootClientId(block: string): string;
  getBlocks(parent: string): Block[];
  getSelectedBlocksInitialCaretPosition(): number | null;
  getSelectionStart(): { attributeKey?: string };
  getSelectionEnd(): object;
  getSelectedBlockClientId(): string | null;
}

type Components<Name extends string> = Record<Name, ComponentType<Record<string, unknown>>>;

type Look = (attributes: Attributes) => { className?: string; style?: object };

interface WordPress {
  blocks: {
    createBlock(name: string, attributes?: object, inner?: Block[]): Block;
    cloneBlock(block: Block): Block;
    registerBlockType(name: string, settings: object): void;
  };
  blockEditor: Components<'BlockControls' | 'InspectorControls' | 'MediaPlaceholder' | 'MediaUpload'> & {
    RichText: Components<'Content'>;
    __experimentalGetBorderClassesAndStyles?: Look;
    __experimentalGetColorClassesAndStyles?: Look;
    __experimentalGetSpacingClassesAndStyles?: Look;
    getSpacingPresetCssVar(value?: string): string | undefined;
    InnerBlocks: { Content: ComponentType };
    useBlockProps(): object;
    useInnerBlocksProps(props: object, options: object): { children: ReactNode };
  };
  components: Components<
    'Button' | 'PanelBody' | 'SelectControl' | 'TextControl' | 'ToggleControl' | 'ToolbarButton'
  >;
  data: Components<'AsyncModeProvider'> & {
    select(store: string): EditorStore;
    useSelect<Result>(read: (select: (store: string) => EditorStore) => Result, inputs: unknown[]): Result;
    dispatch(store: string): {
      insertBlocks(blocks: Block[], at: undefined, parent: string, select: boolean): void;
      clearSelectedBlock(): void;
      resetSelection(start: object, end: object, caret: number | null): void;
    };
  };
  element: {
    createElement: typeof createElement;
    flushSync(change: () => void): void;
    useEffect: typeof useEffect;
    useLayoutEffect: typeof useLayoutEffect;
    useRef: typeof useRef;
    Fragment: ComponentType;
  };
  hooks: { addFilter(hook: string, name: string, filter: (...values: never[]) => unknown): void };
  i18n: { __(text: string, domain: string): string };
}

export const { wp } = globalThis as unknown as { wp: WordPress };
export const STORE = 'core/block-editor';
export const h = wp.element.createElement;
export const __ = (text: string): string => wp.i18n.__(text, 'image-slider');
