import type { Component } from 'vue';
import Catalogue from './Catalogue.vue';
import Hook from './Hook.vue';
import Shelf from './Shelf.vue';

/** The pages besides the gallery. */
export const PAGES: Record<string, Component> = { '/catalogue': Catalogue, '/hook': Hook, '/shelf': Shelf };
