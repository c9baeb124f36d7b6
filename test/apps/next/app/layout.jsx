import 'image-slider-element/style.css';
import AddOns from './add-ons';

export const metadata = { title: 'A gallery in Next.js', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <AddOns />
        {children}
      </body>
    </html>
  );
}
