import 'image-slider-element/style.css';

export const metadata = { title: 'A gallery in Next.js', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
