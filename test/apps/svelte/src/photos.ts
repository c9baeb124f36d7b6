export interface Photo {
  name: string;
  src: string;
}

export const fetchPhotos = async (): Promise<Photo[]> => (await fetch('/photos.json')).json();
