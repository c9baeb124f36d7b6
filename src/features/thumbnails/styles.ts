import { labelStyles } from './label-styles.js';
import { thumbnailStyles } from './thumbnail-styles.js';

/** The two kinds share some rules. */
export const styles = [thumbnailStyles, labelStyles];
