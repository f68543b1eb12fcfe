// Users' text only ever enters the page as text nodes and attribute values.
type Child = Node | string;

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function styled<Made extends ElementCSSInlineStyle>(made: Made, styles: Record<string, string>): Made {
  for (const [property, value] of Object.entries(styles)) made.style.setProperty(property, value);
  return made;
}

export function button(label: Child, onclick: () => void, ariaLabel?: string): HTMLButtonElement {
  const made = element('button', { type: 'button', ariaLabel: ariaLabel ?? null }, label);
  made.addEventListener('click', onclick);
  return made;
}

async function copy(text: string, source: HTMLElement): Promise<void> {
  let outcome = 'Copied';
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    outcome = 'Blocked';
  }
  source.dataset.label ??= source.textContent;
  source.textContent = outcome;
  byId('announcer').textContent = outcome === 'Copied' ? 'Copied to the clipboard' : 'The browser blocked copying';
  setTimeout(() => (source.textContent = source.dataset.label as string), 1200);
}

export function copyButton(label: string, textOf: () => string, ariaLabel?: string): HTMLButtonElement {
  const made = button(label, () => void copy(textOf(), made), ariaLabel);
  return made;
}

/** Rounds down, so that 4.48 is never shown as a pass. */
export const ratioText = (ratio: number, decimals = 2): string =>
  (Math.floor(ratio * 10 ** decimals) / 10 ** decimals).toFixed(decimals);

export const inputNamed = (name: string): HTMLInputElement =>
  document.querySelector(`[name=${name}]`) as HTMLInputElement;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A control's label, without the value or the options in it. */
export const labelOf = (control: HTMLInputElement | HTMLSelectElement): string =>
  control.labels?.[0].firstChild?.textContent?.trim() ?? '';

/** Draws a section's result. Without `draw`, or if that throws, no earlier result stays in sight. */
export function showOrExplain(section: string, draw: (() => void) | undefined): void {
  let fault = '';
  try {
    draw?.();
  } catch (error) {
    fault = (error as Error).message;
  }
  byId(`${section}-fault`).textContent = fault;
  byId(`${section}-result`).hidden = !draw || !!fault;
}
