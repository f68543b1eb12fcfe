import type { CustomAtRules, Declaration, Location2, ReturnedDeclaration, Rule, Visitor } from 'lightningcss';
import type { PluginOptions } from '../stylesheet/options.js';
import { createTransform } from '../stylesheet/transform.js';
import { serialize } from './serialize.js';

/** A fault in a stylesheet. Lightning CSS tells a visitor where each rule starts, so that is the place given. */
interface Report {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly property: string;
  readonly reason: string;
  readonly suggestion: string | undefined;
  /** All of the above, ready to show. */
  readonly message: string;
}

interface LightningOptions extends PluginOptions {
  /** Receives each warning, since a visitor cannot add to Lightning CSS's own. By default they go to `console.warn`. */
  readonly onWarning?: (report: Report) => void;
}

function collectRegistered(rules: readonly Rule[], registered: Set<string>): void {
  for (const rule of rules) {
    if (rule.type === 'property') {
      const { name, syntax } = rule.value;
      const kinds = syntax.type === 'components' ? syntax.value.map(({ kind }) => kind.type) : [];
      if (kinds.includes('color') && !kinds.includes('custom-ident')) registered.add(name);
      else registered.delete(name);
    } else if ('value' in rule && rule.value && 'rules' in rule.value)
      collectRegistered(rule.value.rules as Rule[], registered);
  }
}

/** A declaration that Lightning CSS could not read. One that it could holds no typo and nothing of ours. */
function unread(declaration: Declaration): [property: string, value: string] | undefined {
  if (declaration.property === 'custom') return [declaration.value.name, serialize(declaration.value.value)];
  if (declaration.property !== 'unparsed') return undefined;
  const { propertyId, value } = declaration.value;
  // Its declarations call this field `vendorPrefix`; version 1.33 sends `vendor_prefix`.
  const { vendorPrefix, vendor_prefix: prefixes = vendorPrefix ?? [] } = propertyId as Partial<
    Record<'vendorPrefix' | 'vendor_prefix', string[]>
  >;
  return [
    (prefixes.length === 1 && prefixes[0] !== 'none' ? `-${prefixes[0]}-` : '') + propertyId.property,
    serialize(value),
  ];
}

const printWarning = ({ message }: Report): void =>
  (globalThis as unknown as { console: { warn(text: string): void } }).console.warn(message);

/**
 * A Lightning CSS visitor that reports mistyped colors, and resolves `egal()`, legacy adjusters and your own names.
 *
 * ```js
 * transform({ filename, code, visitor: truehue({ severity: 'error' }) });
 * ```
 */
export default function truehue(options: LightningOptions = {}): () => Visitor<CustomAtRules> {
  const transform = createTransform(options, ['onWarning']);
  // Lightning CSS calls this once per stylesheet, so that builds running side by side share nothing.
  return () => {
    const registered = new Set<string>();
    let sources: readonly string[] = [];
    let place: Location2 | undefined;
    return {
      StyleSheet(sheet) {
        ({ sources } = sheet);
        collectRegistered(sheet.rules, registered);
      },
      Rule(rule) {
        if ('value' in rule && rule.value && 'loc' in rule.value) place = rule.value.loc;
      },
      Declaration(declaration) {
        const [property, value] = unread(declaration) ?? [];
        if (property === undefined || value === undefined) return undefined;
        const isCustom = property.startsWith('--');
        const outcome = transform({ property, value, isRegistered: registered.has(property), hasFallback: isCustom });
        for (const { reason, suggestion, message, isError } of outcome?.problems ?? []) {
          const [file, line, column] = [
            sources[place?.source_index ?? 0] ?? '',
            (place?.line ?? 0) + 1,
            place?.column ?? 1,
          ];
          const report = {
            file,
            line,
            column,
            property,
            reason,
            suggestion,
            message: `${file}:${line}:${column}: ${property.replace(/\p{C}/gu, '\ufffd')}: ${message}`,
          };
          if (isError) throw Object.assign(new Error(report.message), report);
          (options.onWarning ?? printWarning)(report);
        }
        if (!outcome || (outcome.alternatives.length === 1 && outcome.alternatives[0].value === value))
          return undefined;
        return outcome.alternatives.map(({ value: raw }) => ({ property, raw }) as ReturnedDeclaration);
      },
    };
  };
}
