/** Rewrites JavaScript or TypeScript so that its arithmetic and its tests go through the runtime. */
import { type ParserOptions, parse } from "@babel/parser";
import type * as t from "@babel/types";
import { siteOf } from "../place.js";
import { STAND_INS } from "./natives.js";
import { OPERATORS, RELATIONS, type runtime } from "./runtime.js";

/** The global that holds the runtime. */
export const RUNTIME = "__lastbit";

const PARSING: ParserOptions = {
  sourceType: "unambiguous",
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
  attachComment: false,
  createParenthesizedExpressions: true,
};

const BITWISE = ["|", "&", "^", "<<", ">>", ">>>"];
const WRAPPERS = /^(?:Parenthesized|TSAs|TSSatisfies|TSNonNull)Expression$|^TSTypeAssertion$/;
/** The TypeScript nodes that hold code, and not only types. */
const TYPED_CODE = /^TS(?:Module(?:Declaration|Block)|ParameterProperty|ExportAssignment)$/;
/** The fields of a parent in which a name is certainly read. */
const READ_AS = ["callee", "object", "arguments", "init", "superClass"];
/** What makes code that has no source file. */
const MAKERS_OF_CODE = /^(?:eval|Function|WebAssembly\.(?:Instance|instantiate))$/;
const SPACE_AND_COMMENTS = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y;

/** Each rewrite starts with a name, so that it cannot run on from a line that has no semicolon. */
function call(name: keyof typeof runtime, ...args: string[]): string {
  return ` ${RUNTIME}.${name}(${args.join(", ")})`;
}

function unwrapped(node: t.Node): t.Node {
  return WRAPPERS.test(node.type) ? unwrapped((node as t.ParenthesizedExpression).expression) : node;
}

function isNode(value: unknown): value is t.Node {
  return typeof (value as t.Node | null)?.type === "string";
}

class Rewriter {
  /** The numbers in the code that has been printed. */
  readonly literals = new Set<number>();
  private readonly source: string;
  private readonly file: string;

  constructor(source: string, file: string) {
    this.source = source;
    this.file = file;
  }

  /** `field` is where the node's parent holds it. */
  print(node: t.Node, field = ""): string {
    const isType = node.type.startsWith("TS") && !WRAPPERS.test(node.type) && !TYPED_CODE.test(node.type);
    return isType ? this.text(node) : (this.rewritten(node, field) ?? this.withChildren(node));
  }

  private text({ start, end }: t.Node): string {
    return this.source.slice(start ?? 0, end ?? 0);
  }

  private withChildren(node: t.Node): string {
    const children = Object.entries(node)
      .flatMap(([field, value]) =>
        [value]
          .flat()
          .filter(isNode)
          .map((child) => ({ field, child })),
      )
      .sort(
        (a, b) => Number(a.child.start) - Number(b.child.start) || Number(b.child.end) - Number(a.child.end),
      );
    let [printed, position] = ["", node.start ?? 0];
    for (const { field, child } of children) {
      // In `{ x }` the key and the value are the same text.
      if (Number(child.start) < position) continue;
      printed += this.source.slice(position, Number(child.start)) + this.child(node, field, child);
      position = Number(child.end);
    }
    return printed + this.source.slice(position, node.end ?? 0);
  }

  private child(parent: t.Node, field: string, child: t.Node): string {
    if (field === "discriminant") return call("bare", this.argument(child));
    if (field === "test" && parent.type !== "SwitchCase") return this.condition(child);
    const isBitwise = "operator" in parent && [...BITWISE, "~"].includes(parent.operator ?? "");
    return isBitwise ? call("whole", this.print(child), this.site(parent)) : this.print(child, field);
  }

  /** In parentheses, since it may be a sequence. */
  private argument(node: t.Node): string {
    return `(${this.print(node)})`;
  }

  private condition(node: t.Node): string {
    const isBoolean = node.type === "BinaryExpression" && node.operator in RELATIONS;
    return isBoolean ? this.print(node) : call("holds", this.argument(node), this.site(node));
  }

  /** The place of the operator that follows `left`, or else of the node's start, as a string literal. */
  private site(node: t.Node, left?: t.Node): string {
    let { line, column } = left?.loc?.end ?? (node.loc as t.SourceLocation).start;
    if (left) {
      SPACE_AND_COMMENTS.lastIndex = Number(left.end);
      const gap = (SPACE_AND_COMMENTS.exec(this.source)?.[0] ?? "").split("\n");
      line += gap.length - 1;
      column = (gap.length > 1 ? 0 : column) + gap[gap.length - 1].length;
    }
    return JSON.stringify(siteOf({ file: this.file, line, column: column + 1, source: this.text(node) }));
  }

  private rewritten(node: t.Node, field: string): string | undefined {
    if ("callee" in node && MAKERS_OF_CODE.test(this.text(node.callee)))
      return call("pass", `(${RUNTIME}.hasMissedSource = true, ${this.withChildren(node)})`);
    switch (node.type) {
      case "NumericLiteral":
        this.literals.add(node.value);
        return undefined;
      case "BinaryExpression": {
        const { operator, left, right } = node;
        if (!(operator in OPERATORS || operator in RELATIONS)) return undefined;
        const args = [`"${operator}"`, this.print(left), this.print(right), this.site(node, left)];
        return call(operator in OPERATORS ? "operate" : "compare", ...args);
      }
      case "LogicalExpression": {
        if (node.operator === "??") return undefined;
        const outcomes = [`${RUNTIME}.held`, this.argument(node.right)];
        const [yes, no] = node.operator === "||" ? outcomes : outcomes.reverse();
        return call("pass", `${call("holds", this.print(node.left), this.site(node.left))} ? ${yes} : ${no}`);
      }
      case "UnaryExpression":
        return this.unary(node);
      case "AssignmentExpression":
        return this.assignment(node);
      case "MemberExpression": {
        const isMath = this.text(node.object) === "Math" && !node.computed && field !== "left";
        return isMath ? call("math", `"${this.text(node.property)}"`, this.site(node)) : undefined;
      }
      case "NewExpression": {
        if (!Object.hasOwn(STAND_INS, this.text(node.callee))) return undefined;
        const args = node.arguments.map((argument) => this.print(argument, "arguments"));
        return ` new (${this.print(node.callee, "callee")})(${args.join(", ")})`;
      }
      case "Identifier": {
        // The members of `Number` are adapted in place, and are read in many inner loops.
        const isRead = READ_AS.includes(field) && !(field === "object" && node.name === "Number");
        if (!isRead || !Object.hasOwn(STAND_INS, node.name)) return undefined;
        return call("standIn", `"${node.name}"`, this.site(node));
      }
      default:
        return undefined;
    }
  }

  private unary(node: t.UnaryExpression): string | undefined {
    const { operator, argument } = node;
    if (argument.type === "NumericLiteral") return undefined;
    if (operator === "-") return call("negate", this.print(argument), this.site(node));
    if (operator === "+") return call("toNumber", this.print(argument));
    if (operator === "!") return `!${this.condition(argument)}`;
    if (operator !== "typeof") return undefined;
    const operand = this.print(argument);
    if (unwrapped(argument).type !== "Identifier") return `typeof ${call("bare", operand)}`;
    // Only `typeof` may name a variable that does not exist.
    return call(
      "pass",
      `typeof ${operand} === "object" ? typeof ${call("bare", operand)} : typeof ${operand}`,
    );
  }

  private assignment(node: t.AssignmentExpression): string | undefined {
    const operator = node.operator.slice(0, -1);
    if (!(operator in OPERATORS)) return undefined;
    const target = unwrapped(node.left);
    const site = this.site(node, node.left);
    const [object, key] = target.type === "MemberExpression" ? [target.object, target.property] : [];
    if (object && key && object.type !== "Super" && key.type !== "PrivateName") {
      const name = (target as t.MemberExpression).computed ? this.argument(key) : `"${this.text(key)}"`;
      return `${call("update", this.print(object), name, `"${operator}"`, site)}(${this.print(node.right)})`;
    }
    // The target is written twice, which an object with side effects would not bear.
    if (object && !["ThisExpression", "Identifier", "Super"].includes(object.type)) return undefined;
    const name = this.text(target);
    return `${name} = ${call("operate", `"${operator}"`, name, this.print(node.right), site)}`;
  }
}

/** Types stay as they are, for whatever strips them next. A file that does not parse is left to its loader. */
export function instrument(source: string, file: string): string {
  if (source.includes(`${RUNTIME}.`)) return source;
  try {
    const plugins: ParserOptions["plugins"] = /\.[cm]?ts$/i.test(file) ? ["typescript", "decorators"] : [];
    const { program } = parse(source, { ...PARSING, plugins });
    const rewriter = new Rewriter(source, file);
    const printed = rewriter.print(program);
    // After any directives, and on the line of the first statement, so that no line moves.
    const start = program.body[0]?.start;
    if (typeof start !== "number") return printed;
    return `${printed.slice(0, start)};${call("admit", `[${[...rewriter.literals]}]`)};${printed.slice(start)}`;
  } catch {
    return `${source}\n;${RUNTIME}.hasMissedSource = true;\n`;
  }
}
