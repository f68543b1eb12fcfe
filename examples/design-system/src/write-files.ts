// Writes the package's stylesheets and design tokens beside its scripts.
import { writeFileSync } from 'node:fs';
import { charts, tenants } from './index.js';

const write = (name: string, text: string): void => writeFileSync(new URL(name, import.meta.url), text);

const sheets = tenants.flatMap(({ name, dark, shades, toCss }) => {
  const selector = `[data-tenant='${name}']`;
  return [toCss({ selector, dark, scheme: 'selector' }), shades.toCss({ selector })];
});
write('tenants.css', [charts.toCss(), ...sheets].join('\n'));

for (const tenant of tenants) {
  const { name, dark, shades } = tenant;
  write(`${name}.tailwind.css`, [tenant.toTailwind({ dark }), shades.toTailwind(), charts.toTailwind()].join('\n'));
  const shared = { ...shades.toDesignTokens(), ...charts.toDesignTokens() };
  const tokens = { light: tenant.toDesignTokens(), dark: dark.toDesignTokens(), shared };
  write(`${name}.tokens.json`, JSON.stringify(tokens, null, 2));
}
