// What the comments in a snippet say about the code beside them:
//
//   // @ts-expect-error text     the next line has an error whose message contains the text
//   //    ^!                     that error starts in this column
//   //    ^? text                the hover in this column of the line above is the text

export interface Claim {
  /** Of the code that the claim is about, from 0. */
  line: number;
  character?: number;
  text: string;
}

export interface Claims {
  errors: Claim[];
  hovers: (Claim & { character: number })[];
  /** The snippet with its directives switched off, so that the compiler reports those errors. */
  code: string;
}

/** A line that expects an error. It captures the quoted text. */
export const DIRECTIVE = /^\s*\/\/ @ts-expect-error ?(.*)/;

export function readClaims(snippet: string): Claims {
  const claims: Claims = {
    errors: [],
    hovers: [],
    code: snippet.replaceAll('@ts-expect-error', 'expected error'),
  };
  let codeLine = 0;
  snippet.split('\n').forEach((text, line) => {
    const error = DIRECTIVE.exec(text);
    const [, indent = '', mark, shown = ''] = /^(\s*\/\/\s*)\^([?!]) ?(.*)/.exec(text) ?? [];
    if (error) claims.errors.push({ line: line + 1, text: error[1] ?? '' });
    else if (mark === '?') claims.hovers.push({ line: codeLine, character: indent.length, text: shown });
    else if (mark === '!') claims.errors.push({ line: codeLine, character: indent.length, text: shown });
    else codeLine = line;
  });
  return claims;
}
