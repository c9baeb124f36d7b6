import { expect } from '@open-wc/testing';
import { devTools } from './page.js';

export const expectAccessible = (element) => expect(element).to.be.accessible();

/** The browser's own accessibility tree, as "role (description) name" lines in reading order. */
export async function accessibilityTree({ inIframe = false } = {}) {
  const frameId = inIframe
    ? (await devTools('Page.getFrameTree')).frameTree.childFrames[0].frame.id
    : undefined;
  const { nodes } = await devTools('Accessibility.getFullAXTree', { frameId });
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const linesOf = (node) => {
    const description = node.properties?.find(({ name }) => name === 'roledescription')?.value.value;
    const isSaid = !node.ignored && node.name?.value && !/InlineTextBox|RootWebArea/.test(node.role.value);
    const line = `${node.role?.value}${description ? ` (${description})` : ''} ${node.name?.value}`;
    return [
      ...(isSaid ? [line] : []),
      ...(node.childIds ?? []).flatMap((id) => (byId.has(id) ? linesOf(byId.get(id)) : [])),
    ];
  };
  return linesOf(nodes[0]);
}
