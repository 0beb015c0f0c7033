import { Filter } from "./filters.js";

export class AcceptAll extends Filter {
  static readonly INSTANCE = new AcceptAll();
  accepts(): boolean {
    return true;
  }
}
