import { AsyncLocalStorage } from 'node:async_hooks';
import { ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { afterAllowing, cancel } from '#scope';
import { HeldSocket } from './held-socket.js';
import {
  answerPlainly,
  byteLength,
  hasSentHeaders,
  isEnded,
  isOfTheBody,
  isWellFormed,
  lengthInHead,
  OUTPUT,
  type Output,
  type OutputCall,
  statusOf,
} from './output.js';
import { callBack, WithheldAnswer } from './withheld-answer.js';

/** An error that is to take the place of a success response. */
export interface Failure {
  error: Error & { status: number };
  /** From this status on, a response is no success and goes out as it is. */
  failureFrom: number;
  /** Milliseconds that a handler may take to end the answer that it streams, and the error handler to give its own. */
  patience: { grace: number; deadline: number };
  /** It has replaced the answer, one way or the other. */
  onRaised(): void;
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
 * start to see the response complete or to be able to stop it, or else once the client has left.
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
  private length: unknown;
  private isComplete = false;
  /** Some of the answer has been let through, and Node adds the head itself. */
  private isUnderWay = false;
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
    if (this.failure || this.errorHandling || hasSentHeaders(this.res)) return false;
    this.failure = failure;
    if (!this.withheld && this.res.end !== this.posts.at(-1)?.hooks.end) this.standOnTop();
    return true;
  }

  /** For a framework with a place of its own to raise errors. Gives the failure's, unless an answer has been begun. */
  takeError(status: number): Error | undefined {
    const { failure } = this;
    if (!failure || this.withheld || !this.stops(status)) return undefined;
    this.failure = undefined;
    failure.onRaised();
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
      post.hooks[method] = this.hookFor(post, method);
    }
    this.posts.push(post);
    Object.assign(this.res, post.hooks);
  }

  private hookFor(post: Post, method: OutputCall['method']): (...args: unknown[]) => unknown {
    return (...args) => this.pass(post, { method, args });
  }

  private pass(post: Post, call: OutputCall): unknown {
    const { res, withheld } = this;
    if (!withheld?.answer.hasEnded && !isWellFormed(res, call)) return this.send(post, call);
    if (call.method === 'end') {
      this.isUnflushed = false;
      this.keeper.onEnd();
    }
    if (!withheld) return this.decide(post, call, statusOf(res, call));
    const { answer } = withheld;
    if (this.errorHandling) {
      if (withheld.post === post && answer.isAuthor()) return answer.take(call);
      return isEnded(res) ? ignore(res, call) : this.decide(post, call, statusOf(res, call));
    }
    if (this.posts.indexOf(post) > this.posts.indexOf(withheld.post))
      return Reflect.apply(post.below[call.method], res, call.args);
    return answer.fate === 'head only' && call.method !== 'writeHead'
      ? this.decide(post, call, answer.status)
      : this.take(answer, call);
  }

  /** For a call of an answer whose fate is still open. */
  private decide(post: Post, call: OutputCall, status: number): unknown {
    const { res, keeper } = this;
    // There is nobody left to tell.
    const isGone = res.destroyed || this.socket?.destroyed === true;
    if (isGone) this.standDown();
    const isFirstPost = post === this.posts[0];
    const mayFail = isFirstPost && !isGone && !this.errorHandling && keeper.mayFail && !hasSentHeaders(res);
    const completes = isFirstPost && !this.stops(status) && this.completes(call);
    const storing = completes ? keeper.onComplete(status, mayFail) : undefined;
    if (this.stops(status) && !isGone) return this.take(this.drop(this.withhold(post, status)), call);
    // Node sends no headers before the body either, but could not take them back.
    if (mayFail && call.method === 'writeHead' && !this.isUnderWay) return this.withhold(post, status).take(call);
    if (storing && !isGone) {
      this.noteUnflushed(call);
      if (!mayFail && this.socket === res.socket)
        storing.then(HeldSocket.of(res.socket as Socket).holdBytes(() => !this.isUnflushed));
      else if (!this.errorHandling) return this.holdUntil(storing, this.withhold(post, status)).take(call);
    }
    this.isUnderWay = true;
    const result = this.send(post, call);
    this.standDown();
    return result;
  }

  private send(post: Post, { method, args }: OutputCall): unknown {
    if (this.withheld?.answer.fate === 'head only') this.release();
    return Reflect.apply(post.below[method], this.res, args);
  }

  private release(): void {
    const { withheld } = this;
    this.withheld = undefined;
    this.isUnderWay = true;
    try {
      withheld?.answer.send(withheld.post.below);
    } finally {
      withheld?.letClose();
    }
  }

  /** The client can have it all at the end, or with the write that fills its length. */
  private completes(call: OutputCall): boolean {
    if (this.isComplete) return false;
    if (call.method === 'writeHead') this.length = lengthInHead(call);
    if (call.method === 'write') this.written += byteLength(call);
    const length = call.method === 'write' ? Number(this.length ?? this.res.getHeader('content-length')) : Number.NaN;
    this.isComplete = call.method === 'end' || this.written >= length;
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

  private withhold(post: Post, status: number): WithheldAnswer {
    if (this.withheld) return this.withheld.answer;
    const keepsOpen = (): boolean => {
      if (answer.fate === 'dropped') this.replace();
      return answer.fate !== 'head only' && !this.isUnflushed;
    };
    // Code that has lost its context is taken for the error handler's, once the first answer has ended.
    const isAuthor = (): boolean =>
      !this.errorHandling || (!this.errorHandling.getStore() && (!answer.hasEnded || this.keeper.isCurrent));
    const answer: WithheldAnswer = new WithheldAnswer(this.res, status, isAuthor, keepsOpen);
    this.withheld = { answer, post, letClose: this.socket ? HeldSocket.of(this.socket).keepOpen(keepsOpen) : () => {} };
    return answer;
  }

  private take(answer: WithheldAnswer, call: OutputCall): unknown {
    const result = answer.take(call);
    if (answer.fate === 'dropped' && answer.hasEnded) this.replace();
    return result;
  }

  private holdUntil(storing: Promise<unknown>, answer: WithheldAnswer): WithheldAnswer {
    answer.fate = 'undecided';
    storing.then(() => {
      if (this.stops(answer.status)) {
        this.drop(answer);
        if (answer.hasEnded) this.replace();
        return;
      }
      try {
        this.release();
      } catch (error) {
        this.keeper.onLateError(error);
      }
      this.standDown();
    });
    return answer;
  }

  /** The handler gets to finish, so that it closes what it has opened. */
  private drop(answer: WithheldAnswer): WithheldAnswer {
    answer.drop();
    this.timer = afterAllowing(this.failure?.patience.grace ?? 0, () => this.replace());
    return answer;
  }

  private replace(): void {
    const { res, failure, withheld } = this;
    if (!failure || !withheld) return;
    const errorHandling = new AsyncLocalStorage<true>();
    const answerItself = (): void => {
      if (!res.headersSent) answerPlainly(res, failure.error.status);
      withheld.letClose();
    };
    cancel(this.timer);
    this.errorHandling = errorHandling;
    this.failure = undefined;
    this.isComplete = false;
    this.written = 0;
    this.length = undefined;
    withheld.answer.fate = 'replaced';
    // Middleware above has seen the first response, and would not pass on a second.
    Object.assign(res, withheld.post.hooks);
    res.once('prefinish', () => {
      cancel(this.timer);
      withheld.letClose();
    });
    errorHandling.run(true, () => {
      for (const name of res.getHeaderNames()) if (isOfTheBody(name)) res.removeHeader(name);
      res.statusCode = 500;
      if (res instanceof ServerResponse) res.statusMessage = '';
      this.timer = afterAllowing(Math.max(failure.patience.deadline, 1_000), answerItself);
      failure.onRaised();
      failure.raise();
    });
  }
}

function ignore(res: ServerResponse, call: OutputCall): unknown {
  callBack(call);
  return call.method === 'write' ? false : res;
}
