import { escapeXml } from '../xml/write';

/** Text that is known to be HTML. Any plain string that meets it is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(render).join('');
  return content === false || content === undefined ? '' : escapeXml(String(content));
}

/** A template whose values are escaped. Its own line breaks and their indentation are left out. */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.map((text, at) => text.replace(/\n\s*/g, '') + render(values[at])).join(''));
}
