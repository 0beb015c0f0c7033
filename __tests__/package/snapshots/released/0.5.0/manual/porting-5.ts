import { Functional } from "java-function";

abstract class Job extends Functional("run", { defaults: ["retries"] }) {
  abstract run(): void;
  retries(): number {
    return 0;
  }
}

class Message {}

class Mail extends Message {
  run(): void {}
  retries(): number {
    return 3;
  }
  asJob(): Job {
    return Object.assign(Job.from(this), { retries: this.retries.bind(this) });
  }
}

console.log(Job.from(new Mail()).retries(), new Mail().asJob().retries()); // => 0 3
