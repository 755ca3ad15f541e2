import { escape } from '../helpers/shared/markup';

const STYLE =
  ':root{color-scheme:light dark}body{display:grid;place-content:center;min-height:90vh;' +
  'margin:0 1.5rem;font:1.1rem/1.5 system-ui,sans-serif;text-align:center}p{max-width:40em}';

export interface BuiltInPage {
  readonly title: string;
  readonly style: string;
  readonly bodyClass?: string;
  /** As HTML. */
  readonly main: string;
}

/** The frame of the pages that stand in for a template which the theme does not have. */
export function builtInPage({ title, style, bodyClass, main }: BuiltInPage): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<style>${STYLE}${style}</style>
</head>
<body${bodyClass ? ` class="${escape(bodyClass)}"` : ''}>
<main>
${main}
</main>
</body>
</html>
`;
}
