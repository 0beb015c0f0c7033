// An event bus, in which a listener can be removed.
//
// Each call of Consumer.from returns a new object, but two that wrap the same function are equal. So keep the listeners in
// a collection that compares with equals: a HashSet, or an array that you search with Collections.indexOf.
import { Collections, Consumer, type ConsumerLike, HashSet, Maps } from "java-function";

class EventBus<E> {
  private readonly listeners = new Map<string, HashSet<Consumer<E>>>();

  /** Returns false if the listener is subscribed already. */
  subscribe(topic: string, listener: ConsumerLike<E>): boolean {
    const subscribed = Maps.computeIfAbsent(this.listeners, topic, () => new HashSet());
    return Collections.add(subscribed, Consumer.from(listener));
  }

  /** Returns false if the listener was not subscribed. */
  unsubscribe(topic: string, listener: ConsumerLike<E>): boolean {
    return this.listeners.get(topic)?.delete(Consumer.from(listener)) ?? false;
  }

  publish(topic: string, event: E): void {
    // The loop reads a copy, so that a listener may subscribe or unsubscribe.
    for (const listener of [...(this.listeners.get(topic) ?? [])]) listener.accept(event);
  }
}

const bus = new EventBus<number>();
const ship = (order: number) => console.log(`shipping order ${order}`);

console.log(bus.subscribe("paid", ship)); // => true
console.log(bus.subscribe("paid", ship)); // => false
bus.publish("paid", 1); // => shipping order 1

// An object with the method accept is a listener too.
const audit = { accept: (order: number) => console.log(`auditing order ${order}`) };
bus.subscribe("paid", audit);

console.log(bus.unsubscribe("paid", ship)); // => true
bus.publish("paid", 2); // => auditing order 2

// As in Java, a new lambda is another listener, even if it has the same code.
console.log(bus.unsubscribe("paid", (order) => audit.accept(order))); // => false
console.log(bus.unsubscribe("paid", audit)); // => true
