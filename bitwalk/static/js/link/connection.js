/** Steps from the server, over Socket.IO. bitwalk/engine/answers.py has the other end. */

/** @import {Frame, Outline, Request, Run} from "../base/types.js" */

/** @typedef {Connection | import("../site/local.js").LocalConnection} Link */

import { io } from "../../vendor/socket.io.esm.min.js";
import { withFile } from "../form/files.js";
import { wholeFrames } from "../player/frames.js";
import { post } from "./http.js";
import { Refusal } from "./refusal.js";

/** A larger run is opened by HTTP, which can be cancelled, and takes more than a megabyte. */
const MOST_CHARACTERS = 30_000;

/** Milliseconds to wait when the server says that it is busy. */
const BREATH = 150;

/** Milliseconds. A proxy may hold a WebSocket's handshake for ever, and still let polling through. */
const HANDSHAKE = 4000;
const SLOW_HANDSHAKE = 20_000;

/** Milliseconds after which a request is asked again. The server's own limit comes sooner. */
const PATIENCE = 150_000;

export class Connection {
  /** What to show while a run is being opened. */
  notice = "Reading the input…";

  /**
   * @param {string} root The path that the app is served under.
   * @param {(connected: boolean) => void} onChange
   */
  constructor(root, onChange) {
    this.root = root;
    this.socket = io({
      path: `${root}/socket.io`,
      transports: ["websocket", "polling"],
      tryAllTransports: true,
      timeout: HANDSHAKE,
      reconnectionDelay: 300,
      reconnectionDelayMax: 2000,
    });
    this.socket.on("connect", () => onChange(true));
    this.socket.on("disconnect", () => onChange(false));
    this.socket.on("connect_error", ({ message }) => {
      onChange(false);
      if (message !== "timeout") return;
      this.socket.io.opts.transports = ["polling", "websocket"];
      // Otherwise each try that fails, as during a restart, would wait for that handshake again.
      this.socket.io.opts.tryAllTransports = false;
      this.socket.io.timeout(SLOW_HANDSHAKE);
    });
  }

  /**
   * Ask, and keep asking across dropped connections until there is an answer.
   * @param {string} name
   * @param {object} message
   * @param {AbortSignal} signal
   * @returns {Promise<any>}
   */
  async ask(name, message, signal) {
    for (;;) {
      if (!this.socket.connected) {
        await new Promise((resolve) => this.socket.once("connect", () => resolve(null)));
      }
      signal.throwIfAborted();
      const reply = await this.socket
        .timeout(PATIENCE)
        .emitWithAck(name, message)
        .catch(() => null);
      signal.throwIfAborted();
      if (reply?.error) throw new Refusal(reply);
      if (reply?.busy) await new Promise((resolve) => setTimeout(resolve, BREATH));
      else if (reply) return reply;
    }
  }
}

/** One run on the server, which is opened again whenever the server has forgotten it. */
export class RemoteRun {
  #key = "";
  #known = 0;
  #closer = new AbortController();
  /** Questions wait for this, since a step that isn't traced yet would be taken for the last. */
  #reopening = /** @type {Promise<void> | null} */ (null);

  /**
   * @param {Link} connection
   * @param {Run} run
   * @param {(busy: boolean) => void} onRetracing Told while a forgotten run is traced again.
   */
  constructor(connection, run, onRetracing) {
    this.connection = connection;
    this.run = run;
    this.onRetracing = onRetracing;
  }

  /** @returns {Promise<Outline>} */
  async open() {
    const { connection, run } = this;
    const { signal } = this.#closer;
    const isLarge = run.file || JSON.stringify(run).length > MOST_CHARACTERS;
    const outline = await withFile(connection.root, async () =>
      isLarge && connection instanceof Connection
        ? (
            await post(
              `${connection.root}/page/open?asker=${connection.socket.id ?? ""}`,
              run,
              signal,
            )
          ).json()
        : connection.ask("open", run, signal),
    );
    this.#key = outline.run;
    this.#known = Math.max(this.#known, outline.last);
    return outline;
  }

  /** Have the server trace a while longer. @returns {Promise<Outline>} */
  async traceOn() {
    const outline = await this.ask("trace", {});
    this.#known = Math.max(this.#known, outline.last);
    return outline;
  }

  /**
   * @param {Request} request
   * @returns {Promise<Frame[]>}
   */
  async frames(request) {
    return wholeFrames((await this.ask("steps", request)).frames);
  }

  /** Whatever is still being asked fails with an AbortError. */
  close() {
    this.#closer.abort();
  }

  /**
   * Ask something about this run.
   * @param {string} name
   * @param {object} message
   */
  async ask(name, message = {}) {
    for (let wasOpened = false; ; wasOpened = true) {
      await this.#reopening;
      const reply = await this.#askOnce(name, message);
      if (!reply.forgotten) return reply;
      // After one of several servers has restarted, the socket may be with one and HTTP with
      // another. A new socket goes where HTTP does.
      if (wasOpened && this.connection instanceof Connection)
        this.connection.socket.io.engine.close();
      this.#reopening ??= this.#reopen();
    }
  }

  /**
   * @param {string} name
   * @param {object} message
   */
  #askOnce(name, message = {}) {
    return this.connection.ask(name, { ...message, run: this.#key }, this.#closer.signal);
  }

  /** And trace it as far as it had been, unless it is forgotten again on the way. */
  async #reopen() {
    try {
      let reply = await this.open();
      while (!("forgotten" in reply) && !reply.complete && reply.last < this.#known) {
        this.onRetracing(true);
        reply = await this.#askOnce("trace");
      }
    } finally {
      this.#reopening = null;
      this.onRetracing(false);
    }
  }
}
