import type { Slider } from '../../core/feature.js';
import { MAX_FULLY_FRAMED } from '../../core/frames.js';
import type { SliderPagination } from '../../elements/slider-pagination/slider-pagination.js';
import { SHARED } from '../../styles/shared.js';

/** Only the first slides are searched, so that a move costs no more in a long list. */
export const holdsPicture = ({ navigation }: Slider): boolean =>
  navigation.slides.existing
    .slice(0, MAX_FULLY_FRAMED)
    .some((slide) => slide.matches(`svg,${SHARED.pictures}`) || slide.querySelector(`${SHARED.pictures}`));

export function hasRowBelow({ host, arrangement }: Slider): boolean {
  const [own] = arrangement.children.inSlot('slider-pagination') as SliderPagination[];
  const type = own ? own.type : arrangement.atWidth(host.pagination);
  return type !== 'none' && (arrangement.atWidth(host.paginationSide) ?? 'bottom') === 'bottom';
}
