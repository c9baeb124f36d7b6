import { createElement, type FunctionComponent } from 'react';
import { Hook } from './hook.js';
import Plain from './plain.js';
import { Card, Product, Shelf, SideDrawer } from './shop.js';

const PAGES: Record<string, FunctionComponent> = {
  '/plain': Plain,
  '/hook': Hook,
  '/shelf': Shelf,
  '/product': Product,
  '/side-drawer': SideDrawer,
  '/card': Card,
};

export const pageAt = (path: string) => createElement(PAGES[path]!);
