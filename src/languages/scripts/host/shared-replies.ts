// Lets the scripts of one vault share what they read.
//
// Fetching every task's fields one by one takes far longer than filtering them, and a vault may do it in hundreds of
// notes. So the host records the requests that it has answered more than once. When their cost passes a threshold, a
// fresh run of the guest program builds the objects from their replies. That run's memory is saved as an image, from
// which later scripts start. The image contains no note's code, and each script gets its own copy, so none sees
// another's changes.
import { memoize, memoizeWeak } from "../../../common/collections.ts";
import type { LinkGraph } from "../../../core/graph/link-graph.ts";
import type { Exchange, Program } from "../sandbox/messages.ts";
import type { Image } from "../sandbox/programs.ts";

/** Costs are measured in characters of JSON. This is the fixed overhead of one request, added to its length. */
const REQUEST_COST = 100;
/** Below this cost, repeated requests take less time than making an image. */
const MIN_COST = 50_000;
/**
 * The maximum total cost of the replies in an image, about 150,000 fields. It is limited because each script copies the
 * image.
 */
const MAX_COST = 24_000_000;
const MAX_REPLY_CHARACTERS = 4_000_000;

export class SharedReplies {
  private image: Image | undefined;
  private isFull = false;
  private readonly seenOnce = new Set<string>();
  private seenCost = 0;
  /** The replies to repeated requests. Those that are not in the image yet are also listed in `waiting`. */
  private readonly replies = new Map<string, string>();
  private readonly waiting = new Set<string>();
  private totalCost = 0;
  /** The cost of the repeated requests that reached the host because the current image lacks them. */
  private missedCost = 0;

  /**
   * Records a request and its reply. The reply must depend only on the vault, and not on the query's time or filters.
   */
  record(request: string, reply: string): void {
    if (this.isFull || reply.length > MAX_REPLY_CHARACTERS) return;
    const cost = REQUEST_COST + request.length + reply.length;
    if (this.replies.has(request)) {
      if (this.waiting.has(request)) this.missedCost += cost;
    } else if (!this.seenOnce.delete(request)) {
      this.seenCost += REQUEST_COST + request.length;
      if (this.seenCost > 2 * MAX_COST) {
        this.seenOnce.clear();
        this.seenCost = 0;
      }
      this.seenOnce.add(request);
    } else if (this.totalCost + cost <= MAX_COST) {
      this.replies.set(request, reply);
      this.waiting.add(request);
      this.totalCost += cost;
      this.missedCost += cost;
    }
  }

  /**
   * Returns the image to start from, if there is one. It is rebuilt once the misses have cost half as much as a
   * rebuild, which keeps the total rebuild time proportional to the number of requests. `build` returns undefined if
   * the replies do not fit.
   */
  imageFrom(build: (exchanges: Exchange[]) => Image | undefined): Image | undefined {
    if (this.missedCost < Math.max(MIN_COST, this.totalCost / 2)) return this.image;
    const image = build([...this.replies]);
    this.isFull = !image;
    this.image = image ?? this.image;
    this.waiting.clear();
    this.missedCost = 0;
    return this.image;
  }
}

/**
 * The shared replies of each link graph and program. A changed vault and an export's restricted vault each have a new
 * graph, so they never get stale or excluded data.
 */
export const sharedRepliesOf = memoizeWeak((_: LinkGraph) => memoize((_program: Program) => new SharedReplies()));
