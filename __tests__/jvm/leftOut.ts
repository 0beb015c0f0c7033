/** The JDK's methods that are not ported: by name for every overload, or by signature for one. */
export const leftOut = [
  {
    reason: "There is no Spliterator: nothing runs in parallel, and iterator() covers traversal.",
    types: ["Stream", "IntStream", "LongStream", "DoubleStream"],
    methods: "spliterator",
  },
  {
    reason: "Numbers are not boxed, so there is no object to call. Objects has equals and hashCode.",
    types: ["Integer", "Long", "Double"],
    methods:
      "byteValue shortValue intValue longValue floatValue doubleValue compareTo equals hashCode toString()",
  },
  {
    reason: "They serve the JVM's constant pool and system properties.",
    types: ["Integer", "Long", "Double"],
    methods: "describeConstable resolveConstantDesc getInteger getLong",
  },
  {
    reason: "Bit, unsigned and radix work is a numeric library's job, not that of the functional interfaces.",
    types: ["Integer", "Long", "Double"],
    methods: `bitCount compress expand highestOneBit lowestOneBit numberOfLeadingZeros numberOfTrailingZeros reverse
      reverseBytes rotateLeft rotateRight compareUnsigned divideUnsigned remainderUnsigned parseUnsignedInt
      parseUnsignedLong toUnsignedLong toUnsignedString toBinaryString toOctalString toHexString decode
      doubleToLongBits doubleToRawLongBits longBitsToDouble`,
  },
  {
    reason: "JavaScript has it already: Math.sign, Number.isNaN, Number.isFinite, and slice before parsing.",
    types: ["Integer", "Long", "Double"],
    methods:
      "signum isNaN isFinite isInfinite parseInt(CharSequence,int,int,int) parseLong(CharSequence,int,int,int)",
  },
  {
    reason:
      "Index checks and identity strings have no part in functional code, and equals already looks into arrays.",
    types: ["Objects"],
    methods: "checkIndex checkFromIndexSize checkFromToIndex toIdentityString deepEquals",
  },
];
