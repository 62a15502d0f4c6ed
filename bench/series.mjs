// Families that show how time grows. Each answer is known from a formula or from Bezout's theorem.

import { randomIntegers } from "./kinds.mjs";
import { range } from "./polynomial.mjs";

const names = (n) => range(n).map((i) => `x${i + 1}`);

function coefficients(seed) {
  const draw = randomIntegers(seed);
  return () => draw(1, 99);
}

function densePlane(degree, char) {
  const next = coefficients(degree);
  const curve = () =>
    range(degree + 1)
      .flatMap((i) => range(degree + 1 - i).map((j) => `${next()}*x^${i}*y^${j}`))
      .join("+");
  return { request: { system: [curve(), curve()], char }, expect: { profile: { 1: degree ** 2 } } };
}

function denseQuadrics(n) {
  const next = coefficients(n);
  const factors = ["1", ...names(n)];
  const quadric = () => factors.flatMap((a, i) => factors.slice(i).map((b) => `${next()}*${a}*${b}`)).join("+");
  return { request: { system: range(n).map(quadric) }, expect: { profile: { 1: 2 ** n } } };
}

const atOrigin = (system, multiplicity) => ({
  request: { system, at: "origin" },
  expect: { profile: { [multiplicity]: 1 } },
});

/** On the cusp u = t^2, v = t^3 of the coordinates u, v, the second curve is t^(2k) times a unit. */
function cuspContact(k) {
  const [u, v] = ["(x+2*y)", "(y-x+x*y)"];
  return atOrigin([`${v}^2-${u}^3`, `(${v}^2-${u}^3)*(1+x)+${u}^${k}`], 2 * k);
}

/** Kobayashi, Suzuki and Sakai's system, moved to the origin. Its multiplicity is half of 2^n for odd n. */
function kss(n) {
  const sum = names(n).join("+");
  return atOrigin(
    names(n).map((x) => `${x}^2+${sum}`),
    2 ** (n - 1),
  );
}

/** Each variable is a power series in the next, of order 2. */
function tower(n) {
  const x = names(n);
  return atOrigin(
    x.map((name, i) => `${name}^4+${name}^2${i > 0 ? `-${x[i - 1]}` : ""}`),
    2 ** n,
  );
}

const textbook = {
  roses: atOrigin(["(x^2+y^2)^2+3x^2y-y^3", "(x^2+y^2)^3-4x^2y^2"], 14),
  cusps: atOrigin(["y^2-x^3", "y^3-x^2y-x^5"], 7),
  cubics: atOrigin(["x^3-yz", "y^3-xz", "z^3-xy"], 11),
};

export const series = [
  {
    id: "textbook",
    title: "Textbook examples, with their trees",
    size: "example",
    sizes: Object.keys(textbook),
    problem: (name) => ({ ...textbook[name], request: { ...textbook[name].request, tree: true } }),
  },
  {
    id: "growth/degree",
    title: "All points of two dense plane curves over Q",
    size: "degree",
    sizes: [3, 6, 10, 15, 20, 30],
    problem: (degree) => densePlane(degree, 0),
  },
  {
    id: "growth/degree-mod-p",
    title: "All points of two dense plane curves modulo 962592769",
    size: "degree",
    sizes: [6, 10, 20, 40, 60],
    problem: (degree) => densePlane(degree, 962592769),
  },
  {
    id: "growth/variables-solve",
    title: "All points of n dense quadrics over Q",
    size: "variables",
    sizes: [2, 3, 4, 5, 6, 7],
    problem: denseQuadrics,
  },
  {
    id: "growth/variables-kss",
    title: "KSS at its singular point",
    size: "variables",
    sizes: [3, 5, 7, 9, 11],
    problem: kss,
  },
  {
    id: "growth/variables-tower",
    title: "A tower of multiplicity 2^n",
    size: "variables",
    sizes: [4, 10, 20, 40],
    problem: tower,
  },
  {
    id: "growth/multiplicity",
    title: "Two cusps in high contact",
    size: "multiplicity",
    sizes: [20, 50, 100, 200, 500, 1000],
    problem: (multiplicity) => cuspContact(multiplicity / 2),
  },
];
