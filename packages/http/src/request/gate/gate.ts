import { AsyncLocalStorage } from 'node:async_hooks';
import { ServerResponse, STATUS_CODES } from 'node:http';
import { Socket } from 'node:net';
import { after, cancel } from '#scope';
import { HeldSocket } from './held-socket.js';
import { byteLength, isWellFormed, OUTPUT, type Output, type OutputCall, reallyHas, statusOf } from './output.js';
import { callBack, WithheldAnswer } from './withheld-answer.js';

/** Headers that belong to the success response, and would be wrong on an error. */
const OF_THE_BODY =
  /^(content-(?!security)|etag$|last-modified$|location$|set-cookie$|cache-control$|expires$|transfer-encoding$|accept-ranges$)/;

/** An error that is to take the place of a success response. */
export interface Failure {
  error: Error & { status: number };
  /** From this status on, a response is no success and goes out as it is. */
  failureFrom: number;
  /** Milliseconds that a handler may take to end the answer that it streams, and the error handler to give its own. */
  patience: { grace: number; deadline: number };
  /** Hands it to the framework. */
  raise(): void;
  /** It never got there. */
  onMissed(): void;
}

/** The request, as its gate sees it. */
export interface Keeper {
  /** Whether what `onComplete` waits for can end in a failure. */
  readonly mayFail: boolean;
  /** Whether the code that is running has the request's async context. */
  readonly isCurrent: boolean;
  onEnd(): void;
  /** The client is about to have the whole response. It does not until the promise, if there is one, has resolved. */
  onComplete(status: number, mayFail: boolean): Promise<unknown> | undefined;
  /** A call that was kept back has thrown, and its caller is no longer there to catch it. */
  onLateError(error: unknown): void;
}

/** The gate's methods on the response, and those that they stand in front of. */
interface Post {
  hooks: Output;
  below: Output;
}

/**
 * The one place where a response is held up or replaced. It stands on the response only once there is a need: from the
 * start to see the response complete, or from a violation on to stop it.
 */
export class Gate {
  /** Middleware such as compression wraps the same methods. A response is stopped above that, so that it sees only one. */
  private readonly posts: Post[] = [];
  private failure: Failure | undefined;
  private withheld: { answer: WithheldAnswer; post: Post; letClose(): void } | undefined;
  /** Marks the work of the error handler, since the first handler may still be writing. */
  private errorHandling: AsyncLocalStorage<true> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private written = 0;
  private isComplete = false;
  /** What is held has been written in this very tick, so a cut would lose it in any case. */
  private isUnflushed = false;

  constructor(
    private readonly res: ServerResponse,
    private readonly keeper: Keeper,
  ) {}

  /** Whether a response with this status is to be replaced. */
  stops(status: number): boolean {
    return this.failure !== undefined && status < this.failure.failureFrom;
  }

  watch(): void {
    if (this.posts.length === 0) this.standOnTop();
  }

  /** Arranges for the error to take the place of a success response. Says whether it is in time for that. */
  fail(failure: Failure): boolean {
    if (this.failure || this.errorHandling || reallyHas(this.res, 'headersSent')) return false;
    this.failure = failure;
    if (!this.withheld && this.res.end !== this.posts.at(-1)?.hooks.end) this.standOnTop();
    return true;
  }

  /** For a framework with a place of its own to raise errors. Gives the failure's, unless an answer has been begun. */
  takeError(): Error | undefined {
    const { failure } = this;
    if (!failure || this.withheld || !this.stops(this.res.statusCode)) return undefined;
    this.failure = undefined;
    return failure.error;
  }

  /** The response needs no replacing: an error is on its way already. */
  standDown(): void {
    if (this.withheld) return;
    this.failure?.onMissed();
    this.failure = undefined;
  }

  onClose(): void {
    this.failure?.onMissed();
    this.failure = undefined;
    cancel(this.timer);
    this.withheld?.letClose();
    this.errorHandling?.disable();
  }

  private standOnTop(): void {
    const post = { hooks: {}, below: {} } as Post;
    for (const method of OUTPUT) {
      post.below[method] = this.res[method];
      post.hooks[method] = (...args) => this.pass(post, { method, args });
    }
    this.posts.push(post);
    Object.assign(this.res, post.hooks);
  }

  private pass(post: Post, call: OutputCall): unknown {
    const { res, withheld } = this;
    const send = (): unknown => Reflect.apply(post.below[call.method], res, call.args);
    if (!withheld?.answer.hasEnded && !isWellFormed(res, call)) return send();
    if (call.method === 'end') {
      this.isUnflushed = false;
      this.keeper.onEnd();
    }
    if (withheld && !this.errorHandling) return withheld.post === post ? this.take(withheld.answer, call) : send();
    if (withheld?.post === post) {
      if (withheld.answer.isAuthor()) return withheld.answer.take(call);
      if (reallyHas(res, 'writableEnded')) return ignore(res, call);
    }
    // There is nobody left to tell.
    const isGone = res.destroyed || this.socket?.destroyed === true;
    if (isGone) this.standDown();
    const status = statusOf(res, call);
    const completes = !this.stops(status) && this.completes(post, call);
    const mayFail = completes && !withheld && !isGone && this.keeper.mayFail && !res.headersSent;
    const storing = completes ? this.keeper.onComplete(status, mayFail) : undefined;
    if (this.stops(status) && !isGone) return this.take(this.drop(this.withhold(post)), call);
    this.standDown();
    if (!storing || isGone) return send();
    this.noteUnflushed(call);
    if (!mayFail && this.socket === res.socket)
      storing.then(HeldSocket.of(res.socket as Socket).holdBytes(() => !this.isUnflushed));
    else if (!withheld) return this.holdUntil(storing, post, call);
    return send();
  }

  /** The client can have it all at the end, or with the write that fills its length. */
  private completes(post: Post, call: OutputCall): boolean {
    if (post !== this.posts[0] || this.isComplete) return false;
    if (call.method === 'write') this.written += byteLength(call);
    this.isComplete =
      call.method === 'end' ||
      (call.method === 'write' && this.written >= Number(this.res.getHeader('content-length')));
    return this.isComplete;
  }

  private noteUnflushed({ method }: OutputCall): void {
    if (method !== 'write') return;
    this.isUnflushed = true;
    process.nextTick(() => {
      this.isUnflushed = false;
    });
  }

  /** Only Node's own HTTP/1 connections are held. */
  private get socket(): Socket | undefined {
    const socket = this.res instanceof ServerResponse ? this.res.req?.socket : undefined;
    return socket instanceof Socket ? socket : undefined;
  }

  private withhold(post: Post): WithheldAnswer {
    const keepsOpen = (): boolean => {
      if (answer.fate === 'dropped') this.replace();
      return !this.isUnflushed;
    };
    // Code that has lost its context is taken for the error handler's, once the first answer has ended.
    const isAuthor = (): boolean =>
      !this.errorHandling || (!this.errorHandling.getStore() && (!answer.hasEnded || this.keeper.isCurrent));
    const answer: WithheldAnswer = new WithheldAnswer(this.res, isAuthor, keepsOpen);
    this.withheld = { answer, post, letClose: this.socket ? HeldSocket.of(this.socket).keepOpen(keepsOpen) : () => {} };
    return answer;
  }

  private take(answer: WithheldAnswer, call: OutputCall): unknown {
    const result = answer.take(call);
    if (answer.fate === 'dropped' && answer.hasEnded) this.replace();
    return result;
  }

  private holdUntil(storing: Promise<unknown>, post: Post, call: OutputCall): unknown {
    const answer = this.withhold(post);
    storing.then(() => {
      if (this.stops(answer.status)) {
        this.drop(answer);
        if (answer.hasEnded) this.replace();
        return;
      }
      const letClose = this.withheld?.letClose;
      this.withheld = undefined;
      this.standDown();
      try {
        answer.send(post.below);
      } catch (error) {
        this.keeper.onLateError(error);
      }
      letClose?.();
    });
    return answer.take(call);
  }

  /** The handler gets to finish, so that it closes what it has opened. */
  private drop(answer: WithheldAnswer): WithheldAnswer {
    answer.drop();
    this.timer = after(() => this.replace(), this.failure?.patience.grace);
    return answer;
  }

  private replace(): void {
    const { res, failure, withheld } = this;
    if (!failure || !withheld) return;
    const errorHandling = new AsyncLocalStorage<true>();
    const answerPlainly = (): void => {
      const { status } = failure.error;
      if (!res.headersSent) res.writeHead(status, { 'content-type': 'text/plain' }).end(STATUS_CODES[status]);
      withheld.letClose();
    };
    cancel(this.timer);
    this.errorHandling = errorHandling;
    this.failure = undefined;
    this.isComplete = false;
    this.written = 0;
    withheld.answer.fate = 'replaced';
    // Middleware above has seen the first response, and would not pass on a second.
    Object.assign(res, withheld.post.hooks);
    res.once('prefinish', () => {
      cancel(this.timer);
      withheld.letClose();
    });
    errorHandling.run(true, () => {
      for (const name of res.getHeaderNames()) if (OF_THE_BODY.test(name)) res.removeHeader(name);
      res.statusCode = 500;
      if (res instanceof ServerResponse) res.statusMessage = '';
      this.timer = after(answerPlainly, Math.max(failure.patience.deadline, 1_000));
      failure.raise();
    });
  }
}

function ignore(res: ServerResponse, call: OutputCall): unknown {
  callBack(call);
  return call.method === 'write' ? false : res;
}
