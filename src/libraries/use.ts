export type DynamicKind = 'non_literal' | 'template_interpolation' | 'empty_call';

/** The values that a call gives its message. */
export interface Passed {
  /** As the message's syntax names them: `name`, `1` for `%1` and printf, `0` for `{0}`. Includes an implied count. */
  names: readonly string[];
  /** There may be more. */
  open: boolean;
  /** Groups of names whose values are worked out from the same variable. */
  twins?: readonly (readonly string[])[];
}

/** A place in the code that asks for a message, as its library understands it. */
export interface Use {
  /** The whole key, any prefix or scope included. Of a dynamic use, the fixed text before its first hole. */
  key: string;
  /** Set where the key is not static. `suffix` is the fixed text after the last hole. */
  dynamic?: {
    kind: DynamicKind;
    suffix: string /** Said in so many words, as by `tVar`: no finding. */;
    intended?: boolean;
  };
  /** Callee, namespace, prefix and key are all known. Only such a use can be missing. */
  certain: boolean;
  /** The callee may carry a namespace or a prefix that cannot be seen, so it keeps every key that ends so. */
  unseenScope?: boolean;
  /** The catalog files that are searched, in order. Absent: any. */
  namespaces?: readonly string[];
  /** Those that the call names, where it cannot be told which files they are. */
  unplacedNamespaces?: readonly string[];
  /** The call names a gettext domain, so if it is dynamic it reaches all of that domain. */
  namesDomain?: boolean;
  /** A gettext context. `null`: there is one, and it is not known. */
  context?: string | null;
  /** Keys that are tried if this one is absent. Each has a use of its own, which is not certain. */
  fallbacks?: readonly { key: string; namespaces?: readonly string[] }[];
  /** It shows a message that the same file defines. If the key is absent, the definition gets the finding. */
  restates?: boolean;
  /** It only asks whether the key exists. That guards the file's other uses of the key. */
  asks?: boolean;
  /** It reads everything below the key. `maybe`: it takes a group or a text. */
  takesGroup?: true | 'maybe';
  /** Keys that begin with the key and this text are reached too, as by a context suffix that is not known. */
  variantPrefix?: string;
  /** The call brings a text to show where the key is absent. `text` is absent where it is not static. */
  own?: {
    text?: string;
    /** A gettext msgid_plural. */
    plural?: string;
    /** By plural category. */
    forms?: Readonly<Record<string, string>>;
    /** The text is a default beside the key, and not the key itself. */
    isDefault?: boolean;
  };
  /** It passes a count that picks a plural form. */
  counts?: boolean;
  /** The count only picks the form, and fills no placeholder unless it is passed again. */
  withholdsCount?: boolean;
  /** Absent where the call does not fill the message itself: it marks, defines, or leaves that to other code. */
  passed?: Passed;
  /** The tags that the call has a component or a wrapper for. Absent where it renders none. */
  tags?: { names: readonly string[]; open: boolean; lineBreaks?: readonly string[]; hasComponents?: boolean };
  /** Translations that are written at the call. `required`: the locales without which it raises, if not the catalogs'. */
  inline?: { texts: readonly { locale: string; text?: string; offset: number }[]; required?: readonly string[] };
  /** For a new PO entry: a comment for translators, and flags. */
  note?: string;
  flags?: readonly string[];
  offset: number;
  end: number;
}
