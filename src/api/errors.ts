const STATUS = {
  BadRequestError: 400,
  IncorrectUsageError: 400,
  UnauthorizedError: 401,
  NoPermissionError: 403,
  NotFoundError: 404,
  ValidationError: 422,
};

/** An API error, with the name and status that Ghost gives it. */
export class ApiError extends Error {
  readonly status: number;

  constructor(
    readonly type: keyof typeof STATUS,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
    this.status = STATUS[type];
  }
}
