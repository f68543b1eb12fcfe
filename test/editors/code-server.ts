import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { environmentFor } from './project.js';

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'chat.disableAIFeatures': true,
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.colorTheme': 'Default Light Modern',
  'files.autoSave': 'off',
  'editor.fontFamily': 'DejaVu Sans Mono',
  'editor.minimap.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.cursorBlinking': 'solid',
  'editor.hover.above': false,
  'editor.colorDecoratorsActivatedOn': 'click',
  'css.hover.documentation': false,
  'css.hover.references': false,
  'editor.editContext': false,
};

/** VS Code on a free port of this machine, with the built .vsix installed. */
export async function startCodeServer(
  home: string,
  settings: object,
): Promise<{ address: string; stop(): Promise<void> }> {
  const env = {
    ...environmentFor('code-server', home),
    // Without a gallery, it asks no marketplace about the extension.
    EXTENSIONS_GALLERY: '{}',
  };
  const folders = ['--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')];
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify({ ...SETTINGS, ...settings }));
  const vsix = resolve(`truehue-${process.platform}-${process.arch}.vsix`);
  execFileSync('code-server', [...folders, '--install-extension', vsix], { env });

  const flags = '--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy';
  // In a group of its own, so that the extension host and the language servers end with it.
  const child = spawn('code-server', [...folders, ...flags.split(' ')], { env, detached: true });
  const exited = once(child, 'exit');
  const address = await new Promise<string>((found, failed) => {
    let log = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => {
        log += chunk;
        const listening = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log);
        if (listening) found(listening[1]);
      });
    exited.then(() => failed(new Error(`code-server ended:\n${log}`)), failed);
  });
  return {
    address,
    async stop() {
      process.kill(-child.pid!, 'SIGKILL');
      await exited;
    },
  };
}
