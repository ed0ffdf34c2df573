import { markup } from './html.ts';
import type { Content } from './html.ts';

interface DocumentParts {
  /** What the page may load, as a Content Security Policy. */
  policy: string;
  title: Content;
  /** Its styles and scripts. */
  head: Content;
  body: Content;
}

export const htmlDocument = ({ policy, title, head, body }: DocumentParts): string =>
  markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${{ markup: policy }}">
<title>${title}</title>
${head}
</head>
<body>
${body}
</body>
</html>
`.markup;
