// Lets the scripts of one vault share what they read.
//
// Fetching the fields of every task one by one takes far longer than filtering them, and a vault may do it in hundreds of
// notes. So the host notes the requests that it has answered more than once. When they have cost enough, it passes their
// replies to a fresh run of the program, which builds the objects, and saves that run's memory as an image for later
// scripts to start from. No script has run in an image, and each gets its own copy, so none sees what another changed.
import { memoize, memoizeWeak } from "../../../common/collections.ts";
import type { LinkGraph } from "../../../core/graph/link-graph.ts";
import type { Exchange, Program } from "../sandbox/messages.ts";
import type { Image } from "../sandbox/programs.ts";

/** A request costs about as much time and memory as this many characters, on top of its text. */
const REQUEST_COST = 100;
/** Below this cost, repeated requests take less time than making an image. */
const MIN_COST = 50_000;
/** The limit on what an image holds, about 150,000 fields. Every script copies the image before it starts. */
const MAX_COST = 24_000_000;
const MAX_REPLY_CHARACTERS = 4_000_000;

export class SharedReplies {
  private image: Image | undefined;
  private isFull = false;
  private readonly seenOnce = new Set<string>();
  private seenCost = 0;
  /** The replies to repeated requests, which are in the image or wait for the next. */
  private readonly replies = new Map<string, string>();
  private readonly waiting = new Set<string>();
  private totalCost = 0;
  /** The cost of the repeated requests that the image could not answer. */
  private missedCost = 0;

  /** Notes a request whose reply depends on nothing but the vault. */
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
   * Returns the image to start from, if there is one. It is made anew once the misses have cost half as much as making
   * it, so all images together take time in proportion to the requests. `build` returns undefined if they do not fit.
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

/** A live vault gets a new graph at any change, and so does the restricted vault of an export. */
export const sharedRepliesOf = memoizeWeak((_: LinkGraph) => memoize((_program: Program) => new SharedReplies()));
