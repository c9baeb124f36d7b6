import { createElement, type FunctionComponent } from 'react';
import Plain from './plain.js';

const PAGES: Record<string, FunctionComponent> = { '/plain': Plain };

export const pageAt = (path: string) => createElement(PAGES[path]!);
