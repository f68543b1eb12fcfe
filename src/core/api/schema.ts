import { Color } from '../color.js';
import { explain } from '../parse/error.js';
import { tryColor } from './create.js';

/**
 * A Standard Schema (standardschema.dev), for form, router and settings libraries: anything in, a `Color` out.
 * It reads what `tryColor` reads. An issue's message is the reason, with the suggestion if there is one.
 */
export const colorSchema: {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'truehue';
    readonly validate: (
      input: unknown,
    ) =>
      | { readonly value: Color; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    /** Exists in types only, for the consumer to infer from. */
    readonly types?: { readonly input: unknown; readonly output: Color };
  };
} = {
  '~standard': {
    version: 1,
    vendor: 'truehue',
    validate(input) {
      const result = tryColor(input);
      return result.ok ? { value: result.value } : { issues: [{ message: explain(result.error) }] };
    },
  },
};
