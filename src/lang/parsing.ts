/** Java's grammars for numbers, which are stricter than JavaScript's in some places and wider in others. */
import { NumberFormatException } from "./exceptions.js";
import { requireInt, requireString } from "./primitives.js";

/** Reads a signed whole number that fits in `bits` bits. */
export function parseWhole(text: string | null | undefined, radix: number, bits: 32 | 64): bigint {
  if (text == null) throw new NumberFormatException("Cannot parse null string");
  if (requireInt(radix) < 2 || radix > 36) {
    throw new NumberFormatException(`radix ${radix} is not from 2 to 36`);
  }
  const digits = requireString(text).replace(/^[+-]/, "");
  if (digits === "") throw malformed(text, radix);

  const step = text.startsWith("-") ? -1n : 1n;
  let value = 0n;
  for (let i = 0; i < digits.length; i++) {
    const digit = digitValue(digits.charCodeAt(i));
    if (!(digit < radix)) throw malformed(text, radix);
    value = value * BigInt(radix) + step * BigInt(digit);
    if (BigInt.asIntN(bits, value) !== value) throw malformed(text, radix);
  }
  return value;
}

/** Formats an integer. As in Java, a radix outside 2 to 36 is treated as 10, although parsing rejects it. */
export function spellWhole(value: number | bigint, radix: number): string {
  return value.toString(requireInt(radix) < 2 || radix > 36 ? 10 : radix);
}

const FULLWIDTH_OFFSET = 0xfee0;

/** The value of a decimal digit of any script, or of a Latin letter in either width; otherwise NaN. */
function digitValue(code: number): number {
  if (code < 0x80) return parseInt(String.fromCharCode(code), 36);
  if (code >= 0xff21 && code <= 0xff5a) return digitValue(code - FULLWIDTH_OFFSET);
  // Unicode lays out each script's digits in a run from 0 to 9.
  let run = 0;
  while (/\p{Nd}/u.test(String.fromCharCode(code - run))) run++;
  return run === 0 ? NaN : (run - 1) % 10;
}

const SPECIAL = /^[+-]?(?:NaN|Infinity)$/;
const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;

/** Reads a floating-point literal, decimal or hexadecimal. */
export function parseFloating(text: string): number {
  const literal = trim(requireString(text));
  if (SPECIAL.test(literal)) return Number(literal);
  const decimal = DECIMAL.exec(literal);
  if (decimal) return Number(decimal[1]);
  const hexadecimal = HEXADECIMAL.exec(literal);
  if (!hexadecimal) throw malformed(literal, 10);

  const [, sign, whole, fraction = "", exponent] = hexadecimal;
  const magnitude = timesPowerOfTwo(BigInt(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length);
  return sign === "-" ? -magnitude : magnitude;
}

/** Java trims every character up to the space, and no other white space. */
function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start] <= " ") start++;
  while (start < end && text[end - 1] <= " ") end--;
  return text.slice(start, end);
}

/**
 * Returns `mantissa * 2 ** exponent`. It computes the exact value first, so that the result is rounded only
 * once.
 */
function timesPowerOfTwo(mantissa: bigint, exponent: number): number {
  const decisive = 1100; // further out than this, every result is zero or infinite
  if (exponent >= 0) return Number(mantissa << BigInt(Math.min(exponent, decisive)));
  const places = Math.min(-exponent, decisive + mantissa.toString(2).length);
  return Number(`${mantissa * 5n ** BigInt(places)}e-${places}`);
}

function malformed(text: string, radix: number): NumberFormatException {
  return new NumberFormatException(
    `For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`,
  );
}
