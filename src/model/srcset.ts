export interface Candidate {
  src: string;
  /** Its width in pixels, or its density. */
  size: number;
  isWidth: boolean;
}

/** From the smallest up. An address may hold commas, as those of image services do. */
export const candidatesOf = (srcset: string): Candidate[] =>
  [...srcset.matchAll(/([^\s,]\S*?)(?:,+(?=\s|$)|\s+([\d.]+)([wx])|(?=\s|$))/g)]
    .map(([, src, size = 1, unit]) => ({ src: src!, size: Number(size), isWidth: unit === 'w' }))
    .sort((a, b) => a.size - b.size);
