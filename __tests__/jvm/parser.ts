/** Reads the language of the cases, which the head of cases.txt describes. Its twin is java/Parser.java. */

export type Node =
  | { kind: "literal"; value: unknown }
  | { kind: "name"; name: string }
  | { kind: "member"; target?: Node; name: string; args?: Node[] }
  | { kind: "lambda"; label: number; params: string[]; body: Node };

const TOKEN = /"[^"]*"|[-=]>|-?\d+(?:L|\.\d+(?:e-?\d+)?)?|-?\w+|\S/g;

export function parse(text: string): Node {
  const tokens = text.match(TOKEN)!;
  let position = 0;
  let labels = 0;

  const skip = (token: string) => tokens[position] === token && ++position > 0;

  function expression(): Node {
    let node = primary();
    while (skip(".")) {
      node = {
        kind: "member",
        target: node,
        name: tokens[position++],
        args: skip("(") ? listUntil(")") : undefined,
      };
    }
    return node;
  }

  function primary(): Node {
    if (skip("(")) return lambda(listUntil(")").map((param) => (param as { name: string }).name));
    if (skip("[")) return { kind: "member", name: "list", args: listUntil("]") };
    const token = tokens[position++];
    if (/^[-=]>$/.test(tokens[position])) return lambda([token]);
    if (skip("(")) return { kind: "member", name: token, args: listUntil(")") };
    if (token.startsWith('"')) return { kind: "literal", value: token.slice(1, -1) };
    if (/^-?\d+L$/.test(token)) return { kind: "literal", value: BigInt(token.slice(0, -1)) };
    if (/^(-?\d|NaN$|-?Infinity$)/.test(token)) return { kind: "literal", value: Number(token) };
    if (/^(true|false|null)$/.test(token)) return { kind: "literal", value: JSON.parse(token) };
    return { kind: "name", name: token };
  }

  function lambda(params: string[]): Node {
    const label = tokens[position++] === "->" ? ++labels : 0;
    return { kind: "lambda", label, params, body: expression() };
  }

  function listUntil(end: string): Node[] {
    const nodes = [];
    while (!skip(end)) {
      nodes.push(expression());
      skip(",");
    }
    return nodes;
  }

  return expression();
}
