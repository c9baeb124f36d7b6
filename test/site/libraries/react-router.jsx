import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, Outlet, RouterProvider, ScrollRestoration } from 'react-router';
import { loadSlider, PHOTOS } from './gallery.js';

const gallery = (
  <slider-lightbox id="photos" hash>
    <div style={{ height: 1500 }} />
    <Link id="view" to="#view=photos/2">
      Second
    </Link>
    {PHOTOS.map((name) => (
      <figure key={name}>
        <img src={`/${name}.jpg`} alt={name} width="150" height="100" />
        <figcaption>
          <Link to="/about">Credit</Link>
        </figcaption>
      </figure>
    ))}
    <Link slot="lightbox-actions" to="/about">
      Buy
    </Link>
    <div style={{ height: 1500 }} />
  </slider-lightbox>
);
const router = createBrowserRouter([
  {
    element: (
      <>
        <Outlet />
        <ScrollRestoration />
      </>
    ),
    HydrateFallback: () => null,
    children: [
      {
        path: '/',
        element: (
          <Link id="enter" to="/gallery" state={{ from: 'home' }}>
            Gallery
          </Link>
        ),
      },
      { path: '/gallery', element: gallery, loader: loadSlider },
      { path: '/about', element: <h1>About</h1> },
    ],
  },
]);
createRoot(document.querySelector('main')).render(<RouterProvider router={router} />);
