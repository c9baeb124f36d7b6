import * as Dialog from '@radix-ui/react-dialog';
import { createRoot } from 'react-dom/client';

createRoot(document.querySelector('main')).render(
  <Dialog.Root defaultOpen>
    <Dialog.Portal>
      <Dialog.Content id="radix" aria-describedby={undefined}>
        <Dialog.Title>A cup</Dialog.Title>
        <slider-lightbox id="photos">
          <img src="/espresso.jpg" alt="Espresso" width="150" height="100" />
        </slider-lightbox>
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>,
);
