type Attributes = Readonly<Record<string, string | number | boolean | undefined | ((event: never) => void)>>;
/** A string is always text, never markup. */
export type Child = Node | string | false | undefined | readonly Child[];

function fill<E extends Element>(element: E, attributes: Attributes, children: readonly Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== undefined && value !== false) element.setAttribute(name, String(value));
  }
  for (const child of children) {
    if (Array.isArray(child)) fill(element, {}, child);
    else if (child) element.append(child as Node | string);
  }
  return element;
}

export const html = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] => fill(document.createElement(tag), attributes, children);

export const svg = (tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

export function percent(probability: number): string {
  if (probability < 0.001) return '<0.1%';
  if (probability > 0.995 && probability < 1) return '>99%';
  return `${(100 * probability).toFixed(probability < 0.0995 ? 1 : 0)}%`;
}

export function counted(count: number, noun: string): string {
  const figure = count.toLocaleString('en', { notation: count < 1e9 ? 'standard' : 'scientific' });
  return `${figure} ${noun}${count === 1 ? '' : 's'}`;
}
