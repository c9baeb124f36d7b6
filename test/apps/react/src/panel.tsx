import type { useGallery } from './use-gallery.js';

export function Panel({ actions, outputs }: Pick<ReturnType<typeof useGallery>, 'actions' | 'outputs'>) {
  return (
    <p>
      {Object.entries(actions).map(([name, action]) => (
        <button key={name} onClick={action}>
          {name}
        </button>
      ))}
      {Object.entries(outputs).map(([name, value]) => (
        <output key={name} name={name}>
          {String(value)}
        </output>
      ))}
    </p>
  );
}
