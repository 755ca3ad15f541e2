const STATUS = {
  BadRequestError: 400,
  IncorrectUsageError: 400,
  UnauthorizedError: 401,
  NoPermissionError: 403,
  NotFoundError: 404,
  UpdateCollisionError: 409,
  RequestEntityTooLargeError: 413,
  UnsupportedMediaTypeError: 415,
  ValidationError: 422,
  ThemeValidationError: 422,
  TooManyRequestsError: 429,
  InternalServerError: 500,
};

/** An API error, with the name and status that Ghost gives it. */
export class ApiError extends Error {
  readonly status: number;

  constructor(
    readonly type: keyof typeof STATUS,
    message: string,
    readonly hint?: string,
    readonly details: object | null = null,
  ) {
    super(message);
    this.status = STATUS[type];
  }
}

/** The response's JSON, with Ghost's fields. */
export function errorBody({ type, message, hint, details }: ApiError): Record<string, unknown> {
  const unused = { property: null, code: null, id: null, ghostErrorCode: null };
  return { errors: [{ message, context: null, type, help: hint ?? null, details, ...unused }] };
}
