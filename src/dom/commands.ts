import { slideRange } from '../model/values.js';
import { pathUpTo } from './event-path.js';
import type { Scope } from './scope.js';
import { warn } from './warn.js';

/** By the name of the command. Each is given the `value` of its button. */
export type CommandActions = Record<string, (value: string) => unknown>;

/** Of a range of slides, the first. */
function valueOf(source?: Element): string {
  const value = source?.getAttribute('value') ?? '';
  return `${slideRange.read(value) ?? ''}`.split('-')[0] || value;
}

/** Answers the `commandfor` buttons that name an element, for as long as `scope` lasts. */
export function answerCommands(scope: Scope, host: HTMLElement, actions: CommandActions): void {
  const run = (command: string, source?: Element): void => {
    const name = command.trim().toLowerCase();
    if (Object.hasOwn(actions, name)) actions[name]!(valueOf(source));
    else warn(host, `there is no command "${command}". It takes ${Object.keys(actions).join(', ')}.`);
  };
  scope.listen(host, 'command', (event) => {
    const { command, source } = event as Event & { command: string; source?: Element };
    if (event.target === host) run(command, source);
  });
  if ('commandForElement' in HTMLButtonElement.prototype) return;
  // Stands in for the browser where it has no invoker commands.
  scope.listen(host.getRootNode(), 'click', (event) => {
    const button = pathUpTo(event).find((element) => element.matches('button[commandfor]'));
    const isOurs =
      button?.getAttribute('commandfor') === host.id && button.getRootNode() === host.getRootNode();
    if (!isOurs || event.defaultPrevented) return;
    // Such a button never submits its form.
    event.preventDefault();
    run(button.getAttribute('command') ?? '', button);
  });
}
