/** A fault of the request. The client is shown the message, so it must tell nothing of the server. */
export class RequestError extends Error {
  override name = "RequestError";
  readonly status: number;
  readonly headers: Record<string, string>;

  constructor(status: number, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}
