/* eslint-disable @typescript-eslint/no-require-imports -- each way to reach a parent is a case */
import { FunctionalInterface } from "java-function";
import Called from "../called.js";
import { A, Indexed } from ".";
import Assigned = require("../assigned.js");
import Aliased = A.B.Nested;

@FunctionalInterface
export abstract class OfCalled extends Called {
  second(): number {
    return this.first() + 1;
  }
}

@FunctionalInterface
export abstract class OfNested extends A.B.Nested {
  second(): number {
    return this.first() + 1;
  }
}

@FunctionalInterface
export abstract class OfAliased extends Aliased {
  second(): number {
    return this.first() + 1;
  }
}

@FunctionalInterface
export abstract class OfIndexed extends Indexed {
  second(): number {
    return this.first() + 1;
  }
}

@FunctionalInterface
export abstract class OfAssigned extends Assigned {
  second(): number {
    return this.first() + 1;
  }
}
