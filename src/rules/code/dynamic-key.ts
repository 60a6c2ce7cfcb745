import type { DynamicKind } from '../../libraries/use.ts';
import { quoted } from '../../support/wording.ts';
import type { Rule } from '../rule.ts';

const WORDING: Record<DynamicKind, string> = {
  non_literal: 'The key is worked out at run time',
  template_interpolation: 'The key is put together at run time',
  empty_call: 'The call has no key',
};

export const dynamicKey: Rule = {
  id: 'dynamic-key',
  category: 'Code',
  severity: 'info',
  summary: 'A key is not static, so it cannot be checked against the catalog.',
  remedy: 'Nothing need be done. To have the keys checked, write each one out.',
  *check({ uses }) {
    const seen = new Set<string>();
    for (const { use, file } of uses) {
      const place = `${use.offset}:${file.path}`;
      if (!use.dynamic || use.dynamic.intended || seen.has(place)) continue;
      seen.add(place);
      const { kind } = use.dynamic;
      const reach =
        use.key && kind !== 'empty_call' ? ` Every key that begins with ${quoted(use.key)} counts as used.` : '';
      yield {
        file,
        offset: use.offset,
        kind,
        subject: `${kind}:${use.key}`,
        message: `${WORDING[kind]}, so it cannot be checked.${reach}`,
        help:
          kind === 'empty_call'
            ? 'Give it a key, or remove it.'
            : 'To have the keys checked, write each one out in a call of its own or in a conditional.',
      };
    }
  },
};
