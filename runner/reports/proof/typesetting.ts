import { LATEX } from "../../../symbolic/algebra/notation.js";
import { formulaLatex } from "../../../symbolic/formula/latex.js";
import type { Formula } from "../../../symbolic/formula/tree.js";
import { inert } from "../latex.js";

/** The proof's own symbols are bold, so that no name of the user's is taken for one. */
export const PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=2.5cm]{geometry}
\usepackage{amsmath,amsthm,graphicx}
\sloppy
\newtheorem*{theorem}{Theorem}
\newcommand{\A}{\mathbf{a}}
\newcommand{\lo}{\mathbf{m}}
\newcommand{\up}{\tilde{\mathbf{m}}}
\newcommand{\pv}{\mathbf{p}}
% A displayed formula, shrunk if it is wider than the page.
\newsavebox{\formula}
\newcommand{\shown}[1]{\sbox{\formula}{$\displaystyle #1$}\[
  \ifdim\wd\formula>\linewidth \resizebox{\linewidth}{!}{\usebox{\formula}}\else\usebox{\formula}\fi\]}`;

/** A name of the user's, in mathematics. */
export function name(text: string): string {
  return /^\w+$/.test(text) ? `{${LATEX.name(text)}}` : `\\text{${inert(text)}}`;
}

export function math(formula: Formula): string {
  return formulaLatex(formula, name);
}

/** Equations side by side, and the mark that ends or continues the sentence. */
export function shown(equations: readonly (string | undefined)[], mark = "."): string {
  return `\\shown{${equations.filter(Boolean).join(", \\qquad ")}${mark && `\\,${mark}`}}`;
}

/** An equation, with its worked value at the end where there is one. */
export function valued(left: string, value: Formula | undefined): string {
  return value ? `${left} = ${math(value)}` : left;
}
