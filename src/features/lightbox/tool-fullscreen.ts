import { type MakeTool, toolButton } from './tool.js';

export const isFullScreen = (room: Element): boolean =>
  (room.getRootNode() as ShadowRoot).fullscreenElement === room;

export const fullscreen: MakeTool = ({ host, room, scope }) => {
  const page = host.ownerDocument;
  if (!page.fullscreenEnabled) return undefined;
  // A dialog itself may not fill the screen.
  const toggle = (): Promise<void> => (isFullScreen(room) ? page.exitFullscreen() : room.requestFullscreen());
  const button = toolButton('fullscreen', () => toggle().catch(() => {}));
  const update = (): void => {
    button.ariaLabel = host.labelFullscreen;
    button.ariaPressed = `${isFullScreen(room)}`;
  };
  scope.listen(room, 'fullscreenchange', update);
  return { buttons: [button], update };
};
