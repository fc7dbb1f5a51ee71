import * as vscode from 'vscode';

/** The page may load its own scripts and style sheet, and nothing else from anywhere. A `data:` image is its own bytes. */
export function pageHtml(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = crypto.randomUUID();
  const address = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; img-src data:; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>URL Lens</title>
    <link rel="stylesheet" nonce="${nonce}" href="${address('panel.css')}">
  </head>
  <body>
    <main id="url-lens"></main>
    <script nonce="${nonce}" src="${address('libraries.js')}"></script>
    <script nonce="${nonce}" src="${address('panel.js')}"></script>
  </body>
</html>`;
}
