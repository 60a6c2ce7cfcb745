import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { CannotRun } from '../support/errors.ts';
import { GIT_OPTIONS, type GitPlace, gitEnvironment } from './git.ts';
import { tooLarge } from './tree.ts';

interface Request {
  id: string;
  mostBytes: number;
  resolve(bytes: Buffer): void;
  reject(error: Error): void;
}

/** Reads blobs through one `git cat-file --batch`, which starts on first use. */
export class BlobReader {
  #process: ChildProcessWithoutNullStreams | undefined;
  #waiting: Request[] = [];
  #header = '';
  /** Of the blob that is arriving. `remaining` counts the newline that follows it. */
  #body: { size: number; remaining: number; chunks: Buffer[] } | undefined;
  #failure: CannotRun | undefined;

  constructor(private readonly place: GitPlace) {}

  read(id: string, mostBytes: number): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.#process ??= this.#start();
      this.#waiting.push({ id, mostBytes, resolve, reject });
      this.#process.stdin.write(`${id}\n`);
    });
  }

  close(): void {
    this.#process?.stdin.end();
  }

  #start(): ChildProcessWithoutNullStreams {
    const options = { cwd: this.place.cwd, env: gitEnvironment(this.place) };
    const child = spawn('git', [...GIT_OPTIONS, 'cat-file', '--batch'], options);
    let complaint = '';
    const fail = () => {
      this.#failure = new CannotRun(`git could not read the files of a commit. ${complaint.trim()}`);
      for (const request of this.#waiting.splice(0)) request.reject(this.#failure);
    };
    child.stderr.on('data', (chunk) => {
      complaint += chunk;
    });
    child.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
    child.stdin.on('error', fail);
    return child.on('error', fail).on('close', fail);
  }

  #receive(chunk: Buffer): void {
    let rest = chunk;
    for (let request = this.#waiting[0]; request && rest.length > 0; request = this.#waiting[0]) {
      rest = this.#body ? this.#receiveBody(rest, request, this.#body) : this.#receiveHeader(rest, request);
    }
  }

  #receiveHeader(chunk: Buffer, request: Request): Buffer {
    const end = chunk.indexOf('\n');
    this.#header += chunk.toString('latin1', 0, end === -1 ? undefined : end);
    if (end === -1) return Buffer.alloc(0);
    const size = Number(this.#header.split(' ')[2]);
    this.#header = '';
    if (Number.isNaN(size)) {
      this.#waiting.shift();
      request.reject(new CannotRun(`git lacks the object ${request.id}. Fetch the commit again, with no --filter.`));
    } else this.#body = { size, remaining: size + 1, chunks: [] };
    return chunk.subarray(end + 1);
  }

  #receiveBody(chunk: Buffer, request: Request, body: { size: number; remaining: number; chunks: Buffer[] }): Buffer {
    const taken = Math.min(chunk.length, body.remaining);
    const fits = body.size <= request.mostBytes;
    if (fits) body.chunks.push(chunk.subarray(0, taken));
    body.remaining -= taken;
    if (body.remaining === 0) {
      this.#body = undefined;
      this.#waiting.shift();
      if (fits) request.resolve(Buffer.concat(body.chunks, body.size));
      else request.reject(tooLarge(request.mostBytes));
    }
    return chunk.subarray(taken);
  }
}
