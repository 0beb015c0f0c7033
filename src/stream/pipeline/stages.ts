/** The intermediate operations that need no class of their own. */
import { implement } from "../../core/adapters.js";
import type { Instantiable } from "../../core/types/basics.js";
import type { LambdaOf } from "../../core/types/like.js";
import { isSmallIndex, KeyTable } from "../../internal/keyed/access.js";
import { hasStructuralEquality } from "../../internal/values/kinds.js";
import { type Accept, relay, type Stage } from "./Sink.js";

/**
 * Creates a stage from the function that receives each element. `taking` is called once for each run, so it
 * can hold state.
 */
function stage<T>(taking: (next: Accept) => Accept<T>, needs?: Stage["needs"]): Stage {
  return {
    needs,
    open(downstream) {
      const sink = downstream();
      return relay(sink, taking(sink.accept));
    },
  };
}

export function peek<T>(action: (element: T) => void): Stage {
  const taking = (next: Accept) => (element: T) => {
    action(element);
    return next(element);
  };
  return stage(taking, (wanted) => wanted);
}

export function limit(count: number): Stage {
  return {
    open(downstream) {
      const { wanted, accept: next, end } = downstream();
      let room = count;
      // The last accepted element already returns false, so the source is not asked for one more.
      return {
        wanted: wanted && room > 0,
        accept: (element) => room-- > 0 && next(element) && room > 0,
        end,
      };
    },
  };
}

export function skip(count: number): Stage {
  const taking = (next: Accept): Accept => {
    let skipped = 0;
    return (element) => (skipped < count ? ++skipped > 0 : next(element));
  };
  return stage(taking, (wanted) => count + wanted);
}

export function takeWhile<T>(test: (element: T) => boolean): Stage {
  return stage<T>((next) => {
    let taking = true;
    return (element) => (taking &&= test(element)) && next(element);
  });
}

export function dropWhile<T>(test: (element: T) => boolean): Stage {
  return stage<T>((next) => {
    let dropping = true;
    return (element) => (dropping &&= test(element)) || next(element);
  });
}

/** Removes duplicates. `keyOf` can distinguish elements that `equals` would not, such as 0 and -0. */
export function distinct<T>(keyOf?: (element: T) => unknown): Stage {
  return stage<T>((next) => {
    const seenIndices: (true | undefined)[] = [];
    const seen = new Set<unknown>();
    let table: KeyTable | undefined;
    return (element) => {
      let key = keyOf === undefined ? element : keyOf(element);
      if (isSmallIndex(key)) {
        if (seenIndices[key] === true) return true;
        seenIndices[key] = true;
      } else {
        if (typeof key !== "string") {
          if (
            hasStructuralEquality(key) &&
            (table ??= new KeyTable()).enter(seen, Set.prototype, key) !== key
          ) {
            return true;
          }
          key ??= null;
        }
        if (seen.has(key)) return true;
        seen.add(key);
      }
      return next(element);
    };
  });
}

/** Lets `expand` give any number of elements to a consumer of the class `type`. */
export function mapMulti<T, C>(type: Instantiable<C>, expand: (element: T, consumer: C) => void): Stage {
  return stage<T>((next) => {
    let wanted = true;
    const pass = (element: unknown): void => {
      if (!next(element)) wanted = false;
    };
    const consumer = implement(type, pass as LambdaOf<C>);
    return (element) => {
      expand(element, consumer);
      return wanted;
    };
  });
}
