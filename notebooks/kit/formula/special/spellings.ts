/** How Python, MATLAB, Mathematica, TeX and their kin spell the special functions. */

export interface Special {
  /** Its name among the listed functions. */
  name: string;
  /** For a Bessel function whose order is a subscript: the 0 of J_0, or "" for J_ before a group or a Greek letter. */
  subscript?: string;
}

const SPELLINGS: Record<string, RegExp> = {
  erf: /^erf$/i,
  erfc: /^erfc$/i,
  gamma: /^(?:t?gamma|Γ)$/i,
  besselj: /^(?:(?:cyl_)?bessel_?j|j[vn])$/i,
  bessely: /^(?:bessel_?y|y[vn]|cyl_neumann)$/i,
  besseli: /^(?:(?:cyl_)?bessel_?i|iv)$/i,
};

/** J0, J_0, J_n; SciPy's j0; Julia's besselj0. Not j_0, which is the spherical function. */
const SUBSCRIPTED = [/^([JYI])(\d+)$/, /^([JYI])_([A-Za-z\d]*)$/, /^([jyi])([01])$/, /^bessel_?([jyi])([01])$/i];

export function specialFunction(word: string): Special | undefined {
  if (word === "γ") return undefined; // the small letter is never the function
  const name = Object.keys(SPELLINGS).find((key) => SPELLINGS[key].test(word));
  if (name) return { name };
  const [, kind, subscript] = SUBSCRIPTED.map((pattern) => pattern.exec(word)).find(Boolean) ?? [];
  return kind ? { name: `bessel${kind.toLowerCase()}`, subscript } : undefined;
}
