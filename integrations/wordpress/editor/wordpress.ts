// The parts of WordPress's global that the editor uses.
import type { ComponentType, createElement, ReactNode, useEffect, useRef } from 'react';
import type { Settings } from './settings.js';

export interface Block {
  clientId: string;
  name: string;
  attributes: Record<string, unknown>;
}

export interface EditProps {
  clientId: string;
  name: string;
  attributes: { imageSlider?: Settings; align?: string };
  context: Record<string, Settings | undefined>;
  setAttributes(attributes: { imageSlider?: Settings }): void;
}

export interface EditorStore {
  getBlocks(parent: string): Block[];
  getSelectedBlockClientId(): string | null;
}

type Components<Name extends string> = Record<Name, ComponentType<Record<string, unknown>>>;

interface WordPress {
  blocks: {
    createBlock(name: string, attributes?: object, inner?: Block[]): Block;
    cloneBlock(block: Block): Block;
    registerBlockType(name: string, settings: object): void;
  };
  blockEditor: Components<'BlockControls' | 'InspectorControls' | 'MediaPlaceholder' | 'MediaUpload'> & {
    InnerBlocks: { Content: ComponentType };
    useBlockProps(): object;
    useInnerBlocksProps(props: object, options: object): { children: ReactNode };
  };
  components: Components<
    'Button' | 'PanelBody' | 'SelectControl' | 'TextControl' | 'ToggleControl' | 'ToolbarButton'
  >;
  data: {
    select(store: string): EditorStore;
    useSelect<Result>(read: (select: (store: string) => EditorStore) => Result, inputs: unknown[]): Result;
    dispatch(store: string): {
      insertBlocks(blocks: Block[], at: number, parent: string, select: boolean): void;
    };
  };
  element: {
    createElement: typeof createElement;
    useEffect: typeof useEffect;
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
