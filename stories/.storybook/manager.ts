import { addons } from 'storybook/manager-api';

// Below the story, the controls would cover the slider's own.
addons.setConfig({ layout: { panelPosition: 'right', rightPanelWidth: 420 } });
