/** The messages of the rule. Each says what is wrong, and what to write instead. */
export const messages = {
  several:
    "{{type}} has {{count}} abstract methods ({{names}}), but a functional interface has exactly one. Keep one of them abstract, and implement or remove the rest.",
  none: "{{type}} has no abstract method, but a functional interface has exactly one. Make one method abstract, or remove @FunctionalInterface.",
  overloaded:
    'A default method of {{type}} has the same name as its abstract method "{{method}}". JavaScript has no overloading, so rename the default method.',
  twoParents:
    "{{type}} does not inherit the default methods of {{parent}} ({{names}}), because `implements` brings no method bodies. Extend {{parent}}, or copy those methods into this class.",
  implemented:
    "{{type}} cannot implement {{parent}}, because {{parent}} has members that only a subclass can have. Write `extends {{parent}}`. If the class already extends another class, write `implements Pick<{{parent}}, {{method}}>`.",
  reserved:
    'The abstract method of {{type}} cannot be named "{{method}}". Every instance already has a method with that name, and JavaScript has no overloading. Rename the abstract method.',
  misnamed:
    'The abstract method of {{type}} is "{{method}}", but the name given to Functional or @FunctionalInterface is "{{named}}". Use the same name in both places.',
  hidden: 'The abstract method of {{type}} must be public, but "{{method}}" is not. Make it public.',
  noBase:
    "{{type}} must extend a base class that names its abstract method. Write `extends Functional({{args}})`.",
  noMethod:
    '{{type}} must tell the decorator the name of its abstract method. Write `@FunctionalInterface({ method: "{{method}}" })`.',
  unlisted:
    "{{type}} has default methods that are missing from the `defaults` option: {{names}}. Add them to that option.",
  undeclared:
    "{{type}} needs its own `declare static {{name}}` declaration, so that `{{name}}` accepts the lambdas of this class and infers the right types from them.",
  narrowed:
    "The `declare static {{name}}` declaration of {{type}} must be compatible with the declaration in its parent class, which accepts different lambdas. Wrap the type in `Redeclared<...>`.",
  unmarked:
    '`LikeOf<{{type}}>` cannot tell which method is the abstract one. Add `declare readonly "~method": "{{method}}"` to the class.',
  uninferred:
    "{{type}}.{{name}} cannot infer the type arguments from an arrow function. Add this declaration to the class: {{declaration}}",
  declare: "Add the declaration. Each subclass may then need a declaration of its own.",
  taken:
    '{{type}} has no static method that creates an instance from a lambda, because {{from}} defines its own "from" and {{of}} defines its own "of". Rename one of the two.',
  shadowed:
    'The `declare static {{name}}` declaration in {{type}} has no effect at run time. A call still runs the static "{{name}}" of {{owner}}, which does not create an instance from a lambda. Rename that static member, or declare "{{other}}" instead.',
  clashing:
    'The static "{{name}}" of {{type}} does not accept a lambda, but a parent class declares that "{{name}}" does. Rename this static member.',
  early:
    "This code runs before the decorator has given {{type}} its `from` and `of` methods. Move it into a static getter.",
  overridden:
    "{{type}} overrides {{names}}, but {{parent}}.from copies only the functional method and ignores overrides. Extend {{parent}}. Or remove this `implements` clause, and add a method that returns `Object.assign({{parent}}.from(this), { {{bound}} })`.",
  unimported: '{{type}} uses {{names}}, which this file must import from "java-function".',
};

export type MessageId = keyof typeof messages;
