const INDENT = ' '.repeat(10);

/** The markup of an example as a person would write it. */
export const markupOf = (example: Element): string =>
  example.innerHTML
    .replaceAll(`\n${INDENT}`, '\n')
    .replace(/(?<! alt)=""| index="\d+"/g, '')
    .replace(/ style="[^"]*"/g, (style) => style.replace(/\s+/g, ' '))
    .trim();

export function showMarkup(section: Element): void {
  section.querySelector('.markup code')!.textContent = markupOf(section.querySelector('.example')!);
}
