// An Image block uploads its own file. Left alone, each upload's end would be a step to undo, back to a grey slide.
import type { ComponentType, ReactNode } from 'react';
import { type Attributes, type Block, type EditProps, h, STORE, wp } from './wordpress.js';

/** By the address of each file that the slider has taken: what it became, null if it failed, and nothing until then. */
const outcomes = new Map<string, Attributes | null | undefined>();

export function expectUpload({ attributes: { blob } }: Block): void {
  if (blob) outcomes.set(blob, undefined);
}

/** With no step to undo. An Image whose upload has failed would keep its spinner for good, and be an empty slide. */
function settle(block: string, outcome: Attributes | null): void {
  const actions = wp.data.dispatch(STORE);
  actions.__unstableMarkNextChangeAsNotPersistent();
  if (outcome) actions.updateBlockAttributes([block], outcome);
  else actions.removeBlock(block, false);
}

function useUpload(props: EditProps): EditProps {
  const { clientId, attributes } = props;
  const { blob = '' } = attributes;
  // Undoing what was done during the upload brings back the block as it was then.
  wp.element.useEffect(() => {
    const outcome = outcomes.get(blob);
    if (outcome !== undefined) settle(clientId, outcome);
  }, [blob]);
  if (!outcomes.has(blob)) return props;
  function setAttributes(changes: Attributes): void {
    if (!('blob' in changes) || changes.blob) return props.setAttributes(changes);
    outcomes.set(blob, changes.url ? changes : null);
    settle(clientId, outcomes.get(blob)!);
  }
  return { ...props, setAttributes };
}

wp.hooks.addFilter(
  'editor.BlockEdit',
  'image-slider/uploads',
  (Edit: ComponentType<EditProps>) =>
    (props: EditProps): ReactNode =>
      h(Edit, useUpload(props)),
);
