// The contents of `<script>` and `<style>`.
import type { SourceFile } from '../language.js';
import { inspectScript, type ScriptExtension } from '../script/index.js';
import { inspectStylesheet } from '../stylesheet/index.js';
import type { SheetSyntax } from '../stylesheet/parse.js';
import { scanCode } from '../text/scan.js';
import type { Block } from './tags.js';

const UNREAD_LANGUAGES = new Map(
  Object.entries({
    pug: '.pug',
    jade: '.pug',
    haml: '.haml',
    slim: '.slim',
    stylus: '.styl',
    styl: '.styl',
    sass: '.sass',
    sss: '.sss',
    sugarss: '.sss',
    coffee: '.coffee',
    coffeescript: '.coffee',
  }),
);

/** What `lang` or `type` names, without the family of a media type. Empty where neither is given. */
export function languageOfBlock({ attributes }: Pick<Block, 'attributes'>): string {
  const given = attributes.find(({ name }) => name === 'lang') ?? attributes.find(({ name }) => name === 'type');
  const [mediaType = ''] = given?.value.text.toLowerCase().split(';') ?? [];
  return mediaType.trim().replace(/^(?:text|application)\/(?:x-)?/, '');
}

function scriptExtensionOf(language: string, usual: ScriptExtension): ScriptExtension | undefined {
  if (/^(?:|module|js|(?:java|ecma)script|partytown)$/.test(language)) return usual;
  if (language === 'ts' || language === 'typescript') return 'ts';
  return /^(?:[jt]sx|babel)$/.test(language) ? 'tsx' : undefined;
}

function sheetSyntaxOf(language: string): SheetSyntax | undefined {
  if (language === 'scss' || language === 'less') return language;
  return /^(?:|css|p(?:ost)?css|tailwindcss)$/.test(language) ? 'css' : undefined;
}

/** Checks a block, or counts it if its language has no reader. Data, such as JSON and shaders, is not counted. */
export function inspectBlock(file: SourceFile, block: Block, defaultScript: ScriptExtension = 'js'): void {
  const { name, content } = block;
  if (!content.text.trim()) return;
  const language = languageOfBlock(block);
  const extension = name === 'script' && scriptExtensionOf(language, defaultScript);
  const syntax = name === 'style' && sheetSyntaxOf(language);
  if (extension) return inspectScript(file, content, extension);
  if (syntax) return inspectStylesheet(file, content, syntax);
  scanCode(file.notes, content);
  const unread = UNREAD_LANGUAGES.get(language) ?? (name !== 'script' && language && `.${language.replace(/\W/g, '')}`);
  if (unread) file.notes.facts.unreadKinds.push(unread);
}
