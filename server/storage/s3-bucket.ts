import { createReadStream } from "node:fs";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import * as s3 from "@aws-sdk/client-s3";
import type { S3Settings } from "../settings";
import type { ByteRange } from "./blob-store";
import { MissingBlobError, StoreUnavailableError } from "./errors";

/** S3 takes at most 10,000 parts, and 5 GiB in one request. */
const PART_BYTES = 64 * 2 ** 20;
const TRIES = 3;

function isMissing(error: unknown): boolean {
  return error instanceof s3.NoSuchKey || error instanceof s3.NotFound;
}

/** The calls that the blob store makes on S3. Each fails with a MissingBlobError or a StoreUnavailableError. */
export class Bucket {
  readonly #client: s3.S3Client;
  readonly #bucket: string;
  readonly #prefix: string;

  constructor({ endpoint, bucket, prefix, region, credentials, timeoutSeconds }: S3Settings) {
    // The pinned version runs on Node 20, and would warn at each start that later ones will not.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
    const timeout = timeoutSeconds * 1000;
    this.#bucket = bucket;
    this.#prefix = prefix;
    this.#client = new s3.S3Client({
      endpoint,
      region,
      credentials,
      forcePathStyle: true,
      // The SDK cannot send a stream twice, so `#call` repeats.
      maxAttempts: 1,
      // Some stores keep the SDK's checksum framing as content.
      requestChecksumCalculation: "WHEN_REQUIRED",
      responseChecksumValidation: "WHEN_REQUIRED",
      requestHandler: {
        connectionTimeout: timeout,
        socketTimeout: timeout,
        httpAgent: { maxSockets: 500 },
        httpsAgent: { maxSockets: 500 },
      },
      logger: { debug() {}, info() {}, warn() {}, error() {} },
    });
  }

  async #call<Result>(key: string, send: (at: { Bucket: string; Key: string }) => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await send({ Bucket: this.#bucket, Key: this.#prefix + key });
      } catch (cause) {
        if (isMissing(cause)) throw new MissingBlobError(key);
        const hasStalled = cause instanceof Error && cause.name === "TimeoutError" && !("code" in cause);
        if (tries === TRIES || hasStalled) throw new StoreUnavailableError(cause);
        await sleep(100 * tries);
      }
    }
  }

  async #sendFile<Result>(
    key: string,
    file: string,
    range: ByteRange,
    send: (input: s3.PutObjectCommandInput) => Promise<Result>,
  ): Promise<Result> {
    const ContentLength = range.end - range.start + 1;
    return this.#call(key, async (at) => {
      const stream = ContentLength > 0 ? createReadStream(file, range) : undefined;
      try {
        return await send({ ...at, ContentLength, Body: stream ?? "" });
      } finally {
        stream?.destroy();
      }
    });
  }

  async upload(key: string, file: string, size: number): Promise<void> {
    const client = this.#client;
    if (size <= PART_BYTES) {
      await this.#sendFile(key, file, { start: 0, end: size - 1 }, (input) =>
        client.send(new s3.PutObjectCommand(input)),
      );
      return;
    }
    const { UploadId } = await this.#call(key, (at) => client.send(new s3.CreateMultipartUploadCommand(at)));
    try {
      const Parts: s3.CompletedPart[] = [];
      for (let start = 0; start < size; start += PART_BYTES) {
        const [PartNumber, end] = [Parts.length + 1, Math.min(start + PART_BYTES, size) - 1];
        const { ETag } = await this.#sendFile(key, file, { start, end }, (input) =>
          client.send(new s3.UploadPartCommand({ ...input, UploadId, PartNumber })),
        );
        Parts.push({ PartNumber, ETag });
      }
      await this.#call(key, (at) =>
        client.send(new s3.CompleteMultipartUploadCommand({ ...at, UploadId, MultipartUpload: { Parts } })),
      );
    } catch (error) {
      this.#call(key, (at) => client.send(new s3.AbortMultipartUploadCommand({ ...at, UploadId }))).catch(
        () => undefined,
      );
      throw error;
    }
  }

  async download(key: string, range?: ByteRange): Promise<Readable> {
    const Range = range && `bytes=${range.start}-${range.end}`;
    const { Body } = await this.#call(key, (at) => this.#client.send(new s3.GetObjectCommand({ ...at, Range })));
    return Body as Readable;
  }

  async has(key: string): Promise<boolean> {
    try {
      await this.#call(key, (at) => this.#client.send(new s3.HeadObjectCommand(at)));
      return true;
    } catch (error) {
      if (error instanceof MissingBlobError) return false;
      throw error;
    }
  }

  async delete(key: string): Promise<void> {
    await this.#call(key, (at) => this.#client.send(new s3.DeleteObjectCommand(at)));
  }

  /** One page of the objects whose keys start with `start`. Their names come without it. */
  async list(
    start: string,
    page?: string,
    MaxKeys = 1000,
  ): Promise<{ objects: { name: string; size: number; modified: Date }[]; next?: string }> {
    const { Contents = [], NextContinuationToken: next } = await this.#call(start, ({ Bucket, Key: Prefix }) =>
      this.#client.send(new s3.ListObjectsV2Command({ Bucket, Prefix, MaxKeys, ContinuationToken: page })),
    );
    const skipped = this.#prefix.length + start.length;
    const objects = Contents.map(({ Key = "", Size = 0, LastModified = new Date() }) => ({
      name: Key.slice(skipped),
      size: Size,
      modified: LastModified,
    }));
    return { objects, next };
  }
}
