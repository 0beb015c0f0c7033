// An Optional that the library made.
import { Optional } from "java-function";
import { Check } from "rules";

const never = Check.from<string>(() => ["no"]);
console.log(Optional.of("a").flatMap((text) => never.firstError(text))); // => Optional[no]
