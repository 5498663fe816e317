/** How a case reaches the function of a .m, .py or .jl file, by the signature that its interpreter reports. */

import { basename, extname } from "node:path";
import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { note } from "../context.js";
import { nativeFields } from "./bindings.js";
import type { Invocation, Language } from "./call.js";

export type NativeLanguage = Exclude<Language, "javascript">;

interface Parameter {
  readonly name: string;
  /** It has a default. */
  readonly isOptional: boolean;
  /** It is passed by name, in Python and Julia. */
  readonly isKeyword?: boolean;
}

export interface Signature {
  readonly name: string;
  /** Without varargin, *args and **kwargs. */
  readonly parameters: readonly Parameter[];
  /** Made by an assignment, or under an `if` or a `try`, as helpers often are. */
  readonly isIndirect?: boolean;
}

/** Octave's name for a parameter that only holds a place. */
const IGNORED = "~";

const USUAL_NAMES = ["answer", "compute", "solve", "run", "main"];

/** A lone parameter of another name may well expect a list. */
const NAMES_FOR_A_CASE = ["c", "case", "question", "record", "fields"];

/** The function that a file is about: the one named as the file, the only one, or one with a usual name. */
export function mainFunction(file: string, language: NativeLanguage, found: readonly Signature[]): Signature {
  const named = (name: string, among: readonly Signature[]): Signature[] =>
    among.filter((each) => each.name === name && each.parameters.length > 0);
  const likeliest = (among: readonly Signature[]): readonly Signature[] =>
    among.length === 1 ? among : USUAL_NAMES.flatMap((name) => named(name, among));
  const [chosen] = [
    ...named(basename(file, extname(file)), found),
    ...likeliest(found.filter(({ isIndirect }) => !isIndirect)),
    ...likeliest(found),
  ];
  if (chosen) return chosen;
  const defined = found.map(({ name }) => name).join(", ") || "no function";
  throw new LastbitError(
    "invalid-input",
    language === "octave"
      ? `${file} is not a function file, as its first statement is not "function"; put the function in a file of its own name`
      : `${file} defines ${defined}; --call says what to run, as in --call 'f(nodes, rhs)'`,
  );
}

/** Each finds the function in a way that no variable of the call can hide. */
const CALLS: Record<NativeLanguage, (name: string) => string> = {
  octave: (name) => `eval(['str2func(''${name}'')(' question.listed ')'])`,
  python: (name) => `lastbit_module.${name}(*question["placed"], **question["named"])`,
  julia: (name) => `(@__MODULE__).${name}(question.placed...; question.named...)`,
};

/** Which arguments there are depends on the case, so each request lists its own. */
export class FunctionCall {
  /** An expression in `question`, which is a request. */
  readonly call: string;
  /** The parameters that must name a field. */
  readonly required: readonly string[];
  private readonly signature: Signature;
  private readonly language: NativeLanguage;
  private hasNoted = false;

  constructor(signature: Signature, language: NativeLanguage) {
    const { name, parameters } = signature;
    this.signature = signature;
    this.language = language;
    this.required = parameters
      .filter((parameter) => !parameter.isOptional && parameter.name !== IGNORED)
      .map((parameter) => parameter.name);
    this.call = CALLS[language](name);
  }

  /** The same call as `request` leads to, spelt out. */
  async invocation(record: Case): Promise<Invocation> {
    const fields = await this.fieldsOf(record);
    const { name: callee, parameters } = this.signature;
    const given = parameters.filter(({ name }) => Object.hasOwn(fields, name));
    const placed = this.placedFor(fields).map((each) =>
      given.includes(each) ? each.name : each.isOptional ? ":" : "[]",
    );
    const named = given.filter(({ isKeyword }) => isKeyword).map(({ name }) => `${name}=${name}`);
    return {
      call: `${callee}(${[...placed, ...named].join(", ")})`,
      variables: Object.fromEntries(given.map(({ name }) => [name, fields[name]])),
      callee,
    };
  }

  async request(record: Case): Promise<unknown> {
    const fields = await this.fieldsOf(record);
    const isGiven = ({ name }: Parameter): boolean => Object.hasOwn(fields, name);
    const { name: callee, parameters } = this.signature;
    const valuesOf = (some: readonly Parameter[]): object =>
      Object.fromEntries(some.filter(isGiven).map(({ name }) => [name, fields[name]]));
    const placed = this.placedFor(fields);
    if (this.language === "octave") {
      // A colon asks for the default.
      const listed = placed.map((each) =>
        isGiven(each) ? `question.values.${each.name}` : each.isOptional ? ":" : "[]",
      );
      return { listed: listed.join(", "), values: valuesOf(placed), lastbit_outputs: fields.lastbit_outputs };
    }
    const skipped = placed.find((parameter) => !isGiven(parameter));
    if (skipped)
      throw new LastbitError(
        "invalid-input",
        `${callee} takes "${skipped.name}" by position, but it names no field; --call says what to pass`,
      );
    const named = valuesOf(parameters.filter(({ isKeyword }) => isKeyword));
    // A record reaches Julia as a named tuple, which keeps the type of each argument.
    if (this.language === "julia") return { placed: valuesOf(placed), named };
    return { placed: placed.map(({ name }) => fields[name]), named };
  }

  /** The parameters that are passed by position, up to the last that needs or has a value. */
  private placedFor(fields: object): Parameter[] {
    const placed = this.signature.parameters.filter(({ isKeyword }) => !isKeyword);
    const last = placed.findLastIndex(({ name, isOptional }) => Object.hasOwn(fields, name) || !isOptional);
    return placed.slice(0, last + 1);
  }

  /** The case's fields, among them every required parameter. A lone one that names no field gets them all. */
  private async fieldsOf(record: Case): Promise<Readonly<Record<string, unknown>>> {
    const { name: callee, parameters } = this.signature;
    const fields = await nativeFields(record, this.language);
    const unbound = this.required.find((name) => !Object.hasOwn(fields, name));
    if (parameters.length === 0)
      this.note(`${callee} names no parameter, so it gets no field; --call says what to pass`);
    if (unbound === undefined) return fields;
    if (this.required.length > 1)
      throw new LastbitError(
        "invalid-input",
        `${callee} takes "${unbound}", but the case has ${Object.keys(fields).slice(2).join(", ")}, matrix and bd; --call says what to pass`,
      );
    const params = Object.fromEntries(
      Object.entries(fields).filter(([name]) => name in (record.params ?? {})),
    );
    const known = [...Object.keys(params), "matrix"].join(", ");
    if (!NAMES_FOR_A_CASE.includes(unbound))
      this.note(`"${unbound}" names no field, so it gets them all; --call can pass ${known} instead`);
    return { [unbound]: { ...fields, params }, lastbit_outputs: fields.lastbit_outputs };
  }

  private note(text: string): void {
    if (!this.hasNoted) note(text);
    this.hasNoted = true;
  }
}
