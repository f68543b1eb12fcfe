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

export function button(
  label: Child,
  onclick: (this: HTMLButtonElement) => void,
  ariaLabel?: string,
): HTMLButtonElement {
  const made = element('button', { type: 'button', ariaLabel: ariaLabel ?? null }, label);
  made.addEventListener('click', onclick);
  return made;
}

export async function copy(text: string, source: HTMLElement): Promise<void> {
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

/** Rounds down, so that 4.48 is never shown as a pass. */
export const ratioText = (ratio: number, decimals = 2): string =>
  (Math.floor(ratio * 10 ** decimals) / 10 ** decimals).toFixed(decimals);
