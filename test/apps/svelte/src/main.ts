import 'image-slider-element/style.css';
import { hydrate, mount } from 'svelte';
import Gallery from './Gallery.svelte';
import Notes from './Notes.svelte';
import { fetchPhotos } from './photos.js';

const target = document.getElementById('app')!;
if (target.firstElementChild)
  fetchPhotos().then((rendered) => hydrate(Gallery, { target, props: { rendered } }));
else if (location.pathname === '/notes') mount(Notes, { target });
else mount(Gallery, { target });
