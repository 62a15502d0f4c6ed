// Just enough arithmetic to write random systems out in full. A polynomial maps its exponents, joined by commas, to a BigInt.

export const range = (n) => Array.from({ length: n }, (_, i) => i);

const termsOf = (f) => [...f].map(([key, c]) => [key.split(",").map(Number), c]);

function fromTerms(terms) {
  const f = new Map();
  for (const [exps, c] of terms) f.set(exps.join(), (f.get(exps.join()) ?? 0n) + c);
  return new Map([...f].filter(([, c]) => c !== 0n));
}

export const term = (c, ...exps) => fromTerms([[exps, BigInt(c)]]);

export const sum = (...polys) => fromTerms(polys.flatMap(termsOf));

export const product = (...polys) =>
  polys.reduce((f, g) => {
    const right = termsOf(g);
    return fromTerms(termsOf(f).flatMap(([a, c]) => right.map(([b, d]) => [a.map((e, x) => e + b[x]), c * d])));
  });

/** For n of at least 1. */
export const power = (f, n) => product(...range(n).map(() => f));

export const scaled = (c, f) => fromTerms(termsOf(f).map(([exps, d]) => [exps, BigInt(c) * d]));

export const derivative = (f, x) =>
  fromTerms(termsOf(f).map(([exps, c]) => [exps.with(x, exps[x] - 1), c * BigInt(exps[x])]));

export const variables = (n) => range(n).map((x) => term(1, ...range(n).map((y) => Number(x === y))));

/** The exponents of all monomials in n variables whose degree is from low to high. */
export function monomials(n, low, high) {
  if (n === 0) return low <= 0 ? [[]] : [];
  return range(high + 1).flatMap((e) => monomials(n - 1, low - e, high - e).map((rest) => [e, ...rest]));
}

export function written(f, names) {
  const factors = (exps) => exps.flatMap((e, x) => (e === 0 ? [] : e === 1 ? names[x] : `${names[x]}^${e}`));
  return termsOf(f)
    .map(([exps, c]) => [c, ...factors(exps)].join("*"))
    .join("+")
    .replaceAll("+-", "-");
}
