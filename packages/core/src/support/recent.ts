/** A map that forgets the values which were used longest ago, once all together weigh too much. The latest always stays. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();
  private readonly capacity: number;
  private readonly weightOf: (value: Value) => number;
  private weight = 0;

  constructor(capacity: number, weightOf: (value: Value) => number) {
    this.capacity = capacity;
    this.weightOf = weightOf;
  }

  get(key: string): Value | undefined {
    const value = this.values.get(key);
    if (value === undefined) return undefined;
    this.values.delete(key);
    this.values.set(key, value);
    return value;
  }

  set(key: string, value: Value): void {
    this.delete(key);
    this.values.set(key, value);
    this.weight += this.weightOf(value);
    while (this.weight > this.capacity && this.values.size > 1) this.delete(this.values.keys().next().value!);
  }

  private delete(key: string): void {
    const value = this.values.get(key);
    if (value !== undefined) this.weight -= this.weightOf(value);
    this.values.delete(key);
  }
}
